import { loadedRangeOf } from '../../contract/indexed-items.js';
import { traitsOf } from '../accessibility/list-traits.js';
import type { SelectionHolder } from './change-selection.js';
import { selectableRange, type SelectableItems, type SelectionRule } from './selectable.js';

/**
 * Gives `select` the keys of all the items that can be selected, and whether there are more that are not loaded. If a
 * filter or a tree is still at work, it does so again for their result, unless the user has moved on by then.
 */
export function selectAll<Item>(
  read: () => SelectableItems<Item>,
  options: SelectionRule<Item> & SelectionHolder,
  select: (keys: readonly unknown[], partial: boolean) => void,
): void {
  const list = read();
  const { host, items } = list;
  const traits = traitsOf(host);
  const { start, end } = loadedRangeOf(items);
  select(selectableRange(list, options, 0, Infinity), end - start < items.length || !!traits.isTotalUnknown);

  const [keys, filter] = [options.selectedKeys, traits.filterOptions?.filter];
  void items.ready?.then(() => {
    host.performUpdate();
    const isWanted = keys === options.selectedKeys && filter === traits.filterOptions?.filter;
    if (isWanted && read().items.ready !== items.ready) selectAll(read, options, select);
  });
}
