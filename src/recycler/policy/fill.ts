import { clamp } from '../../contract/clamp.js';
import type { IndexRange, Interval } from '../../contract/layout.js';
import type { Anchor } from '../../geometry/strip.js';
import { edgeAnchor, endAnchor, hasJumped } from './anchor.js';
import type { ItemChange } from './follow-items.js';
import { NO_MARGINS, type Margin, type Margins } from './margins.js';
import { followsEnd } from './reading.js';
import type { Scene } from './scene.js';

/** After an edit or a short move, as much stays rendered as before, up to this many px from the viewport. */
const KEPT_AHEAD = 1200;

/** Rows this near the viewport are kept on a side that is not being filled, in case the scroll turns round. */
const KEPT_BEHIND = 100;

/** Rows without a size never fill a viewport, so only this many are rendered. */
export const MAX_EMPTY_ROWS = 800;

/** An end that is more items away than this is taken to be more than a viewport away. */
const FAR_FROM_END = 500;

export interface FillPlan {
  readonly anchor: Anchor;
  readonly margins: Margins;
  /** The stretch to fill from estimated sizes alone, when the strip is no guide to what belongs around the anchor. */
  readonly refillFromEstimates?: Interval;
  /** This many rows on each side of the range are not released during the fill, because it may yet need them. */
  readonly spare: number;
  /** If the fill leaves the end out of view, fill again from the end. */
  readonly keepsEndInView?: boolean;
}

interface Situation {
  /** The anchor that moves nothing on screen. */
  readonly steady: Anchor;
  /** Where a scroll request wants the rows. */
  readonly requested?: Anchor;
  readonly change?: ItemChange;
  /** The lanes or the viewport changed size, and with them every row. */
  readonly reshaped: boolean;
  readonly margins: Margins;
}

/** Decides what the rows are laid out from, and how far around it they are filled. */
export function planFill(scene: Scene, { steady, requested, change, reshaped, margins }: Situation): FillPlan {
  const { strip, viewport } = scene;
  const jumped = hasJumped(scene);
  let refillFromEstimates: Interval | undefined;
  if (jumped || reshaped) refillFromEstimates = viewport;
  else if (change) refillFromEstimates = change.shift === undefined ? viewport : renderedStretch(scene);

  const keepsEndInView = !requested && followsEnd(scene);
  const opensAtEnd = keepsEndInView && !strip.cells.length && !viewport.inAncestor;
  const target = requested ?? edgeAnchor(scene, change?.growth ?? 0) ?? (opensAtEnd ? endAnchor(scene) : undefined);
  if (target) return { ...planAround(scene, target, refillFromEstimates ?? renderedStretch(scene)), keepsEndInView };
  return {
    anchor: steady,
    // Nothing is bound ahead of a jump, since the next frame is likely to be another jump.
    margins: jumped ? NO_MARGINS : margins,
    refillFromEstimates,
    spare: change ? strip.cells.length : 0,
    keepsEndInView,
  };
}

/** The second fill of a list that follows its end, when the first has left that end out of view. */
export function planEndFill(scene: Scene): FillPlan | undefined {
  const anchor = endAnchor(scene);
  const showsEnd = scene.strip.hasLast && scene.strip.end <= anchor.position + 0.5;
  return showsEnd ? undefined : planAround(scene, anchor, renderedStretch(scene));
}

/** A target that is near keeps the `stretch` of rows that were prepared. A distant one gets only what is visible. */
function planAround({ strip, viewport }: Scene, anchor: Anchor, stretch: Interval): FillPlan {
  const isNear = Math.abs(strip.positionOf(anchor.index) - anchor.position) < KEPT_AHEAD;
  return { anchor, margins: NO_MARGINS, refillFromEstimates: isNear ? stretch : viewport, spare: 0 };
}

function renderedStretch({ strip, viewport }: Scene): Interval {
  return limitedTo({ start: strip.start + 1, end: strip.end - 1 }, viewport, KEPT_AHEAD);
}

/** The viewport, and as much of `stretch` as lies within `reach` of it. */
function limitedTo(stretch: Interval, { start, end }: Interval, reach: number): Interval {
  return { start: clamp(stretch.start, start - reach, start), end: clamp(stretch.end, end, end + reach) };
}

/** Whether the rows cover the viewport and the margins around it. */
export function isFull(scene: Scene, margins: Margins, kind: keyof Margin = 'needed'): boolean {
  return scene.strip.covers(stretchToFill(scene, margins, kind)) && firstAskedFor(scene, kind) === Infinity;
}

/** The earlier item that the layout has asked for, if that is due, and otherwise Infinity. */
function firstAskedFor({ strip: { wants }, motion }: Scene, kind: keyof Margin): number {
  const isLeaving = motion.input === 'thumb' || (motion.moving && motion.direction > 0);
  return wants && (wants.now || (kind !== 'required' && !isLeaving)) ? Math.max(0, wants.first) : Infinity;
}

/** The items to render in the first round of a fill. Rows that must be measured again may turn out to be enough. */
export function firstRange(scene: Scene, plan: FillPlan, isMeasured: boolean): IndexRange {
  const { strip } = scene;
  if (plan.refillFromEstimates) return strip.rangeAround(plan.anchor, plan.refillFromEstimates);
  return isMeasured && !isFull(scene, plan.margins)
    ? grownRange(scene, plan)
    : { first: strip.first, last: strip.last };
}

/** The items to render in a further round, when the strip falls short. Nothing when too many rows have no size. */
export function nextRange(scene: Scene, plan: FillPlan): IndexRange | undefined {
  const { strip } = scene;
  const room = MAX_EMPTY_ROWS - countEmptyRows(scene);
  if (room <= 0) return undefined;
  const { first, last } = grownRange(scene, plan);
  return {
    first: strip.lineOf(Math.max(first, strip.first - room)).first,
    last: strip.lineOf(Math.min(last, strip.last + room)).last,
  };
}

export function countEmptyRows({ strip }: Scene): number {
  return strip.cells.filter((cell) => cell.size < 1).length;
}

/** The part of a round's `range` that must be bound whatever it costs. */
export function requiredRange(scene: Scene, plan: FillPlan, range: IndexRange): IndexRange {
  const { strip, viewport } = scene;
  const stretch = stretchToFill(scene, plan.margins, 'required');
  const { first, last } = plan.refillFromEstimates
    ? strip.rangeAround(plan.anchor, limitedTo(plan.refillFromEstimates, viewport, KEPT_BEHIND))
    : strip.rangeFor(stretch, stretch, plan.anchor.index);
  return {
    first: Math.max(Math.min(first, firstAskedFor(scene, 'required')), range.first),
    last: Math.min(last, range.last),
  };
}

function grownRange(scene: Scene, { margins, anchor }: FillPlan): IndexRange {
  const { strip } = scene;
  const wanted = stretchToFill(scene, margins, 'wanted');
  const needed = stretchToFill(scene, margins, 'needed');
  const kept = { start: wanted.start - KEPT_BEHIND, end: wanted.end + KEPT_BEHIND };
  // A side that has what it needs is left alone, or it would be topped up by a row in every round.
  const start = strip.covers({ ...needed, end: -Infinity }) ? Infinity : wanted.start;
  const end = strip.covers({ ...needed, start: Infinity }) ? -Infinity : wanted.end;
  const { first, last } = strip.rangeFor({ start, end }, kept, anchor.index);
  return { first: Math.min(first, firstAskedFor(scene, 'wanted')), last };
}

function stretchToFill({ viewport, strip }: Scene, { before, after }: Margins, kind: keyof Margin): Interval {
  const { size } = viewport;
  // A list that is partly or wholly out of an ancestor's view still renders a viewport's worth.
  const start = strip.hasLast ? Math.min(viewport.start, strip.end - size) : viewport.start;
  const end = strip.hasFirst ? Math.max(viewport.end, strip.start + size) : viewport.end;
  // Rows up to an end that one step could reach are measured, or that step would run out of scrollbar and skip rows.
  const nearStart = strip.first < FAR_FROM_END && strip.toFull(start) < size;
  const nearEnd = strip.space.count - strip.last < FAR_FROM_END && strip.length - strip.toFull(end) < size;
  return {
    start: start - Math.max(before[kind], nearStart ? size : 0),
    end: end + Math.max(after[kind], nearEnd ? size : 0),
  };
}

/**
 * How far the strip must move to leave no blank after the last row or before the first. When the rows are too few for
 * both, the first wins. With `mayScroll`, a header or footer that is out of view now may be brought into view.
 */
export function shiftToCloseGaps({ strip, viewport }: Scene, mayScroll: boolean): number {
  const { start, end, extent, metrics } = viewport;
  const before = mayScroll ? metrics.before : Math.max(0, -start);
  const after = mayScroll ? metrics.after : Math.max(0, end - extent);
  const endGap = end - after - strip.end;
  // The viewport's size is rounded, so under a pixel may be no gap at all.
  const shift = strip.hasLast && endGap >= 1 ? endGap : 0;
  return strip.hasFirst ? Math.min(shift, start + before - strip.start) : shift;
}
