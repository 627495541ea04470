import { describe, it } from 'node:test';
import { expect } from 'chai';
import { EMPTY, Observable, of, throwError } from 'rxjs';
import { cursorSource, offsetSource, pageNumberSource, Pager } from '../../../src/paging/index.ts';
import { ids, nextTask, range, readThrough, records, started } from '../paging-helpers.js';

const DATA = records(0, 24);
const ALL = range(0, 24);

/** Each makes a source whose replies have one field, from whether more items follow and where they start. */
const SOURCES = {
  total: (value) =>
    offsetSource(({ offset, limit }) => ({ items: DATA.slice(offset, offset + limit), total: value() })),
  totalPages: (value) =>
    pageNumberSource(({ page, size }) => ({ items: DATA.slice((page - 1) * size, page * size), totalPages: value() })),
  hasMore: (value) =>
    offsetSource(({ offset, limit }) => ({
      items: DATA.slice(offset, offset + limit),
      hasMore: value(offset + limit < 25),
    })),
  next: (value) =>
    cursorSource(({ cursor = 0, size }) => ({
      items: DATA.slice(+cursor, +cursor + size),
      next: value(+cursor + size < 25, +cursor + size),
    })),
  nextKey: (value) => ({
    load: ({ key = 0, size }) => ({ items: DATA.slice(key, key + size), nextKey: value(key + size < 25, key + size) }),
  }),
};

async function outcome(source) {
  const pager = await started({ pageSize: 10, initialLoadSize: 10, source });
  const seen = await readThrough(pager);
  const { refresh, append } = pager.loadStates;
  return (refresh.error ?? append.error)?.message ?? seen;
}

describe('a field of a reply', () => {
  for (const [field, value] of [
    ['total', () => 0],
    ['total', () => null],
    ['totalPages', () => 0],
    ['totalPages', () => -1],
    ['totalPages', () => ''],
    ['totalPages', () => '3'],
    ['hasMore', (more) => String(more)],
    ['hasMore', (more) => +more],
    ['next', (more, at) => more && at],
    ['next', (more, at) => (more ? String(at) : '')],
    ['next', (more, at) => String(more ? at : null)],
    ['nextKey', (more, at) => more && at],
  ]) {
    it(`gives every row: ${field} as ${value}`, async () => expect(await outcome(SOURCES[field](value))).to.eql(ALL));
  }

  for (const [field, value] of [
    ['total', () => NaN],
    ['total', () => -1],
    ['totalPages', () => NaN],
    ['totalPages', () => 'many'],
    ['totalPages', () => [3]],
    ['hasMore', () => NaN],
    ['hasMore', async (more) => more],
    ['next', (more) => more],
    ['next', () => NaN],
    ['nextKey', () => NaN],
  ]) {
    it(`is named in an error: ${field} as ${value}`, async () => {
      expect(await outcome(SOURCES[field](value))).to.match(new RegExp(`\\b${field} must be`));
    });
  }

  it('may be the cursor 0, and an API that ends with 0 is told what to write', async () => {
    const startsAtZero = cursorSource(({ cursor }) =>
      cursor === 0 ? DATA.slice(10) : { items: DATA.slice(0, 10), next: 0 },
    );
    expect(await outcome(startsAtZero)).to.eql(ALL);
    expect(await outcome(SOURCES.next((more, at) => (more ? at : 0)))).to.contain('return null in its place');
  });
});

describe('a reply that is an Observable', () => {
  it('is read from a fetch function, a source and a mediator', async () => {
    expect(await outcome(offsetSource(({ offset, limit }) => of(DATA.slice(offset, offset + limit), [])))).to.eql(ALL);
    let items = [];
    const mediator = { load: () => new Observable((observer) => ((items = DATA), observer.next({ done: true }))) };
    const pager = await started({ pageSize: 10, source: { load: () => of({ items }) }, mediator });
    expect([ids(pager), pager.loadStates.append.done]).to.eql([ALL, true]);
  });

  it('fails with its error, or if it has no value', async () => {
    expect(await outcome({ load: () => throwError(() => new Error('offline')) })).to.equal('offline');
    expect(await outcome({ load: () => EMPTY })).to.contain('source.load()');
  });

  it('is unsubscribed from after its first value, and on an abort', async () => {
    const open = new Set();
    const load = () =>
      new Observable((observer) => {
        open.add(observer);
        return () => open.delete(observer);
      });
    const pager = new Pager({ pageSize: 10, source: { load } });
    pager.subscribe(() => {});
    await nextTask();
    [...open][0].next({ items: DATA });
    await nextTask();
    expect([ids(pager), open.size]).to.eql([ALL, 0]);
    void pager.refresh();
    await nextTask();
    expect(open.size).to.equal(1);
    pager.dispose();
    await nextTask();
    expect(open.size).to.equal(0);
  });
});
