import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { allows } from '../common/allows.js';
import { hasStickyRows } from './group-headers.js';

/** All that is needed of a list to tell which of its items can be selected. */
export type SelectableItems<Item> = Pick<
  ListContext<Item>,
  'host' | 'content' | 'items' | 'keyOf' | 'binderAt' | 'report'
>;

export interface SelectionRule<Item> {
  readonly canSelect?: (item: Item, index: number) => unknown;
}

/** Without a rule of the app's, everything but a sticky header can be selected. */
export function selectionRule<Item>(
  list: SelectableItems<Item>,
  { canSelect }: SelectionRule<Item>,
): SelectionRule<Item>['canSelect'] {
  return canSelect ?? (hasStickyRows(list) ? (_, index) => !list.binderAt(index).sticky : undefined);
}

/**
 * Tells whether a shown item passes the list's filter. Not all do: a tree also shows the ancestors of its matches, and
 * the previous result stays on screen while a slow filter runs.
 */
export function filterRule<Item>(list: SelectableItems<Item>): (index: number) => boolean {
  const { filterOptions, filtersItself } = traitsOf(list.host);
  const filter = filterOptions?.filter as ((item: Item) => unknown) | undefined;
  return filter && (filtersItself || list.items.ready) ? (index) => allows(list, 'filter', filter, index) : () => true;
}

/** Tells whether a range or select all takes the item at an index. */
export function bulkRule<Item>(list: SelectableItems<Item>, options: SelectionRule<Item>): (index: number) => boolean {
  const canSelect = selectionRule(list, options);
  const passes = filterRule(list);
  return canSelect ? (index) => passes(index) && allows(list, 'canSelect', canSelect, index, index) : passes;
}

/** The keys of the loaded items that a range takes, in the order from `from` to `to`. */
export function selectableRange<Item>(
  list: SelectableItems<Item>,
  options: SelectionRule<Item>,
  from: number,
  to: number,
): unknown[] {
  const { items, keyOf } = list;
  const takes = bulkRule(list, options);
  const { start, end } = loadedRangeOf(items);
  const first = Math.max(Math.min(from, to), start);
  const last = Math.min(Math.max(from, to), end - 1);
  // Growing an array to a million keys takes longer than reading them.
  const keys = new Array<unknown>(Math.max(0, last - first + 1));
  let count = 0;
  for (let index = first; index <= last; index++) {
    const item = items.peek(index);
    if (item != null && takes(index)) keys[count++] = keyOf(item);
  }
  keys.length = count;
  return from > to ? keys.reverse() : keys;
}

/** The indices of the shown items that have one of `keys` and pass the filter, in order. */
export function selectedIndices<Item>(list: SelectableItems<Item>, keys: ReadonlySet<unknown>): number[] {
  const { items, keyOf } = list;
  const { start, end } = loadedRangeOf(items);
  const passes = filterRule(list);
  const indices: number[] = [];
  for (let index = start; index < end; index++) {
    const item = items.peek(index);
    if (item != null && keys.has(keyOf(item)) && passes(index)) indices.push(index);
  }
  return indices;
}
