import type { Chunk } from '../listing.js';
import type { Side } from '../side.js';
import { isEditId, type Spot } from './edit.js';

/** A spot records this many neighbours on each side, since the server may delete some of them. */
export const NEIGHBOURS = 5;

/** An origin records up to this many removed or moved items that lie before its nearest neighbour. */
const MAX_LANDMARKS = 20;

/**
 * A link in the chain of the loaded items. One whose item was removed or moved stays as a landmark, and is not shown.
 */
export interface Slot<Item> extends Record<Side, Slot<Item> | undefined> {
  /** What spots call it. A slot that they must not rely on has no name. */
  readonly name: unknown;
  readonly key: unknown;
  readonly item: Item;
  /** The source's chunk and position that the slot counts under. One that an edit has made shares its neighbour's. */
  readonly chunk: Chunk<Item> | undefined;
  readonly position: number;
  readonly isFromSource: boolean;
  isShown: boolean;
}

/** Where a slot is among those of the source's items. `hasStart` says that the chain begins with the list's first item. */
export function originOf<Item>(slot: Slot<Item>, hasStart: boolean): Spot {
  const isOriginal = ({ name }: Slot<Item>): boolean => name !== undefined && !isEditId(name);
  const shown = around(slot, (other) => other.isShown && isOriginal(other));
  // The nearest ones count even if they are removed, because the server may still have them. If one of those were
  // left out, the slot would be put back on the wrong side of it.
  const namesOn = (side: Side): unknown[] => {
    const any = namesFrom(slot[side], side, isOriginal, MAX_LANDMARKS);
    const count = any.indexOf(shown[side][0]);
    return [...new Set([...any.slice(0, count < 0 ? undefined : Math.max(count, NEIGHBOURS)), ...shown[side]])];
  };
  const spot = { prepend: namesOn('prepend'), append: namesOn('append') };
  if (hasNeighbours(shown)) return spot;
  // Every other loaded item is edited, so only the start of the list can lead back to this one.
  return hasStart ? { ...spot, end: 'prepend' } : shown;
}

export function hasNeighbours({ prepend, append }: Spot): boolean {
  return prepend.length + append.length > 0;
}

export function around<Item>(slot: Slot<Item>, test: (slot: Slot<Item>) => boolean): Spot {
  return { prepend: namesFrom(slot.prepend, 'prepend', test), append: namesFrom(slot.append, 'append', test) };
}

/** The names of the nearest slots that pass a test, from `start` on towards one side. */
export function namesFrom<Item>(
  start: Slot<Item> | undefined,
  side: Side,
  test: (slot: Slot<Item>) => boolean,
  max = NEIGHBOURS,
): unknown[] {
  const names = [];
  for (let slot = start; slot && names.length < max; slot = slot[side]) {
    if (slot.name !== undefined && test(slot)) names.push(slot.name);
  }
  return names;
}
