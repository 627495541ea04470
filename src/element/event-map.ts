import type { PagingEventMap } from '../extensions/paging-events.js';
import type { SelectionChangeDetail } from '../extensions/selection/change-selection.js';
import type { BinderListCoreEventMap } from '../recycler/events.js';

/** Every event of `<binder-list>`, by name. */
export interface BinderListEventMap<Item> extends BinderListCoreEventMap<Item>, PagingEventMap {
  'selection-change': CustomEvent<SelectionChangeDetail>;
}
