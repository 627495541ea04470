import type { ListContext, ListRow } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';

/** Whether a row still shows one of the list's items. */
export function isLive<Item>(list: ListContext<Item>, row: ListRow<Item>): boolean {
  return list.rowAt(row.index) === row;
}

/** The row that has or contains the focus. Do not cache the result: a background window sends no focus events. */
export function focusedRow<Item>(list: ListContext<Item>): ListRow<Item> | undefined {
  return list.rowOf((list.host.getRootNode() as Document | ShadowRoot).activeElement);
}

/** The rows that lie in the viewport, in whole or in part. */
export function rowsInView<Item>({ rows, viewport }: ListContext<Item>): ListRow<Item>[] {
  return rows.filter(({ start, size }) => start < viewport.end && start + size > viewport.start);
}

/** The rows whose indices are in the list's `range`. */
export function rowsInRange<Item>({ rows, range }: ListContext<Item>): ListRow<Item>[] {
  return rows.filter(({ index }) => index >= range.first && index <= range.last);
}

/** Where the part of the viewport begins that a pinned `header` slot does not hide. */
export function uncoveredStart<Item>({ host, viewport }: ListContext<Item>): number {
  return viewport.start + (traitsOf(host).pinnedHeaderSize ?? 0);
}
