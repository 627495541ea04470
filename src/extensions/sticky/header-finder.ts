import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';

/** The header is cached at each multiple of this power of two, so that a long group is searched only once. */
const BLOCK = 128;

/** Until a selector has returned a sticky binder there may be none, so a search goes back at most this many items. */
const SPECULATIVE_REACH = 20_000;

/** Finds the sticky item that heads the group of an index, whether or not that item was ever rendered. */
export class HeaderFinder<Item> {
  readonly #list: ListContext<Item>;
  readonly #byBlock = new Map<number, number>();
  #seenSticky = false;
  #reach = 0;

  constructor(list: ListContext<Item>) {
    this.#list = list;
  }

  /** Clears the cache. Call it when the items or the binders have changed. */
  reset(): void {
    const matches = this.#list.host.binders.values();
    const hasSticky = this.#seenSticky || matches.some((match) => typeof match !== 'function' && match.sticky);
    this.#reach = hasSticky ? Infinity : matches.some((match) => typeof match === 'function') ? SPECULATIVE_REACH : 0;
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
    // A placeholder after the loaded items gets no header, because it may belong to a group that has not loaded.
    if (index >= end || !this.#reach) return -1;
    const { binderAt } = this.#list;
    const first = Math.max(start, index - this.#reach);
    const passed: number[] = [];
    let header: number | undefined;
    for (let at = index; header === undefined; at--) {
      if (at < first) header = -1;
      else if (binderAt(at).sticky) header = at;
      else if ((at & (BLOCK - 1)) === 0) {
        header = this.#byBlock.get(at);
        passed.push(at);
      }
    }
    for (const at of passed) this.#byBlock.set(at, header);
    return header;
  }
}
