import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arraySource, offsetSource, pageNumberSource } from '../../../src/paging/index.ts';
import { offlineCache } from '../../../src/paging/indexeddb/index.ts';
import { modelServer, NUMBERED_KINDS } from '../model-server.js';
import {
  range,
  readThrough,
  records,
  scrollToEnd,
  scrollToStart,
  spy,
  started,
  statuses,
  visit,
} from '../paging-helpers.js';

const isOriginal = (id) => id < 1000;

/** A pager that has loaded the items 0 to 59 of 200, or a few more. */
async function open(kind, { isCached, data = records(0, 199), ...options } = {}) {
  const server = modelServer(data);
  const source = server.sources[kind]();
  const cache = isCached && offlineCache({ name: 'feed', source, onStorageError() {} });
  const pager = await started({ pageSize: 10, prefetchDistance: 1, source, ...cache, ...options });
  while (pager.loadedRange.end < 60) await visit(pager, pager.loadedRange.end - 1);
  return { server, pager, end: pager.loadedRange.end };
}

describe('the join of a numbered page', () => {
  /** Each takes the list, and the number of its items that are loaded. */
  const changes = {
    'a deletion and an addition that leave the total the same': (data) => [...data.slice(1), { id: 1000 }],
    'the deletion of the items that the request overlaps': (data, end) => data.toSpliced(end - 3, 3),
    'the deletion of several pages': (data) => data.toSpliced(5, 45),
    'the deletion of every loaded item': (data, end) => data.slice(end),
    'more insertions than there are loaded items': (data) => [...records(1000, 1149), ...data],
    'a move of loaded items into the next page': (data, end) =>
      data.toSpliced(end + 2, 0, ...data.slice(5, 9)).toSpliced(5, 4),
    'a move of the last two loaded items past new ones': (data, end) =>
      data.toSpliced(end + 3, 0, ...data.slice(end - 2, end)).toSpliced(end - 2, 2),
    'a move of the last loaded item, and deletions': (data, end) =>
      data
        .toSpliced(end + 1, 0, data[end - 1])
        .toSpliced(end - 1, 1)
        .slice(2),
  };
  for (const kind of NUMBERED_KINDS) {
    for (const [title, change] of Object.entries(changes)) {
      it(`skips nothing after ${title}: ${kind}`, async () => {
        for (const options of [{}, { isCached: true }, { maxSize: 30 }]) {
          const { server, pager, end } = await open(kind, options);
          server.data = change(server.data, end);
          const seen = await readThrough(pager);
          expect(seen.filter((id) => id >= end && isOriginal(id))).to.eql(range(end, 199));
        }
      });
    }

    it(`skips nothing when edits cancel out between its requests: ${kind}`, async () => {
      for (const start of [0, 1, 2]) {
        const { server, pager } = await open(kind);
        const edits = [() => server.data.shift(), () => server.data.unshift({ id: 1000 })];
        edits.unshift(...Array(start));
        server.beforeReply = () => edits.shift()?.();
        expect((await readThrough(pager)).filter(isOriginal)).to.eql(range(0, 199));
      }
    });

    it(`skips no item that has no key: ${kind}`, async () => {
      const data = range(0, 199).map((at) => ({ title: `Title ${at}` }));
      for (const changed of [data.slice(3), [{ title: 'New' }, ...data]]) {
        const { server, pager } = await open(kind, { data });
        server.data = changed;
        await scrollToEnd(pager);
        expect(pager.snapshot()).to.eql(data);
      }
    });

    it(`neither skips nor repeats where only some items have no key: ${kind}`, async () => {
      for (const every of [2, 3, 10]) {
        const data = records(0, 199).map((item, at) => ((at + 1) % every ? item : { type: 'divider' }));
        for (const changed of [data, data.slice(3), [{ id: 1000 }, ...data]]) {
          const { server, pager } = await open(kind, { data });
          server.data = changed;
          await scrollToEnd(pager);
          expect(pager.snapshot()).to.eql(data);
        }
      }
    });

    it(`finds the loaded items after a deletion of more than 20 pages: ${kind}`, async () => {
      const { server, pager } = await open(kind, { data: records(0, 599) });
      while (pager.loadedRange.end < 500) await visit(pager, pager.loadedRange.end - 1);
      server.data = server.data.toSpliced(2, 450);
      expect(await readThrough(pager)).to.eql(range(0, 599));
    });

    it(`shows every item without a key once, if they look alike or change: ${kind}`, async () => {
      let reads = 0;
      for (const make of [() => 'same', (at) => at % 25, (at) => ({ at, toJSON: () => reads++ })]) {
        const data = range(0, 199).map(make);
        const { pager } = await open(kind, { data });
        await scrollToEnd(pager);
        expect(pager.snapshot()).to.eql(data);
      }
    });
  }

  for (const kind of NUMBERED_KINDS.filter((kind) => kind !== 'fixedPageNumber')) {
    it(`skips nothing when the list slides back and forth before every reply: ${kind}`, async () => {
      const { server, pager } = await open(kind);
      server.beforeReply = () => (server.requests % 2 ? server.data.shift() : server.data.unshift({ id: 1000 }));
      expect((await readThrough(pager)).filter(isOriginal)).to.eql(range(0, 199));
    });
  }

  it('finds the loaded items by the total after a huge deletion, in two requests', async () => {
    const server = modelServer(records(0, 99_999));
    const pager = await started({ pageSize: 10, initialKey: 50_000, source: server.sources.offset() });
    server.data = server.data.slice(40_000);
    server.requests = 0;
    await visit(pager, 50_025);
    expect([pager.snapshot(), server.requests]).to.eql([records(50_000, 50_039), 2]);
  });

  it('takes the pages as they come from an API that makes its ids up', async () => {
    let id = 0;
    const data = range(0, 99);
    const source = offsetSource(({ offset, limit }) =>
      data.slice(offset, offset + limit).map((at) => ({ id: id++, at })),
    );
    const pager = await started({ pageSize: 10, source });
    await scrollToEnd(pager);
    expect(pager.snapshot().map(({ at }) => at)).to.eql(data);
  });

  it('reads pages of one item, and pages that the API has filtered', async () => {
    const data = records(0, 39);
    for (const [cap, isKept] of [
      [1, () => true],
      [10, ({ id }) => id % 3],
      [10, ({ id }) => id % 10 === 4],
    ]) {
      const slice = (start, size) => ({ items: data.slice(start, start + size).filter(isKept), total: data.length });
      for (const [source, initialKey] of [
        [offsetSource(({ offset, limit }) => slice(offset, Math.min(limit, cap))), 20],
        [pageNumberSource(({ page, size }) => slice((page - 1) * Math.min(size, cap), Math.min(size, cap))), 3],
      ]) {
        const pager = await started({ pageSize: 10, source, initialKey });
        await scrollToEnd(pager);
        await scrollToStart(pager);
        expect(pager.snapshot()).to.eql(data.filter(isKept));
      }
    }
  });

  it('gets past more empty pages than a search reads, and does not reload for ever', async () => {
    const pages = [records(0, 9), records(10, 19), ...Array(45).fill([]), records(20, 29)];
    const source = pageNumberSource(({ page }) => ({ items: pages[page - 1] ?? [], totalPages: pages.length }));
    expect(await readThrough(await started({ pageSize: 10, source }))).to.eql(range(0, 29));
  });

  it('never asks for a higher limit than that of the first load', async () => {
    const data = records(0, 99);
    const source = offsetSource(({ offset, limit }) =>
      limit > 10 ? Promise.reject(new Error('HTTP 400')) : data.slice(offset, offset + limit),
    );
    expect(await readThrough(await started({ pageSize: 10, initialLoadSize: 10, source }))).to.eql(range(0, 99));
  });

  it('does without bridges when the API refuses other page sizes', async () => {
    const data = records(0, 99);
    let refusals = 0;
    const source = pageNumberSource(({ page, size }) =>
      size === 10 ? data.slice((page - 1) * size, page * size) : Promise.reject(new Error(`HTTP 400 (${++refusals})`)),
    );
    const pager = await started({ pageSize: 10, source });
    data.splice(2, 3);
    expect([await readThrough(pager), statuses(pager)[2], refusals]).to.eql([range(0, 99), 'done', 2]);
  });
});

// The table in docs/loading/paging-sources.md gives these numbers.
describe('the requests for 1,000 items in pages of 20', () => {
  const data = records(0, 999);
  const slice = (start, size) => ({ items: data.slice(start, start + size), total: data.length });
  const fixedPages = () => pageNumberSource(({ page }) => slice((page - 1) * 20, 20));

  for (const [kind, expected] of Object.entries({
    offset: 48,
    uncountedOffset: 50,
    pageNumber: 99,
    uncountedPageNumber: 101,
    offsetCursor: 48,
    idCursor: 48,
    itemKeyed: 49,
  })) {
    it(`are ${expected}: ${kind}`, async () => {
      const server = modelServer(data);
      await scrollToEnd(await started({ pageSize: 20, source: server.sources[kind]() }));
      expect(server.requests).to.equal(expected);
    });
  }

  for (const [kind, extras] of Object.entries({
    offset: [1, 1],
    uncountedOffset: [1, 13],
    pageNumber: [0, 2],
    uncountedPageNumber: [0, 14],
  })) {
    it(`go up by ${extras.join(' and ')} after 3 and 100 loaded items are deleted: ${kind}`, async () => {
      const counts = [];
      for (const count of [0, 3, 100]) {
        const server = modelServer(data);
        const pager = await started({ pageSize: 20, source: server.sources[kind]() });
        while (pager.loadedRange.end < 500) await visit(pager, pager.loadedRange.end - 1);
        server.data = data.toSpliced(2, count);
        await scrollToEnd(pager);
        counts.push(server.requests);
      }
      expect(counts.slice(1).map((count) => count - counts[0])).to.eql(extras);
    });
  }

  it('are three for each page if the API ignores the size, and one with stableKeys', async () => {
    const counts = [];
    for (const stableKeys of [false, true]) {
      const source = spy({ ...fixedPages(), stableKeys });
      await scrollToEnd(await started({ pageSize: 20, source }));
      counts.push(source.calls.length);
    }
    expect(counts).to.eql([148, 50]);
  });

  it('are one for each page of an array', async () => {
    const source = spy(arraySource(data));
    await scrollToEnd(await started({ pageSize: 20, initialLoadSize: 20, source }));
    expect(source.calls).to.have.length(50);
  });
});
