import type { PagingMessages } from '../paging/paging-messages.js';
import type { InteractionMessages } from './interaction-messages.js';

/** Every string that the list shows or announces. */
export interface Messages extends PagingMessages, InteractionMessages {
  /** These two are for `transferItems()`. `{list}` is the name of the list that receives the item. */
  movedToList?: string;
  transferred?: string;
  /** These two are for `treeItems()`, which announces them on desktop Linux alone. */
  expanded?: string;
  collapsed?: string;
}
