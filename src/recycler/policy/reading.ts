import { clamp } from '../../contract/clamp.js';
import type { Reading, Scene } from './scene.js';

/** Scroll positions and viewport sizes are each rounded, so the end counts as reached within this many px. */
const END_TOLERANCE = 1.5;

/** Which ends of the list are in view. */
export function endsInView(scene: Scene): Pick<Reading, 'atStart' | 'atEnd'> {
  const { viewport, strip, items } = scene;
  if (!strip.cells.length) return { atStart: true, atEnd: true };
  return {
    atStart: strip.hasFirst && viewport.start <= strip.start + 0.5 && !keepsFirstItem(scene),
    atEnd:
      strip.hasLast && !items.continuesAfter && strip.end + viewport.metrics.footer <= viewport.end + END_TOLERANCE,
  };
}

/** What the user is looking at once they have scrolled by `scrolled` px. */
export function readingAfterScroll(scene: Scene, scrolled: number): Reading {
  const edge = scene.motion.input === 'touch' ? undefined : edgeReached(scene, scrolled);
  const ends = endsInView(scene);
  const atStart = ends.atStart || (edge === 'start' && !keepsFirstItem(scene));
  const atEnd = ends.atEnd || (edge === 'end' && !scene.items.continuesAfter);
  const revealed = clamp(-scrolled, 0, scene.viewport.size - 1);
  return { atStart, atEnd, edge, justReachedEnd: scrolled > 0 && atEnd, revealed };
}

/** Whether the end is to be kept in view. */
export function followsEnd({ reading, anchoredAtEnd, strip }: Scene): boolean {
  // Placeholders at the end are about to be replaced by rows of other sizes.
  return reading.atEnd && (reading.justReachedEnd || anchoredAtEnd || !!strip.cells.at(-1)?.placeholder);
}

/** Whether the scroller has reached its start before the rows have. */
export function isBlockedAtStart(scene: Scene): boolean {
  return scene.viewport.start <= 0.5 && !startsExactly(scene);
}

/** Whether drift has let the viewport go beyond the first or the last row, into empty content. */
export function hasOverrun({ strip, viewport: { start, end, extent } }: Scene): boolean {
  return (
    (strip.hasFirst && strip.start - Math.max(start, 0) >= 1) ||
    (strip.hasLast && Math.min(end, extent) - strip.end >= 1)
  );
}

function edgeReached(scene: Scene, scrolled: number): Reading['edge'] {
  const { viewport, strip } = scene;
  const { start, end, extent } = viewport;
  if (scrolled > 0) {
    const endsExactly = strip.hasLast && Math.abs(strip.end - extent) < 0.5;
    return end >= extent - END_TOLERANCE && !endsExactly ? 'end' : undefined;
  }
  const justArrived = start - scrolled > 0.5;
  return start <= 0.5 && (justArrived || !startsExactly(scene)) ? 'start' : undefined;
}

function startsExactly({ strip }: Scene): boolean {
  return strip.hasFirst && Math.abs(strip.start) < 0.01;
}

/** In a chat or a paged list, items that are put before the first are history, and must not push that item away. */
function keepsFirstItem({ anchoredAtEnd, items, viewport }: Scene): boolean {
  return (anchoredAtEnd || items.continuesBefore) && viewport.end > 0;
}
