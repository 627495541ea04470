import { expect } from '@open-wc/testing';
import { arraySource } from '../../../src/paging/index.ts';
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
} from '../helpers.js';
import {
  blockStorage,
  cachedPager,
  fill,
  network,
  offline,
  openTab,
  storageErrors,
  stored,
  useFreshDatabase,
} from './helpers.js';

const FRESH = { maxAge: 60_000 };

const refreshCount = (source) => source.calls.filter((call) => call.startsWith('R')).length;

/** Reads a list from its start to its end, and gives the id of each row. */
async function readAll(pager) {
  const seen = [];
  for (let index = 0; index < pager.length; index++) {
    await visit(pager, index);
    seen.push(pager.peek(index)?.id);
  }
  return seen;
}

describe('offlineCache in tabs that share a list', () => {
  useFreshDatabase();

  it("shows another tab's refresh, and loads on past the end that it had reached", async () => {
    let data = records(0, 4);
    const source = arraySource(() => data);
    const first = await started(cachedPager(source));
    data = records(100, 194);
    (await (await openTab()).start(source)).dispose();
    await until(() => first.peek(0)?.id === 100);
    await settled(first);
    await scrollToEnd(first);
    expect(first.length).to.equal(95);
  });

  it('shows a refresh that another tab made while it had no subscriber', async () => {
    const pager = cachedPager(network(0, 4));
    const unsubscribe = pager.subscribe(() => {});
    await settled(pager);
    unsubscribe();
    await until(() => pager.suspended);
    await (await openTab()).start(network(100, 104));
    pager.subscribe(() => {});
    await until(() => pager.peek(0).id === 100);
    expect(ids(pager)).to.eql(range(100, 104));
  });

  it('adds no page of the old list to one that another tab has refreshed', async () => {
    const slow = network();
    const pager = await started(cachedPager(slow));
    slow.manual = true;
    pager.get(39);
    await until(() => slow.pending.length);
    // The refreshed list is as long as the old one, so only its revision tells them apart.
    (await (await openTab()).start(network(100, 139), {}, { initialLoadSize: 40 })).dispose();
    await slow.pending[0].reply();
    pager.dispose();
    expect(await stored()).to.eql(range(100, 139));
  });

  it('does not store a late refresh over one that another tab started after it', async () => {
    const slow = spy(arraySource(records(0, 4)), { manual: true });
    const pager = cachedPager(slow);
    pager.subscribe(() => {});
    await until(() => slow.pending.length);
    await (await openTab()).start(network(100, 104));
    await slow.pending[0].reply();
    await settled(pager);
    expect([ids(pager), await stored()]).to.eql([range(100, 104), range(100, 104)]);
  });

  for (const [side, initialKey, edge] of [
    ['append', 0, 39],
    ['prepend', 20, 0],
  ]) {
    it(`stores a page once when two tabs ${side} it together`, async () => {
      const source = spy(arraySource(range(0, 49)));
      const tabs = [await started(cachedPager(source, { initialKey })), await (await openTab()).start(source, FRESH)];
      source.manual = true;
      for (const pager of tabs) pager.get(edge);
      await until(() => source.pending.length === 2);
      source.manual = false;
      await replyToAll(source);
      for (const pager of tabs) await settled(pager);
      expect((await started(cachedPager(offline, {}, { initialLoadSize: 1000 }))).snapshot()).to.eql(range(0, 49));
    });

    it(`reads the pages that another tab has stored, and does not ${side} them from the network`, async () => {
      const source = network(0, 49);
      const scroll = side === 'append' ? scrollToEnd : scrollToStart;
      const pager = await started(cachedPager(source, { initialKey }, { prefetchDistance: 1 }));
      // This reads all that is stored so far, and stops short of asking for more.
      await visit(pager, 5, 35);
      await scroll(await (await openTab()).start(network(0, 49), FRESH));
      source.calls.length = 0;
      await scroll(pager);
      expect([pager.length, source.calls]).to.eql([50, []]);
    });
  }
});

describe('offlineCache in tabs that cannot share a list', () => {
  useFreshDatabase();

  for (const [title, tabs] of Object.entries({
    'a newer version': [{ version: 1 }, { version: 2 }],
    'a rollback to an older version': [{ version: 2 }, { version: 1 }],
    'another page size': [{ pageSize: 10 }, { pageSize: 7 }],
    'three tabs': [{ version: 1 }, { version: 2 }, { version: 2, pageSize: 7 }],
    'a first tab that runs the first release': [{ version: 1, firstRelease: true }, { version: 2 }],
    'a second tab that runs the first release': [{ version: 2 }, { version: 1, firstRelease: true }],
    'the first release with another page size': [{ pageSize: 7, firstRelease: true }, { pageSize: 10 }],
  })) {
    it(`lets each tab page through its own rows, with ${title}`, async () => {
      const sources = tabs.map((_, index) => network(index * 100, index * 100 + 59));
      const pagers = [];
      for (const [index, { version, pageSize = 10, firstRelease }] of tabs.entries()) {
        pagers.push(await (await openTab({ firstRelease })).start(sources[index], { version }, { pageSize }));
      }
      // A tab of the first release takes the list back, and is empty or stale until it has.
      const refreshes = tabs.map(({ firstRelease }, index) => (firstRelease && !index ? 2 : 1));
      await until(() => sources.every((source, index) => refreshCount(source) >= refreshes[index]));
      await Promise.all(pagers.map(settled));
      await Promise.all(pagers.map(scrollToEnd));
      expect(await Promise.all(pagers.map(readAll))).to.eql(
        tabs.map((_, index) => range(index * 100, index * 100 + 59)),
      );
      expect(sources.map(refreshCount)).to.eql(refreshes);
      expect(storageErrors).to.eql([]);
    });
  }

  it('keeps every stored row without a network, also those that it had not shown', async () => {
    await fill(network(0, 199), { initialLoadSize: 200 });
    const pager = await started(cachedPager(offline, FRESH));
    await (await openTab()).start(network(500, 504), { version: 2 });
    expect(await readAll(pager)).to.eql(range(0, 199));
  });

  it('keeps the rows around the reader of a very long list, and refreshes to get past them', async () => {
    const source = network(0, 1499);
    const pager = await started(cachedPager(source, {}, { pageSize: 400, initialLoadSize: 1500, prefetchDistance: 1 }));
    await (await openTab()).start(network(5000, 5004), { version: 2 });
    await until(() => refreshCount(source) === 2);
    await settled(pager);
    expect([ids(pager), statuses(pager), await stored({ version: 2 })]).to.eql([
      range(0, 1499),
      ['idle', 'done', 'done'],
      range(5000, 5004),
    ]);
  });

  it("leaves the other tab's list alone when it refreshes", async () => {
    let data = records(0, 4);
    const pager = await started(cachedPager(arraySource(() => data)));
    await (await openTab()).start(network(500, 504), { version: 2 });
    data = records(100, 104);
    await pager.refresh();
    expect([ids(pager), await stored({ version: 2 })]).to.eql([range(100, 104), range(500, 504)]);
  });

  it('follows a tab that has changed the stored list to the page size of both', async () => {
    await fill(network(), { pageSize: 20 });
    const pager = await started(cachedPager(network(), FRESH, { prefetchDistance: 1 }));
    await (await openTab()).start(network(100, 104));
    await until(() => pager.peek(0)?.id === 100);
    expect(ids(pager)).to.eql(range(100, 104));
  });
});

describe("offlineCache and another tab's clear()", () => {
  useFreshDatabase();

  /** A source that fails once its user has signed out. */
  function session(items) {
    const self = { load: (request) => (self.signedOut ? offline : arraySource(items)).load(request) };
    return self;
  }

  async function clearInAnotherTab(options) {
    const other = await (await openTab(options)).start(offline);
    other.dispose();
    await other.cache.clear();
  }

  for (const [place, item, prepare, otherTab] of [
    ['the database', { id: 0 }],
    ['the database, if that tab runs the first release', { id: 0 }, undefined, { firstRelease: true }],
    ['memory, after a failed write', { id: 0, uncloneable() {} }],
    [
      'memory, after a takeover',
      { id: 0 },
      async () => (await (await openTab()).start(network(), { version: 2 })).dispose(),
    ],
  ]) {
    it(`drops its rows from ${place}`, async () => {
      const source = session([item]);
      const pager = await started(cachedPager(source));
      await prepare?.();
      source.signedOut = true;
      expect(ids(pager)).to.eql([0]);
      await clearInAnotherTab(otherTab);
      await until(() => !pager.length);
    });
  }

  it('drops its rows from memory while it has no pager', async () => {
    const restore = blockStorage();
    const source = session(records(0, 4));
    const pager = cachedPager(source);
    const unsubscribe = pager.subscribe(() => {});
    await settled(pager);
    unsubscribe();
    restore();
    source.signedOut = true;
    const witness = await started(cachedPager(offline));
    await fill();
    await until(() => witness.length);
    await clearInAnotherTab();
    // The witness has a later channel, so it hears of the clear last.
    await until(() => !witness.length);
    expect(ids(pager)).to.eql(range(0, 4));
    pager.subscribe(() => {});
    await until(() => !pager.length);
  });

  it('keeps its rows in memory when the other tab only refreshes', async () => {
    const pager = await started(cachedPager(arraySource([{ id: 0, uncloneable() {} }])));
    const witness = await started(cachedPager(offline));
    await (await openTab()).start(network(100, 104));
    await until(() => witness.length);
    await settled(pager);
    expect(ids(pager)).to.eql([0]);
  });

  it('does not store the reply to a refresh from before the clear', async () => {
    await fill();
    const slow = spy(arraySource(records(100, 104)), { manual: true });
    const pager = cachedPager(slow);
    pager.subscribe(() => {});
    await until(() => slow.pending.length && pager.length);
    await clearInAnotherTab();
    await until(() => !pager.length);
    await slow.pending[0].reply();
    await until(() => slow.pending.length);
    await slow.pending[0].fail();
    expect([ids(pager), await stored()]).to.eql([[], []]);
  });
});
