import type { IndexRange, LayoutSpace } from '../contract/layout.js';

/** One line start is remembered for each block of this many items, so no stretch is walked twice. */
const BLOCK = 64;

type SpanAt = LayoutSpace['spanAt'];

/** Breaks items into the lines of a grid, exactly as if it had started from the first item. */
export class GridLines {
  /** For each block, the first index of the line that holds the block's first item. */
  readonly #starts = new Map<number, number>();

  lineOf(index: number, space: LayoutSpace): IndexRange {
    const { start, spanAt } = this.#walkBack(index, space);
    let first = start;
    while (first < space.spanned.end && first + space.lanes > space.spanned.start) {
      const last = lastInLine(first, space, spanAt);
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

  /** Finds a known line start at or before `index`. Its `spanAt` repeats the spans on the way without asking again. */
  #walkBack(index: number, { spanned, lanes, spanAt }: LayoutSpace): { start: number; spanAt: SpanAt } {
    const from = Math.min(index, spanned.end - 1);
    let spans = new Uint16Array(BLOCK / 2);
    let start: number | undefined;
    let count = 0;
    for (let at = from; start === undefined && at >= spanned.start; at--) {
      if (count === spans.length) {
        const full = spans;
        spans = new Uint16Array(4 * count);
        spans.set(full);
      }
      if ((spans[count++] = spanAt(at)) === lanes) start = at;
      else if (at % BLOCK === 0) start = this.#starts.get(at / BLOCK);
    }
    const plain = Math.min(index, spanned.start);
    return {
      start: start ?? plain - (plain % lanes),
      spanAt: (at) => (at <= from && from - at < count ? spans[from - at] : spanAt(at)),
    };
  }
}

function lastInLine(first: number, { count, lanes }: LayoutSpace, spanAt: SpanAt): number {
  let last = first;
  let used = spanAt(first);
  while (last + 1 < count && used < lanes && (used += spanAt(last + 1)) <= lanes) last++;
  return last;
}
