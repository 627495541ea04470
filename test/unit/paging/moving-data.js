import { describe, it } from 'node:test';
import { expect } from 'chai';
import { offsetSource, pageNumberSource } from '../../../src/paging/index.ts';
import { modelServer, NUMBERED_KINDS, SOURCE_KINDS } from '../model-server.js';
import { ids, range, readThrough, records, settled, started, statuses, visit } from '../paging-helpers.js';

const COUNTED = ['offset', 'strictOffset', 'pageNumber', 'strictPageNumber'];

async function open(kind, count, options) {
  const server = modelServer(records(0, count - 1));
  return {
    server,
    pager: await started({ pageSize: 10, initialLoadSize: 10, source: server.sources[kind](), ...options }),
  };
}

describe("a pager whose server's list moves", () => {
  for (const kind of SOURCE_KINDS) {
    for (const count of [3, 10, 25]) {
      it(`hides nothing on the way back after ${count} items were added at the top: ${kind}`, async () => {
        const { server, pager } = await open(kind, 100, { maxSize: 30, prefetchDistance: 5 });
        await readThrough(pager);
        server.data = [...records(1000, 999 + count), ...server.data];
        const seen = await readThrough(pager, 'prepend');
        expect(seen.filter((id) => id < 1000)).to.eql(range(0, 99));
      });
    }
  }

  for (const kind of NUMBERED_KINDS) {
    for (const count of [1, 10, 23]) {
      it(`skips nothing after ${count} loaded items were deleted: ${kind}`, async () => {
        const { server, pager } = await open(kind, 100);
        for (const index of [9, 19]) await visit(pager, index);
        server.data = server.data.slice(count);
        expect(await readThrough(pager)).to.eql(range(0, 99));
      });
    }
  }

  for (const kind of COUNTED) {
    it(`reaches the items that slid in from a last page that is gone: ${kind}`, async () => {
      const { server, pager } = await open(kind, 13);
      server.data = server.data.slice(5);
      expect([await readThrough(pager), statuses(pager)[2]]).to.eql([range(0, 12), 'done']);
    });

    it(`refreshes past the new end: ${kind}`, async () => {
      const { server, pager } = await open(kind, 100);
      await visit(pager, 95);
      pager.get(95);
      server.data = records(0, 24);
      await pager.refresh();
      expect([pager.length, ids(pager).at(-1), statuses(pager)[0]]).to.eql([25, 24, 'idle']);
    });
  }

  it('goes on after the item that a cursor was made from is deleted', async () => {
    const { server, pager } = await open('idCursor', 40);
    server.data = server.data.filter(({ id }) => id !== 9);
    expect(await readThrough(pager)).to.eql(range(0, 39));
  });

  for (const [client, error] of Object.entries({
    'a status': { status: 416 },
    'a response': { response: { status: 404 } },
    'a message': new Error('HTTP 404'),
  })) {
    it(`takes an error past the end for the end, by ${client}`, async () => {
      const data = records(0, 19);
      const source = offsetSource(({ offset, limit }) =>
        offset < data.length ? data.slice(offset, offset + limit) : Promise.reject(error),
      );
      const pager = await started({ pageSize: 10, source });
      expect([await readThrough(pager), statuses(pager)[2]]).to.eql([range(0, 19), 'done']);
    });
  }

  it('reports a 404 for a page that the server counts, and retries it', async () => {
    let isBroken = true;
    const source = pageNumberSource(({ page, size }) => {
      if (page === 2 && isBroken) throw new Error('HTTP 404');
      return { items: records((page - 1) * size, page * size - 1), total: 30 };
    });
    const pager = await started({ pageSize: 10, source });
    await visit(pager, 9);
    expect(statuses(pager)[2]).to.equal('error');
    isBroken = false;
    pager.retry();
    expect(await readThrough(pager)).to.eql(range(0, 29));
  });

  it("retries from the start when a custom source's refresh key is gone", async () => {
    const load = ({ key }) => (key ? Promise.reject(new Error('HTTP 410')) : { items: records(0, 4) });
    const pager = await started({ pageSize: 10, source: { load, refreshKey: () => 'expired' } });
    await pager.refresh();
    expect(statuses(pager)[0]).to.equal('error');
    pager.retry();
    await settled(pager);
    expect(statuses(pager)[0]).to.equal('idle');
  });
});
