import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { runInSlices } from '../../contract/run-in-slices.js';

/** The header is cached at each multiple of this power of two, so that a long group is searched only once. */
const BLOCK = 128;

/**
 * Until a selector has returned a sticky binder there may be none, so only this many items are searched at once, and
 * the rest in the background.
 */
const SPECULATIVE_REACH = 20_000;

/** Finds the sticky item that heads the group of an index, whether or not that item was ever rendered. */
export class HeaderFinder<Item> {
  readonly #list: ListContext<Item>;
  readonly #byBlock = new Map<number, number>();
  #seenSticky = false;
  #reach = 0;
  /** The search beyond the reach, which covers the items before `end`. */
  #farSearch?: { readonly end: number; readonly controller: AbortController };

  constructor(list: ListContext<Item>) {
    this.#list = list;
  }

  /** Clears the cache. Call it when the items or the binders have changed. */
  reset(): void {
    const matches = this.#list.host.binders.values();
    const hasSticky = this.#seenSticky || matches.some((match) => typeof match !== 'function' && match.sticky);
    this.#reach = hasSticky ? Infinity : matches.some((match) => typeof match === 'function') ? SPECULATIVE_REACH : 0;
    this.#byBlock.clear();
    this.#farSearch?.controller.abort();
    this.#farSearch = undefined;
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
    if (header < 0 && first > start) this.#searchBefore(first, start);
    return header;
  }

  /** Looks for any sticky item before `end`. Once one is known to exist, `headerOf()` goes back as far as it must. */
  #searchBefore(end: number, start: number): void {
    const list = this.#list;
    const { binderAt, signal } = list;
    const from = this.#farSearch?.end ?? start;
    if (end <= from) return;
    const { controller } = (this.#farSearch = {
      end,
      controller: this.#farSearch?.controller ?? new AbortController(),
    });
    const look = (step: number): void => {
      if (signal.aborted) controller.abort();
      if (controller.signal.aborted || !binderAt(from + step).sticky) return;
      this.noteSticky();
      list.requestPass();
    };
    // A timer keeps the first slice out of the pass.
    setTimeout(() => runInSlices(end - from, look, controller.signal));
  }
}
