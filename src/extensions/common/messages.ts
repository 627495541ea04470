import type { PagingMessages } from '../paging/paging-messages.js';
import type { InteractionMessages } from './interaction-messages.js';

/** Every string that the list shows or announces. */
export interface Messages extends PagingMessages, InteractionMessages {}
