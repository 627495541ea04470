import { expect } from '@open-wc/testing';
import { deleteDB, openDB } from 'idb';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { offlineCache } from '../../src/paging/indexeddb/index.ts';
import { pagerSnapshot } from '../../src/testing/index.ts';
import {
  ids,
  range,
  records,
  replyToAll,
  scrollToEnd,
  scrollToStart,
  settled,
  spy,
  started,
  statuses,
  until,
  visit,
} from './helpers.js';
import { writeFormat1 } from './stored-format-1.js';

describe('offlineCache', () => {
  const offline = { load: () => Promise.reject(new Error('offline')) };
  const network = (first = 0, last = 94) => spy(arraySource(records(first, last)));
  let database, cleanups, storageErrors;

  beforeEach(() => {
    database = `test-${Math.random()}`;
    cleanups = [];
    storageErrors = [];
  });

  afterEach(async () => {
    for (const cleanup of cleanups) cleanup();
    await deleteDB(database);
  });

  /** A cache and a pager with a connection of their own, as in another tab or on another visit. */
  function tab(source, options, pagerOptions) {
    const cache = offlineCache({
      name: 'feed',
      database,
      source,
      onStorageError: (e) => storageErrors.push(e),
      ...options,
    });
    const pager = new Pager({ pageSize: 10, ...cache, ...pagerOptions });
    cleanups.push(() => pager.dispose());
    return Object.assign(pager, { cache });
  }

  /** What a visit without a network finds. */
  async function stored(options) {
    const pager = await started(tab(offline, options, { initialLoadSize: 1000 }));
    pager.dispose();
    return ids(pager);
  }

  async function fill(source = network(0, 29)) {
    (await started(tab(source))).dispose();
  }

  function replace(object, method, replacement) {
    const original = object[method];
    object[method] = function (...args) {
      return replacement.call(this, original, args);
    };
    const restore = () => (object[method] = original);
    cleanups.push(restore);
    return restore;
  }

  const blockStorage = () =>
    replace(IDBFactory.prototype, 'open', () => {
      throw new DOMException('Denied', 'SecurityError');
    });

  it('fetches each page once, both ways, and shows them all offline', async () => {
    const source = network();
    const pager = await started(tab(source, { initialKey: 40 }));
    await scrollToEnd(pager);
    await scrollToStart(pager);
    expect([pager.length, pager.peek(0).id]).to.eql([95, 0]);
    expect(new Set(source.calls).size).to.equal(source.calls.length);
    expect(await stored()).to.eql(range(0, 94));
  });

  it('keeps the rows on screen, and refresh idle, while it appends', async () => {
    const pager = await started(tab(network()));
    await visit(pager, 5, 35);
    const seen = new Set();
    pager.subscribe(() => seen.add(`${statuses(pager)[0]} ${pager.peek(5)?.id} ${pager.peek(35)?.id}`));
    await visit(pager, 5, 45);
    expect([...seen]).to.eql(['idle 5 35']);
    expect(pager.length).to.be.above(50);
  });

  it('can be scrolled to the end without placeholders', async () => {
    const seen = [];
    await pagerSnapshot(tab(network(), {}, { placeholders: false }), (user) =>
      user.appendWhile(({ id }) => seen.push(id)),
    );
    expect(seen).to.eql(range(seen[0], 94));
  });

  it('shows stored rows before the network answers, and then replaces them', async () => {
    await fill();
    const source = spy(arraySource(records(100, 104)), { manual: true });
    const pager = tab(source);
    pager.subscribe(() => {});
    await until(() => pager.length);
    expect([ids(pager), statuses(pager)[0]]).to.eql([range(0, 29), 'loading']);
    await source.pending[0].reply();
    await settled(pager);
    expect([ids(pager), await stored()]).to.eql([range(100, 104), range(100, 104)]);
  });

  it('loses nothing to a refresh that fails, is malformed or is interrupted', async () => {
    await fill();
    for (const source of [offline, { load: () => ({ data: [] }) }]) {
      const pager = await started(tab(source));
      expect([ids(pager), statuses(pager)[0]]).to.eql([range(0, 29), 'error']);
    }
    const slow = spy(arraySource([]), { manual: true });
    const pager = tab(slow);
    pager.subscribe(() => {});
    await until(() => slow.pending.length);
    pager.dispose();
    await slow.pending[0].reply();
    expect(await stored()).to.eql(range(0, 29));
  });

  it('rolls back a refresh that fails half-way, and carries on in memory', async () => {
    await fill();
    const pager = await started(tab(arraySource([{ id: 100 }, { id: 101, uncloneable() {} }])));
    expect([ids(pager), storageErrors.map(({ name }) => name)]).to.eql([[100, 101], ['DataCloneError']]);
    expect(await stored()).to.eql(range(0, 29));
  });

  it('carries on in memory when the quota is full, and can still clear the disk', async () => {
    const pager = await started(tab(network()));
    const restore = replace(IDBObjectStore.prototype, 'put', function (put, args) {
      const request = put.apply(this, args);
      // As with a full disk, the request is accepted and the transaction is not.
      if (this.name === 'lists') request.addEventListener('success', () => this.transaction.abort());
      return request;
    });
    await scrollToEnd(pager);
    restore();
    await visit(pager, 0);
    expect([pager.length, pager.peek(0).id, storageErrors.length]).to.eql([95, 0, 1]);
    expect(await stored()).to.eql(range(0, 39));
    pager.dispose();
    await pager.cache.clear();
    expect(await stored()).to.eql([]);
  });

  it('works when storage is blocked', async () => {
    const restore = blockStorage();
    const pager = await started(tab(network()));
    await scrollToEnd(pager);
    restore();
    expect([pager.length, storageErrors.map(({ name }) => name)]).to.eql([95, ['SecurityError']]);
  });

  it('works when the database does not open, behind a deletion that another tab holds up', async () => {
    const stubborn = await openDB(database, 1);
    cleanups.push(() => stubborn.close());
    void deleteDB(database);
    const pager = await started(tab(network()));
    expect(ids(pager)).to.include(0);
    expect(storageErrors.map(({ message }) => message)).to.eql([
      `The database "${database}" did not open within 3000 ms`,
    ]);
  });

  it('gives way to a later format, and leaves it alone', async () => {
    const pager = await started(tab(network()));
    (await openDB(database, 2)).close();
    await scrollToEnd(pager);
    expect([pager.length, storageErrors.map(({ name }) => name)]).to.eql([95, ['VersionError']]);
  });

  it('starts again when the database is deleted under it', async () => {
    const pager = await started(tab(network()));
    await deleteDB(database);
    await scrollToEnd(pager);
    expect([await stored(), storageErrors]).to.eql([range(0, 94), []]);
  });

  it('skips the refresh within maxAge, and ignores other versions and lists', async () => {
    await fill();
    const source = network();
    expect(ids(await started(tab(source, { maxAge: 60_000 })))).to.eql(range(0, 29));
    expect([source.calls, await stored({ version: 2 }), await stored({ name: 'other' })]).to.eql([[], [], []]);
  });

  it('stores an item that the next page repeats once', async () => {
    const load = ({ key = 0 }) => ({ items: records(key, key + 4), nextKey: key < 6 ? key + 3 : null });
    await scrollToEnd(await started(tab({ load })));
    expect(await stored()).to.eql(range(0, 10));
  });

  for (const place of ['the database', 'memory']) {
    it(`stores a repeated item once on both sides, and every item without a key, in ${place}`, async () => {
      if (place === 'memory') blockStorage();
      const pages = [
        ['a', 'b', 3],
        ['b', 3, 'c', null],
        ['c', null, 'd'],
        ['d', 4],
        [4, 'e'],
      ];
      const load = ({ key }) => ({
        items: pages[key],
        prevKey: key > 0 ? key - 1 : null,
        nextKey: key < 4 ? key + 1 : null,
      });
      const pager = await started(tab({ load }, { initialKey: 2, keyOf: (item) => item.valueOf() }));
      await scrollToStart(pager);
      await scrollToEnd(pager);
      expect(pager.snapshot()).to.eql(['a', 'b', 3, null, 'c', null, 'd', 4, 'e']);
    });
  }

  it('reads a list that has grown at the top from memory, a page at a time', async () => {
    blockStorage();
    const pager = await started(tab(network(), { initialKey: 60 }));
    await scrollToStart(pager);
    await scrollToEnd(pager);
    for (const index of [0, 50, 94]) {
      await visit(pager, index);
      expect(pager.peek(index)).to.eql({ id: index });
    }
  });

  it('reads a long stored list a page at a time, and jumps within it', async () => {
    (await started(tab(network(0, 999), {}, { initialLoadSize: 1000 }))).dispose();
    const pager = await started(tab(offline, { maxAge: 60_000 }));
    await visit(pager, 500);
    expect(pager.loadedRange).to.eql({ start: 485, end: 515 });
    await visit(pager, 485, 514);
    expect(ids(pager)).to.eql(range(475, 524));
  });

  it('stops at a key that the network repeats', async () => {
    const pager = await started(tab({ load: ({ key }) => ({ items: [key ?? 'first'], nextKey: 'same' }) }));
    expect(pager.loadStates.append.error.message).to.contain('repeats the key same');
  });

  it('keeps the lists of one database apart, in clear() too', async () => {
    await fill();
    const other = await started(tab(network(100, 104), { name: 'other' }));
    other.dispose();
    await other.cache.clear();
    expect([await stored(), await stored({ name: 'other' })]).to.eql([range(0, 29), []]);
  });

  it('refreshes a list that was stored in the future, by a clock that was wrong', async () => {
    const restore = replace(Date, 'now', (now) => now() + 3_600_000);
    await fill();
    restore();
    expect(ids(await started(tab(network(100, 104), { maxAge: 60_000 })))).to.eql(range(100, 104));
  });

  it('shows a refresh that another tab made while it had no subscriber', async () => {
    const pager = tab(network(0, 4));
    const unsubscribe = pager.subscribe(() => {});
    await settled(pager);
    unsubscribe();
    await until(() => pager.suspended);
    await fill(network(100, 104));
    pager.subscribe(() => {});
    await until(() => pager.peek(0).id === 100);
    expect(ids(pager)).to.eql(range(100, 104));
  });

  it('adds no page of the old list to one that another tab has refreshed', async () => {
    const slow = network();
    const pager = await started(tab(slow));
    slow.manual = true;
    pager.get(39);
    await until(() => slow.pending.length);
    // The refreshed list is as long as the old one, so only its revision tells them apart.
    (await started(tab(network(100, 139), {}, { initialLoadSize: 40 }))).dispose();
    await slow.pending[0].reply();
    pager.dispose();
    expect(await stored()).to.eql(range(100, 139));
  });

  it("shows another tab's refresh, and loads on past the end that it had reached", async () => {
    let data = records(0, 4);
    const source = arraySource(() => data);
    const first = await started(tab(source));
    data = records(100, 194);
    (await started(tab(source))).dispose();
    await until(() => first.peek(0)?.id === 100);
    await settled(first);
    await scrollToEnd(first);
    expect(first.length).to.equal(95);
  });

  for (const [side, initialKey, edge] of [
    ['append', 0, 39],
    ['prepend', 20, 0],
  ]) {
    it(`stores a page once when two tabs ${side} it together`, async () => {
      const source = spy(arraySource(range(0, 49)));
      const tabs = [await started(tab(source, { initialKey })), await started(tab(source, { maxAge: 60_000 }))];
      source.manual = true;
      for (const pager of tabs) pager.get(edge);
      await until(() => source.pending.length === 2);
      source.manual = false;
      await replyToAll(source);
      for (const pager of tabs) await settled(pager);
      expect((await started(tab(offline, {}, { initialLoadSize: 1000 }))).snapshot()).to.eql(range(0, 49));
    });

    it(`reads the pages that another tab has stored, and does not ${side} them from the network`, async () => {
      const source = network(0, 49);
      const scroll = side === 'append' ? scrollToEnd : scrollToStart;
      const pager = await started(tab(source, { initialKey }, { prefetchDistance: 1 }));
      // This reads all that is stored so far, and stops short of asking for more.
      await visit(pager, 5, 35);
      await scroll(await started(tab(network(0, 49), { maxAge: 60_000 })));
      source.calls.length = 0;
      await scroll(pager);
      expect([pager.length, source.calls]).to.eql([50, []]);
    });
  }

  it('opens version 1 of the stored format, and extends it', async () => {
    // What users have stored is under the default name.
    database = 'binder-list';
    await deleteDB(database);
    await writeFormat1(database);
    const pager = await started(tab(network(0, 4), { maxAge: Infinity, database: undefined }));
    await scrollToEnd(pager);
    expect([pager.snapshot(), storageErrors]).to.eql([[{ pinned: true }, ...records(0, 4)], []]);
  });

  it('names a bad option', () => {
    expect(() => offlineCache({ source: offline })).to.throw(TypeError, 'name');
    expect(() => offlineCache({ name: 'feed' })).to.throw(TypeError, 'source');
    for (const [field, value] of [
      ['name', ''],
      ['name', 5],
      ['keyOf', 'id'],
      ['maxAge', '1h'],
      ['maxAge', '60'],
      ['maxAge', -1],
    ]) {
      expect(() => offlineCache({ name: 'feed', source: offline, [field]: value })).to.throw(TypeError, field);
    }
  });
});
