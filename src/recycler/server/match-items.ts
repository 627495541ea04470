import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { KeyedItems } from '../../items/keyed-items.js';
import type { MeasuredRow } from './server-rows.js';

export interface MatchedRow extends MeasuredRow {
  readonly index: number;
}

/**
 * Finds the item that each server row shows, and leaves out a row whose item is gone. A row names its item with
 * `data-key`. Without that the rows are taken for the first items, or with `fromEnd` for the last.
 */
export function matchItems<Item>(
  rows: readonly MeasuredRow[],
  items: KeyedItems<Item>,
  fromEnd: boolean,
): MatchedRow[] {
  const { start, end } = loadedRangeOf(items.source);
  const first = fromEnd ? end - rows.length : start;
  const wanted = new Set(rows.flatMap(({ element }) => element.dataset.key ?? []));
  const indices = new Map<string, number>();
  items.search(first, (key, index) => {
    if (Object(key) !== key && wanted.delete(String(key))) indices.set(String(key), index);
    return !wanted.size;
  });
  return rows.flatMap((row, at) => {
    const { key } = row.element.dataset;
    const index = key === undefined ? first + at : (indices.get(key) ?? -1);
    return index >= start && index < end ? { ...row, index } : [];
  });
}
