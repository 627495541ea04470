import type { IndexRange, LayoutSpace } from '../contract/layout.js';

/** One line start is remembered for each block of this many items, so no stretch is walked twice. */
const BLOCK = 64;

/** Breaks items into the lines of a grid, exactly as if it had started from the first item. */
export class GridLines {
  /** For each block, the first index of the line that holds the block's first item. */
  readonly #starts = new Map<number, number>();

  lineOf(index: number, space: LayoutSpace): IndexRange {
    let first = this.#knownStartBefore(index, space);
    while (first < space.spanned.end && first + space.lanes > space.spanned.start) {
      const last = lastInLine(first, space);
      const block = Math.floor(last / BLOCK);
      if (first <= block * BLOCK) this.#starts.set(block, first);
      if (last >= index) return { first, last };
      first = last + 1;
    }
    first = index - ((index - first) % space.lanes);
    return { first, last: Math.min(first + space.lanes, space.count) - 1 };
  }

  clear(): void {
    this.#starts.clear();
  }

  #knownStartBefore(index: number, { spanned, lanes, spanAt }: LayoutSpace): number {
    for (let at = Math.min(index, spanned.end - 1); at >= spanned.start; at--) {
      if (spanAt(at) === lanes) return at;
      const remembered = at % BLOCK ? undefined : this.#starts.get(at / BLOCK);
      if (remembered !== undefined) return remembered;
    }
    const plain = Math.min(index, spanned.start);
    return plain - (plain % lanes);
  }
}

function lastInLine(first: number, { count, lanes, spanAt }: LayoutSpace): number {
  let last = first;
  let used = spanAt(first);
  while (last + 1 < count && used < lanes && (used += spanAt(last + 1)) <= lanes) last++;
  return last;
}
