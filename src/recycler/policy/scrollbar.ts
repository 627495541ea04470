import type { Cell } from '../../contract/layout.js';
import { MAX_EXTENT, proportionalMove, toRealPosition } from '../../geometry/scroll-mapping.js';
import type { Scene } from './scene.js';

/** A scroll of more than this many viewports at once is a jump along the track, not a move through the rows. */
const JUMP_VIEWPORTS = 4;

/** A jump is never less than this many px, however small the viewport. */
const MIN_JUMP = 2600;

/** A wheel or a finger covers less than this many px between two frames, even slow frames. */
const FASTEST_FLING = 20_000;

/** An end is near within this many viewports, or this many px (about a batch of rows) if that is more. */
const EDGE_VIEWPORTS = 2;
const MIN_EDGE = 1500;

const jumpDistance = ({ viewport }: Scene): number => Math.max(JUMP_VIEWPORTS * viewport.size, MIN_JUMP);
const edgeDistance = ({ viewport }: Scene): number => Math.max(EDGE_VIEWPORTS * viewport.size, MIN_EDGE);

/** Whether the start is so near that drift would soon show, as a gap or as rows out of reach. */
export function isNearStart(scene: Scene): boolean {
  return scene.strip.hasFirst || scene.viewport.start < edgeDistance(scene);
}

/** Whether the end is so near that a wrong extent would soon show. */
export function isNearEnd(scene: Scene): boolean {
  return scene.strip.hasLast || scene.viewport.end > scene.viewport.extent - edgeDistance(scene);
}

export const isNearEdge = (scene: Scene): boolean => isNearStart(scene) || isNearEnd(scene);

/** How far through the rows a real scroll of `delta` goes. Small moves are 1:1; jumps and the thumb keep proportion. */
export function travelFor(scene: Scene, delta: number): number {
  const { viewport, strip, motion } = scene;
  const { start, size, extent } = viewport;
  const { input } = motion;
  const jump = input === 'steps' || input === 'touch' ? FASTEST_FLING : jumpDistance(scene);
  // A press on the track pages by small steps, while the thumb moves by at least a device pixel's worth of the track.
  const threshold = input === 'thumb' ? extent / size / 4 : jump;
  if (Math.abs(delta) <= threshold) return delta;
  const from = start - delta;
  const full = { position: strip.toFull(from), max: strip.length - size };
  return Math.round(proportionalMove(delta, { position: from, max: extent - size }, full) - delta) + delta;
}

/** Where a row that is retained outside the strip goes: about where the scrollbar would have it, and out of view. */
export function retainedStart(scene: Scene, { index, size }: Pick<Cell, 'index' | 'size'>): number {
  const { strip, viewport } = scene;
  const start = toScrollerPosition(scene, strip.positionOf(index));
  return index < strip.first
    ? Math.min(start, viewport.start - size)
    : Math.max(viewport.end, Math.min(start, viewport.extent - size));
}

/** The strip's positions are 1:1 however far away they are, while the scroller of a very long list is compressed. */
function toScrollerPosition(scene: Scene, position: number): number {
  const { strip, viewport } = scene;
  const { start, size } = viewport;
  const toReal = (at: number): number => toRealPosition(strip.toFull(at), strip.length, size);
  const margin = jumpDistance(scene);
  if (Math.abs(position - start) < margin) return position;
  const distance = toReal(position) - toReal(start);
  return start + Math.sign(distance) * Math.max(Math.abs(distance), margin);
}

/** What would bring the scrollbar in line with the rows. */
export interface Reconciliation {
  readonly extent: number;
  /** How far the scroll position and the rows have to move, together. */
  readonly drift: number;
  /** The viewport's start is at or before the first item. */
  readonly atStart: boolean;
}

export function reconciliationFor({ strip, viewport: { start, size } }: Scene): Reconciliation {
  const { length } = strip;
  const position = strip.toFull(start);
  const drift = toRealPosition(position, length, size) - start;
  return { extent: Math.min(length, MAX_EXTENT), drift, atStart: position <= 0.5 };
}

/** Whether reconciling can wait, because it would move the thumb by less than a pixel and no end is near. */
export function canWaitForRest(scene: Scene): boolean {
  if (isNearEdge(scene)) return false;
  const { viewport } = scene;
  const { drift, extent } = reconciliationFor(scene);
  return Math.max(Math.abs(drift), Math.abs(extent - viewport.extent)) < viewport.extent / viewport.size;
}

/** Sums of sizes that differ by less than this many px differ only by floating-point error. */
const NOISE = 0.01;

/** A write for the drift that rounding left last time would move nothing, and would cancel a smooth scroll. */
export function isWorthScrolling(drift: number, roundingError: number): boolean {
  return Math.abs(drift) >= 0.5 && Math.abs(drift - roundingError) >= NOISE;
}

/** Scroll positions are rounded. The rows follow what the scroller `moved`, so that rounding never adds up to a creep. */
export function shiftAfterScroll({ drift, atStart }: Reconciliation, moved: number): number {
  return !atStart && Math.abs(moved - drift) <= 1 + NOISE ? moved : drift;
}

/** The least extent that leaves the scroll position alone. With less, the browser would move it as a write does. */
export function extentInView({ viewport: { start, end, extent } }: Scene): number {
  return start > 0.5 ? Math.min(end, extent) : 0;
}
