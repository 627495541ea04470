import { expect, expectFunction } from '../../contract/expect.js';
import { httpStatusOf } from '../http-status.js';
import type { KeyOf } from '../item-keys.js';
import { KEY_FIELD, outermost } from '../page.js';
import type {
  MediatorRequest,
  MediatorResult,
  ObservableSource,
  PagingSource,
  RemoteMediator,
  Side,
} from '../types.js';
import { Backup } from './backup.js';
import { DatabaseStore } from './database-store.js';
import { FallbackStore } from './fallback-store.js';
import { Network } from './network.js';
import { blankList, newRevision, NO_ENTRIES, type ListRecord } from './store.js';
import { storedSource, type StoredPage } from './stored-source.js';
import { TabChannel, type TabMessage } from './tab-channel.js';

/** The argument of `offlineCache()`. */
export interface OfflineCacheOptions<Item, Key = unknown> {
  /** The name of the list within the database. Each query and each user needs its own. */
  readonly name: string;
  /**
   * The source that loads from the network. Its items and keys must be plain data, which survives `structuredClone`.
   */
  readonly source: ObservableSource<Item, Key>;
  /** The key at which a refresh asks the network to start. */
  readonly initialKey?: Key;
  /**
   * A new pager skips its first refresh if the stored list was refreshed less than this many ms ago.
   * @default 0
   */
  readonly maxAge?: number;
  /**
   * Change it when the shape of the items changes. A list that was stored under another version is ignored, and then
   * replaced.
   * @default 0
   */
  readonly version?: string | number;
  /**
   * Returns an item's key, a string or a number, so that an item that is repeated on another page is stored once. The
   * default is the pager's `keyOf`.
   */
  readonly keyOf?: (item: Item) => unknown;
  /**
   * The name of the IndexedDB database.
   * @default 'binder-list'
   */
  readonly database?: string;
  /**
   * Called with the cause when storage fails, after which the cache carries on in memory. The default is a console
   * warning.
   */
  readonly onStorageError?: (error: unknown) => void;
}

/** What `offlineCache()` returns. Spread it into a pager's options: `new Pager({ pageSize, ...cache })`. */
export interface OfflineCache<Item> {
  /** The source that reads the stored items. */
  readonly source: PagingSource<Item>;
  /** The mediator that fetches items from the network and stores them. */
  readonly mediator: RemoteMediator<Item>;
  /**
   * Deletes the stored list and its edits, or rejects with the reason why it could not. Every cache of that list that
   * exists by then, in any tab, carries on in memory. Make a new one to store the list again.
   */
  clear(): Promise<void>;
  /** Closes the connection to the database, as a pager without subscribers does. The next use opens another. */
  close(): void;
}

/** Keeps a paged list in IndexedDB, so that it shows at once on the next visit, and works offline. */
export function offlineCache<Item, Key>(options: OfflineCacheOptions<Item, Key>): OfflineCache<Item> {
  expect(typeof options?.name === 'string' && options.name, 'name', 'a non-empty string', options?.name);
  const { name, source: network, initialKey, maxAge = 0, version = 0, keyOf } = options;
  const { database: databaseName = 'binder-list', onStorageError = warn } = options;
  expectFunction('source.load', network?.load);
  if (keyOf !== undefined) expectFunction('keyOf', keyOf);
  expect(typeof maxAge === 'number' && maxAge >= 0, 'maxAge', 'a number of milliseconds', maxAge);

  const backup = new Backup(version, (): number | undefined => source.pageSize());
  const store = new FallbackStore(new DatabaseStore(databaseName, name), backup, onStorageError, (): void =>
    source.invalidate(),
  );
  const tabs = new TabChannel(JSON.stringify(['binder-list', databaseName, name]), onMessage);
  const source = Object.assign(storedSource<Item>(store, tabs, blank), { keyOf });
  /** Whether the latest page could not be joined to the stored ones. */
  let wasAdrift = false;

  const readList = async (): Promise<ListRecord | undefined> => (await store.read(NO_ENTRIES))?.list;

  function blank(refreshedAt = 0): ListRecord {
    return blankList({ name, version, refreshedAt, pageSize: source.pageSize() ?? 0 });
  }

  function onMessage(message: TabMessage): void {
    if (message === 'edited') source.noteOthersEdits();
    else if (message === 'cleared') store.noteCleared();
    else void source.invalidateIfReplaced();
  }

  function networkFor(request: MediatorRequest): Network {
    return new Network(network, request, keyOf as KeyOf<unknown> | undefined);
  }

  /** Replaces the stored list. The old items are deleted in the transaction that stores the new ones, never earlier. */
  async function refresh(request: MediatorRequest): Promise<MediatorResult> {
    const refreshedAt = Date.now();
    const { clearCount } = store;
    const [before, { fields, entries }] = await Promise.all([readList(), networkFor(request).fetchFirst(initialKey)]);
    // The reply may hold the rows of a user who has signed out since.
    if (clearCount !== store.clearCount) return refresh(request);
    const { pageSize } = request.state.config;
    const list = { name, version, revision: newRevision(refreshedAt), refreshedAt, pageSize, ...fields };
    // When the cache starts over by itself while loading a page, the edits stay, as the server may not have them yet.
    const outdatedEdits = (request.type === 'refresh' && before?.edits) || [];
    const isStored = await store.replace({ list, entries, outdatedEdits });
    if (clearCount !== store.clearCount) return refresh(request);
    source.isDenied = false;
    if (!isStored) return {};
    if (!store.isInMemory) tabs.post('replaced');
    return { done: list.prevKey === null && list.nextKey === null };
  }

  async function startOver(request: MediatorRequest): Promise<MediatorResult> {
    await refresh(request);
    source.invalidate();
    return {};
  }

  async function extend(side: Side, request: MediatorRequest): Promise<MediatorResult> {
    const base = await readList();
    const field = KEY_FIELD[side];
    if (source.isDenied) return startOver(request);
    // The list was cleared or evicted, or its key is lost or is for pages of another size.
    if (base?.pageSize !== request.state.config.pageSize || base[field] === undefined) return startOver(request);
    if (hasUnreadItems(base, side, request)) return {};
    if (base[field] === null) return { done: true, changed: false };

    const addition = await networkFor(request).fetchBeside(base, side, store);
    // If a refresh did not help last time, the network's pages never line up, and are taken as they come.
    const startsOver = addition.isAdrift && !wasAdrift;
    wasAdrift = !!addition.isAdrift;
    if (startsOver) return startOver(request);
    await store.extend(addition);
    // Even the last page is not reported as done, since another tab may have refreshed the list in the meantime.
    // The next call finds the end in the store.
    return {};
  }

  async function load(request: MediatorRequest): Promise<MediatorResult> {
    const askedAt = Date.now();
    try {
      return await (request.type === 'refresh' ? refresh(request) : extend(request.type, request));
    } catch (error) {
      if (!request.signal.aborted && [401, 403].includes(httpStatusOf(error)!)) await deny(askedAt);
      throw error;
    }
  }

  /** Deletes the rows that this user may not see. The edits stay, hidden, since a session may only have expired. */
  async function deny(askedAt: number): Promise<void> {
    source.isDenied = true;
    const stored = await readList();
    const list = { ...blank(askedAt), isDenied: true };
    // Other tabs ask the server when they hear of this, and their refusals must not be passed back and forth.
    const isNews = stored && !stored.isDenied && (await store.replace({ list, entries: [], outdatedEdits: [] }));
    if (isNews && !store.isInMemory) tabs.post('replaced');
    source.invalidate();
  }

  return {
    source,
    mediator: {
      async initialize() {
        const list = await readList();
        const age = list && !list.isDenied && list.refreshedAt ? Date.now() - list.refreshedAt : NaN;
        return age >= 0 && age < maxAge ? 'skip' : 'refresh';
      },
      load,
    },
    async clear() {
      // This goes first, so that it does not reach a cache that is made while the database is being cleared.
      tabs.post('cleared');
      await store.clear();
      tabs.post('replaced');
    },
    close: () => store.close(),
  };
}

/** Whether another tab has stored more on this side since the pager read it. */
function hasUnreadItems(list: ListRecord, side: Side, { state }: MediatorRequest): boolean {
  const edge = outermost(state.pages, side) as StoredPage<unknown> | undefined;
  const seen = edge?.list;
  return seen?.revision !== list.revision || (side === 'append' ? seen.end < list.end : seen.start > list.start);
}

function warn(error: unknown): void {
  console.warn('binder-list: the offline cache cannot use IndexedDB, and carries on in memory.', error);
}
