import { expect } from '@open-wc/testing';
import { deleteDB, openDB } from 'idb';
import { arraySource } from '../../src/paging/index.ts';
import { offlineCache } from '../../src/paging/indexeddb/index.ts';
import { pagerSnapshot } from '../../src/testing/index.ts';
import {
  ids,
  range,
  records,
  scrollToEnd,
  scrollToStart,
  settled,
  spy,
  started,
  statuses,
  until,
  visit,
} from './helpers.js';
import {
  afterTest,
  blockStorage,
  cachedPager,
  database,
  fill,
  network,
  offline,
  replace,
  storageErrors,
  stored,
  useFreshDatabase,
} from './offline-cache/helpers.js';
import { writeFormat1 } from './stored-format-1.js';

describe('offlineCache', () => {
  useFreshDatabase();

  it('fetches each page once, both ways, and shows them all offline', async () => {
    const source = network();
    const pager = await started(cachedPager(source, { initialKey: 40 }));
    await scrollToEnd(pager);
    await scrollToStart(pager);
    expect([pager.length, pager.peek(0).id]).to.eql([95, 0]);
    expect(new Set(source.calls).size).to.equal(source.calls.length);
    expect(await stored()).to.eql(range(0, 94));
  });

  it('keeps the rows on screen, and refresh idle, while it appends', async () => {
    const pager = await started(cachedPager(network()));
    await visit(pager, 5, 35);
    const seen = new Set();
    pager.subscribe(() => seen.add(`${statuses(pager)[0]} ${pager.peek(5)?.id} ${pager.peek(35)?.id}`));
    await visit(pager, 5, 45);
    expect([...seen]).to.eql(['idle 5 35']);
    expect(pager.length).to.be.above(50);
  });

  it('can be scrolled to the end without placeholders', async () => {
    const seen = [];
    await pagerSnapshot(cachedPager(network(), {}, { placeholders: false }), (user) =>
      user.appendWhile(({ id }) => seen.push(id)),
    );
    expect(seen).to.eql(range(seen[0], 94));
  });

  it('shows stored rows before the network answers, and then replaces them', async () => {
    await fill();
    const source = spy(arraySource(records(100, 104)), { manual: true });
    const pager = cachedPager(source);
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
      const pager = await started(cachedPager(source));
      expect([ids(pager), statuses(pager)[0]]).to.eql([range(0, 29), 'error']);
    }
    const slow = spy(arraySource([]), { manual: true });
    const pager = cachedPager(slow);
    pager.subscribe(() => {});
    await until(() => slow.pending.length);
    pager.dispose();
    await slow.pending[0].reply();
    expect(await stored()).to.eql(range(0, 29));
  });

  it('rolls back a refresh that fails half-way, and carries on in memory', async () => {
    await fill();
    const pager = await started(cachedPager(arraySource([{ id: 100 }, { id: 101, uncloneable() {} }])));
    expect([ids(pager), storageErrors.map(({ name }) => name)]).to.eql([[100, 101], ['DataCloneError']]);
    expect(await stored()).to.eql(range(0, 29));
  });

  it('works when storage is blocked', async () => {
    const restore = blockStorage();
    const pager = await started(cachedPager(network()));
    await scrollToEnd(pager);
    restore();
    expect([pager.length, storageErrors.map(({ name }) => name)]).to.eql([95, ['SecurityError']]);
  });

  it('gives way to a later format, and leaves it alone', async () => {
    const pager = await started(cachedPager(network()));
    (await openDB(database, 2)).close();
    await scrollToEnd(pager);
    expect([pager.length, storageErrors.map(({ name }) => name)]).to.eql([95, ['VersionError']]);
  });

  it('starts again when the database is deleted under it', async () => {
    const pager = await started(cachedPager(network()));
    await deleteDB(database);
    await scrollToEnd(pager);
    expect([await stored(), storageErrors]).to.eql([range(0, 94), []]);
  });

  it('skips the refresh within maxAge, and ignores other versions and lists', async () => {
    await fill();
    const source = network();
    expect(ids(await started(cachedPager(source, { maxAge: 60_000 })))).to.eql(range(0, 29));
    expect([source.calls, await stored({ version: 2 }), await stored({ name: 'other' })]).to.eql([[], [], []]);
  });

  it('stores an item that the next page repeats once', async () => {
    const load = ({ key = 0 }) => ({ items: records(key, key + 4), nextKey: key < 6 ? key + 3 : null });
    await scrollToEnd(await started(cachedPager({ load })));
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
      const pager = await started(cachedPager({ load }, { initialKey: 2, keyOf: (item) => item.valueOf() }));
      await scrollToStart(pager);
      await scrollToEnd(pager);
      expect(pager.snapshot()).to.eql(['a', 'b', 3, null, 'c', null, 'd', 4, 'e']);
    });
  }

  it('reads a list that has grown at the top from memory, a page at a time', async () => {
    blockStorage();
    const pager = await started(cachedPager(network(), { initialKey: 60 }));
    await scrollToStart(pager);
    await scrollToEnd(pager);
    for (const index of [0, 50, 94]) {
      await visit(pager, index);
      expect(pager.peek(index)).to.eql({ id: index });
    }
  });

  it('reads a long stored list a page at a time, and jumps within it', async () => {
    (await started(cachedPager(network(0, 999), {}, { initialLoadSize: 1000 }))).dispose();
    const pager = await started(cachedPager(offline, { maxAge: 60_000 }));
    await visit(pager, 500);
    expect(pager.loadedRange).to.eql({ start: 485, end: 515 });
    await visit(pager, 485, 514);
    expect(ids(pager)).to.eql(range(475, 524));
  });

  it('stops at a key that the network repeats', async () => {
    const pager = await started(cachedPager({ load: ({ key }) => ({ items: [key ?? 'first'], nextKey: 'same' }) }));
    expect(pager.loadStates.append.error.message).to.contain('repeats the key same');
  });

  it('keeps the lists of one database apart, in clear() too', async () => {
    await fill();
    const other = await started(cachedPager(network(100, 104), { name: 'other' }));
    other.dispose();
    await other.cache.clear();
    expect([await stored(), await stored({ name: 'other' })]).to.eql([range(0, 29), []]);
  });

  it('refreshes a list that was stored in the future, by a clock that was wrong', async () => {
    const restore = replace(Date, 'now', (now) => now() + 3_600_000);
    await fill();
    restore();
    expect(ids(await started(cachedPager(network(100, 104), { maxAge: 60_000 })))).to.eql(range(100, 104));
  });

  it('opens version 1 of the stored format, and extends it', async () => {
    // What users have stored is under the default name.
    await deleteDB('binder-list');
    afterTest(() => deleteDB('binder-list'));
    await writeFormat1('binder-list');
    const pager = await started(cachedPager(network(0, 4), { maxAge: Infinity, database: undefined }));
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
