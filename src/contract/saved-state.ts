import { expect } from './expect.js';

/** A scroll position, as `saveState()` returns it and `restoreState()` takes it. It can be stored as JSON. */
export interface SavedState {
  /** The version of this format. Later releases read every earlier version. */
  readonly version: 1;
  /**
   * The key of the first visible item that is no divider or placeholder, if it is a string or a finite number.
   */
  readonly key?: string | number;
  /** The index of that item. It is used when there is no key, or the item and the `nearby` rows are gone. */
  readonly index: number;
  /** The distance in px from the start of the viewport to the start of the item. It is usually 0 or less. */
  readonly offset: number;
  /** Present if a list with `anchor="end"` was at its end. It then returns there, and follows new rows again. */
  readonly end?: true;
  /**
   * Where the item is among those that load: its place in a pager's source, or with `anchor="end"` its index counted
   * back from the end.
   */
  readonly position?: number;
  /** The keys and offsets of a few rows near the item. If the item is gone, the first of them that is left is used. */
  readonly nearby?: readonly (readonly [key: string | number, offset: number])[];
}

/** This many rows may stand before a chat's oldest message, such as a spinner and a day divider. */
export const MAX_LEADING = 2;

/** Throws if `state` is not a saved state. */
export function expectState(state: SavedState): void {
  const { version, index, offset, position = 0, nearby = [] } = state;
  expect(typeof state === 'object', 'the state', 'an object from saveState()', state);
  expect(version === 1, "the state's version", '1', version);
  expect(Number.isInteger(index), "the state's index", 'a whole number', index);
  expect(Number.isFinite(offset), "the state's offset", 'a number', offset);
  expect(Number.isInteger(position), "the state's position", 'a whole number', position);
  const arePairs = Array.isArray(nearby) && nearby.every((row) => Number.isFinite(row?.[1]));
  expect(arePairs, "the state's nearby", 'keys with offsets', nearby);
}
