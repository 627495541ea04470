import type { ListContext, ListRow } from '../../contract/list-context.js';
import { setAttribute } from '../common/set-attribute.js';
import { traitsOf } from './list-traits.js';

const ROW_ROLES: Partial<Record<string, string>> = {
  list: 'listitem',
  log: 'listitem',
  listbox: 'option',
  grid: 'row',
  table: 'row',
  tree: 'treeitem',
  feed: 'article',
};

/** How many items or table rows a screen reader is told of. As in ARIA, -1 means that the number is unknown. */
export function totalOf<Item>({ host, items }: ListContext<Item>): number {
  const { isTotalUnknown, labels, slottedRows: { head, tail } = { head: 0, tail: 0 } } = traitsOf(host);
  return isTotalUnknown ? -1 : head + items.length + tail - (labels?.countBefore(Infinity) ?? 0);
}

/** Sets a row's role and position. A pooled element may still have the attributes of a list with another role. */
export function labelRow<Item>(list: ListContext<Item>, listRole: string, { element, index }: ListRow<Item>): void {
  const { labels, slottedRows } = traitsOf(list.host);
  const role = !labels?.has(index) && ROW_ROLES[listRole];
  const isInSet = role && role !== 'row';
  const place = list.items.placeOf?.(index);
  setAttribute(element, 'role', role);
  setAttribute(element, 'aria-rowindex', role === 'row' && (slottedRows?.head ?? 0) + index + 1);
  setAttribute(element, 'aria-posinset', isInSet && (place?.position ?? index - (labels?.countBefore(index) ?? 0)) + 1);
  setAttribute(element, 'aria-setsize', isInSet && (place?.siblings ?? totalOf(list)));
}
