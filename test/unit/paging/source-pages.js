// The pager hides a source's mistakes, since it drops repeats and loads past empty pages. These tests go without one.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import {
  cursorSource,
  itemKeyedSource,
  iterableSource,
  offsetSource,
  pageNumberSource,
} from '../../../src/paging/index.ts';
import { range, records, rejection } from '../paging-helpers.js';

const load = (source, type, key, signal = new AbortController().signal) =>
  source.load({ type, key, size: 10, pageSize: 10, signal });

const idsOf = ({ items }) => items.map(({ id }) => id);

/** A counted source over `data`, whose API returns `cap` items at most. `requests` holds each offset and limit. */
function byOffset(data, cap = Infinity) {
  const requests = [];
  const source = offsetSource(({ offset, limit }) => {
    requests.push(`${offset}+${limit}`);
    return { items: data.slice(offset, offset + Math.min(limit, cap)), total: data.length };
  });
  return { ...source, requests };
}

/** A counted source whose API has these pages. `requests` holds each page number. */
function byPage(pages) {
  const total = pages.flat().length;
  const requests = [];
  const source = pageNumberSource(({ page }) => (requests.push(page), { items: pages[page - 1] ?? [], total }));
  return { ...source, requests };
}

describe('a source that is built from a fetch function', () => {
  for (const make of [cursorSource, itemKeyedSource, offsetSource, pageNumberSource]) {
    it(`names a bad argument or reply: ${make.name}`, async () => {
      const replyingWith = (reply) => make(() => reply);
      expect(() => make('/api/items')).to.throw(TypeError, `${make.name}()`);
      for (const reply of [undefined, null, { data: [] }]) {
        const error = await rejection(load(replyingWith(reply), 'refresh'));
        expect(error.message).to.match(/fetch function's items.*an array/);
      }
    });
  }
});

describe('the pages of offsetSource', () => {
  it('ask for nothing that is loaded already at the top', async () => {
    const source = byOffset(records(0, 99));
    expect(idsOf(await load(source, 'prepend', 4))).to.eql(range(0, 3));
    expect(source.requests).to.eql(['0+4']);
  });

  it('ask for less when the server caps a page before the loaded items, but not after them', async () => {
    const source = byOffset(records(0, 99), 7);
    expect(idsOf(await load(source, 'prepend', 50))).to.eql(range(43, 49));
    expect(await load(source, 'append', 80)).to.include({ nextKey: 87 });
    expect(source.requests).to.eql(['40+10', '43+7', '80+10']);
  });

  it('end at the loaded items when the server ignores the limit', async () => {
    const source = offsetSource(({ offset }) => records(offset, 99));
    expect(idsOf(await load(source, 'prepend', 50))).to.eql(range(40, 49));
  });

  it('fall back to the last page when the data now ends exactly at the key', async () => {
    expect(idsOf(await load(byOffset(records(0, 49)), 'refresh', 50))).to.eql(range(40, 49));
  });
});

describe('the pages of pageNumberSource', () => {
  const pages = [records(0, 9), records(10, 19), records(20, 24)];

  it('end at the total, without asking for an empty page', async () => {
    for (const list of [pages, [records(0, 9), records(10, 19), records(20, 29)]]) {
      const source = byPage(list);
      const replies = [await load(source, 'refresh'), await load(source, 'append', 2), await load(source, 'append', 3)];
      expect(replies.map(({ nextKey }) => nextKey)).to.eql([2, 3, null]);
      expect(replies[2].itemsAfter).to.equal(0);
    }
  });

  it('count the items before a short last page that is loaded first', async () => {
    expect(await load(byPage(pages), 'refresh', 3)).to.include({ itemsBefore: 20, itemsAfter: 0, nextKey: null });
  });

  it("count by the server's page length when it caps the size", async () => {
    const capped = byPage([records(0, 6), records(7, 13), records(14, 20)]);
    expect(await load(capped, 'refresh', 2)).to.include({ itemsBefore: 7, itemsAfter: 7 });
  });

  it('fall back straight to the last page when the data has shrunk', async () => {
    for (const key of [4, 9]) {
      const source = byPage(pages);
      expect(idsOf(await load(source, 'refresh', key))).to.eql(range(20, 24));
      expect(source.requests).to.eql([key, 3]);
    }
  });

  it('ask once for an empty list', async () => {
    const source = byPage([]);
    expect(await load(source, 'refresh')).to.include({ prevKey: null, nextKey: null });
    expect(source.requests).to.eql([1]);
  });
});

describe('the pages of cursorSource', () => {
  it('take a repeated cursor for the end only in the direction of the load', async () => {
    const source = cursorSource(({ cursor }) => ({ items: [1], prev: cursor, next: cursor }));
    expect(await load(source, 'append', 'c')).to.include({ prevKey: 'c', nextKey: null });
    expect(await load(source, 'prepend', 'c')).to.include({ prevKey: null, nextKey: 'c' });
  });
});

describe('the pages of itemKeyedSource', () => {
  const fetch = ({ after }) => (after === undefined ? records(0, 9) : []);

  it('end where the API says there are no more', async () => {
    const nextKey = async (hasMore) => {
      const source = itemKeyedSource(() => ({ items: records(0, 9), hasMore }));
      return (await load(source, 'refresh')).nextKey;
    };
    expect([await nextKey(true), await nextKey(false)]).to.eql([9, null]);
  });

  it('start from the top when a refresh finds nothing after its key', async () => {
    const source = itemKeyedSource(fetch, { backward: true });
    expect(idsOf(await load(source, 'refresh', 500))).to.eql(range(0, 9));
    expect(idsOf(await load(source, 'append', 500))).to.eql([]);
  });

  it('keep the place in a refresh only if the API can go back', () => {
    const { refreshKey } = itemKeyedSource(fetch, { backward: true });
    const keyAt = (anchorOffset, prevKey) => {
      const page = { items: records(20, 39), prevKey };
      return refreshKey({ pages: [page], anchorPage: page, anchorOffset, config: { initialLoadSize: 10 } });
    };
    expect([keyAt(12, null), keyAt(5, null), keyAt(99, null)]).to.eql([27, 20, 34]);
    expect([keyAt(4, null), keyAt(4, 20)], 'near the first loaded item').to.eql([undefined, 20]);
    expect(itemKeyedSource(fetch)).not.to.have.property('refreshKey');
  });
});

describe('the pages of iterableSource', () => {
  it('lead on to the items that were pulled before, and end with the last', async () => {
    const source = iterableSource(range(0, 19));
    await load(source, 'refresh', 15);
    expect([(await load(source, 'append', 0)).nextKey, (await load(source, 'append', 10)).nextKey]).to.eql([10, null]);
  });

  it('close the old iterator at a refresh, and at no other load', async () => {
    let closed = 0;
    const source = iterableSource(function* () {
      try {
        yield* range(0, 99);
      } finally {
        closed++;
      }
    });
    await load(source, 'refresh');
    await load(source, 'append', 10);
    await load(source, 'append', 20);
    expect(closed).to.equal(0);
    await load(source, 'refresh');
    expect(closed).to.equal(1);
  });

  it('restart an iterator that cannot be closed', async () => {
    const source = iterableSource(() => range(0, 4));
    await load(source, 'refresh');
    expect((await load(source, 'refresh')).items).to.eql(range(0, 4));
  });
});
