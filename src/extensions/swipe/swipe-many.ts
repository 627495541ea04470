import type { ItemDetail } from '../../contract/events.js';
import type { ListContext } from '../../contract/list-context.js';
import type { SwipeDirection } from './swiped-row.js';

/**
 * Sends `item-swipe` for each of `targets`, which are in order, and removes the items whose event was left to its default
 * action. Returns false if every event was prevented.
 *
 * The last comes first, so that each index is right whether or not the items before it were removed at once. The list's
 * own removals are made together at the end, because copying the array for each would take quadratic time.
 */
export function swipeMany<Item>(
  list: ListContext<Item>,
  targets: readonly ItemDetail<Item>[],
  direction: SwipeDirection,
): boolean {
  const { host, keyOf } = list;
  const { owner } = list.items;
  const original = host.items;
  let completed = false;
  /** What is left for the list to remove. */
  let leaving: ItemDetail<Item>[] = [];

  /** A listener may have assigned fresh copies of the items, which only their keys identify. */
  function without(all: readonly Item[], gone: readonly ItemDetail<Item>[]): Item[] {
    const isOriginal = all === original;
    const names = new Set(gone.map(({ item, key }) => (isOriginal ? item : key)));
    return all.filter((item) => item == null || !names.has(isOriginal ? item : keyOf(item)));
  }

  for (let at = targets.length; at-- && !list.signal.aborted;) {
    const all = host.items;
    const { edits } = list.items;
    const { key } = targets[at];
    const index = all === original ? targets[at].index : list.indexOfKey(key, targets[at].index);
    // A listener has removed this item together with another.
    if (index < 0) continue;
    const target = all === original ? targets[at] : { item: list.items.peek(index)!, index, key };
    const [earlier, count] = [leaving, leaving.length];
    let items: Item[] | undefined;
    const detail = {
      ...target,
      direction,
      get items(): Item[] | undefined {
        return (items ??=
          edits && count ? without(all, [...earlier.slice(0, count), target]) : edits?.splice(index, 1, []));
      },
    };
    const isAllowed = list.emit('item-swipe', detail);
    completed ||= isAllowed;
    if (isAllowed && host.items === all) leaving.push(target);
    if (host.items === all) continue;
    if (host.items === items) leaving = [];
    host.performUpdate();
  }

  if (list.items.edits && leaving.length) host.items = without(host.items, leaving);
  else for (const { index } of leaving) if (owner?.canEdit(index)) owner.splice(index, 1, []);
  return completed;
}
