import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';

/** The header in effect is remembered at the start of each block of this many items, so none is searched twice. */
const BLOCK = 128;

/** Until a sticky binder has turned up, selectors are asked about no more than this many items at a time. */
const SPECULATIVE_REACH = 20_000;

/** Finds the sticky item that an index comes under, whether or not it was ever rendered. */
export class HeaderFinder<Item> {
  readonly #list: ListContext<Item>;
  readonly #byBlock = new Map<number, number>();
  #seenSticky = false;
  #reach = 0;

  constructor(list: ListContext<Item>) {
    this.#list = list;
  }

  /** The items or the binders changed. */
  reset(): void {
    const matches = this.#list.host.binders.values();
    const certain = this.#seenSticky || matches.some((match) => typeof match !== 'function' && match.sticky);
    this.#reach = certain ? Infinity : matches.some((match) => typeof match === 'function') ? SPECULATIVE_REACH : 0;
    this.#byBlock.clear();
  }

  noteSticky(): void {
    if (this.#seenSticky) return;
    this.#seenSticky = true;
    this.reset();
  }

  /** The index of the nearest sticky item at or before `index`, or -1. */
  headerOf(index: number): number {
    const { start, end } = loadedRangeOf(this.#list.items);
    // Beyond the loaded items, the last loaded header is as likely to be wrong as right.
    if (index >= end || !this.#reach) return -1;
    const passed: number[] = [];
    let header: number | undefined;
    for (let at = index; header === undefined; at--) {
      if (at < start || index - at > this.#reach) header = -1;
      else if (this.#list.binderAt(at).sticky) header = at;
      else if (at % BLOCK === 0) {
        header = this.#byBlock.get(at);
        passed.push(at);
      }
    }
    for (const at of passed) this.#byBlock.set(at, header);
    return header;
  }
}
