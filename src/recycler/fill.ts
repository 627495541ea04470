import type { Anchor } from '../geometry/anchor.js';
import type { IndexRange, Interval } from '../contract/layout.js';
import { clamp } from '../contract/clamp.js';
import type { Recycler } from './recycler.js';

/** How far beyond the viewport a side must be filled, and how far it is filled once it falls short, in px. */
interface Margin {
  readonly needed: number;
  readonly wanted: number;
}

export interface Margins {
  readonly before: Margin;
  readonly after: Margin;
}

export interface FillPlan extends Margins {
  readonly anchor: Anchor;
  /** Set when the strip says nothing of what belongs around the anchor: the stretch to fill from estimates alone. */
  readonly afresh?: Interval;
  /** The scroll position can be changed afterwards, so a header or footer that is out of view now may be shown. */
  readonly mayScroll: boolean;
  /** Rows that were just pushed out of the strip may yet be needed, so they are not recycled in the same round. */
  readonly spare: number;
  /** Stop at a batch that has no size at all, whose views may be about to render. */
  readonly patient: boolean;
}

const NONE: Margin = { needed: 0, wanted: 0 };

/** Enough for the compositor to show while the first frame of a scroll, or a Tab, is on its way. */
const READY: Margin = { needed: 200, wanted: 200 };

export const NO_MARGINS: Margins = { before: NONE, after: NONE };
export const READY_MARGINS: Margins = { before: READY, after: READY };

/** A batch lasts a fling this many frames. The limits, in px, keep a slow scroll's frames idle and a fast one's short. */
const FRAMES_PER_BATCH = 2.5;
const MIN_BATCH = 1000;
const MAX_BATCH = 1800;

/** The margins for a list that has just moved by `travel`. Binding in batches means that most frames touch no DOM. */
export function marginsFor(travel: number): Margins {
  const ahead = { needed: READY.needed, wanted: clamp(FRAMES_PER_BATCH * Math.abs(travel), MIN_BATCH, MAX_BATCH) };
  return travel < 0 ? { before: ahead, after: NONE } : travel > 0 ? { before: NONE, after: ahead } : NO_MARGINS;
}

/** Rows this near the viewport are kept on a side that is not being filled, in case the scroll turns round. */
const KEPT_BEHIND = 100;

/** Each round at least doubles what is known, so this is only ever reached by rows that keep changing size. */
const MAX_ROUNDS = 16;

/** Rows without a size never fill a viewport, so only this many are rendered. */
const MAX_EMPTY_ROWS = 800;

/** An end that is more items away than this is taken to be more than a viewport away. */
const FAR_FROM_END = 500;

/** What must be filled, or what is filled once that falls short. */
function intervalOf<Item>(
  { viewport, strip }: Recycler<Item>,
  { before, after }: Margins,
  kind: keyof Margin,
): Interval {
  const { size } = viewport;
  // A list that is partly or wholly out of an ancestor's view still renders a viewport's worth.
  const start = strip.hasLast ? Math.min(viewport.start, strip.end - size) : viewport.start;
  const end = strip.hasFirst ? Math.max(viewport.end, strip.start + size) : viewport.end;
  // The way to an end that one step could reach is measured, or that step would run out of scrollbar and skip rows.
  const nearStart = strip.first < FAR_FROM_END && strip.toFull(start) < size;
  const nearEnd = strip.space.count - strip.last < FAR_FROM_END && strip.length - strip.toFull(end) < size;
  return {
    start: start - Math.max(before[kind], nearStart ? size : 0),
    end: end + Math.max(after[kind], nearEnd ? size : 0),
  };
}

/** Whether the rows cover the viewport, and what the margins need around it. */
export function isFull<Item>(recycler: Recycler<Item>, margins: Margins): boolean {
  return recycler.strip.covers(intervalOf(recycler, margins, 'needed'));
}

/** Binds, measures and places rows around the anchor until the viewport is full. False when it ran out of patience. */
export function fill<Item>(recycler: Recycler<Item>, plan: FillPlan): boolean {
  const { rows, strip } = recycler;
  let { anchor } = plan;
  let range: IndexRange = strip;
  if (plan.afresh) range = strip.rangeAround(anchor, plan.afresh);
  else if (!isFull(recycler, plan) && !strip.cells.some((cell) => cell.unmeasured)) {
    range = nextRange(recycler, plan, anchor);
  }

  for (let round = 1; ; round++) {
    const { first, last } = range;
    rows.releaseOutside({ first: first - plan.spare, last: last + plan.spare });
    const cells = Array.from({ length: last - first + 1 }, (_, at) => rows.obtain(first + at));
    const added = cells.filter((cell) => Number.isNaN(cell.start));
    rows.measure();
    strip.place(cells, anchor);
    closeEndGaps(recycler, plan.mayScroll);
    anchor = { index: anchor.index, position: strip.positionOf(anchor.index) };

    if (isFull(recycler, plan) || round === MAX_ROUNDS) return true;
    if (plan.patient && added.length && added.every((cell) => !cell.size)) {
      for (const cell of cells) cell.unmeasured ||= !cell.size;
      return false;
    }
    const room = MAX_EMPTY_ROWS - cells.filter((cell) => cell.size < 1).length;
    if (room <= 0) return true;
    range = nextRange(recycler, plan, anchor);
    range = {
      first: strip.lineOf(Math.max(range.first, first - room)).first,
      last: strip.lineOf(Math.min(range.last, last + room)).last,
    };
  }
}

/** The items to render next, when those in the strip fall short. */
function nextRange<Item>(recycler: Recycler<Item>, margins: Margins, anchor: Anchor): IndexRange {
  const { strip } = recycler;
  const wanted = intervalOf(recycler, margins, 'wanted');
  const needed = intervalOf(recycler, margins, 'needed');
  const kept = { start: wanted.start - KEPT_BEHIND, end: wanted.end + KEPT_BEHIND };
  // A side that has what it needs is left alone, or it would be topped up by a row in every round.
  const start = strip.covers({ ...needed, end: -Infinity }) ? Infinity : wanted.start;
  const end = strip.covers({ ...needed, start: Infinity }) ? -Infinity : wanted.end;
  return strip.rangeFor({ start, end }, kept, anchor.index);
}

/** Leaves no blank after the last row or before the first. When the rows are too few for both, the first wins. */
function closeEndGaps<Item>({ strip, viewport }: Recycler<Item>, mayScroll: boolean): void {
  const { start, end, extent, metrics } = viewport;
  const before = mayScroll ? metrics.before : Math.max(0, -start);
  const after = mayScroll ? metrics.after : Math.max(0, end - extent);
  // The viewport's size is rounded, so under a pixel may be no gap at all.
  if (strip.hasLast && end - after - strip.end >= 1) strip.shift(end - after - strip.end);
  if (strip.hasFirst && strip.start > start + before) strip.shift(start + before - strip.start);
}
