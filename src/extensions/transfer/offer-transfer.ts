import type { ListContext, ListRow } from '../../contract/list-context.js';
import type { ListHost } from '../../contract/list-host.js';
import { animationHintsOf } from '../animation/animation-hints.js';

/** One of the two lists of an `item-transfer`. */
export interface TransferSide<Item> {
  /** The list element. */
  readonly list: ListHost<Item>;
  /** Where the item was, or where it will be, among the list's shown items. */
  readonly index: number;
  /** All the list's items after the transfer, including those that a filter hides. It is `undefined` with a pager. */
  readonly items: Item[] | undefined;
}

/** The detail of `item-transfer`. */
export interface ItemTransferDetail<Item> {
  /** The item that was moved. */
  readonly item: Item;
  /** The item's key in the list that it leaves. */
  readonly key: unknown;
  /** The list that the item leaves, with the item's old index and the remaining items. */
  readonly from: TransferSide<Item>;
  /** The list that receives the item, with the item's new index and the new items. */
  readonly to: TransferSide<Item>;
}

/** Sends `item-transfer`, and unless that is prevented, edits both lists. Returns whether the transfer went ahead. */
export function offerTransfer<Item>(
  source: ListContext<Item>,
  { item, key, index }: ListRow<Item>,
  receiver: ListContext<Item>,
  at: number,
): boolean {
  const from = planEdit(source, key, index, []);
  const to = planEdit(receiver, receiver.keyOf(item), at, [item]);
  if (!receiver.emit('item-transfer', { item, key, from: from.side, to: to.side })) return false;
  // A pager may refuse an edit. The receiver goes first, so that the item then stays where it was.
  try {
    to.commit();
  } catch (error) {
    receiver.report('item-transfer', error);
    return false;
  }
  from.commit();
  return true;
}

/** Plans to remove the item with `key` from a list, or to add it if `added` holds it. */
function planEdit<Item>(
  list: ListContext<Item>,
  key: unknown,
  index: number,
  added: readonly Item[],
): { side: TransferSide<Item>; commit(): void } {
  const { host } = list;
  const before = host.items;
  const count = added.length ? 0 : 1;
  const items = list.items.edits?.splice(index, count, added);
  return {
    side: { list: host, index, items },
    // A listener may have made the edit itself, by assigning other items or by editing their owner.
    commit(): void {
      if (!items) host.performUpdate();
      // The rows have slid to their new places already.
      animationHintsOf(host).isSkipped = true;
      if (items) {
        if (host.items === before) host.items = items;
        return;
      }
      const at = list.indexOfKey(key, index);
      const { owner } = list.items;
      // The owner accepted the item before the event, so it refuses now only if it has been given the item since.
      const isDone = added.length ? at >= 0 || owner?.refusalOf?.(added[0]) : at < 0;
      if (!isDone) owner?.splice(added.length ? index : at, count, added);
    },
  };
}
