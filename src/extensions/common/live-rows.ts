import type { ListContext, ListRow } from '../../contract/list-context.js';

/** Whether a row still shows one of the list's items. */
export function isLive<Item>(list: ListContext<Item>, row: ListRow<Item>): boolean {
  return list.rowAt(row.index) === row;
}

/** The row that has or contains the focus. Do not cache the result: a background window sends no focus events. */
export function focusedRow<Item>(list: ListContext<Item>): ListRow<Item> | undefined {
  return list.rowOf((list.host.getRootNode() as Document | ShadowRoot).activeElement);
}
