import type { PagingEventMap, WaitUntilDetail } from '../extensions/paging/paging-events.js';
import type { ItemMoveDetail } from '../extensions/reorder/move.js';
import type { SelectionChangeDetail } from '../extensions/selection/change-selection.js';
import type { ItemSwipeDetail } from '../extensions/swipe/swipe-items.js';
import type { BinderListCoreEventMap } from '../contract/events.js';

/** Every event of `<binder-list>`, by name. */
export interface BinderListEventMap<Item> extends BinderListCoreEventMap<Item>, PagingEventMap {
  'selection-change': CustomEvent<SelectionChangeDetail>;
  'item-move': CustomEvent<ItemMoveDetail<Item>>;
  'item-swipe': CustomEvent<ItemSwipeDetail<Item>>;
  'refresh-request': CustomEvent<WaitUntilDetail>;
}
