import type { ListContext } from '../../contract/list-context.js';
import { focusedRow } from '../common/live-rows.js';
import type { Move } from '../reorder/move.js';
import { dropInGap } from './drop-in-gap.js';
import { FloatingRow } from './floating-row.js';
import { Gap } from './gap.js';
import { membersOf } from './group.js';

/** Where a moving row would go among the lists of a group: its own list, a gap in another, or nowhere. */
export class Transfer<Item> {
  /** The row is outside its own list. Without a `gap`, a drop puts it back. */
  isAway = false;
  gap?: Gap<Item>;
  readonly floating: FloatingRow;
  /** The gap in each list that the row has come to. A list that cannot take the item has none. */
  readonly #gaps = new Map<ListContext<Item>, Gap<Item> | undefined>();

  constructor(
    readonly source: ListContext<Item>,
    readonly move: Move<Item>,
    private readonly group: unknown,
  ) {
    this.floating = new FloatingRow(move.row.element);
    move.signal.addEventListener('abort', () => {
      this.floating.land();
      this.gap?.close();
    });
  }

  /** The lists that take part now, the row's own among them. */
  get members(): ListContext<Item>[] {
    return membersOf(this.group, this.source);
  }

  /** The gap that `list` would open. Looking for the item's key there may take a while, so it is done once. */
  gapIn(list: ListContext<Item>): Gap<Item> | undefined {
    if (!this.#gaps.has(list)) {
      const gap = new Gap(list, this.move.row);
      this.#gaps.set(list, gap.isPossible ? gap : undefined);
    }
    return this.#gaps.get(list);
  }

  goHome(): void {
    this.gap?.close();
    this.gap = undefined;
    this.isAway = false;
  }

  /** Opens `gap` at `index`. Without both, the row's own place is the one that is kept for it. */
  goAway(gap?: Gap<Item>, index?: number): void {
    const { move, source } = this;
    const next = index === undefined ? undefined : gap;
    if (next !== this.gap) this.gap?.close();
    this.gap = next;
    this.isAway = true;
    next?.moveTo(index!);
    move.target = move.row;
    move.openGap(next && source.rows.at(-1));
  }

  drop(wasClicked: boolean): void {
    const { gap, move, source } = this;
    gap?.list.host.performUpdate();
    if (move.ended) return;
    if (!gap || !this.members.includes(gap.list) || !gap.isPossible || !gap.allows(gap.index)) return move.cancel();
    // The gap stays open until the item has filled it.
    this.gap = undefined;
    dropInGap(source, move, gap, wasClicked || focusedRow(source) === move.row);
  }
}
