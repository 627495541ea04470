import type { ItemOwner } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';

interface Offer<Item> {
  readonly type: string;
  readonly detail: { readonly items?: readonly Item[] };
  /** The index of the item that the gesture was made on. */
  readonly index: number;
  /** Makes the edit where the list does not own its items. */
  commit(owner: ItemOwner<Item>): void;
}

/**
 * Sends an event whose default action is an edit: the list takes `detail.items`, or has their owner change them.
 * Returns false if the event was prevented.
 */
export function offerEdit<Item>(list: ListContext<Item>, { type, detail, index, commit }: Offer<Item>): boolean {
  const { host } = list;
  const { owner } = list.items;
  const before = host.items;
  if (!list.emit(type, detail)) return false;
  // A listener may have made the edit itself, by assigning other items or by removing this one from its owner.
  if (detail.items && host.items === before) host.items = detail.items;
  else if (owner?.canEdit(index)) commit(owner);
  return true;
}
