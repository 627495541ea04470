import { expect } from '@open-wc/testing';
import { deleteDB, openDB } from 'idb';
import { arraySource } from '../../../src/paging/index.ts';
import { modelServer, SOURCE_KINDS } from '../../unit/model-server.js';
import { ids, range, readThrough, records, scrollToEnd, settled, started, until } from '../helpers.js';
import { writeFormat1 } from '../stored-format-1.js';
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
  storageErrors,
  stored,
  useFreshDatabase,
} from './helpers.js';

const FRESH = { maxAge: Infinity };

/** What a later visit without a network shows, once it starts with the ids `first`. */
async function laterVisit(first, options) {
  const pager = await started(cachedPager(offline, { ...FRESH, ...options }));
  await until(() => String(ids(pager).slice(0, first.length)) === String(first));
  return pager;
}

describe('offlineCache and edits', () => {
  useFreshDatabase();

  it('stores each kind of edit, and forgets one that is undone', async () => {
    const pager = await started(cachedPager(network(0, 5)));
    pager.update(0, { id: 0, likes: 1 });
    const undoLike = pager.update(0, { id: 0, likes: 2 });
    pager.remove(1);
    pager.insert(0, { id: 9 });
    pager.move(5, 1);
    const undoRemoval = pager.remove(2);
    (await laterVisit([9, 5, 0, 3, 4])).dispose();
    undoLike();
    undoRemoval();
    pager.dispose();
    const later = await laterVisit([9, 5, 0, 2, 3, 4]);
    expect([later.peek(2), later.length, storageErrors]).to.eql([{ id: 0, likes: 1 }, 6, []]);
  });

  it('keeps them through a refresh that fails, and drops those from before one that succeeds', async () => {
    const source = network(0, 3);
    const pager = await started(cachedPager(source));
    pager.remove(0);
    source.manual = true;
    void pager.refresh();
    await until(() => source.pending.length);
    await source.pending[0].fail();
    expect(await stored()).to.eql([1, 2, 3]);
    const refreshing = pager.refresh();
    pager.remove(1);
    await until(() => source.pending.length);
    await source.pending[0].reply();
    await refreshing;
    expect([ids(pager), await stored()]).to.eql([
      [0, 2, 3],
      [0, 2, 3],
    ]);
  });

  it('drops the edits of an earlier visit with the first refresh', async () => {
    const pager = await started(cachedPager(network(0, 3)));
    pager.remove(0);
    (await laterVisit([1])).dispose();
    pager.dispose();
    expect(ids(await started(cachedPager(network(0, 3))))).to.eql(range(0, 3));
  });

  it("shows another tab's edits beside its own, also those made while it had no subscriber", async () => {
    const pager = cachedPager(network(0, 4));
    const unsubscribe = pager.subscribe(() => {});
    await settled(pager);
    const other = await (await openTab()).start(offline, FRESH);
    pager.remove(0);
    other.remove(1);
    await until(() => [pager, other].every((each) => String(ids(each)) === '2,3,4'));
    unsubscribe();
    await until(() => pager.suspended);
    other.remove(2);
    await laterVisit([3]);
    pager.subscribe(() => {});
    await until(() => String(ids(pager)) === '3,4');
  });

  it('keeps them in memory when storage is blocked', async () => {
    blockStorage();
    const pager = await started(cachedPager(network(0, 59)));
    pager.remove(0);
    expect(await readThrough(pager)).to.eql(range(1, 59));
  });

  it('edits and extends a list that the first release has stored, which can still read it', async () => {
    await deleteDB('binder-list');
    afterTest(() => deleteDB('binder-list'));
    await writeFormat1('binder-list');
    const options = { ...FRESH, database: undefined };
    const pager = await started(cachedPager(network(0, 4), options));
    pager.remove(0);
    await scrollToEnd(pager);
    pager.dispose();
    await laterVisit([undefined, 1, 2, 3, 4], options);
    const old = await (await openTab({ firstRelease: true })).start(offline, options);
    expect([old.snapshot(), storageErrors]).to.eql([[{ pinned: true }, ...records(0, 4)], []]);
  });

  for (const kind of SOURCE_KINDS) {
    for (const isApplied of [true, false]) {
      it(`pages on without a gap on a later visit: ${kind}, ${isApplied ? '' : 'not '}applied`, async () => {
        const server = modelServer(records(0, 79));
        const pager = await started(cachedPager(server.sources[kind]()));
        for (const id of [2, 3, pager.length - 1]) pager.remove(id);
        pager.move(8, 0);
        const expected = [...ids(pager), ...range(pager.length + 3, 79)];
        (await laterVisit([8])).dispose();
        pager.dispose();
        if (isApplied) server.data = expected.map((id) => ({ id }));
        expect(await readThrough(await started(cachedPager(server.sources[kind](), FRESH)))).to.eql(expected);
      });
    }
  }
});

describe('offlineCache and pending edits', () => {
  useFreshDatabase();

  const summary = (pager) => pager.pendingEdits.map(({ type, key }) => `${type} ${key}`);
  const never = { until: new Promise(() => {}) };

  it('keeps those made offline across visits that refresh, until the server has them', async () => {
    await fill(network(0, 3));
    const pager = await started(cachedPager(offline));
    pager.insert(0, { id: 9 });
    pager.update(0, { id: 0, likes: 1 });
    pager.update(0, (item) => ({ ...item, seen: true }));
    pager.remove(1);
    pager.move(3, 1);
    const edited = pager.snapshot();
    await laterVisit([9, 3, 0, 2]);
    pager.dispose();
    for (const [source, pending] of [
      [network(0, 3), ['insert 9', 'update 0', 'remove 1', 'move 3']],
      [arraySource([{ id: 9 }, { id: 0 }, { id: 2 }, { id: 3 }]), ['update 0', 'move 3']],
      [arraySource(edited), []],
    ]) {
      const later = await started(cachedPager(source));
      expect([later.snapshot(), summary(later)]).to.eql([edited, pending]);
      later.dispose();
    }
    await fill(network(0, 3));
    expect([await stored(), storageErrors]).to.eql([range(0, 3), []]);
  });

  for (const [when, prepare] of [
    ['nothing is stored', () => {}],
    ['another version is stored', async () => (await started(cachedPager(network(), { version: 7 }))).dispose()],
  ]) {
    it(`keeps an item that was added offline while ${when}`, async () => {
      await prepare();
      const pager = await started(cachedPager(offline));
      pager.insert(0, { id: 9 });
      pager.dispose();
      await eventually(stored, [9]);
      expect(ids(await started(cachedPager(network(0, 2), FRESH)))).to.eql([9, 0, 1, 2]);
    });
  }

  it('keeps one whose page was closed before its promise settled, for the next visit to settle', async () => {
    const pager = await started(cachedPager(network(0, 3)));
    pager.remove(0, never);
    pager.remove(1, never);
    pager.dispose();
    await eventually(stored, [2, 3]);
    const later = await started(cachedPager(network(0, 3)));
    expect(summary(later)).to.eql(['remove 0', 'remove 1']);
    const [first, second] = later.pendingEdits;
    first.undo();
    second.confirm();
    await eventually(stored, [0, 2, 3]);
    await later.refresh();
    expect([ids(later), await stored()]).to.eql([range(0, 3), range(0, 3)]);
  });

  it('undoes a stored edit whose promise rejects after its pager is disposed of', async () => {
    const pager = await started(cachedPager(network(0, 1)));
    let reject;
    pager.remove(0, { until: new Promise((...settlers) => ([, reject] = settlers)) });
    pager.dispose();
    await eventually(stored, [1]);
    reject();
    await eventually(stored, [0, 1]);
  });

  it("outlasts another tab's refresh, and follows when that tab settles it", async () => {
    await fill(network(0, 3));
    const pager = await started(cachedPager(offline));
    pager.remove(0);
    pager.remove(1);
    await eventually(stored, [2, 3]);
    const other = await (await openTab()).start(network(0, 4));
    await until(() => String(ids(pager)) === '2,3,4');
    const [first, second] = other.pendingEdits;
    first.undo();
    second.confirm();
    await until(() => String(ids(pager)) === '0,2,3,4' && !pager.pendingEdits.length);
    await other.refresh();
    await until(() => String(ids(pager)) === '0,1,2,3,4');
  });

  it('shows an item that was added offline at the end of what is stored, after its neighbour was deleted', async () => {
    const pager = await started(cachedPager({ load: (request) => (request.key ? offline : network()).load(request) }));
    pager.insert(30, { id: 'draft' });
    pager.dispose();
    await eventually(async () => (await stored()).at(-1), 'draft');
    const shorter = { load: ({ key }) => (key ? offline.load() : { items: records(0, 28), nextKey: 29 }) };
    await fill(shorter);
    expect(await stored()).to.eql([...range(0, 28), 'draft']);
  });

  it('opens the edits that an earlier release has stored, and ends them with a refresh', async () => {
    await writeFormat1(database);
    const connection = await openDB(database);
    const edits = [
      { id: 'edit:k3x9q:0', time: 1700000000001, kind: 'update', key: 1, item: { id: 1, likes: 1 } },
      {
        id: 'edit:k3x9q:1',
        time: 1700000000002,
        kind: 'remove',
        key: 0,
        from: { prepend: [], append: [1] },
        span: [1, 1],
      },
      {
        id: 'edit:k3x9q:2',
        time: 1700000000003,
        kind: 'insert',
        key: 9,
        item: { id: 9 },
        to: { prepend: [1], append: [] },
        span: [2, 2],
      },
    ];
    await connection.put('lists', { ...(await connection.get('lists', 'feed')), edits });
    connection.close();
    const pager = await started(cachedPager(offline));
    expect([pager.snapshot(), summary(pager)]).to.eql([[{ pinned: true }, { id: 1, likes: 1 }, { id: 9 }], []]);
    expect(ids(await started(cachedPager(network(0, 2))))).to.eql(range(0, 2));
  });
});

describe("offlineCache and the network's pages", () => {
  useFreshDatabase();

  const keyOf = ({ kind, id }) => `${kind}-${id}`;
  const mixed = range(0, 79).map((at) => ({ id: at % 40, kind: at < 40 ? 'post' : 'photo' }));

  for (const [place, options, pagerOptions] of [
    ['the cache', { keyOf }, {}],
    ['the pager', {}, { keyOf }],
  ]) {
    it(`keeps every page, and every item by a keyOf that was given to ${place}`, async () => {
      const pager = await started(cachedPager(arraySource(mixed), options, pagerOptions));
      await scrollToEnd(pager);
      expect(pager.snapshot()).to.eql(mixed);
    });
  }

  it('takes no item for a repeat of one that was stored by another rule for keys', async () => {
    const items = range(0, 59).map((id) => ({ id, rank: 59 - id }));
    (await started(cachedPager(arraySource(items)))).dispose();
    const pager = await started(cachedPager(arraySource(items), FRESH, { keyOf: ({ rank }) => rank }));
    expect(await readThrough(pager)).to.eql(range(0, 59));
  });

  it('says so when different items share a key', async () => {
    const pager = cachedPager(arraySource(mixed));
    const problems = [];
    pager.subscribe(() => {}, { onProblem: (message) => problems.push(message) });
    await readThrough(pager);
    expect(problems)
      .to.have.length(1)
      .and.match(/same key, 0/);
  });

  for (const kind of ['offset', 'strictPageNumber']) {
    it(`skips nothing on a later visit after the server has deleted stored items: ${kind}`, async () => {
      const server = modelServer(records(0, 79));
      (await started(cachedPager(server.sources[kind]()))).dispose();
      server.data = server.data.slice(12);
      expect(await readThrough(await started(cachedPager(server.sources[kind](), FRESH)))).to.eql(range(0, 79));
    });
  }

  it('gets past a request that never answers, with refresh()', async () => {
    const source = network(0, 59);
    const pager = await started(cachedPager(source));
    source.manual = true;
    pager.get(39);
    await until(() => source.pending.length);
    void pager.refresh();
    await until(() => source.pending.length === 2);
    source.manual = false;
    await pager.refresh();
    expect([source.pending.map(({ signal }) => signal.aborted), await readThrough(pager)]).to.eql([
      [true, true],
      range(0, 59),
    ]);
  });
});
