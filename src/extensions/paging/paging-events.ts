import type { CombinedLoadStates, LoadState, LoadType } from '../../paging/index.js';

export interface WaitUntilDetail {
  /** The list shows that it is loading until the promise settles, and an error if it rejects. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

/** The item that a `'load-state'` binder gets. It is `idle` only where loading more takes a button. */
export interface LoadStateItem extends LoadState {
  /** Which load this is about. A `refresh` gets a row only when it has failed and the old items are still shown. */
  readonly side: LoadType;
  /** The text of the default row, from the list's `messages`. */
  readonly message: string;
  /** Loads again after an error, or loads more. A click on `[data-action="retry"]` or `"load"` calls it. */
  load(): void;
}

export interface PagingEventMap {
  'load-more': CustomEvent<WaitUntilDetail>;
  'load-state-change': CustomEvent<CombinedLoadStates>;
}
