import type { ListContext } from '../../contract/list-context.js';
import { LOAD_TYPES, type PagerView } from './pager-view.js';

/** The most pages to load while looking for the visible items in a source that restarted from its first page. */
const MAX_LOADS = 20;

/**
 * During a refresh, keeps the old rows visible until their replacements have loaded. The first new page may end before
 * the visible items do, or hold none of them if the source restarts, and showing it would move the reader.
 */
export class CatchUp<Item> {
  readonly #list: ListContext<Item>;
  #loads = 0;

  constructor(list: ListContext<Item>) {
    this.#list = list;
  }

  /**
   * The indices that `next` must load before it can replace `shown`. Returns `undefined` if it can replace `shown` now.
   */
  rangeToLoad(shown: PagerView<Item>, next: PagerView<Item>): { first: number; last: number } | undefined {
    const { first, last } = this.#list.range;
    const { states } = next;
    const isFull = first >= shown.loadedRange.start && last < shown.loadedRange.end;
    const canGrow = !states.append.done && LOAD_TYPES.every((type) => states[type].status !== 'error');
    if (next.generation !== shown.generation && isFull && canGrow && this.#loads < MAX_LOADS) {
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
    // A prepend that is loading counts as a restart too: a mediator is checking for items before the page it has just
    // stored.
    return length > 0 && (this.#loads > 0 || prepend.done || prepend.status === 'loading');
  }

  /**
   * By how many indices the visible items have moved in `next`. Returns `undefined` if `next` has loaded none of them.
   */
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
