import { loadedRangeOf, type IndexedItems } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { pagesOf, type Side } from '../paging/pages.js';

/** Refers to an item that may move. The index is a hint for finding the key. A placeholder has only an index. */
export interface Place {
  key: unknown;
  index: number;
  /** The pager that the item was last seen in, and where among its source's items. */
  seen?: { readonly pager: object; readonly position: number };
}

export function placeAt<Item>({ items, keyOf }: ListContext<Item>, index: number): Place {
  const item = items.peek(index);
  const pages = pagesOf(items);
  const seen = pages && { pager: pages.pager, position: pages.positionOf(index) };
  return { key: item == null ? undefined : keyOf(item), index, seen };
}

/** Updates a place, and returns whether it is loaded. A placeholder stands for whichever item arrives at its index. */
export function locate<Item>(list: ListContext<Item>, place: Place): boolean {
  const { key } = place;
  const index = key === undefined ? Math.min(place.index, list.items.length - 1) : list.indexOfKey(key, place.index);
  if (index < 0) return false;
  const { start, end } = loadedRangeOf(list.items);
  const isLoaded = index >= start && index < end;
  const found = placeAt(list, index);
  Object.assign(place, isLoaded ? found : { seen: found.seen });
  return isLoaded;
}

/** Whether a place was seen in the list's pager, in a page that is not loaded now. */
export function isInOtherPage(items: IndexedItems<unknown>, { seen }: Place): boolean {
  return !!seen && seen.pager === pagesOf(items)?.pager && !!sideOf(items, seen.position);
}

/** The side of a pager's loaded items on which a position lies, unless it is among them. */
export function sideOf(items: IndexedItems<unknown>, position: number): Side | undefined {
  if (distanceTo(items, 'prepend', position)) return 'prepend';
  return distanceTo(items, 'append', position) ? 'append' : undefined;
}

/** How many items a pager must load on one side to reach a position. */
export function distanceTo(items: IndexedItems<unknown>, side: Side, position: number): number {
  const { start, end } = loadedRangeOf(items);
  const { positionOf } = pagesOf(items)!;
  return Math.max(0, 1 + (side === 'append' ? position - positionOf(end) : positionOf(start - 1) - position));
}

/** A pager's first loaded index whose position is not before `position`, or else the end of the loaded ones. */
export function indexFrom(items: IndexedItems<unknown>, position: number): number {
  const { start, end } = loadedRangeOf(items);
  const { positionOf } = pagesOf(items)!;
  let index = start;
  while (index < end && positionOf(index) < position) index++;
  return index;
}
