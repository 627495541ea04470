import type { ListContext } from '../../contract/list-context.js';
import { LOAD_TYPES, type PagerView } from './pager-view.js';

/** How many loads may go into finding the reader's place again in a source that starts over. */
const MAX_LOADS = 20;

/**
 * A refresh may bring fewer items than are on screen or, from a source that starts over, none of them. Showing that
 * would move the reader, so the old items stay while the pager catches up.
 */
export class CatchUp<Item> {
  readonly #list: ListContext<Item>;
  #loads = 0;

  constructor(list: ListContext<Item>) {
    this.#list = list;
  }

  /** The indices that `next` has to load before it can replace `shown`. Nothing when it can do so now. */
  wanted(shown: PagerView<Item>, next: PagerView<Item>): { first: number; last: number } | undefined {
    const { first, last } = this.#list.range;
    const { states } = next;
    const isFull = first >= shown.loadedRange.start && last < shown.loadedRange.end;
    const canGrow = !states.append.done && LOAD_TYPES.every((type) => states[type].status !== 'error');
    if (isFull && canGrow && this.#loads < MAX_LOADS) {
      const shift = this.#shiftOf(shown, next) ?? (last >= next.length && this.#startsOver(next) ? 0 : -Infinity);
      if (last + shift >= next.loadedRange.end) {
        if (states.append.status === 'idle' || !this.#loads) this.#loads++;
        return { first: first + shift, last: last + shift };
      }
    }
    this.#loads = 0;
    return undefined;
  }

  #startsOver({ states: { prepend }, length }: PagerView<Item>): boolean {
    // A mediator is still being asked whether anything comes before what it has just stored.
    return length > 0 && (this.#loads > 0 || prepend.done || prepend.status === 'loading');
  }

  /** How far the visible items have moved, unless none of them is loaded any more. */
  #shiftOf(shown: PagerView<Item>, next: PagerView<Item>): number | undefined {
    const { range, keyOf } = this.#list;
    if (shown.peek(range.first) === next.peek(range.first)) return 0;
    const keyAt = (view: PagerView<Item>, index: number): unknown => {
      const item = view.peek(index);
      return item == null ? undefined : keyOf(item);
    };
    const visible = new Map<unknown, number>();
    for (let index = range.first; index <= range.last; index++) visible.set(keyAt(shown, index), index);
    for (let index = next.loadedRange.start; index < next.loadedRange.end; index++) {
      const old = visible.get(keyAt(next, index));
      if (old !== undefined) return index - old;
    }
    return undefined;
  }
}
