/** The part of `Messages` that is about loading: `loading`, `loadFailed`, `retry`, `loadMore` and `loaded`. */
export interface PagingMessages {
  /**
   * Shown while items load. It is also what a screen reader says for a placeholder.
   * @default 'Loading…'
   */
  loading: string;
  /**
   * Shown when a load has failed.
   * @default 'Could not load.'
   */
  loadFailed: string;
  /**
   * The label of the button that repeats a failed load.
   * @default 'Retry'
   */
  retry: string;
  /**
   * The label of the button of `load-more="button"`.
   * @default 'Load more'
   */
  loadMore: string;
  /**
   * Announced when a load that the user asked for has succeeded. `{count}` is the number of new items.
   * @default 'Items loaded: {count}.'
   */
  loaded?: string;
}

export const pagingMessages: Required<PagingMessages> = {
  loading: 'Loading…',
  loadFailed: 'Could not load.',
  retry: 'Retry',
  loadMore: 'Load more',
  loaded: 'Items loaded: {count}.',
};
