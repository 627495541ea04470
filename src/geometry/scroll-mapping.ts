import { clamp } from '../contract/clamp.js';

/*
 * A list has two lengths. Its *full* length is the sum of its sizes, known and estimated. Its *real* length is what
 * the browser scrolls through, which is the same until it reaches MAX_EXTENT.
 */

/** Browsers keep scroll positions as 32-bit floats, which lose whole pixels from 8.4 million on. */
export const MAX_EXTENT = 6_900_000;

/** This much of each end is never compressed, so that a wheel has room to arrive. It is about 1 px of the track. */
const EXACT_ZONE = 10_000;

/** The real scroll position that stands for `position` in a list whose full length is `length`. */
export function toRealPosition(position: number, length: number, viewportSize: number): number {
  const excess = length - MAX_EXTENT;
  if (excess <= 0) return position;
  const progress = (position - EXACT_ZONE) / (length - viewportSize - 2 * EXACT_ZONE);
  return position - excess * clamp(progress, 0, 1);
}

/** Where a scroll starts from, and the furthest it can go. */
interface ScrollRange {
  readonly position: number;
  readonly max: number;
}

/**
 * How far a real scroll of `delta` moves through the full list, when it covers the same share of what is left.
 * Whatever the estimates are, this never moves backward and reaches either end together with the scrollbar.
 */
export function proportionalMove(delta: number, real: ScrollRange, full: ScrollRange): number {
  const scale = delta < 0 ? full.position / real.position : (full.max - full.position) / (real.max - real.position);
  return scale > 0 && scale < Infinity ? delta * scale : delta;
}
