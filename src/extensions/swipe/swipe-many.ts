import type { ItemDetail } from '../../contract/events.js';
import type { ListContext } from '../../contract/list-context.js';
import { sameSequence } from '../../contract/same-sequence.js';
import { splice } from '../../items/array-items.js';
import type { SwipeDirection } from './swiped-row.js';

/**
 * Sends `item-swipe` for each of `targets`, which are in order, and removes the items whose event was left to its default
 * action. Returns false if every event was prevented.
 *
 * The last comes first, so that each index is right whether or not the earlier events' items were removed at once. The
 * list's own removals are made together at the end, because copying the array for each would take quadratic time.
 */
export function swipeMany<Item>(
  list: ListContext<Item>,
  targets: readonly ItemDetail<Item>[],
  direction: SwipeDirection,
): boolean {
  const { host, keyOf } = list;
  const { owner, edits } = list.items;
  const original = host.items;
  let completed = false;
  /** What is left for the list to remove. */
  let leaving: ItemDetail<Item>[] = [];
  /** The list's items without those, if that array exists already. */
  let remaining: readonly Item[] | undefined = original;
  /** A listener has made other changes than those that it was offered, so the items must be found again by key. */
  let isRearranged = false;

  function without(all: readonly Item[], gone: readonly ItemDetail<Item>[], byKey: boolean): Item[] {
    const names = new Set(gone.map(({ item, key }) => (byKey ? key : item)));
    return all.filter((item) => item == null || !names.has(byKey ? keyOf(item) : item));
  }

  /** Returns the function that makes `detail.items`, which most listeners never read. */
  function offer(target: ItemDetail<Item>): () => Item[] {
    const [all, rest, earlier, count, byKey] = [host.items, remaining, leaving, leaving.length, isRearranged];
    return () => {
      const at = rest?.lastIndexOf(target.item) ?? -1;
      return at < 0 ? without(all, [...earlier.slice(0, count), target], byKey) : splice(rest!, at, 1, []);
    };
  }

  function findAgain({ key, index: near }: ItemDetail<Item>): ItemDetail<Item> | undefined {
    const index = list.indexOfKey(key, near);
    return index < 0 ? undefined : { item: list.items.peek(index)!, index, key };
  }

  for (let at = targets.length; at-- && !list.signal.aborted;) {
    const target = isRearranged ? findAgain(targets[at]) : targets[at];
    if (!target) continue;
    const before = host.items;
    const makeItems = edits && offer(target);
    let items: Item[] | undefined;
    const detail = {
      ...target,
      direction,
      get items(): Item[] | undefined {
        return (items ??= makeItems?.());
      },
    };
    const isAllowed = list.emit('item-swipe', detail);
    completed ||= isAllowed;
    if (host.items === before) {
      if (!isAllowed) continue;
      leaving.push(target);
      remaining = items;
    } else if (detail.items && (host.items === detail.items || sameSequence(host.items, detail.items))) {
      leaving = [];
      remaining = host.items;
    } else {
      isRearranged = true;
      remaining = undefined;
      host.performUpdate();
    }
  }

  if (edits && leaving.length) host.items = without(host.items, leaving, isRearranged);
  else for (const { index } of leaving) if (owner?.canEdit(index)) owner.splice(index, 1, []);
  return completed;
}
