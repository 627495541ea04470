import { MAX_EXTENT } from '../geometry/scroll-mapping.js';
import type { Recycler } from '../recycler/recycler.js';
import type { ScrollTarget } from '../recycler/policy/scroll-target.js';
import { expect } from '../contract/expect.js';

/** Where a list was scrolled to. Users store these, so every later release must read every version. */
export interface SavedState {
  readonly version: 1;
  /** The first visible item's key, if JSON can hold it. */
  readonly key?: string | number;
  /** That item's index, for when the key is missing. */
  readonly index: number;
  /** In px, from the start of the viewport to the start of the item. */
  readonly offset: number;
  /** The list was following its end, and goes back to doing so. */
  readonly end?: true;
}

/** The state of a list that was never scrolled. No list can put its first item this far in, so it stops at its start. */
export function initialState(anchor: 'start' | 'end'): SavedState {
  return { version: 1, index: 0, offset: MAX_EXTENT, ...(anchor === 'end' && { end: true }) };
}

export function saveState({ requests, scene, run }: Pick<Recycler<unknown>, 'requests' | 'scene' | 'run'>): SavedState {
  const { strip, viewport, anchoredAtEnd } = scene;
  const { pending } = requests;
  if (pending?.offset !== undefined) return toState(pending.key, pending.index!, pending.offset);
  // A scroll in this same task has not been reported yet.
  run({ kind: 'scroll' });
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
