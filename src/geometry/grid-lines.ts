import type { IndexRange, LayoutSpace } from '../contract/layout.js';

/** One line start is remembered for each block of this many items, so no stretch is walked twice. */
const BLOCK = 64;

/** Lines that begin in different places mostly fall into step within a few wide items. This is how far that is tried. */
const MAX_TRIED = 4096;

/** Breaks items into the lines of a grid, exactly as if it had started from the first item. */
export class GridLines {
  /** By the first index of a block, the first index of the line that holds it. */
  readonly #starts = new Map<number, number>();

  lineOf(index: number, space: LayoutSpace): IndexRange {
    const { spanned, lanes, count } = space;
    let first = this.#startBefore(index, space);
    while (first < spanned.end && first + lanes > spanned.start) {
      const last = lastInLine(first, space);
      if (last >= index) return { first, last };
      first = last + 1;
    }
    first = index - ((index - first) % lanes);
    return { first, last: Math.min(first + lanes, count) - 1 };
  }

  clear(): void {
    this.#starts.clear();
  }

  /** The start of a line at or before `index`, with at most a block of spanned items in between. */
  #startBefore(index: number, space: LayoutSpace): number {
    const { spanned, lanes } = space;
    const block = roundDown(Math.min(index, spanned.end - 1), BLOCK);
    if (block <= spanned.start) return roundDown(Math.min(index, spanned.start), lanes);
    if (!this.#starts.has(block)) this.#findStart(block, space);
    return this.#starts.get(block)!;
  }

  /** Walks back until the lines are known, which may be a million items away. So no span is asked for twice. */
  #findStart(block: number, { spanned, lanes, spanAt }: LayoutSpace): void {
    let start = roundDown(spanned.start, lanes);
    let spans = new Uint16Array(BLOCK);
    for (let at = block; at >= start; at--) {
      if (block - at === spans.length) {
        const agreed = spans.length <= MAX_TRIED ? agreedStart(spans, block, lanes) : undefined;
        if (agreed !== undefined) return void this.#starts.set(block, agreed);
        spans = withMoreRoom(spans);
      }
      if ((spans[block - at] = spanAt(at)) === lanes) start = at;
      else if (startsBlock(at)) start = this.#starts.get(at) ?? start;
    }
    breakLines(spans, start, block, lanes, this.#starts);
  }
}

/**
 * Where the line that holds `end` starts, if one starts at `start`. `spans` run backward from `end`. The starts of the
 * blocks on the way are added to `starts`.
 */
function breakLines(
  spans: Uint16Array,
  start: number,
  end: number,
  lanes: number,
  starts?: Map<number, number>,
): number {
  let first = start;
  for (let at = start, used = 0; at <= end; at++) {
    used += spans[end - at];
    if (used > lanes) {
      first = at;
      used = spans[end - at];
    }
    if (startsBlock(at)) starts?.set(at, first);
  }
  return first;
}

/** One of any `lanes` items in a row starts a line. If it makes no difference at `end` which, no earlier item matters. */
function agreedStart(spans: Uint16Array, end: number, lanes: number): number | undefined {
  if (lanes > spans.length) return undefined;
  const outcomes = Array.from({ length: lanes }, (_, at) => breakLines(spans, end - spans.length + 1 + at, end, lanes));
  return new Set(outcomes).size === 1 ? outcomes[0] : undefined;
}

function withMoreRoom(spans: Uint16Array): Uint16Array<ArrayBuffer> {
  const larger = new Uint16Array(4 * spans.length);
  larger.set(spans);
  return larger;
}

function lastInLine(first: number, { count, lanes, spanAt }: LayoutSpace): number {
  let last = first;
  let used = spanAt(first);
  while (last + 1 < count && used < lanes && (used += spanAt(last + 1)) <= lanes) last++;
  return last;
}

/** An index may be held as a float, whose remainder takes several times as long as all the rest of a step. */
const startsBlock = (index: number): boolean => (index & (BLOCK - 1)) === 0;

const roundDown = (index: number, step: number): number => index - (index % step);
