import type { ListContext } from '../../contract/list-context.js';

/** Sends an event whose default action assigns `detail.items` to the list. Returns false if the event was prevented. */
export function offerItems<Item>(list: ListContext<Item>, type: string, detail: { items?: readonly Item[] }): boolean {
  const { host } = list;
  const before = host.items;
  const allowed = list.emit(type, detail);
  // Items that a listener assigned are not overwritten.
  if (allowed && detail.items && host.items === before) host.items = detail.items;
  return allowed;
}
