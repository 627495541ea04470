import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  arraySource,
  cursorSource,
  itemKeyedSource,
  iterableSource,
  offsetSource,
  pageNumberSource,
} from '../../../src/paging/index.ts';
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
  visit,
} from '../paging-helpers.js';

/** Scrolls to both ends, and returns the ids. */
async function everything(source, options) {
  const pager = await started({ pageSize: 10, source, ...options });
  await scrollToEnd(pager);
  await scrollToStart(pager);
  expect(statuses(pager)).to.eql(['idle', 'done', 'done']);
  expect(pager.length).to.equal(pager.snapshot().length);
  return ids(pager);
}

describe('numbered sources', () => {
  // Each is built over an API that returns `cap` items at most.
  const kinds = {
    offsetSource: (data, describe, cap = Infinity) =>
      offsetSource(({ offset, limit }) => ({
        items: data.slice(offset, offset + Math.min(limit, cap)),
        ...describe(data),
      })),
    pageNumberSource: (data, describe, cap = Infinity) =>
      pageNumberSource(({ page, size }) => {
        const length = Math.min(size, cap);
        return { items: data.slice((page - 1) * length, page * length), ...describe(data) };
      }),
  };
  const counted = (data) => ({ total: data.length });
  const totals = {
    right: counted,
    missing: () => ({}),
    'too high': () => ({ total: 200 }),
    'too low': () => ({ total: 3 }),
  };

  for (const [name, make] of Object.entries(kinds)) {
    const middle = name === 'offsetSource' ? 50 : 6;

    describe(name, () => {
      for (const [kind, total] of Object.entries(totals)) {
        it(`loads full or capped pages from anywhere, with a total that is ${kind}`, async () => {
          for (const cap of [Infinity, 7]) {
            for (const initialKey of [undefined, middle, 1000]) {
              expect(await everything(make(records(0, 94), total, cap), { initialKey })).to.eql(range(0, 94));
            }
          }
        });
      }

      it('neither repeats nor skips when items come and go above', async () => {
        for (const change of [(data) => data.unshift(...records(-3, -1)), (data) => data.splice(0, 3)]) {
          const data = records(0, 59);
          const pager = await started({ pageSize: 10, source: make(data, counted) });
          change(data);
          await scrollToEnd(pager);
          expect([ids(pager), pager.length]).to.eql([range(0, 59), 60]);
        }
      });

      it('skips nothing on the way up when items are added at the top', async () => {
        const data = records(0, 99);
        const pager = await started({ pageSize: 10, initialKey: middle, source: make(data, counted) });
        data.unshift(...records(-3, -1));
        await scrollToStart(pager);
        expect(ids(pager).slice(0, 63)).to.eql(range(-3, 59));
      });

      it('refreshes to the last page when the data has shrunk', async () => {
        const data = records(0, 999);
        const pager = await started({ pageSize: 10, source: make(data, counted) });
        await visit(pager, 900);
        data.length = 45;
        await pager.refresh();
        expect([pager.length, pager.peek(44).id]).to.eql([45, 44]);
      });

      it('names a bad reply', async () => {
        const pager = await started({ pageSize: 10, source: make([], () => ({ total: '12' })) });
        expect(pager.loadStates.refresh.error.message).to.match(/total.*"12"/);
      });
    });
  }

  it('counts pages from 0, asks for one page and a bridge to it, and stops at totalPages', async () => {
    const requests = [];
    const fetch = ({ page, size }) => (
      requests.push([page, size]),
      { items: records(page * size, page * size + size - 1), totalPages: 2 }
    );
    expect(await everything(pageNumberSource(fetch, { firstPage: 0 }))).to.eql(range(0, 19));
    expect(requests.join(' ')).to.equal('0,10 1,10 1,7');
  });

  it('goes on past short and empty pages', async () => {
    const pages = [records(0, 9), records(10, 12), [], records(13, 22), records(23, 32), records(33, 39)];
    const source = pageNumberSource(({ page }) => ({ items: pages[page - 1] ?? [], total: 40 }));
    expect(await everything(source)).to.eql(range(0, 39));
  });

  it('reads a changed array after invalidate()', async () => {
    let array = records(0, 4);
    const pager = await started({ pageSize: 10, source: arraySource(() => array) });
    array = records(5, 7);
    await settled(pager, pager.invalidate());
    expect(ids(pager)).to.eql([5, 6, 7]);
    expect(() => arraySource('abc')).to.throw(TypeError, 'arraySource()');
  });
});

describe('cursorSource', () => {
  it('follows links both ways, through an empty page', async () => {
    const pages = {
      a: { items: records(0, 1), next: 'b' },
      b: { items: records(2, 3), prev: 'a', next: 'c' },
      c: { items: [], prev: 'b', next: 'd' },
      d: { items: records(3, 5), prev: 'c', next: '' },
    };
    expect(
      await everything(
        cursorSource(({ cursor }) => pages[cursor]),
        { initialKey: 'b' },
      ),
    ).to.eql(range(0, 5));
  });

  it('ends at a cursor that repeats', async () => {
    const source = cursorSource(({ cursor }) => ({ items: cursor ? records(2, 3) : records(0, 1), next: 'last' }));
    expect(await everything(source)).to.eql(range(0, 3));
  });
});

describe('itemKeyedSource', () => {
  const data = records(0, 94);
  const fetch = ({ after = -1, before, size }) =>
    before === undefined ? data.slice(after + 1, after + 1 + size) : data.slice(Math.max(0, before - size), before);

  it('loads forward, and backward when it may', async () => {
    expect(await everything(itemKeyedSource(fetch))).to.eql(range(0, 94));
    expect(await everything(itemKeyedSource(fetch, { backward: true }), { initialKey: 50 })).to.eql(range(0, 94));
  });

  it('copes with an API that includes the item it was given', async () => {
    const source = itemKeyedSource(({ after = 0, size }) => data.slice(after, after + size));
    expect(await everything(source)).to.eql(range(0, 94));
  });

  it('refreshes around the anchor', async () => {
    const pager = await started({ pageSize: 10, source: itemKeyedSource(fetch, { backward: true }) });
    await scrollToEnd(pager);
    await visit(pager, 60);
    await pager.refresh();
    expect(ids(pager)).to.eql(range(46, 75));
  });

  it('says so when items have no key', async () => {
    const pager = await started({ pageSize: 10, source: itemKeyedSource(() => [{ name: 'a' }]) });
    expect(pager.loadStates.refresh.error.message).to.contain('keyOf');
  });
});

describe('iterableSource', () => {
  it('pulls only what is needed, and can go back to dropped pages', async () => {
    let pulled = 0;
    async function* generate() {
      while (pulled < 95) yield { id: pulled++ };
    }
    const pager = await started({ pageSize: 10, maxSize: 30, source: iterableSource(generate()) });
    expect(pulled).to.equal(30);
    await scrollToEnd(pager);
    await scrollToStart(pager);
    expect([ids(pager), pager.length]).to.eql([range(0, 29), 95]);
  });

  it('starts a new iterable for a retry and for a refresh', async () => {
    let runs = 0;
    const source = spy(
      iterableSource(async function* () {
        yield* records(0, 34);
        if (++runs === 1) throw new Error('dropped');
        yield* records(35, 39);
      }),
    );
    const pager = await started({ pageSize: 10, source });
    await scrollToEnd(pager);
    expect(statuses(pager)[2]).to.equal('error');
    await settled(pager, pager.retry());
    await scrollToEnd(pager);
    expect(ids(pager)).to.eql(range(0, 39));
    await pager.refresh();
    expect(runs).to.equal(3);
  });

  it('does not take a generator that has thrown for one that has ended', async () => {
    function* generate() {
      yield 1;
      throw new Error('dropped');
    }
    const pager = await started({ pageSize: 10, source: iterableSource(generate()) });
    await settled(pager, pager.retry());
    expect(pager.loadStates.refresh.error.message).to.equal('dropped');
    expect(() => iterableSource(5)).to.throw(TypeError, 'iterableSource()');
  });
});
