import { expect } from '@open-wc/testing';
import { deleteDB, openDB } from 'idb';
import { arraySource } from '../../../src/paging/index.ts';
import { engine, send } from '../../support/input.js';
import { ids, range, records, rejection, scrollToEnd, settled, spy, started, until } from '../helpers.js';
import {
  afterTest,
  blockStorage,
  cachedPager,
  database,
  fill,
  network,
  offline,
  openTab,
  replace,
  storageErrors,
  stored,
  TAB_URL,
  useFreshDatabase,
} from './helpers.js';

describe('offlineCache when storage is full, slow or stuck', () => {
  useFreshDatabase();

  it('carries on in memory when the quota is full, and can still clear the disk', async function () {
    // WebKitGTK's driver has no way to set a quota.
    if (engine === 'webkit') this.skip();
    this.timeout(60_000);
    const { shown, errors, storedBefore, storedAfter } = await send('runWithSmallQuota', {
      pageUrl: TAB_URL,
      moduleUrl: new URL('full-disk.js', import.meta.url).href,
      name: 'pagePastTheQuota',
    });
    expect([shown, errors, storedAfter]).to.eql([{ length: 300, first: 0 }, ['QuotaExceededError'], []]);
    expect(storedBefore.length).to.be.within(30, 290);
    expect(storedBefore).to.eql(range(0, storedBefore.length - 1));
  });

  it('shows the stored rows, and clears them, after the main thread was busy while the database opened', async () => {
    await fill();
    // The cache queues behind this request, which needs the main thread. So its answer comes after the busy spell.
    const earlier = indexedDB.open(database, 2);
    earlier.onupgradeneeded = () => earlier.transaction.abort();
    earlier.onerror = (event) => event.preventDefault();
    const restore = replace(IDBFactory.prototype, 'open', function (open, args) {
      restore();
      // The page gets busy after the cache has started its clock.
      queueMicrotask(() => {
        for (const end = performance.now() + 3300; performance.now() < end;);
      });
      return open.apply(this, args);
    });
    const pager = await started(cachedPager(offline));
    expect([ids(pager), storageErrors]).to.eql([range(0, 29), []]);
    pager.dispose();
    await pager.cache.clear();
    expect(await stored()).to.eql([]);
  });

  it('works behind a deletion that another tab holds up', async () => {
    await fill();
    const stubborn = await (await openTab()).connect();
    afterTest(() => stubborn.close());
    void deleteDB(database);
    const [pager, failure] = await Promise.all([
      started(cachedPager(network(100, 104))),
      rejection(cachedPager(offline, { name: 'other' }).cache.clear()),
    ]);
    expect([ids(pager), failure.message]).to.eql([
      range(100, 104),
      `The database "${database}" did not open within 3000 ms`,
    ]);
    expect(storageErrors.map(({ message }) => message)).to.eql([failure.message, failure.message]);
  });

  it('pages on behind a transaction that another tab never ends, and clears once it has', async () => {
    const source = network();
    const pager = await started(cachedPager(source));
    const items = (await (await openTab()).connect()).transaction('items', 'readwrite').store;
    let isStuck = true;
    afterTest(() => (isStuck = false));
    await items.count();
    void (async () => {
      while (isStuck) await items.count();
    })();

    const [failure] = await Promise.all([
      rejection(cachedPager(offline, { name: 'other' }).cache.clear()),
      scrollToEnd(pager),
    ]);
    expect(failure.message).to.equal(`The database "${database}" did not answer within 3000 ms`);
    expect([pager.length, new Set(source.calls).size]).to.eql([95, source.calls.length]);
    isStuck = false;
    pager.dispose();
    await items.transaction.done;
    storageErrors.length = 0;
    expect([await stored(), storageErrors]).to.eql([range(0, 39), []]);
    await pager.cache.clear();
    expect(await stored()).to.eql([]);
  });

  it('rejects clear() while the database cannot be opened, and tries it again the next time', async () => {
    await fill();
    const restore = blockStorage();
    const pager = await started(cachedPager(offline));
    pager.dispose();
    expect((await rejection(pager.cache.clear())).name).to.equal('SecurityError');
    restore();
    expect(await stored()).to.eql(range(0, 29));
    await pager.cache.clear();
    expect(await stored()).to.eql([]);
  });

  it('stops showing the rows that clear() could not delete', async () => {
    await fill();
    const pager = await started(cachedPager(offline));
    (await openDB(database, 2)).close();
    expect((await rejection(pager.cache.clear())).name).to.equal('VersionError');
    await settled(pager);
    expect(ids(pager)).to.eql([]);
  });

  it('does not store an aborted refresh that answers after the next one', async () => {
    const source = spy(arraySource(records(0, 4)), { manual: true });
    const pager = cachedPager(source);
    const unsubscribe = pager.subscribe(() => {});
    await until(() => source.pending.length);
    unsubscribe();
    await until(() => pager.suspended);
    pager.subscribe(() => {});
    await until(() => source.pending.length === 2);
    await source.pending[1].reply({ items: records(100, 104) });
    await settled(pager);
    await source.pending[0].reply();
    expect([ids(pager), await stored()]).to.eql([range(100, 104), range(100, 104)]);
  });
});
