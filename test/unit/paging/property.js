import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { arraySource, cursorSource, itemKeyedSource, pageNumberSource, Pager } from '../../../src/paging/index.ts';
import { assertProperty } from '../../support/property.js';
import { nextTask, range, records, replyToAll, settled, spy, statuses } from '../paging-helpers.js';

const TOTAL = 120;
const data = records(0, TOTAL - 1);

const sources = {
  offset: () => arraySource(data),
  pageNumber: () =>
    pageNumberSource(({ page, size }) => ({ items: data.slice((page - 1) * size, page * size), total: TOTAL })),
  forwardCursor: () =>
    cursorSource(({ cursor = 0, size }) => ({
      items: data.slice(cursor, cursor + size),
      next: cursor + size < TOTAL ? cursor + size : null,
    })),
  itemKeyed: () =>
    itemKeyedSource(
      ({ after = -1, before, size }) =>
        before === undefined ? data.slice(after + 1, after + 1 + size) : data.slice(Math.max(0, before - size), before),
      { backward: true },
    ),
};

const setups = fc.record({
  kind: fc.constantFrom(...Object.keys(sources)),
  pageSize: fc.integer({ min: 2, max: 12 }),
  prefetchDistance: fc.integer({ min: 1, max: 12 }),
  placeholders: fc.boolean(),
  spare: fc.constantFrom(0, 10, Infinity),
  keepEvery: fc.constantFrom(1, 1, 7),
  asynchronous: fc.boolean(),
});

const action = fc.constantFrom(
  ...'look look look edge edge reply reply reply reply fail retry refresh invalidate leave'.split(' '),
);
const steps = fc.array(fc.tuple(action, fc.nat(1000), fc.boolean()), { maxLength: 60, size: 'max' });

describe('a pager whose replies are delayed, failed and reordered', () => {
  it('never loses, repeats or misorders an item, nor mixes generations', async () => {
    await assertProperty(fc.asyncProperty(setups, steps, run), { seed: 20240607 });
  });
});

async function run({ kind, spare, keepEvery, asynchronous, ...config }, script) {
  const inner = sources[kind]();
  let version = 0;
  const versions = new WeakMap();
  const network = spy(
    {
      ...inner,
      async load(request) {
        const page = await inner.load(request);
        return { ...page, items: page.items.map(({ id }) => ({ id, version: versions.get(request.signal) })) };
      },
    },
    { manual: true },
  );
  const source = { ...inner, load: (request) => (versions.set(request.signal, version), network.load(request)) };
  const keep = ({ id }) => id % keepEvery === 0;
  const maxSize = config.pageSize + 2 * config.prefetchDistance + spare;
  const pager = new Pager({ ...config, maxSize, source })
    .filter(asynchronous ? async (item) => keep(item) : keep)
    .withSeparators((before, after) => (before && after ? { between: [before.id, after.id] } : null));

  const problems = [];
  const seen = new Set();
  function inspect() {
    const rows = pager.snapshot();
    const [first] = rows;
    const expected = rows.map((_, index) => {
      const id = first.id + Math.floor(index / 2) * keepEvery;
      return index % 2 ? { between: [id, id + keepEvery] } : { id, version: first.version };
    });
    if (JSON.stringify(rows) !== JSON.stringify(expected)) problems.push(rows);
    for (const { id } of rows) if (id !== undefined) seen.add(id);
    const live = network.pending.filter(({ signal }) => !signal.aborted);
    if (live.length > 2) problems.push(live);
  }

  let unsubscribe = pager.subscribe(inspect);
  for (const [name, number, sameTick] of script) {
    const call = network.pending[number % network.pending.length];
    const { start, end } = pager.loadedRange;
    if (name === 'look') [0, 5].forEach((offset) => pager.get((number % pager.length) + offset));
    else if (name === 'edge') pager.get(number % 2 ? start : end - 1);
    else if (name === 'reply' || name === 'fail') void call?.[name]();
    else if (name === 'leave') {
      unsubscribe();
      if (!sameTick) await nextTask();
      unsubscribe = pager.subscribe(inspect);
    } else {
      if (name !== 'retry') version++;
      void pager[name]();
    }
    if (!sameTick) await nextTask();
  }

  // Once the network recovers, every item must be within reach.
  network.manual = false;
  await replyToAll(network);
  await settled(pager);
  await settled(pager, pager.retry());
  for (const side of [1, 2]) {
    seen.clear();
    inspect();
    for (let turns = 0; statuses(pager)[side] !== 'done'; turns++) {
      expect(turns).to.be.below(TOTAL);
      pager.get(side === 1 ? pager.loadedRange.start : pager.loadedRange.end - 1);
      await settled(pager);
    }
  }
  pager.dispose();
  expect(problems).to.eql([]);
  expect([...seen]).to.eql(range(0, TOTAL - 1).filter((id) => keep({ id })));
}
