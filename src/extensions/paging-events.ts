import type { LoadState, LoadStates } from '../paging/index.js';

export interface WaitUntilDetail {
  /** The list shows that it is loading until the promise settles, and an error if it rejects. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

/** The item that a `'load-state'` binder gets. */
export interface LoadStateItem extends LoadState {
  readonly side: 'prepend' | 'append';
  /** Loads again after an error, or loads more where that takes a button. */
  load(): void;
}

export interface PagingEventMap {
  'load-more': CustomEvent<WaitUntilDetail>;
  'load-state-change': CustomEvent<LoadStates>;
}
