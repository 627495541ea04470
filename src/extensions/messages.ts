import type { PagingMessages } from './paging-messages.js';

/** Every string that the list shows or announces. */
export type Messages = PagingMessages;
