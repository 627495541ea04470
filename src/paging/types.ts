import type { Disturbance } from './editing/disturbance.js';
import type { KeyChange, SaveEdits, StoredEdits } from './editing/edit.js';
import type { ItemKeys } from './item-keys.js';
import type { Side } from './side.js';

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/**
 * An Observable, such as one of RxJS: any object whose `subscribe(observer)` returns `{ unsubscribe() }`. Only its
 * first value is used, and an abort unsubscribes from it.
 */
export interface Subscribable<T> {
  subscribe(observer: Observer<T> | ((value: T) => void)): { unsubscribe(): void };
}

interface Observer<T> {
  next(value: T): void;
  error(error: unknown): void;
  complete(): void;
}

/** A value, or a promise or an Observable of one. */
export type Eventual<T> = Awaitable<T | Subscribable<T>>;

export type { Side };

/**
 * The kind of a load. `refresh` replaces the loaded items, and is also the first load. `prepend` and `append` add a
 * page before or after them.
 */
export type LoadType = 'refresh' | Side;

/** What a pager asks of its source. */
export interface LoadRequest<Key = unknown> {
  /** Which kind of load this is. */
  readonly type: LoadType;
  /**
   * For a prepend or an append, the `prevKey` or `nextKey` of the neighbouring page. For a refresh, the key to start
   * at, or `undefined` for the start.
   */
  readonly key: Key | undefined;
  /** How many items are wanted. The source may return any number. */
  readonly size: number;
  /** The pager's `pageSize`. In a refresh, `size` is `initialLoadSize` instead. */
  readonly pageSize: number;
  /** Aborts when the reply is no longer wanted. */
  readonly signal: AbortSignal;
  /** @internal Asks for some of the loaded items next to the page too. Its keys and counts leave those out. */
  readonly overlap?: Overlap;
  /** @internal Asks for the page that lies this many items further down the list than the key says. */
  readonly shift?: number;
}

/** What a source needs to make a page overlap the loaded items. */
export interface Overlap {
  /** The most items that the API is known to accept a request for. */
  readonly maxSize: number;
  /** Tells whether two replies have an item in common. */
  nameOf(item: unknown): unknown;
}

/** The part of a request that says which page is meant. */
export type PageQuery<Key> = Pick<LoadRequest<Key>, 'type' | 'key' | 'size'> & { readonly shift?: number };

/** A source's reply. */
export interface Page<Item = unknown, Key = unknown> {
  /** The items of the page, in list order. */
  readonly items: readonly Item[];
  /** The key of the page before this one. Null or missing means that there is none. */
  readonly prevKey?: Key | null;
  /** The key of the page after this one. Null or missing means that there is none. */
  readonly nextKey?: Key | null;
  /** How many items come before this page. The pager shows placeholders for them. */
  readonly itemsBefore?: number | null;
  /** How many items come after this page. The pager shows placeholders for them. */
  readonly itemsAfter?: number | null;
  /** How many items the server has in all. It helps the pager to notice that pages have shifted, and by how much. */
  readonly total?: number | null;
  /** @internal Whether the page was meant to have an `overlap`. It may lack one if the list has changed meanwhile. */
  readonly overlaps?: boolean;
  /** @internal Whether the source understands a `shift`. */
  readonly isShiftable?: boolean;
  /** @internal The edits that the offline cache has stored. */
  readonly stored?: StoredEdits;
  /** @internal For a page at an end of the offline cache: the keys of what its mediator may yet store there. */
  readonly laterKeys?: Readonly<Record<Side, unknown>>;
}

/**
 * What is loaded and where the user is, as `refreshKey` and a mediator receive it. It describes the source's items,
 * before any transform. The anchor is the position of the latest access.
 */
export interface PagingState<Item = unknown, Key = unknown> {
  /** The loaded pages, in list order. */
  readonly pages: readonly Page<Item, Key>[];
  /** The index of the anchor, counting the placeholders before it. It is `undefined` if there has been no access. */
  readonly anchorPosition: number | undefined;
  /** The loaded page nearest to the anchor. */
  readonly anchorPage: Page<Item, Key> | undefined;
  /** The anchor's index in `anchorPage.items`. It is out of bounds when the anchor is a placeholder. */
  readonly anchorOffset: number;
  /** The loaded item nearest to the anchor. */
  readonly anchorItem?: Item;
  /** The pager's sizes, with the defaults filled in. */
  readonly config: PagingConfig;
}

/** Loads pages for a pager. Write one if no source helper fits your API. */
export interface PagingSource<Item = unknown, Key = unknown> {
  /** Loads one page. If it throws or rejects, the state of that kind of load becomes `error`. */
  load(request: LoadRequest<Key>): Awaitable<Page<Item, Key>>;
  /**
   * Returns the key at which a refresh or a jump starts, so that the user keeps their place. Without it, a refresh
   * starts at `state.anchorPage` if that has a `prevKey`, and otherwise at `initialKey`.
   */
  refreshKey?(state: PagingState<Item, Key>): NoInfer<Key> | null | undefined;
  /**
   * Set it if `refreshKey` can reach any position, and pages have `itemsBefore` and `itemsAfter`. The pager then jumps:
   * it reloads at a distant access, and skips the pages in between.
   */
  readonly jumps?: boolean;
  /**
   * Set it if a key leads to the same items when others are added or removed, as a timestamp does. It saves the
   * requests that check for skipped items.
   */
  readonly stableKeys?: boolean;
  /**
   * Called when the pager gains its first subscriber. Call `invalidate` whenever the data changes, and return a
   * function that stops watching. Pass `{ replaced: true }` if someone else has refreshed the store that a mediator
   * fills, so that the mediator loads again at ends that it had already reached.
   */
  watch?(invalidate: (change?: { readonly replaced?: boolean }) => void): () => void;
  /** @internal Whether items without keys are compared by their content, to check that none was skipped. */
  readonly matchesByContent?: boolean;
  /** @internal The `keyOf` that the offline cache was given. */
  keyOf?(item: Item): unknown;
  /** @internal Stores edits in the offline cache. */
  readonly saveEdits?: SaveEdits;
  /** @internal Called by each new pager, which calls the result when it is disposed of. */
  retain?(): () => void;
}

/** A source whose `load` may also return an Observable. A pager accepts either kind. */
export interface ObservableSource<Item = unknown, Key = unknown> extends Omit<PagingSource<Item, Key>, 'load'> {
  /** Loads one page. Of an Observable, the first value is the page. */
  load(request: LoadRequest<Key>): Eventual<Page<Item, Key>>;
}

/** What a pager asks of its mediator. */
export interface MediatorRequest<Item = unknown, Key = unknown> {
  /** `refresh` asks to replace what is stored. `prepend` and `append` ask for more at that end. */
  readonly type: LoadType;
  /** What is loaded, and where the user is. */
  readonly state: PagingState<Item, Key>;
  /** Aborts when the load is no longer wanted. */
  readonly signal: AbortSignal;
  /** @internal The pager's rule for keys, for the offline cache. */
  readonly keys?: Pick<ItemKeys<unknown>, 'of' | 'checkRepeat'>;
  /** @internal What the pager's edits may do to the server's pages on one side, for the offline cache. */
  readonly disturbance?: (side: Side) => Disturbance;
}

/** A mediator's reply. */
export interface MediatorResult {
  /** True if the network has no more items at this end or, after a refresh, at either end. */
  readonly done?: boolean;
  /** False if nothing was stored, so that the pager need not read the source again. */
  readonly changed?: boolean;
}

/**
 * Fetches items from the network into a local store, which the pager's source reads. The pager calls it for a refresh,
 * and when the source runs out of items. `offlineCache()` provides one for IndexedDB.
 */
export interface RemoteMediator<Item = unknown, Key = unknown> {
  /**
   * Called once, before any load. Return `'skip'` to show what is stored without a refresh. The default is `'refresh'`.
   */
  initialize?(): Awaitable<'refresh' | 'skip'>;
  /** Fetches items and stores them. The pager then reads the source again. */
  load(request: MediatorRequest<Item, Key>): Awaitable<MediatorResult | undefined> | Awaitable<void>;
}

/** A mediator whose `load` may also return an Observable. A pager accepts either kind. */
export interface ObservableMediator<Item = unknown, Key = unknown> extends Omit<RemoteMediator<Item, Key>, 'load'> {
  /** Fetches items and stores them. Of an Observable, the first value is the result. */
  load(request: MediatorRequest<Item, Key>): Eventual<MediatorResult | undefined> | Eventual<void>;
}

/**
 * A pager's `pageSize`, `prefetchDistance`, `initialLoadSize`, `placeholders`, `maxSize` and `jumpThreshold`, as in
 * `PagerOptions` but with the defaults filled in.
 */
export interface PagingConfig {
  /** How many items a prepend or an append asks for. */
  readonly pageSize: number;
  /**
   * How many items to keep loaded beyond an access, counted after transforms. It can be 0 only with `placeholders`.
   * @default pageSize
   */
  readonly prefetchDistance: number;
  /**
   * How many items every refresh asks for, the first load included.
   * @default 3 * pageSize
   */
  readonly initialLoadSize: number;
  /**
   * Whether items that are counted but not loaded take up indices.
   * @default true
   */
  readonly placeholders: boolean;
  /**
   * How many items to hold before distant pages are dropped. It must be at least `pageSize + 2 * prefetchDistance`.
   * @default Infinity
   */
  readonly maxSize: number;
  /**
   * An access that is more than this many items from the loaded ones reloads there. It needs `source.refreshKey`. The
   * default is `3 * pageSize` if the source has `jumps`, and otherwise `Infinity`.
   */
  readonly jumpThreshold: number;
}

/** The argument of `new Pager()`. */
export interface PagerOptions<Item = unknown, Key = unknown, ItemKey = unknown> extends Partial<PagingConfig> {
  /** How many items a prepend or an append asks for. */
  readonly pageSize: number;
  /** Where the pages come from: the result of a source helper, or your own `PagingSource`. */
  readonly source: ObservableSource<Item, Key>;
  /** The key of the first load. */
  readonly initialKey?: Key | null;
  /** A `RemoteMediator`, which fills a local store that `source` reads. */
  readonly mediator?: ObservableMediator<Item, Key>;
  /**
   * Returns an item's key. The pager's list and its offline cache use it too, unless they have their own. Without it,
   * the pager uses the `keyOf` of one of those, or else the item's `id`.
   */
  readonly keyOf?: (item: Item) => ItemKey;
  /**
   * Lets a list edit the items, through its edit methods, `swipe` and `reorderable`.
   * @default false
   */
  readonly editable?: boolean;
}

/** The state of one kind of load. */
export interface LoadState {
  /** Whether such a load is running, has failed, or neither. */
  readonly status: 'idle' | 'loading' | 'error';
  /** Whether there are no more items at this end. It is always false for `refresh`. */
  readonly done: boolean;
  /** What was thrown, while `status` is `error`. */
  readonly error?: unknown;
}

/** The state of each kind of load: `refresh`, `prepend` and `append`. */
export type LoadStates = Readonly<Record<LoadType, LoadState>>;

/**
 * The value of `pager.loadStates`: the states of the source and the mediator taken together.
 * @property {LoadState} refresh - The state of the first load, or of the latest refresh.
 * @property {LoadState} prepend - The state of loading before the first item.
 * @property {LoadState} append - The state of loading after the last item.
 */
export interface CombinedLoadStates extends LoadStates {
  /** The states of the source alone. It is not enumerable. */
  readonly source: LoadStates;
  /** The states of the mediator alone, or `undefined` without one. It is not enumerable. */
  readonly mediator: LoadStates | undefined;
}

/** The second argument of `pager.subscribe()`. */
export interface SubscribeOptions {
  /**
   * Whether the listener is called once more when `dispose()` ends the loads.
   * @default false
   */
  readonly notifyOnDispose?: boolean;
  /**
   * @internal Called at once after an edit or its undoing, which is before the listener. It gets a `change` if that has
   * removed an item or given it another key.
   */
  readonly onEdit?: (change?: KeyChange) => void;
  /** @internal Shows a message about the items to the app's author. */
  readonly onProblem?: (message: string) => void;
}

/** The options of `withSeparators()`, `withHeader()` and `withFooter()`. */
export interface SeparatorOptions {
  /**
   * When a header, a footer, or a separator at an end of the list appears. With `all`, both the source and the mediator
   * must have reached that end. With `source`, the end of what is stored is enough.
   * @default 'all'
   */
  readonly ends?: 'all' | 'source';
}
