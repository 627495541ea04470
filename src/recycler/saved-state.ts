import { expectState, MAX_LEADING, type SavedState } from '../contract/saved-state.js';
import type { ListRow } from '../contract/list-context.js';
import { MAX_EXTENT } from '../geometry/scroll-mapping.js';
import type { KeyedItems } from '../items/keyed-items.js';
import type { RowCell, Scene } from './policy/scene.js';
import type { ScrollTarget } from './policy/scroll-target.js';

/** A state holds at most this many of the other visible rows, and as many of the item's ancestors. */
const MAX_NEARBY = 8;

/** The state of a list that was never scrolled. No list can put its first item this far in, so it stops at its start. */
export function initialState(anchor: 'start' | 'end'): SavedState {
  return { version: 1, index: 0, offset: MAX_EXTENT, ...(anchor === 'end' && { end: true }) };
}

/** Where the list is. */
export function stateOf<Item>(scene: Scene<RowCell & Pick<ListRow, 'binder'>>, items: KeyedItems<Item>): SavedState {
  const { strip, viewport, anchoredAtEnd } = scene;
  const { source, count } = items;
  if (!strip.cells.length) return initialState(anchoredAtEnd ? 'end' : 'start');
  const onward = strip.cells.filter(({ start, size }) => start + size > viewport.start + 0.5);
  const visible = onward.filter(({ start }) => start < viewport.end);
  // The first rows of a chat may be dividers, which stay first as older messages arrive under them.
  const isItem = ({ index, placeholder, binder }: (typeof visible)[0]): boolean =>
    !placeholder && !binder.sticky && !source.isDivider?.(index) && (index >= MAX_LEADING || !anchoredAtEnd);
  const [cell = onward[0] ?? strip.cells.at(-1), ...others] = visible.filter(isItem);
  const offsetOf = ({ start }: RowCell): number => Math.round((start - viewport.start) * 100) / 100 || 0;
  const { key, index } = cell;
  const position = source.positionOf?.(index) ?? (anchoredAtEnd ? index - count : undefined);
  const nearby = [
    ...others.slice(0, MAX_NEARBY).map((other) => [other.key, offsetOf(other)]),
    ...(source.ancestorsOf?.(index) ?? []).slice(-MAX_NEARBY).map((ancestor) => [items.keyAt(ancestor), 0]),
  ].filter(([key]) => isStorable(key)) as [string, number][];
  return {
    version: 1,
    ...(isStorable(key) && { key }),
    index,
    offset: offsetOf(cell),
    ...(anchoredAtEnd && scene.reading.atEnd && { end: true }),
    ...(position !== undefined && { position }),
    ...(nearby.length > 0 && { nearby }),
  };
}

/** The scroll target that restores a saved state. Throws if `state` is not a saved state. */
export function targetOf(state: SavedState): ScrollTarget {
  expectState(state);
  if (state.end) return { state, index: Number.MAX_SAFE_INTEGER, offset: -MAX_EXTENT };
  // Only a state that stands for an item has anything to look for.
  return state.offset < MAX_EXTENT ? { state } : { state, index: 0, offset: MAX_EXTENT };
}

function isStorable(key: unknown): key is string | number {
  return typeof key === 'string' || Number.isFinite(key);
}
