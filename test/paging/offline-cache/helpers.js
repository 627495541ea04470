import { expect } from '@open-wc/testing';
import { deleteDB } from 'idb';
import { arraySource, Pager } from '../../../src/paging/index.ts';
import { offlineCache } from '../../../src/paging/indexeddb/index.ts';
import { ids, records, settled, spy, started, until } from '../helpers.js';

export const TAB_URL = new URL('tab.html', import.meta.url).href;

export const offline = { load: () => Promise.reject(new Error('offline')) };
export const network = (first = 0, last = 94) => spy(arraySource(records(first, last)));

/** The name of the current test's database, and what its caches have passed to `onStorageError`. */
export let database = 'test';
export const storageErrors = [];

const cleanups = [];
export const afterTest = (cleanup) => cleanups.push(cleanup);

export function useFreshDatabase() {
  beforeEach(() => {
    database = `test-${Math.random()}`;
    storageErrors.length = 0;
  });

  afterEach(async () => {
    for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
    await deleteDB(database);
  });
}

/** A pager and its `cache`, with a connection of their own, as on another visit. */
export function cachedPager(source, options, pagerOptions, modules = { offlineCache, Pager }) {
  const onStorageError = (error) => storageErrors.push(error);
  const cache = modules.offlineCache({ name: 'feed', database, source, onStorageError, ...options });
  const pager = new modules.Pager({ pageSize: 10, ...cache, ...pagerOptions });
  afterTest(() => pager.dispose());
  return Object.assign(pager, { cache });
}

/** Opens a top-level page, which loads its own copy of the library. With `firstRelease`, its cache is that old. */
export async function openTab({ firstRelease = false } = {}) {
  const tab = window.open(TAB_URL);
  afterTest(async () => {
    tab.close();
    await until(() => tab.closed);
  });
  const modules = await new Promise((resolve) => (window.onTabLoaded = resolve));
  if (firstRelease) modules.offlineCache = modules.firstRelease;
  return {
    /** Like `cachedPager`, but subscribed, and with its first load done. */
    async start(source, options, pagerOptions) {
      const pager = cachedPager(source, options, pagerOptions, modules);
      pager.subscribe(() => {});
      await settled(pager);
      return pager;
    },
    connect: () => modules.openDB(database),
  };
}

/** What a visit without a network finds. */
export async function stored(options) {
  const pager = await started(cachedPager(offline, options, { initialLoadSize: 5000 }));
  pager.dispose();
  return ids(pager);
}

/** Waits until an asynchronous `read` gives what is expected, as when a write is still on its way. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 5000;
  let value;
  do value = await read();
  while (String(value) !== String(expected) && Date.now() < deadline);
  expect(value).to.eql(expected);
}

export async function fill(source = network(0, 29), pagerOptions) {
  (await started(cachedPager(source, {}, pagerOptions))).dispose();
}

/** Replaces a method until the test ends, or the returned function is called. */
export function replace(object, method, replacement) {
  const original = object[method];
  object[method] = function (...args) {
    return replacement.call(this, original, args);
  };
  const restore = () => (object[method] = original);
  afterTest(restore);
  return restore;
}

export const blockStorage = () =>
  replace(IDBFactory.prototype, 'open', () => {
    throw new DOMException('Denied', 'SecurityError');
  });
