import { idOf, loadedRangeOf, type IndexedItems } from '../contract/indexed-items.js';
import { isSameKey } from '../contract/is-same-key.js';
import type { ArrayItems } from './array-items.js';

/** Items together with the function that gives their keys. */
export class KeyedItems<Item> {
  /** These three are copied from the source, because a pager or an array that is edited in place changes later. */
  readonly count: number;
  readonly continuesBefore: boolean;
  readonly continuesAfter: boolean;

  constructor(
    readonly source: IndexedItems<Item>,
    readonly keyOf: (item: Item) => unknown,
  ) {
    this.count = source.length;
    this.continuesBefore = !!source.continuesBefore;
    this.continuesAfter = !!source.continuesAfter;
  }

  /** Returns `undefined` for a placeholder, a missing item or an index that is out of range. */
  keyAt(index: number): unknown {
    const item = this.has(index) ? this.source.peek(index) : undefined;
    return item == null ? undefined : this.keyOf(item);
  }

  has(index: number): boolean {
    return index >= 0 && index < this.count;
  }

  isPlaceholder(index: number): boolean {
    const loaded = this.source.loadedRange;
    return !!loaded && (index < loaded.start || index >= loaded.end);
  }

  /**
   * Visits loaded indices outward from `near`, at most `reach` away, until `test` passes. Returns that index, or -1.
   */
  search(near: number, test: (key: unknown, index: number) => boolean, reach = Infinity): number {
    const { start, end } = loadedRangeOf(this.source);
    let after = Math.max(near, start);
    let before = Math.min(near, end) - 1;
    for (let steps = 0; steps <= reach && (after < end || before >= start); steps++, after++, before--) {
      if (after < end && test(this.keyAt(after), after)) return after;
      if (before >= start && test(this.keyAt(before), before)) return before;
    }
    return -1;
  }

  /**
   * Finds a key by the very item that had it, or returns -1 if that takes a search. An array compares addresses a hundred
   * times as fast as their keys can be read, since after a sort the items lie all over the memory.
   */
  indexByItem(item: unknown, key: unknown): number {
    const index = (this.source as Partial<ArrayItems<unknown>>).array?.indexOf(item) ?? -1;
    return isSameKey(this.keyAt(index), key) ? index : -1;
  }

  indexOf(key: unknown, near = 0): number {
    return this.search(near, (other) => isSameKey(other, key));
  }

  /** Like `indexOf`, for a saved key. An earlier release saved the `id`, also where a pager has other keys. */
  indexOfSaved(key: unknown, near = 0): number {
    const found = this.indexOf(key, near);
    if (found >= 0 || !this.source.keyOf) return found;
    return this.search(near, (_, index) => idOf(this.source.peek(index)) === key);
  }
}
