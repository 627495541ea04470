import type { ListHost } from '../../contract/list-host.js';
import type { ShownItems } from '../list-items.js';
import { isWholeArray, RowStates } from './row-states.js';
import type { WaitingViews } from './views/waiting-views.js';

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly items: ShownItems<Item>;
  readonly waiting: Pick<WaitingViews, 'drop' | 'dropRemoved' | 'rekey'>;
}

/** Keeps what the list remembers for an item, its `row.state` and its waiting view, in line with the items' keys. */
export class ItemMemory<Item> {
  /** A nested list is given those of the outer item that it shows. */
  states = new RowStates();

  constructor(private readonly parts: Parts<Item>) {}

  /** Forgets the items that the app has removed. `growth` is how many more items there are than before. */
  prune(growth = 0): void {
    const { host, items, waiting } = this.parts;
    this.states.prune(host.items, items.shown);
    if (isWholeArray(items.shown.source)) waiting.dropRemoved(host.items, items.shown, growth);
  }

  /** Without `to`, the item is gone for good. */
  rekey(from: unknown, to: unknown): void {
    if (to === undefined) return this.parts.waiting.drop(from);
    this.states.rekey(from, to);
    this.parts.waiting.rekey(from, to);
  }
}
