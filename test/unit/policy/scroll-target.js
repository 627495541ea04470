import {
  destinationOf,
  distanceTo,
  indexOfTarget,
  nearestAlignment,
} from '../../../src/recycler/policy/scroll-target.ts';
import { masonryLayout } from '../../../src/geometry/masonry-layout.ts';
import { itemsOf, sceneOf } from '../scene.js';
import { table } from '../table.js';

table(
  'indexOfTarget',
  ({ keys = 'abc', isUnderWay = false, ...target }) => indexOfTarget(itemsOf([...keys]), target, isUnderWay),
  [
    ['finds a key', { key: 'c' }, 2],
    ['prefers the key to the index', { key: 'a', index: 2 }, 0],
    ['fails for a key that is missing', { key: 'z' }, -1],
    ['falls back on the index', { key: 'z', index: 1 }, 1],
    ['does not once the scroll is under way', { key: 'z', index: 1, isUnderWay: true }, -1],
    ['keeps to an index that never had a key', { index: 1, isUnderWay: true }, 1],
    ['does not take a missing item for a missing key', { keys: [undefined, 'b'], index: 1 }, 1],
    ['brings an index into range', { index: 99 }, 2],
    ['fails in an empty list', { keys: '', index: 0 }, -1],
  ],
);

function align({ index, tall = 50, inset = 0, endInset = 0, steady = 2000, scene, ...options }) {
  return nearestAlignment(
    scene ?? sceneOf(options),
    { index, size: tall },
    { index: steady, position: 100_000 },
    { start: inset, end: endInset },
  );
}

/** Two lanes, of which the first holds just one tall item. Item 2006 is the sixth in the other, from 100,500 on. */
function masonry() {
  const scene = sceneOf({
    lanes: 2,
    rows: [2000, 2007],
    rowSize: 100,
    cell: (index) => index === 2000 && { size: 700 },
  });
  scene.strip.layout = masonryLayout();
  scene.strip.place(scene.strip.cells, { index: 2000, position: 100_000 });
  return scene;
}

/** A grid whose first line is 500 px tall, after two items were prepended and before it has been placed again. */
function renumberedGrid() {
  const scene = sceneOf({ lanes: 2, rowSize: 100, cell: (index) => index === 2000 && { size: 500 } });
  const { cells, sizes } = scene.strip;
  for (const cell of cells) cell.index += 2;
  sizes.records = sizes.records.map((record) => ({ ...record, index: record.index + 2 }));
  return scene;
}

table('nearestAlignment', align, [
  ['is nothing for the first row in view', { index: 2000, start: 100_000.5 }, undefined],
  ['is nothing for the last row in view', { index: 2009, start: 99_999.5 }, undefined],
  ['is the start for a row that is cut off there', { index: 2000, start: 100_001 }, 'start'],
  ['is the end for a row that is cut off there', { index: 2009, start: 99_999 }, 'end'],
  ['is the start for a row far above', { index: 5 }, 'start'],
  ['is the start for a row under a sticky header', { index: 2000, inset: 20 }, 'start'],
  ['is the end for a row in the scroll padding there', { index: 2009, endInset: 20 }, 'end'],
  ['is the end for a row below that just fits', { index: 2005, tall: 480, inset: 20 }, 'end'],
  ['is the start for a row below that does not fit', { index: 2005, tall: 481, inset: 20 }, 'start'],
  ['is the end for a row above that does not fit', { index: 1900, tall: 600 }, 'end'],
  ['is nothing for a row that covers the viewport', { index: 1999, tall: 600 }, undefined],
  ['goes by the line in a grid', { lanes: 2, rowSize: 100, rows: [2000, 2003], index: 2009, tall: 100 }, undefined],
  ['goes by the sizes after a change of items', { scene: renumberedGrid(), steady: 2002, index: 2004 }, 'end'],
  ['goes by the lane in masonry', { scene: masonry(), index: 2005, tall: 100 }, undefined],
  ['is the end for the next item of that lane', { scene: masonry(), index: 2006, tall: 100 }, 'end'],
]);

const CHAT = { anchoredAtEnd: true, footer: 30 };

table(
  'destinationOf',
  ({ align = 'start', index = 7, offset, endInset = 0, ...options }) =>
    destinationOf(sceneOf(options), { index, offset }, align, () => ({ start: 40, end: endInset })),
  [
    ['puts a start under the sticky header', {}, { index: 7, fraction: 0, position: 100_040 }],
    ['centres in what the header leaves', { align: 'center' }, { index: 7, fraction: 0.5, position: 100_270 }],
    ['puts an end at the end of the viewport', { ...CHAT, align: 'end' }, { index: 7, fraction: 1, position: 100_500 }],
    [
      'keeps an end clear of the scroll padding',
      { align: 'end', endInset: 25 },
      { index: 7, fraction: 1, position: 100_475 },
    ],
    ['takes an offset as it is', { offset: -12 }, { index: 7, position: 99_988 }],
    [
      'goes to the very end of a chat',
      { ...CHAT, align: 'end', index: 9999 },
      { index: 9999, fraction: 1, position: 100_470 },
    ],
    ['does not for another alignment', { ...CHAT, index: 9999 }, { index: 9999, fraction: 0, position: 100_040 }],
    [
      'does not in another list',
      { footer: 30, align: 'end', index: 9999 },
      { index: 9999, fraction: 1, position: 100_500 },
    ],
  ],
);

function distance({ index, fraction, position = 100_000, measured, ...options }) {
  return distanceTo(sceneOf(options), { index, position, fraction }, measured);
}

table('distanceTo', distance, [
  ['is estimated for a far row', { index: 3000 }, 50_000],
  ['is negative on the way up', { index: 1000 }, -50_000],
  ['allows for the size of a rendered row', { index: 2002, fraction: 0.5, measured: 80 }, 140],
  ['allows for the estimated size of a line', { lanes: 2, rowSize: 100, index: 3000, fraction: 1 }, 50_100],
  ['stops at the start of the header', { index: 0, position: 100_400, before: 30 }, -100_030],
  ['stops at the end of the footer', { index: 9999, footer: 30 }, 399_530],
]);
