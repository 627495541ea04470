import type { IndexedItems } from '../../contract/indexed-items.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { expect } from '../../contract/expect.js';
import { showsServerRows } from '../../contract/list-host.js';
import { MAX_LEADING } from '../../contract/saved-state.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { loadStatusStyles } from './load-status-styles.js';
import { LoadStatus, type SideState } from './load-status.js';
import { missingSides } from './missing-sides.js';
import type { Side } from './pages.js';
import type { PagingMessages } from './paging-messages.js';

/** The options of `loadMore()`. Both are read at every update of the list, so they may change. */
export interface LoadMoreOptions {
  /**
   * With `auto`, the list sends `load-more` by itself. With `button`, it shows a button that sends it.
   * @default 'auto'
   */
  readonly loadMore?: 'auto' | 'button';
  /** Replaces any of the `Messages` about loading. */
  readonly messages?: Partial<PagingMessages>;
}

/** A framework assigns the new items a little after their promise resolves, so a page is called empty only this many ms later. */
const RENDER_TIME = 50;

/** One `load-more` event and its outcome. */
interface Request {
  /** Identifies the items at the time of the request. A different signature means that the app has answered. */
  signature: readonly unknown[];
  /** How many promises are still to settle. */
  pending: number;
  /** True once every promise that was passed to `waitUntil()` has settled. */
  ended: boolean;
  failure?: { readonly error: unknown };
  /** Whether the viewport has been near the end since. A restoration may ask from anywhere. */
  wasNearEnd?: boolean;
}

/**
 * Sends `load-more` near the end of the items, or near their start with `anchor="end"`. It asks once for each set of
 * items, so it asks again after a short page, but not after an empty one. `<binder-list>` adds it for `hasMore`.
 */
export function loadMore<Item>(options: LoadMoreOptions = {}): Extension<Item> {
  let list: ListContext<Item>;
  let status: LoadStatus<Item>;
  let request: Request | undefined;
  /** The items that the rows show, which the app may have replaced since. */
  let shown: readonly Item[] | undefined;
  /** A restoration needs more items, wherever the viewport is, and even if the user had to press a button for them. */
  let isSought = false;

  const isBackward = (): boolean => list.host.anchor === 'end';
  const growingSide = (): Side => (isBackward() ? 'prepend' : 'append');
  const hasFailed = (): boolean => !!request?.failure && !request.pending;
  /** After a request that brought no items, the user must ask again with the button. */
  const needsButton = (): boolean => options.loadMore === 'button' || (!!request?.ended && !request.failure);

  /**
   * The number of items and the key of the last one, or of the first with `anchor="end"`. The array's identity would
   * not do, since an empty page makes a new array. Nor would the length alone, since an app may drop as many items as
   * it adds.
   */
  function itemsSignature(): unknown[] {
    const { items } = list.host;
    const item = items.at(isBackward() ? 0 : -1);
    const key = item == null ? undefined : list.keyOf(item);
    return [items.length, typeof key === 'object' ? undefined : key];
  }

  function requestMore(): void {
    if (request?.pending) return;
    const sent: Request = (request = { signature: itemsSignature(), pending: 0, ended: false });
    list.emit('load-more', { waitUntil: (promise: PromiseLike<unknown>) => void waitUntil(sent, promise) });
    update();
  }

  function waitUntil(sent: Request, promise: PromiseLike<unknown>): Promise<void> {
    expect(typeof promise !== 'function', "waitUntil()'s argument", 'a promise', promise);
    sent.pending++;
    request ??= sent;
    update();
    const fail = (error: unknown): void => {
      // An abort is not a failure: the app cancelled the request, for example for a new search.
      if ((error as Error | undefined)?.name === 'AbortError') return;
      sent.failure = { error };
      sent.signature = itemsSignature();
    };
    return Promise.resolve(promise)
      .catch(fail)
      .then(() =>
        sent.failure || isAnswered(sent) ? undefined : new Promise((resolve) => setTimeout(resolve, RENDER_TIME)),
      )
      .then(() => {
        sent.ended = !--sent.pending;
        update();
      });
  }

  function update(): void {
    if (list.signal.aborted) return;
    if (list.items.length) list.requestPass();
    else list.itemsChanged();
  }

  function isAnswered({ signature }: Request): boolean {
    return itemsSignature().some((part, at) => !Object.is(part, signature[at]));
  }

  function clearAnsweredRequest(): void {
    if (request && !request.pending && isAnswered(request)) request = undefined;
  }

  function showStatus(): void {
    const side = growingSide();
    let state: SideState | undefined;
    if (request?.pending) state = { side, status: 'loading', done: false };
    else if (request?.failure) state = { side, status: 'error', done: false, ...request.failure };
    else if (needsButton()) state = { side, status: 'idle', done: false };

    const isWhole = !list.items.length && state?.status !== 'idle';
    const boxes = isWhole ? { whole: state } : isBackward() ? { start: state } : { end: state, reservesEnd: true };
    status.show({ ...boxes, loading: request?.pending ? [side] : [] });
  }

  /**
   * Whether the end is less than a viewport away. False once an ancestor has scrolled past the list, which would
   * otherwise load for ever.
   */
  function isNearEnd(): boolean {
    const { start, end, size, extent, scroller } = list.viewport;
    // Rows from a server have no extent, so any scroll would seem to be past them.
    if (showsServerRows(list.host)) return true;
    // The scroll position may not yet allow for the items that came above, but the first row's place does.
    const first = list.items.length ? (list.rowAt(0)?.start ?? -Infinity) : 0;
    const [remaining, isPast] = isBackward() ? [start - first, end < 0] : [extent - end, start > extent];
    return remaining < size && (!isPast || scroller === list.host);
  }

  return {
    name: 'load more',
    styles: loadStatusStyles,
    setUp(context): void {
      list = context;
      status = new LoadStatus(list, options, requestMore);
    },
    connected(signal): void {
      signal.addEventListener('abort', () => status.release());
    },
    present(items): IndexedItems<Item> {
      clearAnsweredRequest();
      traitsOf(list.host).isTotalUnknown = true;
      const mayStayEmpty = needsButton() && !request?.pending && !request?.failure;
      if (mayStayEmpty) return items;
      // `pending` keeps the `empty` slot hidden. It is set even when there are items, because a later filter may hide
      // them all.
      return {
        ...items,
        get length(): number {
          return items.length;
        },
        peek: (index) => items.peek(index),
        pending: true,
        get stalled(): boolean {
          return hasFailed();
        },
      };
    },
    beforePass(): void {
      shown = list.host.items;
    },
    seek(search): 'loading' | 'failed' | undefined {
      clearAnsweredRequest();
      const { length } = list.items;
      const { index = 0, position = 0 } = search.state ?? {};
      const sides = missingSides(list, search, { prepend: length + position, append: length - index });
      // A row that is among the first of a chat may be a divider, whose real place is further back.
      const mayMove = isBackward() && search.index >= 0 && search.index < Math.min(index, MAX_LEADING);
      if (!mayMove && !sides.includes(growingSide())) return undefined;
      if (hasFailed()) return 'failed';
      isSought = !request?.ended;
      return isSought ? 'loading' : undefined;
    },
    tearDown: () => (traitsOf(list.host).isTotalUnknown = false),
    afterPass(): void {
      clearAnsweredRequest();
      if (list.host.isConnected) showStatus();
    },
    scrolled(): void {
      const isForRestoration = isSought;
      isSought = false;
      if (shown !== list.host.items || list.items.ready) return;
      const isNear = options.loadMore !== 'button' && isNearEnd();
      if (isNear || isForRestoration) {
        // Rows without a size, as when no binder matches, never fill the viewport, so they must not cause more
        // requests.
        if (!request && (!list.items.length || list.rows.some(({ size }) => size >= 1))) requestMore();
        if (request) request.wasNearEnd ||= isNear;
      } else if (request?.wasNearEnd && !request.pending && !request.failure) {
        // The request is forgotten, so that scrolling back to the end sends a new one.
        request = undefined;
        update();
      }
    },
  };
}
