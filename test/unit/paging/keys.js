import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arraySource, cursorSource, offsetSource, pageNumberSource } from '../../../src/paging/index.ts';
import { offlineCache } from '../../../src/paging/indexeddb/index.ts';
import { range, scrollToEnd, started } from '../paging-helpers.js';

const keyOf = ({ kind, id }) => `${kind}-${id}`;
const mixed = range(0, 59).map((at) => ({ id: at % 30, kind: at < 30 ? 'post' : 'photo' }));

describe("a pager's keys", () => {
  it('serve edits, and the recovery of skipped items', async () => {
    let data = mixed;
    const source = offsetSource(({ offset, limit }) => ({
      items: data.slice(offset, offset + limit),
      total: data.length,
    }));
    const pager = await started({ pageSize: 10, source, keyOf });
    data = mixed.slice(4);
    await scrollToEnd(pager);
    pager.remove('photo-0');
    expect(pager.snapshot()).to.eql(mixed.toSpliced(30, 1));
  });

  const sources = {
    array: arraySource,
    pageNumber: (items) => pageNumberSource(({ page, size }) => items.slice((page - 1) * size, page * size)),
    cursor: (items) =>
      cursorSource(({ cursor = 0, size }) => ({
        items: items.slice(cursor, cursor + size),
        next: cursor + size < items.length && cursor + size,
      })),
  };
  for (const [difference, items] of Object.entries({
    type: mixed,
    text: mixed.map(({ id }, at) => ({ id, title: `Title ${at}` })),
    'name among equal texts': mixed.map(({ id }, at) => ({ id, name: `Order ${at}`, status: 'open', currency: 'EUR' })),
    'nested text': mixed.map(({ id }, at) => ({ id, status: 'open', customer: { name: `Customer ${at}` } })),
    amount: mixed.map(({ id }, at) => ({ id, status: 'open', amount: at })),
    shape: mixed.map(({ id }, at) => (at < 30 ? { id, likes: 1 } : { id, width: 1 })),
  })) {
    for (const [kind, make] of Object.entries(sources)) {
      it(`are reported once where items of another ${difference} share one: ${kind}`, async ({ mock }) => {
        const warn = mock.method(console, 'warn', () => {});
        const source = make(items);
        for (const options of [{ source }, offlineCache({ name: 'keys', source, onStorageError() {} })]) {
          warn.mock.resetCalls();
          await scrollToEnd(await started({ pageSize: 10, ...options }));
          expect(warn.mock.calls.map((call) => call.arguments[0]))
            .to.have.length(1)
            .and.match(/same key, 0.*keyOf/);
        }
      });
    }
  }

  it('are not reported for the items that a request overlaps, though their text changes each time', async ({
    mock,
  }) => {
    const warn = mock.method(console, 'warn', () => {});
    let signature = 0;
    const signed = (start, size) =>
      range(0, 54)
        .slice(start, start + size)
        .map((id) => ({ id, url: `?s=${signature++}` }));
    for (const source of [
      offsetSource(({ offset, limit }) => signed(offset, limit)),
      pageNumberSource(({ page, size }) => signed((page - 1) * size, size)),
      pageNumberSource(({ page }) => signed((page - 1) * 10, 10)),
    ]) {
      const pager = await started({ pageSize: 10, source });
      await scrollToEnd(pager);
      expect([pager.length, warn.mock.callCount()]).to.eql([55, 0]);
    }
  });

  it('are not reported for an item that comes again with other counts', async ({ mock }) => {
    const warn = mock.method(console, 'warn', () => {});
    const load = ({ key = 0 }) => ({ items: [{ id: 1, title: 'Same', likes: key }], nextKey: key ? null : 1 });
    const pager = await started({ pageSize: 1, source: { load } });
    await scrollToEnd(pager);
    expect([pager.length, warn.mock.callCount()]).to.eql([1, 0]);
  });
});
