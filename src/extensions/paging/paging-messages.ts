/** What the list shows while it loads items. */
export interface PagingMessages {
  loading: string;
  loadFailed: string;
  retry: string;
  loadMore: string;
}

export const pagingMessages: PagingMessages = {
  loading: 'Loading…',
  loadFailed: 'Could not load.',
  retry: 'Retry',
  loadMore: 'Load more',
};
