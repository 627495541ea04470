import type { Search } from '../../contract/extension.js';
import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { rowsInView } from '../common/live-rows.js';
import type { Side } from './pages.js';

/**
 * A saved item is looked for this many items beyond where it was, since others may have come before it. A source may
 * have no end, so an item that is further away, with all the rows that were near it, counts as gone.
 */
const REACH = 500;

/**
 * The sides on which more items could bring a restoration nearer to its place. `beyond` is how far the loaded items
 * reach past the place where the saved item was.
 */
export function missingSides<Item>(list: ListContext<Item>, search: Search, beyond: Record<Side, number>): Side[] {
  const { state, index, isPlaced } = search;
  if (!state || isPlaced) return [];
  const { start, end } = loadedRangeOf(list.items);
  const rows = rowsInView(list);
  // An item without a key is known by its place alone, and needs only enough others to fill the viewport.
  const reach = state.key == null ? rows.length : REACH;
  const isMissing =
    index < 0
      ? { prepend: beyond.prepend < reach, append: beyond.append < reach }
      : { prepend: rows.some((row) => row.index <= start), append: rows.some((row) => row.index >= end - 1) };
  return (['prepend', 'append'] as const).filter((side) => isMissing[side]);
}
