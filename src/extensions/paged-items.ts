import type { Pager } from '../paging/index.js';
import type { Extension } from '../recycler/extension.js';
import type { PagingMessages } from './paging-messages.js';

export interface PagedOptions<Item> {
  readonly pager?: Pager<Item>;
  readonly messages?: Partial<PagingMessages>;
}

export function pagedItems<Item>({ pager }: PagedOptions<Item>): Extension<Item> {
  return { name: 'pager', present: (items) => pager ?? items };
}
