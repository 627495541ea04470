import { arrayItems } from './array-items.js';
import type { IndexedItems } from '../contract/indexed-items.js';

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
  /** Receives the view of an edit's result, so that the result need not be filtered again. */
  readonly onEdited: (view: FilteredView<Item>) => void;
}

/**
 * Presents a view as `IndexedItems`. Its edits take indices of shown items, and leave the hidden items where they are.
 */
export function filteredItems<Item>(view: FilteredView<Item>, editing: ViewEditing<Item>): IndexedItems<Item> {
  const { all, keyOf, passes, onEdited } = editing;

  /**
   * Returns each shown item's position in `all` (-1 if it is gone), and a flag for each item of `all` that says if it
   * is shown.
   */
  function locate(): [positions: number[], flags: boolean[]] {
    const byKey = view.all === all ? undefined : new Map(all.map((item, position) => [keyOf(item), position]));
    const positions = byKey ? view.shown.map((item) => byKey.get(keyOf(item)) ?? -1) : view.positions;
    const flags = all.map(() => false);
    for (const position of positions) if (position >= 0) flags[position] = true;
    return [positions, flags];
  }

  /** Reports the view of the edited `items`, where `flags` says which of them are shown, and returns the items. */
  function edit(items: Item[], flags: boolean[]): Item[] {
    const edited = emptyView(items);
    flags.forEach((isShown, position) => isShown && include(edited, position));
    onEdited(edited);
    return items;
  }

  return {
    length: view.shown.length,
    peek: (index) => view.shown[index],
    edits: {
      splice(index, count, added): Item[] {
        const [positions, flags] = locate();
        const at = positions.slice(index).find((position) => position >= 0) ?? all.length;
        const removed = new Set(positions.slice(index, index + count));
        const splice = <Each>(array: readonly Each[], inserted: readonly Each[]): Each[] => {
          const kept = (from: number, to?: number): Each[] =>
            array.slice(from, to).filter((_, step) => !removed.has(from + step));
          return kept(0, at).concat(inserted, kept(at));
        };
        return edit(splice(all, added), splice(flags, added.map(passes)));
      },
      move(from, to): Item[] {
        const [positions, flags] = locate();
        const move = <Each>(array: readonly Each[]): Each[] =>
          positions[from] < 0 || positions[to] < 0
            ? [...array]
            : arrayItems(array).edits!.move(positions[from], positions[to]);
        return edit(move(all), move(flags));
      },
    },
  };
}
