import type { PagingMessages } from '../paging/paging-messages.js';
import type { InteractionMessages } from './interaction-messages.js';

/**
 * Every string that the list shows, or announces to screen readers. Replace any of them through the list's `messages`
 * property. `{item}` stands for the item's text, `{position}` for its position counted from 1, and `{count}` for the
 * number of items unless the description says otherwise.
 */
export interface Messages extends PagingMessages, InteractionMessages {
  /**
   * Announced by `transferItems()` when a row that was picked up reaches another list. `{list}` is that list's name.
   * @default '{list}, position {position} of {count}.'
   */
  movedToList?: string;
  /**
   * Announced by `transferItems()` when the row is dropped in another list.
   * @default 'Dropped {item} in {list} at position {position} of {count}.'
   */
  transferred?: string;
  /**
   * Announced by `treeItems()` when a node opens, on desktop Linux only.
   * @default 'Expanded.'
   */
  expanded?: string;
  /**
   * Announced by `treeItems()` when a node closes, on desktop Linux only.
   * @default 'Collapsed.'
   */
  collapsed?: string;
}
