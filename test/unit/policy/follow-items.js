import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arrayItems } from '../../../src/items/array-items.ts';
import { KeyedItems } from '../../../src/items/keyed-items.ts';
import { followRows, followSizes } from '../../../src/recycler/policy/follow-items.ts';
import { itemsOf, range, sceneOf, TOP } from '../scene.js';
import { table } from '../table.js';

// An item's key is its old index, and new items have negative keys.
const OLD = range(0, 9999);
const inserted = (at, count, keys = OLD) => keys.toSpliced(at, 0, ...range(-count, -1));
const SHUFFLED = OLD.map((at) => (at * 3877 + 11) % OLD.length);
const moved = (from, to) => OLD.toSpliced(from, 1).toSpliced(to, 0, from);

function follow({ keys, retained = [], isDetached, keepsItems, ...options }) {
  const scene = sceneOf(options);
  const kept = retained.map((index) => ({ index, key: index }));
  const rows = isDetached ? [] : [...scene.strip.cells, ...kept];
  // Without its item, a row can only be found by its key, as when the app has made new objects.
  if (keepsItems) for (const row of rows) row.item = row.key;
  const items = itemsOf(keys);
  let keysRead = 0;
  const keyAt = items.keyAt.bind(items);
  items.keyAt = (index) => (keysRead++, keyAt(index));
  const growth = keys.length - scene.items.count;
  const isPrecious = (row) => kept.includes(row);
  return { ...followRows(scene, { items, growth, rows, isPrecious, oldKeyAt: (index) => OLD[index] }), keysRead };
}

function anchorAndShift(options) {
  const { anchor, shift } = follow(options);
  expect(follow({ ...options, keepsItems: true }), 'with the same objects').to.deep.include({ anchor, shift });
  return [anchor.index, anchor.position, shift];
}

const WIDE = { rows: [1995, 2014], start: 100_000 };

table('followRows gives the anchor’s index and position, and the shift', anchorAndShift, [
  ['after an append', { keys: inserted(10_000, 5) }, [2000, 100_000, 0]],
  ['after a prepend', { keys: inserted(0, 500) }, [2500, 100_000, 500]],
  ['after a prepend while the list was detached', { keys: inserted(0, 500), isDetached: true }, [2500, 100_000, 500]],
  ['after a prepend while the list had no height', { keys: inserted(0, 500), size: 0 }, [2500, 100_000, 500]],
  ['after the rows moved far at the same length', { keys: inserted(0, 3000).slice(0, 10_000) }, [5000, 100_000, 3000]],
  ['when the row being read is removed', { ...WIDE, keys: OLD.toSpliced(2000, 1) }, [2000, 100_050, -1]],
  ['when only the row being read is left', { keys: OLD.toSpliced(2001, 9).toSpliced(0, 1) }, [1999, 100_000, -1]],
  ['when the row being read is moved down alone', { keys: moved(2000, 2005) }, [2000, 100_050, -1]],
  ['when it is moved up alone', { keys: moved(2000, 1990) }, [2001, 100_050, 0]],
  ['when it is moved far away alone', { keys: moved(2000, 9000) }, [2000, 100_050, -1]],
  ['when an item is inserted just after it', { keys: inserted(2001, 1) }, [2000, 100_000, 0]],
  [
    'when the items before and just after it are removed',
    { keys: OLD.toSpliced(2001, 1).slice(1) },
    [1999, 100_000, -1],
  ],
  [
    'when no two rows stay together',
    { keys: OLD.toSpliced(2000, 10, ...range(2000, 2009).reverse()) },
    [2000, 100_000, undefined],
  ],
  ['when the list is reversed', { keys: OLD.toReversed() }, [2000, 100_000, undefined]],
  ['when it is sorted', { keys: OLD.toSorted((a, b) => (a % 7) - (b % 7)) }, [2000, 100_000, undefined]],
  ['when it is shuffled', { keys: SHUFFLED }, [2000, 100_000, undefined]],
  [
    'when it is sorted into two groups, of which its own is the nearer',
    { keys: OLD.toSorted((a, b) => (a % 2) - (b % 2)) },
    [2000, 100_000, undefined],
  ],
  [
    'when the rows moved far, and the row being read less far',
    { keys: inserted(0, 3000, moved(2000, 500)).slice(0, 10_000) },
    [5001, 100_050, 3000],
  ],
  ['when it is sorted as it grows', { keys: inserted(0, 3).reverse() }, [2000, 100_000, undefined]],
  ['when a filter thins the rows out', { keys: OLD.filter((key) => key % 4 === 0) }, [500, 100_000, -1500]],
  [
    'when a filter is taken off',
    { keys: OLD.flatMap((key) => [key, -2 * key - 1, -2 * key - 2]) },
    [6000, 100_000, 4000],
  ],
  [
    'when the row being read is moved up along with another edit',
    { keys: moved(2000, 1920).slice(1) },
    [2000, 100_050, -1],
  ],
  [
    'when the screen is replaced, by the nearest row before it',
    { ...WIDE, keys: OLD.toSpliced(1998, 12).slice(7) },
    [1993, 100_000, undefined],
  ],
  ['or else by the nearest row after it', { ...WIDE, keys: OLD.toSpliced(1990, 20) }, [1990, 100_000, undefined]],
  [
    'but never beyond the old index',
    { ...WIDE, keys: inserted(1995, 30, OLD.toSpliced(1995, 15)) },
    [2000, 100_000, undefined],
  ],
  ['when all items are replaced', { keys: range(-5000, -1) }, [2000, 100_000, undefined]],
  ['when they are replaced by too few', { keys: range(-50, -1) }, [49, 100_000, undefined]],
  [
    'for placeholders, which have no key',
    { keys: inserted(0, 5), cell: (index) => index < 2002 && { key: undefined } },
    [2007, 100_100, 5],
  ],
  [
    'for placeholders that stay while the items move',
    { keys: inserted(2002, 5).fill(undefined, 2000, 2002), cell: (index) => index < 2002 && { key: undefined } },
    [2007, 100_100, 5],
  ],
  [
    'never going by a placeholder before the screen',
    {
      ...WIDE,
      keys: OLD.toSpliced(1998, 12).slice(7).fill(undefined, 1999, 2000),
      cell: (index) => index === 1999 && { key: undefined },
    },
    [1993, 100_000, undefined],
  ],
  ['at the start, which stays in view', { ...TOP, drift: 7, atStart: true, keys: inserted(0, 5) }, [0, 7, 5]],
  ['at a start that the rows have yet to reach', { atStart: true, keys: OLD }, [0, 0, 0]],
]);

const indicesOf = ({ newIndices }) => Object.fromEntries([...newIndices].map(([{ key }, index]) => [key, index]));
const THREE = { rows: [2000, 2002] };

table('followRows gives the new index of each key', (options) => indicesOf(follow({ ...THREE, ...options })), [
  ['leaving out those that are gone', { keys: OLD.toSpliced(2001, 1) }, { 2000: 2000, 2002: 2001 }],
  ['for a row that moved nearby', { keys: moved(2002, 2090) }, { 2000: 2000, 2001: 2001, 2002: 2090 }],
  [
    'for such a row after a prepend',
    { keys: inserted(0, 500, moved(2002, 2090)) },
    { 2000: 2500, 2001: 2501, 2002: 2590 },
  ],
  ['but not for one that moved far', { keys: moved(2002, 9000) }, { 2000: 2000, 2001: 2001 }],
  ['unless it is retained', { keys: moved(5, 9000), retained: [5] }, { 5: 9000, 2000: 1999, 2001: 2000, 2002: 2001 }],
  [
    'for the neighbours of a row that was found far away',
    { keys: inserted(0, 3000).slice(0, 10_000) },
    { 2000: 5000, 2001: 5001, 2002: 5002 },
  ],
]);

table('followRows reads fewer than 500 of 10,000 keys', (options) => follow(options).keysRead < 500, [
  ['for a prepend', { keys: inserted(0, 5000) }, true],
  ['when the row being read is removed', { keys: OLD.toSpliced(2000, 1) }, true],
  ['when the row after it is removed', { keys: OLD.toSpliced(2001, 1) }, true],
  ['but all of them before it gives that row up', { keys: OLD.toSpliced(2000, 10) }, false],
]);

table(
  'with the same objects, followRows reads fewer than 1,500 keys',
  (options) => follow({ ...options, keepsItems: true }).keysRead < 1500,
  [
    ['for a shuffle', { keys: SHUFFLED }, true],
    ['for a shuffle with a retained row', { keys: SHUFFLED, retained: [5] }, true],
    ['for a reversal', { keys: OLD.toReversed() }, true],
    ['for a sort that adds items', { keys: inserted(0, 3).reverse() }, true],
  ],
);

describe('followRows', () => {
  it('does not take an item whose key was changed in place for the row that it had', () => {
    const scene = sceneOf(THREE);
    const objects = OLD.map((id) => ({ id }));
    const rows = scene.strip.cells.map((cell) => Object.assign(cell, { item: objects[cell.index] }));
    [objects[2000].id, objects[100].id] = [100, 2000];
    const items = new KeyedItems(arrayItems(objects.toReversed()), ({ id }) => id);
    const change = followRows(scene, { items, growth: 0, rows, isPrecious: () => false, oldKeyAt: (index) => index });
    expect(indicesOf(change)[2000]).to.equal(9899);
  });
});

function keptSizes({ measured, keys, ...change }) {
  const records = measured.map((index) => ({ index, key: index, size: index + 0.5 }));
  return followSizes(records, itemsOf(keys), { growth: 0, ...change }).map(({ index, size }) => `${index}: ${size}`);
}

const FIVE = range(1, 5);
const fiveFrom = (first) => FIVE.map((index) => `${first + index - 1}: ${index + 0.5}`);

table('followSizes', keptSizes, [
  ['moves sizes as far as the row being read', { measured: FIVE, keys: inserted(0, 10), shift: 10 }, fiveFrom(11)],
  ['or by the change in length', { measured: FIVE, keys: inserted(0, 10), growth: 10 }, fiveFrom(11)],
  ['or not at all', { measured: FIVE, keys: inserted(50, 10), shift: 10, growth: 10 }, fiveFrom(1)],
  ['does not search a long list', { measured: FIVE, keys: inserted(0, 10) }, []],
  ['drops a sample that is too small to estimate a long list from', { measured: range(1, 4), keys: OLD }, []],
  ['finds every size in a short list', { measured: [1], keys: range(0, 3999).reverse() }, ['3998: 1.5']],
]);
