import { arrayItems, move, splice } from './array-items.js';
import { KeyedItems } from './keyed-items.js';
import { Relocation } from './relocation.js';
import type { IndexedItems } from '../contract/indexed-items.js';

/** An insertion goes before the first of this many shown items that still exists, or else at the end. */
const MAX_FOLLOWING = 100;

/** The items of an array that passed a filter. */
export interface FilteredView<Item> {
  readonly all: readonly Item[];
  readonly shown: Item[];
  /** Where each shown item is in `all`. */
  readonly positions: number[];
}

export function emptyView<Item>(all: readonly Item[]): FilteredView<Item> {
  return { all, shown: [], positions: [] };
}

export function include<Item>(view: FilteredView<Item>, position: number): void {
  view.shown.push(view.all[position]);
  view.positions.push(position);
}

interface ViewEditing<Item> {
  /** The current items. While new items are being filtered, the view still refers to the previous array. */
  readonly all: readonly Item[];
  readonly keyOf: (item: Item) => unknown;
  readonly passes: (item: Item) => boolean;
  /** Receives an edit's result and its view, so that the result need not be filtered again. */
  readonly onEdited: (items: readonly Item[], view: FilteredView<Item>) => void;
}

/**
 * Presents a view as `IndexedItems`. Its edits take indices of shown items, and leave the hidden items where they are.
 */
export function filteredItems<Item>(view: FilteredView<Item>, editing: ViewEditing<Item>): IndexedItems<Item> {
  const { all, keyOf, passes, onEdited } = editing;
  const { shown, positions } = view;
  const isCurrent = view.all === all;

  /** Where the shown items from `start` to `end` are in `all`, in ascending order. Those that are gone are left out. */
  function locate(start: number, end: number): number[] {
    if (isCurrent) return positions.slice(start, end);
    const entries = shown
      .slice(start, end)
      .map((item, at) => ({ key: keyOf(item), index: positions[start + at] ?? start + at }));
    const relocation = new Relocation(entries, new KeyedItems(arrayItems(all), keyOf), [
      0,
      all.length - view.all.length,
    ]);
    relocation.search(entries[0]?.index);
    return [...relocation.found.values()].sort((a, b) => a - b);
  }

  function positionBefore(index: number): number {
    for (const end of [index + 1, index + MAX_FOLLOWING]) {
      const [position] = locate(index, end);
      if (position !== undefined) return position;
    }
    return all.length;
  }

  /** Reports an edit. If the view is of earlier items, so is the result, and it has no positions. */
  function edit(items: Item[], editedShown: Item[], editedPositions: number[]): Item[] {
    onEdited(items, {
      ...(isCurrent ? { all: items, positions: editedPositions } : emptyView([])),
      shown: editedShown,
    });
    return items;
  }

  return {
    length: shown.length,
    peek: (index) => shown[index],
    edits: {
      splice(index, count, added): Item[] {
        const removed = locate(index, index + count);
        const start = removed[0] ?? positionBefore(index + count);
        const end = (removed.at(-1) ?? start - 1) + 1;
        const hidden: Item[] = [];
        for (let at = start, next = 0; at < end; at++) {
          if (at === removed[next]) next++;
          else hidden.push(all[at]);
        }
        const inserted = emptyView(added);
        added.forEach((item, at) => passes(item) && include(inserted, at));
        const shifted = splice(positions, index, count, inserted.positions);
        const after = index + inserted.shown.length;
        shift(shifted, index, after, start);
        shift(shifted, after, shifted.length, added.length - removed.length);
        const items = splice(all, start, end - start, added.concat(hidden));
        return edit(items, splice(shown, index, count, inserted.shown), shifted);
      },
      move(from, to): Item[] {
        const [source] = locate(from, from + 1);
        const [target] = locate(to, to + 1);
        if (source === undefined || target === undefined) return edit(all.slice(), shown, positions);
        const shifted = move(positions, from, to);
        if (from < to) shift(shifted, from, to, -1);
        else shift(shifted, to + 1, from + 1, 1);
        if (isCurrent) shifted[to] = target;
        return edit(move(all, source, target), move(shown, from, to), shifted);
      },
    },
  };
}

function shift(positions: number[], start: number, end: number, distance: number): void {
  if (distance) for (let at = start; at < end && at < positions.length; at++) positions[at] += distance;
}
