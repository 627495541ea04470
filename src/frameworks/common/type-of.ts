import type { BinderList } from '../../index.js';

/** The value of an item's type field. */
export function typeOf(list: BinderList, item: unknown): unknown {
  return Reflect.get(Object(item), list.typeField);
}
