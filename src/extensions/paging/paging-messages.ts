/** What the list shows while it loads items. */
export interface PagingMessages {
  loading: string;
  loadFailed: string;
  retry: string;
  loadMore: string;
  /** Announced when a load that the user asked for has succeeded. `{count}` is of the new items. */
  loaded?: string;
}

export const pagingMessages: Required<PagingMessages> = {
  loading: 'Loading…',
  loadFailed: 'Could not load.',
  retry: 'Retry',
  loadMore: 'Load more',
  loaded: 'Items loaded: {count}.',
};
