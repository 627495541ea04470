import type { CombinedLoadStates, LoadState, LoadType } from '../../paging/index.js';

/** The detail of `load-more` and `refresh-request`. */
export interface WaitUntilDetail {
  /**
   * Makes the list show that it is loading until the promise settles, and an error if it rejects. Call it before the
   * listener returns.
   */
  waitUntil(promise: PromiseLike<unknown>): void;
}

/**
 * The item that a binder for the type `'load-state'` gets. Import this type from `binder-list`.
 * @property {'idle' | 'loading' | 'error'} status - Whether the load is running or has failed. It is `idle` only for
 * the button of `load-more="button"`.
 */
export interface LoadStateItem extends LoadState {
  /** Which load the row is about. A `refresh` gets a row only when it has failed and the old items are still shown. */
  readonly side: LoadType;
  /** The text of the default row, from the list's `messages`. */
  readonly message: string;
  /**
   * Repeats a failed load, or loads more. The actions `retry` and `load`, from `data-action` or `row.dispatch()`, call
   * it too. Any other action sends `item-action`.
   */
  load(): void;
}

export interface PagingEventMap {
  'load-more': CustomEvent<WaitUntilDetail>;
  'load-state-change': CustomEvent<CombinedLoadStates>;
}
