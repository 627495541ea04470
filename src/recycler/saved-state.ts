import { expect } from '../contract/expect.js';
import type { SavedState } from '../contract/saved-state.js';
import { MAX_EXTENT } from '../geometry/scroll-mapping.js';
import type { Scene } from './policy/scene.js';
import type { ScrollTarget } from './policy/scroll-target.js';

/** The state of a list that was never scrolled. No list can put its first item this far in, so it stops at its start. */
export function initialState(anchor: 'start' | 'end'): SavedState {
  return { version: 1, index: 0, offset: MAX_EXTENT, ...(anchor === 'end' && { end: true }) };
}

/** Where the list is, or where a `pending` request is about to restore it to. */
export function stateOf(scene: Scene, pending?: ScrollTarget): SavedState {
  const { strip, viewport, anchoredAtEnd } = scene;
  if (pending?.offset !== undefined) return toState(pending.key, pending.index!, pending.offset);
  if (!strip.cells.length) return initialState(anchoredAtEnd ? 'end' : 'start');
  const cell = strip.cells.find(({ start, size }) => start + size > viewport.start + 0.5) ?? strip.cells.at(-1)!;
  const state = toState(cell.key, cell.index, cell.start - viewport.start);
  return anchoredAtEnd && scene.reading.atEnd ? { ...state, end: true } : state;
}

/** The scroll target that restores a saved state. Throws if `state` is not a saved state. */
export function targetOf(state: SavedState): ScrollTarget {
  const { version, key, index, offset, end } = state;
  expect(typeof state === 'object', 'the state', 'an object from saveState()', state);
  expect(version === 1, "the state's version", '1', version);
  expect(Number.isInteger(index), "the state's index", 'a whole number', index);
  expect(Number.isFinite(offset), "the state's offset", 'a number', offset);
  return end
    ? { index: Number.MAX_SAFE_INTEGER, offset: -MAX_EXTENT, waitsWhileEmpty: true }
    : { key: key ?? undefined, index, offset, waitsWhileEmpty: true };
}

function toState(key: unknown, index: number, offset: number): SavedState {
  const storable = typeof key === 'string' || Number.isFinite(key);
  return {
    version: 1,
    ...(storable && { key: key as string | number }),
    index,
    offset: Math.round(offset * 100) / 100 || 0,
  };
}
