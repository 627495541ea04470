import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { Pager } from '../../../src/paging/index.ts';
import { offlineCache } from '../../../src/paging/indexeddb/index.ts';
import { assertProperty } from '../../support/property.js';
import { modelServer, SOURCE_KINDS } from '../model-server.js';
import { nextTask, records, settled, statuses } from '../paging-helpers.js';

const TOTAL = 70;

const setups = fc.record({
  kind: fc.constantFrom(...SOURCE_KINDS),
  pageSize: fc.integer({ min: 3, max: 10 }),
  prefetchDistance: fc.integer({ min: 1, max: 6 }),
  placeholders: fc.boolean(),
  isCached: fc.boolean(),
  spare: fc.constantFrom(0, 10, Infinity),
});

const action = fc.constantFrom(
  ...'look edge edge edge edge reply reply reply reply reply reply fail retry refresh'.split(' '),
  ...'update remove remove insert move move apply apply refuse'.split(' '),
);
const timing = fc.constantFrom('early', 'late', 'never');
const steps = fc.array(fc.tuple(action, fc.nat(1000), fc.nat(1000), timing), { maxLength: 90, size: 'max' });

/** Each step is an action, its two numbers and its timing. */
const REGRESSIONS = [
  [
    'keeps a moved item whose neighbours were all removed',
    { kind: 'pageNumber', pageSize: 3, placeholders: true },
    'move 0 980, remove, remove, look 10',
  ],
  [
    'keeps the order of items that were moved next to removed ones',
    { kind: 'offset', pageSize: 8, placeholders: false },
    'move 356, remove, remove 182, move 0 922, move 0 590, insert, remove 593, move 965',
  ],
  [
    'keeps that order when the pages are dropped and loaded again',
    { kind: 'offset', pageSize: 4, placeholders: false },
    'edge 1, reply, edge 1, remove, reply, move 0 400, reply, reply, remove, remove, move 0 991 never, ' +
      'remove 0 0 never, remove 4 0 never, remove 0 0 never, remove 497, move 246 401, move 62',
  ],
  [
    'keeps moved items away from a page that only holds the old copy of one',
    { kind: 'offset', pageSize: 3, placeholders: false, isCached: true },
    'remove, remove, move 367 1, remove 2, remove 288, insert 0 2, remove, move 360 4, insert 0 148, move 181, ' +
      'move 812, remove 3',
  ],
  [
    'finds the start after the item that the keys were made from is removed',
    { kind: 'itemKeyed', pageSize: 3, placeholders: false },
    'look, refresh, look, reply, remove',
  ],
  [
    'notices edits between its requests that leave the first page as it was',
    { kind: 'uncountedOffset', pageSize: 3, placeholders: false },
    'edge 67, remove, reply, insert, reply, remove',
  ],
  [
    'reloads when the list changes during every search for the next page',
    { kind: 'offset', pageSize: 3, placeholders: false },
    'remove, edge 1, reply, move 0 1, reply, reply, insert, reply, reply, remove, reply, reply, insert 0 0 late, ' +
      'reply, reply, apply',
  ],
  [
    'reads back past a page that was cut from a longer reply',
    { kind: 'itemKeyed', pageSize: 3, placeholders: false, spare: 10 },
    'remove, remove, remove 962 0 never, remove 431, look 464, reply, look 751, reply, look 65',
  ],
  [
    'reloads when every key that it knows was made from a removed item',
    { kind: 'itemKeyed', pageSize: 3, placeholders: false },
    'look 171, refresh, look, reply, remove, remove',
  ],
  [
    'loads on when it is emptied just after it has dropped a page',
    { kind: 'offset', pageSize: 3, placeholders: false, isCached: true },
    'edge 181, reply, look, look, look, remove, remove, remove, look 35, remove, look, remove, remove',
  ],
  [
    'gets past several pages whose cursors were made from edited items',
    { kind: 'idCursor', pageSize: 6, placeholders: false },
    'edge 10, reply, look 143, reply, remove 420 0 never, look, insert 0 479, move 29, reply, move 959 0 never, remove 25',
  ],
  [
    'does not start over again and again when only such cursors are left',
    { kind: 'idCursor', pageSize: 6, placeholders: true },
    'edge 10, reply, look 143, remove 0 0 never, reply, reply, edge, reply, insert, remove 712 0 never, ' +
      'insert 0 479, look 472, reply, look, move 0 170 never',
  ],
  [
    'notices an insert between its requests that a removal then takes back',
    { kind: 'uncountedPageNumber', pageSize: 3, placeholders: false },
    'remove, look 225, insert 0 0 late, reply, apply, reply, remove',
  ],
  [
    'notices an insert and its removal that the server applies between its requests',
    { kind: 'uncountedPageNumber', pageSize: 3, placeholders: false },
    'remove, insert 0 0 late, remove 0 0 late, edge 1, reply, apply, reply, apply',
  ],
  [
    'keeps an unsaved item when the cache starts over by itself',
    { kind: 'offset', pageSize: 3, placeholders: false, isCached: true },
    'look 131, remove, reply, move 1, reply, reply, remove, reply, reply, remove, reply, reply, reply, ' +
      'insert 0 0 never, reply, reply, reply, insert',
  ],
  [
    'keeps an unsaved item beyond the first page when the cache starts over',
    { kind: 'offset', pageSize: 5, placeholders: false, isCached: true },
    'insert 0 0 late, remove 0 0 late, apply, edge 4, reply, apply, look 8, reply, move 0 1, reply, reply, move 0 1, ' +
      'reply, reply, remove, reply, reply, remove, reply, reply, insert 0 0 never',
  ],
  [
    'does not take the end of what is stored for the end of the list',
    { kind: 'offset', pageSize: 4, prefetchDistance: 3, placeholders: false, isCached: true },
    'look 29, move 0 6, reply, move 0 111, reply, reply, move 0 97, reply, reply, move 0 1, reply, reply, remove, ' +
      'reply, reply, remove',
  ],
  [
    'keeps the order of moved items beyond a long stretch of removed ones',
    { kind: 'offset', pageSize: 4, placeholders: false, isCached: true },
    'remove, remove, remove, remove, move 172 114, remove, move 468 634, move 146 85, remove 853, remove 198, ' +
      'remove 672, move 555, move 621, remove, move 185',
  ],
  [
    'keeps edited items at the start when every item of the first page is edited',
    { kind: 'strictPageNumber', pageSize: 3, placeholders: true },
    'remove 505 605, remove 891 324, insert 917 801 never, move 276 403 late, look 999 697 never',
  ],
  [
    'keeps an inserted item when the server has removed or moved all of the first page',
    { kind: 'strictPageNumber', pageSize: 3, placeholders: true },
    'remove 109 347 late, insert 834 405 never, move 842 97, remove 773 404 late, look 314 94 late',
  ],
  [
    'reaches the first item past several pages whose keys were all made from edited items',
    { kind: 'itemKeyed', pageSize: 3, placeholders: false },
    'remove 319 380, remove 147 805 never, look 279 250 late, reply 966 561 never, move 285 72, edge 974 233 late, ' +
      'remove 519 164 never, move 577 197, move 368 321, move 860 376 never, remove 533 395 late, insert 647 354, ' +
      'move 718 69, insert 489 600 late, move 40 687, remove 358 668 never, move 857 793 late, remove 391 771 late',
  ],
  [
    'does not take the last stored item for the last of the list, when a load has failed',
    { kind: 'offset', pageSize: 3, placeholders: false, isCached: true },
    'look 167, fail, insert, insert 0 937',
  ],
];

function toStore(setup, script) {
  const text = script.map((step) => step.join(' ').replace(/( 0){0,2} early$/, '')).join(', ');
  return `REGRESSIONS:\n['…', ${fc.stringify({ ...setup })}, '${text}'],`;
}

describe('a pager whose edits the server applies early, late or never', () => {
  it('always shows a stretch of the edited list, and can reach all of it', async () => {
    await assertProperty(fc.asyncProperty(setups, steps, run), { seed: 20261225, numRuns: 300, toStore });
  });

  for (const [title, setup, script] of REGRESSIONS) {
    it(title, () => {
      const parse = ([name, first = 0, second = 0, when = 'early']) => [name, +first, +second, when];
      const parsed = script.split(', ').map((step) => parse(step.split(' ')));
      return run({ prefetchDistance: 1, spare: 0, ...setup }, parsed);
    });
  }
});

/** What an edit does to an array, as the app's server would do it: by key and by index. */
function applyTo(list, { name, id, index, likes }) {
  const at = list.findIndex((item) => item.id === id);
  if (name === 'insert') return list.toSpliced(index, 0, { id });
  if (at < 0) return list;
  if (name === 'update') return list.with(at, { id, likes });
  return list.toSpliced(at, 1).toSpliced(index, 0, ...(name === 'move' ? [list[at]] : []));
}

async function run({ kind, spare, isCached, ...config }, script) {
  const server = modelServer(records(0, TOTAL - 1));
  const maxSize = config.pageSize + 2 * config.prefetchDistance + spare;
  const source = server.sources[kind]();
  // Node has no IndexedDB, so the cache works in memory.
  const cache = isCached && offlineCache({ name: 'feed', source, onStorageError() {} });
  const root = new Pager({ ...config, maxSize, source, ...cache });
  const derived = root.map((item) => ({ item })).withSeparators((before, after) => (before && after ? '-' : null));
  let expected = server.data;
  let unapplied = [];
  let latest;
  let nextId = TOTAL;
  let isRefreshing = false;
  const problems = [];
  const seen = new Set();

  const startOf = (shown) => expected.findIndex(({ id }) => id === shown[0]?.id);
  function inspect() {
    if (isRefreshing) return;
    const shown = root.snapshot();
    const stretch = expected.slice(startOf(shown), startOf(shown) + shown.length);
    const rows = shown.flatMap((item) => ['-', { item }]).slice(1);
    if (JSON.stringify([shown, derived.snapshot()]) !== JSON.stringify([stretch, rows])) {
      problems.push(`${shown.map(({ id }) => id)} is not part of ${expected.map(({ id }) => id)}`);
    }
    for (const { id } of shown) seen.add(id);
  }

  async function recover() {
    server.manual = false;
    while (server.pending.length) server.pending[0].reply();
    await settled(root);
    await settled(root, root.retry());
  }

  function edit(name, first, second, when) {
    const shown = root.snapshot();
    if (!shown.length) return;
    const id = name === 'insert' ? nextId++ : shown[first % shown.length].id;
    const offset = second % (shown.length + (name === 'insert' ? 1 : 0));
    if (name === 'move' && shown[offset].id === id) return;
    const change = { name, id, index: startOf(shown) + offset, likes: second };
    const index = root.loadedRange.start + offset;
    const { requests } = server;
    const undo = {
      update: () => derived.update(id, (item) => ({ ...item, likes: second })),
      remove: () => root.remove(id),
      insert: () => root.insert(index, { id }),
      move: () => derived.move(id, index),
    }[name]();
    expect(server.requests).to.equal(requests);
    latest = when === 'never' && { undo, before: expected };
    expected = applyTo(expected, change);
    if (when !== 'never') unapplied.push(change);
    if (when === 'early') applyOnServer(Infinity);
  }

  function applyOnServer(count) {
    server.data = unapplied.splice(0, count).reduce(applyTo, server.data);
  }

  derived.subscribe(inspect);
  await settled(root);
  server.manual = true;
  for (const [name, first, second, when] of script) {
    const { start, end } = root.loadedRange;
    if (name === 'look') root.get(first % root.length);
    else if (name === 'edge') root.get(first % 3 ? end - 1 : start);
    else if (name === 'reply' || name === 'fail') server.pending[first % server.pending.length]?.[name]();
    else if (name === 'retry') root.retry();
    else if (name === 'apply') applyOnServer(1);
    else if (name === 'refuse') {
      if (latest) latest.undo();
      expected = latest?.before ?? expected;
      latest = undefined;
    } else if (name === 'refresh') {
      applyOnServer(Infinity);
      // An edit that followed a failed load is pending, and would outlast the refresh.
      for (const { confirm } of root.pendingEdits) confirm();
      [isRefreshing, expected, latest] = [true, server.data, undefined];
      await recover(root.refresh());
      [isRefreshing, server.manual] = [false, true];
    } else edit(name, first, second, when);
    inspect();
    await nextTask();
  }

  await recover();
  for (const side of [1, 2]) {
    seen.clear();
    inspect();
    for (let turns = 0; statuses(root)[side] !== 'done'; turns++) {
      expect(turns, `${statuses(root)}`).to.be.below(2 * TOTAL);
      root.get(side === 1 ? root.loadedRange.start : root.loadedRange.end - 1);
      await settled(root);
      applyOnServer(turns % 2);
    }
  }
  root.dispose();
  expect(problems).to.eql([]);
  expect([...seen].sort()).to.eql(expected.map(({ id }) => id).sort());
}
