import { clamp } from '../../contract/clamp.js';
import type { SavedState } from '../../contract/saved-state.js';
import type { Anchor } from '../../geometry/strip.js';
import type { KeyedItems } from '../../items/keyed-items.js';
import { endAnchor } from './anchor.js';
import type { Scene } from './scene.js';

/** An item to scroll to. The key is tried first; without an index, a key that is missing is a failure. */
export interface ScrollTarget {
  readonly key?: unknown;
  readonly index?: number;
  /** From the viewport's start to the item's, in place of an alignment. */
  readonly offset?: number;
  /** The state that is being restored. It names the item, unless there is an `index`. */
  readonly state?: SavedState;
}

/** How many px at each end of the viewport an item must stay clear of, as for a sticky header or `scroll-padding`. */
export interface Insets {
  readonly start: number;
  readonly end: number;
}

const FRACTIONS = { start: 0, center: 0.5, end: 1 };

export type Alignment = keyof typeof FRACTIONS;

/** The target's index among `items`, or -1. Once a scroll is under way, it fails if its item leaves the list. */
export function indexOfTarget<Item>(
  items: KeyedItems<Item>,
  { key, index }: ScrollTarget,
  isUnderWay: boolean,
): number {
  const found = key === undefined ? -1 : items.indexOf(key, index);
  if (found >= 0 || index === undefined || !items.count || (isUnderWay && key !== undefined)) return found;
  return clamp(index, 0, items.count - 1);
}

/** The alignment that shows all of a row with the least movement from `steady`, or nothing if the row is in view. */
export function nearestAlignment(
  { viewport, strip }: Scene,
  { index, size }: { readonly index: number; readonly size: number },
  steady: Anchor,
  insets: Insets,
): Alignment | undefined {
  const isPlacedInLane = strip.space.lanes > 1 && strip.cells[index - strip.first]?.index === index;
  const offsetOf = (at: number): number =>
    isPlacedInLane ? strip.positionOf(at) : strip.sizes.offsetOf(strip.lineOf(at).first);
  const start = steady.position + (offsetOf(index) - offsetOf(steady.index));
  const top = viewport.start + insets.start;
  const bottom = viewport.end - insets.end;
  const isAbove = start < top - 0.5;
  const isBelow = start + size > bottom + 0.5;
  if (isAbove === isBelow) return undefined;
  const fits = size <= bottom - top;
  return isAbove === fits ? 'start' : 'end';
}

/** Where a scroll lands. `insetsAt` is asked only for a row that is aligned with the viewport. */
export function destinationOf(
  scene: Scene,
  { index = 0, offset }: ScrollTarget,
  align: Alignment,
  insetsAt: (index: number) => Insets,
): Anchor {
  const { start, size } = scene.viewport;
  if (offset !== undefined) return { index, position: start + offset };
  // This is how a chat says "go to the latest", and a chat follows new rows only from its very end.
  if (scene.anchoredAtEnd && align === 'end' && index === scene.items.count - 1) return endAnchor(scene);
  const fraction = FRACTIONS[align];
  const insets = insetsAt(index);
  return { index, fraction, position: start + insets.start + (size - insets.start - insets.end) * fraction };
}

/** How far the list has to scroll to a destination, as far as it can. `rowSize` is absent for an unrendered row. */
export function distanceTo(
  { strip, viewport }: Scene,
  { index, position, fraction = 0 }: Anchor,
  rowSize?: number,
): number {
  const size = rowSize ?? strip.sizes.sizeOf(index) * strip.space.lanes;
  const scrolled = strip.toFull(viewport.start);
  const { before, after } = viewport.metrics;
  const distance = strip.positionOf(index) + size * fraction - position;
  return clamp(distance, -scrolled - before, strip.length + after - viewport.size - scrolled);
}
