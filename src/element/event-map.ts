import type { PagingEventMap } from '../extensions/paging-events.js';
import type { BinderListCoreEventMap } from '../recycler/events.js';

/** Every event of `<binder-list>`, by name. */
export interface BinderListEventMap<Item> extends BinderListCoreEventMap<Item>, PagingEventMap {}
