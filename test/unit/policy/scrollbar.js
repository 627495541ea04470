import {
  canWaitForRest,
  extentInView,
  isNearEdge,
  isNearStart,
  isWorthScrolling,
  reconciliationFor,
  retainedStart,
  shiftAfterScroll,
  travelFor,
} from '../../../src/recycler/policy/scrollbar.ts';
import { MAX_EXTENT } from '../../../src/geometry/scroll-mapping.ts';
import { BOTTOM, sceneOf, TOP } from '../scene.js';
import { table } from '../table.js';

/** A million rows of 50 px, with the middle of them in view at the middle of a compressed scroller. */
const MIDDLE = (MAX_EXTENT - 500) / 2;
const HUGE = { count: 1e6, rows: [499_995, 500_004], extent: MAX_EXTENT, start: MIDDLE, drift: MIDDLE - 24_999_750 };

const nearness = (scene) => (isNearStart(scene) ? 'start' : isNearEdge(scene) && 'end');

table('isNearStart and isNearEdge', (options) => nearness(sceneOf(options)), [
  ['are false in the middle', {}, false],
  ['find the start within 1,500 px', { start: 1499 }, 'start'],
  ['and no further', { start: 1500 }, false],
  ['or within two viewports', { start: 1999, size: 1000 }, 'start'],
  ['find a first row that has drifted far from it', { ...TOP, drift: 9000, start: 9000 }, 'start'],
  ['find the end within 1,500 px', { extent: 101_999 }, 'end'],
  ['and no further from it', { extent: 102_000 }, false],
  ['find a last row that has drifted far from it', { ...BOTTOM, extent: 600_000 }, 'end'],
]);

/** The scroller has half the room that the rows need on either side, so a move in proportion goes twice as far. */
function travel({ by, size = 500, ...options }) {
  const extent = 50_000 + (400_000 - size) / 2 + size;
  return travelFor(sceneOf({ ...options, size, extent, drift: -50_000, start: 50_000 + by }), by);
}

table('travelFor', travel, [
  ['is 1:1 for a small scroll', { by: 2600 }, 2600],
  ['keeps proportion for a jump down', { by: 2601 }, 5202],
  ['keeps proportion for a jump up', { by: -2601 }, -5202],
  ['is 1:1 up to four viewports', { by: 4000, size: 1000 }, 4000],
  ['is 1:1 for the fastest wheel', { by: 20_000, input: 'steps' }, 20_000],
  ['is 1:1 for the fastest finger', { by: -20_000, input: 'touch' }, -20_000],
  ['keeps proportion for a small move of the thumb', { by: 126, input: 'thumb' }, 252],
  ['is 1:1 for less than the thumb can move', { by: 125, input: 'thumb' }, 125],
]);

table(
  'retainedStart',
  ({ index, tall = 50, ...options }) => Math.round(retainedStart(sceneOf(options), { index, size: tall })),
  [
    ['is where the estimates put a row above', { index: 100 }, 5000],
    ['is where they put a row below', { index: 5000 }, 250_000],
    ['keeps a tall row above out of view', { index: 1999, tall: 300 }, 99_700],
    ['keeps a row below out of view', { index: 2010, size: 700 }, 100_700],
    ['does not lengthen the scroller', { index: 9999, tall: 300 }, 499_700],
    ['is not compressed for a near row', { ...HUGE, index: 499_985 }, MIDDLE - 500],
    ['is compressed for a far row', { ...HUGE, index: 20 }, 1000],
    ['is a jump away when compression would bring it near', { ...HUGE, index: 499_895 }, MIDDLE - 2600],
  ],
);

table('reconciliationFor', (options) => reconciliationFor(sceneOf(options)), [
  [
    'has no drift when the rows are where their sizes put them',
    { extent: 1 },
    { extent: 500_000, drift: 0, atStart: false },
  ],
  ['undoes drift', { drift: 70 }, { extent: 500_000, drift: -70, atStart: false }],
  ['notices the start', { ...TOP, drift: 70, start: 70.5 }, { extent: 500_000, drift: -70, atStart: true }],
  ['compresses a very long list', HUGE, { extent: MAX_EXTENT, drift: 0, atStart: false }],
]);

table('canWaitForRest', (options) => canWaitForRest(sceneOf(options)), [
  ['is true for drift of less than a pixel of the track', { drift: 999 }, true],
  ['is false for more', { drift: 1000 }, false],
  ['is true for a small change in length', { extent: 500_900 }, true],
  ['is false for a large one', { extent: 502_000 }, false],
  ['is false near an end', TOP, false],
]);

table('isWorthScrolling', ([drift, roundingError]) => isWorthScrolling(drift, roundingError), [
  ['is false under half a pixel', [0.49, 0], false],
  ['is true from there on', [-0.5, 0], true],
  ['is false for what rounding left last time', [0.75, 0.75], false],
]);

table('shiftAfterScroll', ({ moved, atStart = false }) => shiftAfterScroll({ drift: 10.5, atStart }, moved), [
  ['follows a position that was rounded', { moved: 11.5 }, 11.5],
  ['follows one that is a whole pixel off, but for floating-point error', { moved: 9.5 - 1e-11 }, 9.5 - 1e-11],
  ['does not follow a scroller that could not go that far', { moved: 9 }, 10.5],
  ['is exact at the start', { moved: 10, atStart: true }, 10.5],
]);

table('extentInView', (options) => extentInView(sceneOf(options)), [
  ['reaches to the end of the viewport', {}, 100_500],
  ['does not count a footer', { ...BOTTOM, start: 499_530 }, 500_000],
  ['is 0 at the start', { ...TOP, start: 0.5 }, 0],
]);
