import type { BinderList } from '../../index.js';

/** What an item has in the list's type field. */
export function typeOf(list: BinderList, item: unknown): unknown {
  return Reflect.get(Object(item), list.typeField);
}
