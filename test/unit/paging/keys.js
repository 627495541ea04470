import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arraySource, offsetSource } from '../../../src/paging/index.ts';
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

  for (const [difference, items] of Object.entries({
    type: mixed,
    text: mixed.map(({ id }, at) => ({ id, title: `Title ${at}` })),
    shape: mixed.map(({ id }, at) => (at < 30 ? { id, likes: 1 } : { id, width: 1 })),
  })) {
    it(`are reported once where items of another ${difference} share one`, async ({ mock }) => {
      const warn = mock.method(console, 'warn', () => {});
      await scrollToEnd(await started({ pageSize: 10, source: arraySource(items) }));
      expect(warn.mock.calls.map((call) => call.arguments[0]))
        .to.have.length(1)
        .and.match(/same key, 0.*keyOf/);
    });
  }

  it('are not reported for an item that comes again with other counts', async ({ mock }) => {
    const warn = mock.method(console, 'warn', () => {});
    const load = ({ key = 0 }) => ({ items: [{ id: 1, title: 'Same', likes: key }], nextKey: key ? null : 1 });
    const pager = await started({ pageSize: 1, source: { load } });
    await scrollToEnd(pager);
    expect([pager.length, warn.mock.callCount()]).to.eql([1, 0]);
  });
});
