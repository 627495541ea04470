import { expect } from '@open-wc/testing';
import { openDB } from 'idb';
import { arraySource } from '../../../src/paging/index.ts';
import { listSettled } from '../../../src/testing/index.ts';
import { makeItems, visibleIds } from '../../support/list.js';
import { mountSettled } from '../list-helpers.js';
import { ids, range, records, scrollToEnd, settled, spy, started, statuses, until } from '../helpers.js';
import {
  afterTest,
  blockStorage,
  cachedPager,
  database,
  eventually,
  fill,
  network,
  offline,
  openTab,
  replace,
  storageErrors,
  stored,
  useFreshDatabase,
} from './helpers.js';

const FRESH = { maxAge: Infinity };

/** A source that throws its `error` while it has one. */
function session(items = records(0, 94)) {
  const self = spy({ load: (request) => (self.error ? Promise.reject(self.error) : arraySource(items).load(request)) });
  return self;
}

/** No tab hears from this one until the test ends, like a page in WebKit's back/forward cache. */
const dropMessages = () => replace(BroadcastChannel.prototype, 'postMessage', () => {});

const showPage = () => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));

async function everythingStored() {
  const connection = await openDB(database);
  const contents = await Promise.all(['lists', 'items'].map((store) => connection.getAll(store)));
  connection.close();
  return JSON.stringify(contents);
}

describe('offlineCache after clear()', () => {
  useFreshDatabase();

  const signOut = () => cachedPager(offline).cache.clear();

  for (const [who, start] of Object.entries({
    'another tab': async (source) => (await openTab()).start(source),
    'another pager': (source) => started(cachedPager(source)),
    'a pager that misses the message': (source) => (dropMessages(), started(cachedPager(source))),
    'a pager that had not started': (source) => cachedPager(source),
  })) {
    it(`is not stored again by ${who}, which carries on in memory`, async () => {
      const pager = await start(network());
      await signOut();
      pager.subscribe(() => {});
      await pager.refresh();
      await settled(pager);
      await scrollToEnd(pager);
      pager.remove(0, { until: new Promise(() => {}) });
      await pager.refresh();
      expect([await stored(), storageErrors, ids(pager).length > 0]).to.eql([[], [], true]);
      expect(await everythingStored()).not.to.contain('feed');
    });
  }

  it('is not stored again by the cache that cleared it', async () => {
    const pager = await started(cachedPager(network(0, 4)));
    await pager.cache.clear();
    await pager.refresh();
    expect([ids(pager), await stored()]).to.eql([range(0, 4), []]);
  });

  it('does not store a reply that was on its way to a pager that misses the message', async () => {
    dropMessages();
    const slow = spy(arraySource(records(0, 4)), { manual: true });
    const pager = cachedPager(slow);
    pager.subscribe(() => {});
    await until(() => slow.pending.length);
    await signOut();
    await slow.pending[0].reply();
    await until(() => slow.pending.length);
    await slow.pending[0].fail();
    await settled(pager);
    expect([ids(pager), await stored()]).to.eql([[], []]);
  });

  for (const waits of [true, false]) {
    it(`is stored by the next user's cache, ${waits ? '' : 'not '}waiting for clear(), unseen by old tabs`, async () => {
      const old = await (await openTab()).start(network(0, 4));
      const clearing = signOut();
      if (waits) await clearing;
      const next = await started(cachedPager(network(100, 104)));
      await clearing;
      await old.refresh();
      await eventually(stored, range(100, 104));
      expect([ids(old), ids(next)]).to.eql([range(0, 4), range(100, 104)]);
    });
  }

  it("ends every pager's edits, pending ones too", async () => {
    const pager = await started(cachedPager(network(0, 1)));
    pager.insert(0, { id: 'private' }, { until: new Promise(() => {}) });
    await signOut();
    await until(() => String(ids(pager)) === '0,1');
    await pager.refresh();
    expect([ids(pager), pager.pendingEdits, await stored()]).to.eql([[0, 1], [], []]);
  });

  it('stores again after a clear by a clock that was ahead', async () => {
    const restore = replace(Date, 'now', (now) => now() + 3_600_000);
    await signOut();
    restore();
    await fill();
    expect(await stored()).to.eql(range(0, 29));
  });

  for (const [place, item] of [
    ['the database', { id: 0 }],
    ['memory', { id: 0, uncloneable() {} }],
  ]) {
    it(`drops its rows from ${place} on pageshow, if it has missed the message`, async () => {
      dropMessages();
      const source = session([item]);
      const pager = await started(cachedPager(source));
      source.error = new Error('offline');
      await signOut();
      expect(ids(pager)).to.eql([0]);
      showPage();
      await until(() => !pager.length);
    });
  }

  it('shows the refreshes and the edits that it has missed on pageshow', async () => {
    dropMessages();
    const pager = await started(cachedPager(network(0, 2)));
    const other = await started(cachedPager(network(100, 102)));
    showPage();
    await until(() => String(ids(pager)) === '100,101,102');
    other.remove(100);
    await eventually(stored, [101, 102]);
    showPage();
    await until(() => String(ids(pager)) === '101,102');
  });
});

describe('offlineCache when the server refuses the user', () => {
  useFreshDatabase();

  for (const [name, error, isRefusal = true] of [
    ['status 401', { status: 401 }],
    ['a Response with 403', new Response('', { status: 403 })],
    ['a wrapped 403', new Error('Could not load', { cause: { response: { status: 403 } } })],
    ['"HTTP 401"', new Error('HTTP 401')],
    ['status 500', { status: 500 }, false],
  ]) {
    it(`${isRefusal ? 'deletes' : 'keeps'} the rows after ${name}, and reports that error`, async () => {
      await fill();
      const pager = await started(cachedPager(Object.assign(session(), { error })));
      const rows = isRefusal ? [] : range(0, 29);
      expect([ids(pager), await stored(), pager.loadStates.refresh.error === error]).to.eql([rows, rows, true]);
    });
  }

  it('takes the rows from every tab when a later page is refused, stops asking, and recovers on retry()', async () => {
    await fill(network());
    const source = session();
    const tabs = [await started(cachedPager(source, FRESH)), await (await openTab()).start(source, FRESH)];
    source.error = { status: 401 };
    await scrollToEnd(tabs[0]);
    await until(() => tabs.every((pager) => !pager.length && statuses(pager)[2] === 'error'));
    await Promise.all(tabs.map(settled));
    source.error = undefined;
    for (const pager of tabs) pager.retry();
    await until(() => tabs.every((pager) => pager.peek(0)?.id === 0));
  });

  it('leaves no row in a list that is scrolled far down', async () => {
    const source = session(makeItems(500));
    const list = await mountSettled({ pager: cachedPager(source, {}, { initialLoadSize: 200 }) });
    await until(() => list.pager.length);
    await list.scrollToIndex(150);
    await listSettled(list);
    expect(visibleIds(list)).to.include(150);
    source.error = { status: 403 };
    await list.pager.refresh();
    await listSettled(list);
    expect([visibleIds(list), statuses(list.pager)[0]]).to.eql([[], 'error']);
  });

  it('does not show what a tab that is still allowed stores afterwards', async () => {
    const refused = await started(cachedPager(Object.assign(session(), { error: { status: 403 } })));
    await fill();
    await refused.refresh();
    await fill();
    refused.invalidate();
    await settled(refused);
    expect(ids(refused)).to.eql([]);
  });

  it('hides pending edits, and has them again once the user is let in', async () => {
    const source = session(records(0, 1));
    const pager = await started(cachedPager(source));
    pager.insert(0, { id: 'draft' }, { until: new Promise(() => {}) });
    source.error = { status: 401 };
    await pager.refresh();
    expect([ids(pager), await stored()]).to.eql([[], []]);
    source.error = undefined;
    expect(ids(await started(cachedPager(source, FRESH)))).to.eql(['draft', 0, 1]);
    await pager.refresh();
    expect(ids(pager)).to.eql(['draft', 0, 1]);
  });

  it('drops the rows from memory too', async () => {
    blockStorage();
    const source = session();
    const pager = await started(cachedPager(source));
    source.error = { statusCode: 403 };
    await pager.refresh();
    expect(ids(pager)).to.eql([]);
  });
});

describe('offlineCache when its pagers are disposed of', () => {
  useFreshDatabase();

  /** The connections, channels and `pageshow` listeners that have been opened since, and not closed. */
  function trackOpenThings() {
    const open = new Set();
    const track = (object, method, change) =>
      replace(object, method, function (original, args) {
        change(this, ...args);
        return original.apply(this, args);
      });
    track(IDBDatabase.prototype, 'transaction', (connection) => open.add(connection));
    for (const { prototype } of [IDBDatabase, BroadcastChannel]) track(prototype, 'close', (it) => open.delete(it));
    track(window, 'addEventListener', (_, type, listener) => type === 'pageshow' && open.add(listener));
    track(window, 'removeEventListener', (_, type, listener) => open.delete(listener));
    const Original = BroadcastChannel;
    window.BroadcastChannel = class extends Original {
      isTracked = open.add(this);
    };
    afterTest(() => (window.BroadcastChannel = Original));
    return open;
  }

  it('leaves nothing open, also after a last edit and a clear()', async () => {
    const open = trackOpenThings();
    const pager = await started(cachedPager(network(0, 2)));
    expect(open.size).to.equal(3);
    pager.remove(0);
    pager.dispose();
    await eventually(stored, [1, 2]);
    await until(() => !open.size);
    await pager.cache.clear();
    await until(() => !open.size);
  });

  it('goes on for another pager of the same cache, and for a later one', async () => {
    const first = await started(cachedPager(network(0, 2)));
    const second = await started(cachedPager(offline, {}, first.cache));
    first.dispose();
    first.dispose();
    await fill(network(100, 102));
    await until(() => second.peek(0).id === 100);
    second.dispose();
    const third = await started(cachedPager(offline, {}, first.cache));
    await fill(network(200, 202));
    await until(() => third.peek(0).id === 200);
  });
});
