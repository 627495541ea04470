import type { ItemDetail } from '../../contract/events.js';
import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { arrayItems } from '../../items/array-items.js';
import { announce } from '../accessibility/announce.js';
import { message, type MessageOptions } from '../common/interaction-messages.js';
import { isHidden } from '../common/is-hidden.js';
import { changeSelection, type SelectionHolder } from '../selection/change-selection.js';
import { selectionLinks } from '../selection/selection-link.js';

/**
 * Deselects those of the swiped items that have left the list, and announces them. The app may have changed or moved an
 * item instead of removing it. `text` is that of the first item.
 */
export function noteRemoved<Item>(
  list: ListContext<Item>,
  options: MessageOptions & SelectionHolder,
  swiped: readonly ItemDetail<Item>[],
  text: string,
): void {
  const { host, keyOf } = list;
  // A list still has its old rows while it is hidden, and while a slow filter runs.
  const items = list.items.edits && (isHidden(host) || list.items.ready) ? arrayItems(host.items) : list.items;
  const gone = new Set(swiped.map(({ key }) => key));
  const { start, end } = loadedRangeOf(items);
  for (let index = start; index < end && gone.size; index++) {
    const item = items.peek(index);
    if (item != null) gone.delete(keyOf(item));
  }
  if (!gone.size) return;

  const holder = selectionLinks.get(host)?.holder ?? options;
  const wasSelected = holder.selectedKeys?.has(swiped[0].key);
  const count = changeSelection(list, holder, [], gone).size;
  const isOne = swiped.length === 1;
  const removal = isOne
    ? message(options, 'swiped', { item: text })
    : message(options, 'swipedMany', { count: gone.size });
  announce(host, wasSelected && count ? `${removal} ${message(options, 'selectedAll', { count })}` : removal);
}
