import type { IndexedItems } from '../../contract/indexed-items.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { expect } from '../../contract/expect.js';
import { loadStatusStyles } from './load-status-styles.js';
import { LoadStatus, type SideState } from './load-status.js';
import type { PagingMessages } from './paging-messages.js';

/** Both are read in every pass, so they may change. */
export interface LoadMoreOptions {
  /** Whether the list asks by itself, which is the default, or shows a button. */
  readonly loadMore?: 'auto' | 'button';
  readonly messages?: Partial<PagingMessages>;
}

/** One `load-more` event, and what came of it. */
interface Request {
  /** Tells the items that it asked to extend from any later ones. */
  mark: readonly unknown[];
  /** How many promises are still to settle. */
  pending: number;
  /** All that it was given to wait for has settled. */
  ended: boolean;
  failure?: { readonly error: unknown };
}

/**
 * Sends `load-more` near the end of the items, or near their start with `anchor="end"`. It asks once for each set of
 * items, so a short page is followed by another and an empty one is not.
 */
export function loadMore<Item>(options: LoadMoreOptions = {}): Extension<Item> {
  let list: ListContext<Item>;
  let status: LoadStatus<Item>;
  let request: Request | undefined;
  /** The items that the rows show, which the app may have replaced since. */
  let shown: readonly Item[] | undefined;

  const isBackward = (): boolean => list.host.anchor === 'end';
  /** An empty page leaves it to the user to ask again. */
  const needsButton = (): boolean => options.loadMore === 'button' || (!!request?.ended && !request.failure);

  /** A new array is not enough, since an empty page makes one. Nor is the length: an app may drop as many as it adds. */
  function markOfItems(): unknown[] {
    const { items } = list.host;
    const item = items.at(isBackward() ? 0 : -1);
    const key = item == null ? undefined : list.keyOf(item);
    return [items.length, typeof key === 'object' ? undefined : key];
  }

  function ask(): void {
    if (request?.pending) return;
    const asked: Request = (request = { mark: markOfItems(), pending: 0, ended: false });
    list.emit('load-more', { waitUntil: (promise: PromiseLike<unknown>) => void waitUntil(asked, promise) });
    update();
  }

  function waitUntil(asked: Request, promise: PromiseLike<unknown>): Promise<void> {
    expect(typeof promise !== 'function', "waitUntil()'s argument", 'a promise', promise);
    asked.pending++;
    request ??= asked;
    update();
    const fail = (error: unknown): void => {
      // The app gave up on the request, as it does for a new search.
      if ((error as Error | undefined)?.name === 'AbortError') return;
      asked.failure = { error };
      asked.mark = markOfItems();
    };
    return Promise.resolve(promise)
      .catch(fail)
      .then(() => {
        asked.ended = !--asked.pending;
        update();
      });
  }

  function update(): void {
    if (list.signal.aborted) return;
    if (list.items.length) list.requestPass();
    else list.itemsChanged();
  }

  function forgetAnswered(): void {
    const mark = markOfItems();
    if (!request?.pending && request?.mark.some((part, at) => !Object.is(part, mark[at]))) request = undefined;
  }

  function showStatus(): void {
    const side = isBackward() ? 'prepend' : 'append';
    let state: SideState | undefined;
    if (request?.pending) state = { side, status: 'loading', done: false };
    else if (request?.failure) state = { side, status: 'error', done: false, ...request.failure };
    else if (needsButton()) state = { side, status: 'idle', done: false };

    if (!list.items.length && state?.status !== 'idle') status.show({ whole: state });
    else status.show(isBackward() ? { start: state } : { end: state, open: true });
  }

  /** Within a viewport of the end. A list that an ancestor has scrolled past is not, however long it grows. */
  function isNear(): boolean {
    const { start, end, size, extent, scroller } = list.viewport;
    const [toGo, isPast] = isBackward() ? [start, end < 0] : [extent - end, start > extent];
    return toGo < size && (!isPast || scroller === list.host);
  }

  return {
    name: 'load more',
    styles: loadStatusStyles,
    setUp(context): void {
      list = context;
      status = new LoadStatus(list, options, ask);
    },
    connected(signal): void {
      signal.addEventListener('abort', () => status.release());
    },
    present(items): IndexedItems<Item> {
      forgetAnswered();
      const mayStayEmpty = needsButton() && !request?.pending && !request?.failure;
      if (mayStayEmpty) return items;
      // Even where there are items, since a filter that was added later may hide them all.
      return {
        ...items,
        get length(): number {
          return items.length;
        },
        peek: (index) => items.peek(index),
        pending: true,
      };
    },
    beforePass(): void {
      shown = list.host.items;
    },
    afterPass(): void {
      forgetAnswered();
      if (list.host.isConnected) showStatus();
    },
    scrolled(): void {
      if (options.loadMore === 'button' || shown !== list.host.items || list.items.ready) return;
      if (isNear()) {
        // Rows that take no room, as when no binder matches, would never fill the viewport.
        if (!request && (!list.items.length || list.rows.some(({ size }) => size >= 1))) ask();
      } else if (request && !request.pending && !request.failure) {
        // Coming back to the end asks again.
        request = undefined;
        update();
      }
    },
  };
}
