import type { Extension } from '../recycler/extension.js';
import type { PagingMessages } from './paging-messages.js';

export interface LoadMoreOptions {
  readonly loadMore?: 'auto' | 'button';
  readonly messages?: Partial<PagingMessages>;
}

export function loadMore<Item>(_options: LoadMoreOptions = {}): Extension<Item> {
  return { name: 'load more' };
}
