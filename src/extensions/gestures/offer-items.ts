import type { ListContext } from '../../contract/list-context.js';

/** Sends an event whose default action is that the list takes `items`, and tells whether it was allowed. */
export function offerItems<Item>(list: ListContext<Item>, type: string, detail: { items?: readonly Item[] }): boolean {
  const { host } = list;
  const before = host.items;
  const allowed = list.emit(type, detail);
  // A listener that assigned items of its own has had the last word.
  if (allowed && detail.items && host.items === before) host.items = detail.items;
  return allowed;
}
