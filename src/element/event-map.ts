import type { FilterChangeDetail } from '../extensions/filter-items.js';
import type { GestureDetail, GestureEndDetail } from '../extensions/gestures/gesture.js';
import type { PagingEventMap, WaitUntilDetail } from '../extensions/paging/paging-events.js';
import type { ItemMoveDetail } from '../extensions/reorder/move.js';
import type { SelectionChangeDetail } from '../extensions/selection/change-selection.js';
import type { ItemSwipeDetail } from '../extensions/swipe/swipe-items.js';
import type { ItemTransferDetail } from '../extensions/transfer/offer-transfer.js';
import type { ExpandedChangeDetail } from '../extensions/tree/tree-items.js';
import type { BinderListCoreEventMap } from '../contract/events.js';

/**
 * Maps the name of each event of `<binder-list>` to its type, as in `BinderListEventMap<Item>['item-click']`. The
 * element's `addEventListener()` is typed with it.
 */
export interface BinderListEventMap<Item, Key = unknown> extends BinderListCoreEventMap<Item, Key>, PagingEventMap {
  'selection-change': CustomEvent<SelectionChangeDetail<Key>>;
  'item-move': CustomEvent<ItemMoveDetail<Item, Key>>;
  'item-transfer': CustomEvent<ItemTransferDetail<Item>>;
  'expanded-change': CustomEvent<ExpandedChangeDetail<Key>>;
  'item-swipe': CustomEvent<ItemSwipeDetail<Item, Key>>;
  'gesture-start': CustomEvent<GestureDetail<Item, Key>>;
  'gesture-end': CustomEvent<GestureEndDetail<Item, Key>>;
  'animations-end': CustomEvent<null>;
  'filter-change': CustomEvent<FilterChangeDetail>;
  'refresh-request': CustomEvent<WaitUntilDetail>;
}
