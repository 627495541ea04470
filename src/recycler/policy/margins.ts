import { clamp } from '../../contract/clamp.js';
import type { Cause } from './cause.js';

/** How far beyond the viewport a side must be filled, and how far it is filled once it falls short, in px. */
export interface Margin {
  readonly needed: number;
  readonly wanted: number;
}

export interface Margins {
  readonly before: Margin;
  readonly after: Margin;
}

const NONE: Margin = { needed: 0, wanted: 0 };

/** Enough for the compositor to show while the first frame of a scroll, or a Tab, is on its way. */
const READY: Margin = { needed: 200, wanted: 200 };

export const NO_MARGINS: Margins = { before: NONE, after: NONE };

/** A batch lasts a fling this many frames. The limits, in px, keep a slow scroll's frames idle and a fast one's short. */
const FRAMES_PER_BATCH = 2.5;
const MIN_BATCH = 1000;
const MAX_BATCH = 1800;

/**
 * Decides how much a pass binds beyond what is visible. `travel` is how far the list has just scrolled.
 * Rows ahead of a scroll are bound in batches, so that most frames touch no DOM.
 */
export function marginsFor({ kind }: Cause, travel: number): Margins {
  if (kind === 'flush' || kind === 'scroll-start') return { before: READY, after: READY };
  if (!travel) return NO_MARGINS;
  const ahead = { needed: READY.needed, wanted: clamp(FRAMES_PER_BATCH * Math.abs(travel), MIN_BATCH, MAX_BATCH) };
  return travel < 0 ? { before: ahead, after: NONE } : { before: NONE, after: ahead };
}
