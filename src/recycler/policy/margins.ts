import { clamp } from '../../contract/clamp.js';
import type { Cause } from './cause.js';
import type { Scene } from './scene.js';

/** How far beyond one side of the viewport rows are bound, in px. */
export interface Margin {
  /** This much is bound at once, whatever it costs. */
  readonly required: number;
  /** With less than this, the side is topped up. */
  readonly needed: number;
  /** It is then filled this far, or for as long as the frame's budget lasts. */
  readonly wanted: number;
}

export interface Margins {
  readonly before: Margin;
  readonly after: Margin;
}

/** How quickly rows can be bound, in ms. */
export interface Pace {
  readonly rowCost: number;
  readonly budget: number;
  readonly frameTime: number;
  /** How much of the current frame had gone by before the list's turn came. */
  readonly delay: number;
}

/** This many px are enough for the compositor to show while the next frame, or a Tab, is on its way. */
const READY = 200;

/** A batch lasts a fling this many frames. The limits, in px, keep a slow scroll's frames idle and a fast one's short. */
const FRAMES_PER_BATCH = 2.5;
const MIN_BATCH = 1000;
const MAX_BATCH = 1800;

/** Idle time prepares a batch on each side, or this many viewports in a small list. */
const IDLE_VIEWPORTS = 1.5;

const NONE: Margin = { required: 0, needed: 0, wanted: 0 };

const onBothSides = (margin: Margin): Margins => ({ before: margin, after: margin });
const toward = (direction: number, margin: Margin): Margins =>
  direction < 0 ? { before: margin, after: NONE } : { before: NONE, after: margin };

export const NO_MARGINS = onBothSides(NONE);

/** Decides how much a pass binds beyond what is visible. `travel` is how far the list has just moved. */
export function marginsFor({ kind }: Cause, scene: Scene, travel: number, pace: Pace): Margins {
  if (kind === 'flush') return onBothSides({ required: READY, needed: READY, wanted: READY });
  if (kind === 'scroll-start') return onBothSides({ required: 0, needed: READY, wanted: READY });
  if (kind === 'idle') return idleMargins(scene);
  return travel ? toward(travel, marginAhead(scene, travel, pace)) : NO_MARGINS;
}

/** A scroll that has only paused is likely to go on, so the side behind it waits for rest. */
export function idleMargins({ viewport, motion, strip }: Scene): Margins {
  const { first, last } = strip.rangeWithin(viewport);
  const [top, bottom] = [first, last].map((index) => strip.cells[index - strip.first]);
  // However tall a visible row is, the margin reaches past it. A screen reader would otherwise leave the list there.
  const past = (overhang: number): Margin => {
    const wanted = Math.max(Math.min(MIN_BATCH, IDLE_VIEWPORTS * viewport.size), overhang + 2);
    return { required: 0, needed: wanted, wanted };
  };
  const before = past(top ? viewport.start - top.start : 0);
  const after = past(bottom ? bottom.start + bottom.size - viewport.end : 0);
  return motion.moving ? toward(motion.direction, motion.direction < 0 ? before : after) : { before, after };
}

/**
 * Where a whole batch fits in one frame's budget, rows are bound in batches, between which the frames touch no DOM.
 * Costlier rows are topped up as soon as half a budget's worth is missing, which leaves room for one that runs long.
 */
function marginAhead({ strip }: Scene, travel: number, { rowCost, budget, frameTime, delay }: Pace): Margin {
  const wanted = clamp(FRAMES_PER_BATCH * Math.abs(travel), MIN_BATCH, MAX_BATCH);
  const affordable = (budget / rowCost) * strip.sizes.estimate;
  // In a frame that began late, or for a row that outlasts any frame, it is better to live off the rows that are ready.
  const risksFrame = delay > budget / 2 || rowCost > frameTime;
  const canWait = risksFrame || affordable >= wanted - READY;
  return { required: 0, needed: canWait ? READY : wanted - affordable / 2, wanted };
}
