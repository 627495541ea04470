import type { Disturbance } from './editing/disturbance.js';
import type { Edit, SaveEdits } from './editing/edit.js';
import type { ItemKeys } from './item-keys.js';
import type { Side } from './side.js';

/** A value, or a promise of one. */
export type Awaitable<T> = T | PromiseLike<T>;

/** What is needed of an Observable, such as one of RxJS. Only its first value is used. */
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

/** `refresh` replaces the loaded items; `prepend` and `append` add a page before or after them. */
export type LoadType = 'refresh' | Side;

/** What a pager asks of its source. */
export interface LoadRequest<Key = unknown> {
  readonly type: LoadType;
  /** The `prevKey` or `nextKey` of the neighbouring page. Only a refresh can be without one. */
  readonly key: Key | undefined;
  /** How many items are wanted. The source may return any number. */
  readonly size: number;
  /** The pager's `pageSize`, which `size` exceeds in a refresh. */
  readonly pageSize: number;
  /** Aborts when the reply is no longer wanted. */
  readonly signal: AbortSignal;
  /** @internal The caller recovers the items that a shift on the server would skip, so the source need not. */
  readonly recoversSkipped?: boolean;
}

/** The part of a request that says which page is meant. */
export type PageQuery<Key> = Pick<LoadRequest<Key>, 'type' | 'key' | 'size'>;

/** A source's reply. */
export interface Page<Item = unknown, Key = unknown> {
  readonly items: readonly Item[];
  /** The key of the page before this one. Null or missing at the start. */
  readonly prevKey?: Key | null;
  /** The key of the page after this one. Null or missing at the end. */
  readonly nextKey?: Key | null;
  /** How many items come before this page, for placeholders. */
  readonly itemsBefore?: number | null;
  /** How many items come after this page, for placeholders. */
  readonly itemsAfter?: number | null;
  /** How many items the server has in all. When it changes, the pager checks that no item was skipped. */
  readonly total?: number | null;
  /** @internal The edits that the offline cache has stored. */
  readonly edits?: readonly Edit[];
  /** @internal For a page at an end of the offline cache: the keys of what its mediator may yet store there. */
  readonly laterKeys?: Readonly<Record<Side, unknown>>;
}

/** What is loaded and where the user is, before any transform. */
export interface PagingState<Item = unknown, Key = unknown> {
  readonly pages: readonly Page<Item, Key>[];
  /** The index of the latest access, counting leading placeholders. Undefined if nothing was accessed. */
  readonly anchorPosition: number | undefined;
  /** The loaded page nearest to the anchor. */
  readonly anchorPage: Page<Item, Key> | undefined;
  /** The anchor's index in `anchorPage.items`. It is out of bounds when the anchor is a placeholder. */
  readonly anchorOffset: number;
  /** The loaded item nearest to the anchor. */
  readonly anchorItem?: Item;
  readonly config: PagingConfig;
}

/** Where pages come from. */
export interface PagingSource<Item = unknown, Key = unknown> {
  /** Loads one page. Throwing or rejecting puts that load type in its `error` state. */
  load(request: LoadRequest<Key>): Awaitable<Page<Item, Key>>;
  /** The key at which a refresh or a jump starts, so that the user keeps their place. */
  refreshKey?(state: PagingState<Item, Key>): NoInfer<Key> | null | undefined;
  /** True if `refreshKey` can reach any position. It turns jumping on without a `jumpThreshold`. */
  readonly jumps?: boolean;
  /** True if a key leads to the same items when others are added or removed. It saves requests after an edit. */
  readonly stableKeys?: boolean;
  /**
   * Watches the data while the pager has subscribers, and returns the function that stops watching. `replaced` says
   * that someone else has refreshed a mediator's store, so the mediator may load past the ends that it had reached.
   */
  watch?(invalidate: (change?: { readonly replaced?: boolean }) => void): () => void;
  /** @internal The `keyOf` that the offline cache was given. */
  keyOf?(item: Item): unknown;
  /** @internal Stores edits in the offline cache. */
  readonly saveEdits?: SaveEdits;
}

/** A source whose `load` may return an Observable. */
export interface ObservableSource<Item = unknown, Key = unknown> extends Omit<PagingSource<Item, Key>, 'load'> {
  load(request: LoadRequest<Key>): Eventual<Page<Item, Key>>;
}

/** What a pager asks of its mediator. */
export interface MediatorRequest<Item = unknown, Key = unknown> {
  readonly type: LoadType;
  readonly state: PagingState<Item, Key>;
  readonly signal: AbortSignal;
  /** @internal The pager's rule for keys, for the offline cache. */
  readonly keys?: Pick<ItemKeys<unknown>, 'of' | 'checkRepeat'>;
  /** @internal What the pager's edits may do to the server's pages on one side, for the offline cache. */
  readonly disturbance?: (side: Side) => Disturbance;
}

/** A mediator's reply. */
export interface MediatorResult {
  /** The network has no more on this side or, after a refresh, on either side. */
  readonly done?: boolean;
  /** False if nothing was stored, so that the pager need not read the source again. */
  readonly changed?: boolean;
}

/** Fills the local store that the source reads, when that store runs out or is refreshed. */
export interface RemoteMediator<Item = unknown, Key = unknown> {
  /** Runs once, before any load. `'skip'` trusts what is stored; the default is to refresh it. */
  initialize?(): Awaitable<'refresh' | 'skip'>;
  /** Fetches and stores. The pager then reads the source again. */
  load(request: MediatorRequest<Item, Key>): Awaitable<MediatorResult | undefined> | Awaitable<void>;
}

/** A mediator whose `load` may return an Observable. */
export interface ObservableMediator<Item = unknown, Key = unknown> extends Omit<RemoteMediator<Item, Key>, 'load'> {
  load(request: MediatorRequest<Item, Key>): Eventual<MediatorResult | undefined> | Eventual<void>;
}

/** A pager's sizes, with the defaults filled in. */
export interface PagingConfig {
  /** How many items a prepend or an append asks for. */
  readonly pageSize: number;
  /** How many items to keep loaded beyond an access. Defaults to `pageSize`. */
  readonly prefetchDistance: number;
  /** How many items a refresh asks for. Defaults to three pages. */
  readonly initialLoadSize: number;
  /** Whether items that are counted but not loaded take up indices. Defaults to true. */
  readonly placeholders: boolean;
  /** How many items to hold before far pages are dropped. Unbounded by default. */
  readonly maxSize: number;
  /** An access further than this from the loaded items reloads there. Three pages if the source `jumps`, else off. */
  readonly jumpThreshold: number;
}

/** The argument of `new Pager()`. */
export interface PagerOptions<Item = unknown, Key = unknown> extends Partial<PagingConfig> {
  readonly pageSize: number;
  readonly source: ObservableSource<Item, Key>;
  /** The key of the first load. */
  readonly initialKey?: Key | null;
  readonly mediator?: ObservableMediator<Item, Key>;
  /** Identifies an item, for the pager, its list and its cache. Defaults to theirs, or else to the item's `id`. */
  readonly keyOf?: (item: Item) => unknown;
  /** Lets a list edit the items, by its edit methods, `swipe` and `reorderable`. Defaults to false. */
  readonly editable?: boolean;
}

/** How one load type is doing. */
export interface LoadState {
  readonly status: 'idle' | 'loading' | 'error';
  /** There is nothing more on this side. Always false for `refresh`. */
  readonly done: boolean;
  /** What was thrown, while `status` is `error`. */
  readonly error?: unknown;
}

/** The state of each load type. */
export type LoadStates = Readonly<Record<LoadType, LoadState>>;

/** The load states of source and mediator together. The states of each alone are not enumerable. */
export interface CombinedLoadStates extends LoadStates {
  readonly source: LoadStates;
  /** Undefined without a mediator. */
  readonly mediator: LoadStates | undefined;
}

/** The second argument of `pager.subscribe()`. */
export interface SubscribeOptions {
  /** Whether the listener is still called for the change that `dispose()` makes. */
  readonly notifyOnDispose?: boolean;
  /** @internal Called at once after an edit or its undoing, which is before the listener. */
  readonly onEdit?: () => void;
  /** @internal Shows a message about the items to the app's author. */
  readonly onProblem?: (message: string) => void;
}

/** When the separators before the first item and after the last one appear. */
export interface SeparatorOptions {
  /** `'source'` shows them at the ends of what is stored, without waiting for the mediator. Defaults to `'all'`. */
  readonly ends?: 'all' | 'source';
}
