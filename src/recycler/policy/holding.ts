import { clamp } from '../../contract/clamp.js';
import type { Interval } from '../../contract/layout.js';
import type { Scene, ViewportState } from './scene.js';

/** Offsets and scroll positions are rounded, so the viewport may be this many px from where the list takes it to be. */
const ROUNDING = 3;

/** The list moves in leaps if one px of the scrollbar's thumb stands for more than this many px. */
const LEAP = 200;

type View = Pick<ViewportState, 'start' | 'size' | 'extent'>;

/** The stretch to keep on screen: what the rows cover, widened to the viewport so that nothing is held at present. */
export function stretchToHold({ strip, viewport, motion }: Scene): Interval {
  const { start, size, extent } = viewport;
  // After a leap the browser would show rows that it has not drawn yet, so only those that are in view are held.
  const willLeap = motion.input === 'thumb' && extent / size > LEAP;
  // An overruled flick is undone on every frame, and meanwhile must move no row.
  const covered = willLeap || motion.coast?.isOverruled ? viewport : strip.covered;
  // The rows may stick to an ancestor that clips but does not scroll. The last terms give it no reason to move them.
  return {
    start: Math.floor(clamp(Math.min(covered.start, start - ROUNDING, extent - size), 0, extent)),
    end: Math.ceil(clamp(Math.max(covered.end, start + size + ROUNDING, size), 0, extent)),
  };
}

/** How far the browser has moved the rows from their places, toward the end, to keep `held` on screen. */
export function heldDistance(held: Interval, { start, size, extent }: View): number {
  return Math.max(0, Math.min(start + size, extent) - held.end) - Math.max(0, held.start - Math.max(start, 0));
}
