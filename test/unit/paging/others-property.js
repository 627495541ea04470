import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { Pager } from '../../../src/paging/index.ts';
import { offlineCache } from '../../../src/paging/indexeddb/index.ts';
import { assertProperty } from '../../support/property.js';
import { modelServer, NUMBERED_KINDS } from '../model-server.js';
import { ids, readThrough, records, settled, started, statuses } from '../paging-helpers.js';

const TOTAL = 150;

// Pages of a fixed size cannot overlap, so no client could keep this promise for them: see joins.js.
const setups = fc.record({
  kind: fc.constantFrom(...NUMBERED_KINDS.filter((kind) => kind !== 'fixedPageNumber')),
  side: fc.constantFrom('append', 'prepend'),
  pageSize: fc.integer({ min: 4, max: 12 }),
  isCached: fc.boolean(),
  spare: fc.constantFrom(20, Infinity),
});

/** An edit, where it happens, and how many items it takes. `near` is at the item that the user is looking at. */
const change = fc.tuple(
  fc.constantFrom(...'remove remove insert insert move ownRemove'.split(' ')),
  fc.constantFrom('top', 'near', 'near', 'anywhere', 'bottom'),
  fc.nat(1000),
  fc.constantFrom(1, 1, 1, 1, 2, 3, 25),
);
/** The changes before each of the server's replies. */
const scripts = fc.array(fc.oneof(fc.constant([]), fc.array(change, { maxLength: 2 })), { maxLength: 40, size: 'max' });

/** Replies are separated by commas, and the changes before one reply by a plus. */
const REGRESSIONS = [
  [
    'starts from the top when the only loaded item that is left has been moved',
    { kind: 'strictPageNumber', side: 'append', pageSize: 8, isCached: true },
    ', , insert top 0 3 + remove top 0 25, move top 2 1 + ownRemove top 0 1',
  ],
  [
    'does not take a page that begins with a moved item for the next one',
    { kind: 'offset', side: 'prepend', pageSize: 10, isCached: true },
    ', insert near 176 1, move near 79 1, insert top 0 3, remove top 0 1, remove top 0 25',
  ],
  [
    'does not take a list that changes fast for one that makes its ids up',
    { kind: 'offset', side: 'append', pageSize: 4, spare: Infinity },
    'remove top 0 1, remove top 0 25, , , , , remove top 0 1 + remove top 0 3',
  ],
  [
    'shows an item once that is moved between a page and its bridge',
    { kind: 'cappedPageNumber', side: 'prepend', pageSize: 4, isCached: true },
    ', remove top 0 1, , move near 94 1',
  ],
  [
    'reaches the end when an item that was loaded long ago has been moved there',
    { kind: 'cappedOffset', side: 'append', pageSize: 4, isCached: true },
    'insert top 0 25, move near 173 1',
  ],
  [
    'does not take the outermost item for the edge once it has been moved',
    { kind: 'offset', side: 'prepend', pageSize: 11, isCached: true },
    ', , , remove near 0 25, , , move near 427 1, remove top 0 1',
  ],
  [
    'takes a moved item once from two replies that overlap',
    { kind: 'offset', side: 'append', pageSize: 5 },
    'remove top 0 1, , remove top 0 1, , , move top 990 1, , , , , , , , remove top 0 1, , , , , , , remove top 0 1',
  ],
  [
    'finds the last two loaded items on either side of a page boundary',
    { kind: 'cappedOffset', side: 'prepend', pageSize: 10, spare: Infinity },
    'remove near 143 3, move near 285 1 + insert top 731 25, remove near 681 1, ownRemove top 162 3, move near 146 2, insert anywhere 268 2',
  ],
  [
    'finds the last two loaded items far away, in different pages',
    { kind: 'cappedOffset', side: 'prepend', pageSize: 4 },
    'insert top 0 25, remove near 500 1, insert near 350 25 + remove top 0 2, remove near 0 25',
  ],
  [
    'finds two loaded items in different pages after the one between them was moved',
    { kind: 'strictPageNumber', side: 'prepend', pageSize: 4 },
    ', , insert anywhere 636 25, move near 329 1, ownRemove top 799 1, insert top 372 1, remove anywhere 430 1, ownRemove top 752 1 + remove near 49 1',
  ],
  [
    'prefers the edge to two items that were moved into the next page',
    { kind: 'cappedPageNumber', side: 'prepend', pageSize: 5, spare: Infinity },
    'ownRemove anywhere 759 1 + remove top 384 3, move near 905 1, insert top 702 2 + remove anywhere 878 1, move near 618 1',
  ],
  [
    'does not take two moved items at the start of a list for the edge',
    { kind: 'strictPageNumber', side: 'append', pageSize: 4, spare: Infinity },
    ', move near 310 1, move top 611 1 + remove top 0 1',
  ],
  [
    'searches on past two moved items that follow each other',
    { kind: 'pageNumber', side: 'append', pageSize: 9, spare: Infinity },
    'insert anywhere 338 1, , , move top 714 25, insert near 259 1, insert near 607 1 + insert near 814 1, , remove near 535 1, remove near 610 2 + remove bottom 816 3, remove near 32 25, move near 297 1, insert bottom 851 25 + move near 495 1',
  ],
  [
    'searches further in after meeting two moved items further out',
    { kind: 'uncountedOffset', side: 'append', pageSize: 6, isCached: true, spare: Infinity },
    'insert near 335 25, move near 310 2 + remove near 66 1, move bottom 47 1 + insert near 810 3, , , move near 315 1 + ownRemove top 727 25, , , remove near 505 25, remove near 110 25',
  ],
  [
    'starts from the top when two moved items are all that is left',
    { kind: 'offset', side: 'append', pageSize: 5, isCached: true },
    'remove anywhere 724 2 + move top 633 2, move near 37 3, remove top 686 25',
  ],
  [
    'starts from the top when three moved items follow each other across pages',
    { kind: 'cappedOffset', side: 'append', pageSize: 9, isCached: true },
    'move top 26 1, remove top 862 1 + remove near 384 25, remove near 33 3 + insert near 36 3, , move near 20 25 + move near 20 25 + ownRemove near 16 2, move near 367 1 + move near 894 3, move near 190 25 + move near 705 2 + ownRemove near 296 3, move top 37 25 + remove near 37 2, move near 11 2, insert near 28 25',
  ],
  [
    'takes the nearer of two pairs',
    { kind: 'cappedPageNumber', side: 'prepend', pageSize: 5 },
    'move near 6 1, move near 484 25 + insert top 31 1 + move near 463 25',
  ],
  [
    'searches more than 20 pages if they are small',
    { kind: 'uncountedOffset', side: 'prepend', pageSize: 4 },
    'remove near 123 25, insert top 687 25 + insert near 39 25, insert bottom 777 25, insert near 856 25',
  ],
  [
    'searches back over many small pages that are empty now',
    { kind: 'cappedOffset', side: 'prepend', pageSize: 4, spare: Infinity },
    'move near 4 2 + remove near 21 25, remove near 168 25, remove near 696 25, remove near 440 25',
  ],
  [
    'notices a change during a search that began at an empty page',
    { kind: 'uncountedPageNumber', side: 'prepend', pageSize: 9, isCached: true, spare: Infinity },
    'remove near 513 1, remove near 90 25, , , , , ownRemove near 61 25, remove bottom 290 25, , remove anywhere 112 25, , remove near 816 1, , , , , , , , , , , , , , remove near 851 25, insert near 391 25',
  ],
  [
    'checks for a gap before a page that begins with the outermost item',
    { kind: 'cappedPageNumber', side: 'append', pageSize: 12, spare: Infinity },
    ', , , insert bottom 46 1, insert anywhere 3 2, , insert top 734 2 + insert near 450 2, insert anywhere 39 2 + remove bottom 518 3, , , , , , ownRemove near 59 1 + move near 517 1, insert top 848 3',
  ],
  [
    'does not skip to a moved outermost item in a page that begins with loaded ones',
    { kind: 'strictOffset', side: 'prepend', pageSize: 11, isCached: true, spare: Infinity },
    ', , , move near 13 1, , , , , , move near 13 2 + move near 981 1',
  ],
  [
    'does not take a moved item for the edge because it is alone in the last page',
    { kind: 'cappedOffset', side: 'append', pageSize: 6, spare: Infinity },
    ', , , remove near 155 25, , , ownRemove top 388 1 + ownRemove near 390 1, , , , , , , , remove top 843 1, , remove near 388 1 + insert top 456 1, , ownRemove bottom 208 25 + remove near 476 1, , , , , , , move near 967 25 + remove top 586 25',
  ],
  [
    'does not take a list that slides far before three replies in a row for one that makes its ids up',
    { kind: 'cappedOffset', side: 'prepend', pageSize: 11, spare: Infinity },
    'remove top 779 2, , insert near 318 1, insert top 266 1, , insert anywhere 409 1, , , insert top 471 25, , , , , , , , , , insert top 305 25, , , insert top 382 25, , , remove top 100 25, remove anywhere 33 25',
  ],
  [
    'reloads after a failed search although the next page has a key that was met before',
    { kind: 'pageNumber', side: 'prepend', pageSize: 4 },
    ', , , , insert near 36 25, , , , , , , , , , , , , remove top 380 3 + remove near 988 25, remove near 409 2',
  ],
  [
    'gets past loaded items that follow the edge, one of them loaded long ago',
    { kind: 'uncountedOffset', side: 'append', pageSize: 5, spare: Infinity },
    ', , , , , , , ownRemove near 314 1, insert anywhere 569 1 + ownRemove bottom 685 2, , remove near 272 3 + ownRemove anywhere 329 1, , , , , move top 695 1, , , , , , , insert top 528 25 + remove near 461 3, ownRemove top 50 1, , , remove near 522 3, , , , , , , , , , insert near 325 25',
  ],
  [
    'asks again when the list changes before the first bridge',
    { kind: 'cappedPageNumber', side: 'prepend', pageSize: 9, spare: Infinity },
    'insert near 876 1, , remove top 834 2, , , move near 175 25 + move bottom 12 1',
  ],
  [
    'keeps using bridges after the list has changed before the first two',
    { kind: 'uncountedPageNumber', side: 'prepend', pageSize: 5 },
    ', , insert top 931 3, , , , , remove bottom 337 25 + insert top 615 1, , , , , , , , , , , , , move bottom 30 1, remove top 654 1, move bottom 280 1',
  ],
  [
    'keeps using bridges in a list that changes before most replies',
    { kind: 'strictPageNumber', side: 'prepend', pageSize: 6, spare: Infinity },
    'remove top 986 1 + insert near 485 3, insert anywhere 926 1, remove near 903 1 + move near 413 1, , , ownRemove top 56 3, , , , , , , , , , insert anywhere 198 1, , ownRemove top 353 1, insert top 148 1, , remove top 666 1',
  ],
];

function toStore(setup, script) {
  const text = script.map((changes) => changes.map((step) => step.join(' ')).join(' + ')).join(', ');
  return `REGRESSIONS:\n['…', ${fc.stringify({ ...setup })}, '${text}'],`;
}

describe('a pager whose list is edited by others, between any two replies', () => {
  it('skips no item that stays in its place throughout, and shows those in order', async () => {
    await assertProperty(fc.asyncProperty(setups, scripts, run), { seed: 20270102, numRuns: 300, toStore });
  });

  for (const [title, setup, text] of REGRESSIONS) {
    it(title, () => {
      const parse = ([name, place, number, count]) => [name, place, +number, +count];
      const changesOf = (reply) => (reply ? reply.split(' + ').map((step) => parse(step.split(' '))) : []);
      return run({ spare: 20, ...setup }, text.split(', ').map(changesOf));
    });
  }
});

async function run({ kind, side, pageSize, isCached, spare }, script) {
  const server = modelServer(records(0, TOTAL - 1));
  const source = server.sources[kind]();
  const lateKey = /offset/i.test(kind) ? TOTAL - 40 : Math.floor((TOTAL - 40) / pageSize);
  const initialKey = side === 'prepend' ? lateKey : undefined;
  // Node has no IndexedDB, so the cache works in memory.
  const options = isCached ? offlineCache({ name: 'feed', source, initialKey, onStorageError() {} }) : { initialKey };
  const pager = await started(new Pager({ pageSize, maxSize: 3 * pageSize + spare, source, ...options }));
  const outermostId = () => ids(pager).at(side === 'append' ? -1 : 0);
  const first = outermostId();
  const steady = new Set(server.data.map(({ id }) => id).filter((id) => (side === 'append' ? id > first : id < first)));
  let nextId = TOTAL;
  const seen = new Set(ids(pager));
  const moved = new Set();
  /** Once no two loaded items are left side by side, nothing shows where they were. */
  let isUprooted = false;

  function apply([name, place, number, count]) {
    const { data } = server;
    const near = data.findIndex(({ id }) => id === outermostId()) + (number % 9) - 4;
    const anywhere = number % (data.length + 1);
    const at = Math.max(0, { top: 0, near, anywhere, bottom: data.length - count }[place]);
    if (name === 'insert') return void (server.data = data.toSpliced(at, 0, ...records(nextId, (nextId += count) - 1)));
    const taken = data.slice(at, at + (name === 'remove' ? count : 1));
    const rest = data.toSpliced(at, taken.length);
    server.data = name === 'move' ? rest.toSpliced(anywhere, 0, ...taken) : rest;
    for (const { id } of taken) (steady.delete(id), moved.add(id));
    if (name === 'ownRemove' && taken.length) pager.remove(taken[0].id);
  }

  const remaining = [...script];
  server.beforeReply = () => {
    remaining.shift()?.forEach(apply);
    if (server.requests > 2000) throw new Error('The requests never end');
    const isLandmark = (item) => item && seen.has(item.id) && !moved.has(item.id);
    isUprooted ||= !server.data.some((item, at) => isLandmark(item) && isLandmark(server.data[at + 1]));
  };
  for (let turns = 0; ; turns++) {
    const shown = ids(pager);
    expect(new Set(shown).size, `${shown} has a repeat`).to.equal(shown.length);
    const inPlace = shown.filter((id) => steady.has(id) && !seen.has(id));
    if (!isUprooted) expect(inPlace).to.eql(inPlace.toSorted((a, b) => a - b));
    for (const id of shown) seen.add(id);
    if (pager.loadStates[side].done) break;
    expect(turns, `${statuses(pager)} ${pager.loadStates[side].error}`).to.be.below(3 * TOTAL);
    // A page that was past the end of the list may be counted again by the time that the source has checked.
    pager.retry();
    pager.get(side === 'append' ? pager.loadedRange.end - 1 : pager.loadedRange.start);
    await settled(pager);
  }
  server.beforeReply = () => {};
  // The pager has then reloaded, so the items need only be within reach.
  if (isUprooted) for (const id of await readThrough(pager, side === 'append' ? 'prepend' : 'append')) seen.add(id);
  pager.dispose();
  expect(`skipped: ${[...steady].filter((id) => !seen.has(id))}`).to.equal('skipped: ');
}
