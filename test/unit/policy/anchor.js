import { edgeAnchor, endAnchor, hasJumped, readingAnchor, steadyAnchor } from '../../../src/recycler/policy/anchor.ts';
import { sceneOf, TOP, UNRENDERED } from '../scene.js';
import { table } from '../table.js';

const at = (index, position = 50 * index) => ({ index, position });

table('readingAnchor', (options) => readingAnchor(sceneOf(options)), [
  ['is the row at the start of the viewport', {}, at(2000)],
  ['is a row that is partly scrolled out', { start: 100_149 }, at(2002)],
  ['is not a row of which half a pixel shows', { start: 100_149.5 }, at(2003)],
  ['is not a row that has only just come into view', { revealed: 120 }, at(2002)],
  ['is the first visible row when all have only just come into view', { start: 100_100, revealed: 499 }, at(2002)],
  ['is the last row when the viewport is beyond the strip', { start: 200_000 }, at(2009)],
  ['is the first row when the viewport is before the strip', { start: 0 }, at(2000)],
  ['is the first item when nothing is rendered', UNRENDERED, at(0)],
]);

table('hasJumped', (options) => hasJumped(sceneOf(options)), [
  ['is false while a row is in view', { start: 100_499 }, false],
  ['is true beyond the strip', { start: 100_501 }, true],
  ['is true before the strip', { start: 99_499 }, true],
  ['is true when nothing is rendered', UNRENDERED, true],
]);

const known = at(2003);
const retained = [
  { index: 10, start: 199_950, size: 50 },
  { index: 20, start: 200_500, size: 50 },
];

table('steadyAnchor', (options) => steadyAnchor(sceneOf(options), options.known ?? known, retained), [
  ['is the known anchor while the strip is in view', { start: 100_200 }, known],
  ['is the item estimated to be at the viewport after a jump', { start: 200_000 }, at(4000)],
  ['is the first item after a jump to the start', { start: 0 }, at(0)],
  ['is a retained row that the jump has brought into view', { start: 200_010 }, at(20, 200_500)],
  ['is a retained row that is partly scrolled out', { start: 199_990 }, at(10, 199_950)],
  ['is the known anchor in a list that has rendered nothing', UNRENDERED, known],
  ['is estimated when an ancestor is scrolled into such a list', { ...UNRENDERED, start: 520, known: at(0) }, at(10)],
  ['is the known anchor when there are no items', { ...UNRENDERED, count: 0, start: 520 }, known],
]);

table('edgeAnchor', ({ growth = 0, ...options }) => edgeAnchor(sceneOf(options), growth), [
  ['is nothing away from the edges', {}, undefined],
  ['puts the first item at the start', { edge: 'start' }, at(0)],
  ['puts the last item at the end', { edge: 'end', extent: 7000 }, { index: 9999, fraction: 1, position: 7000 }],
  ['does not run on to the end of appended items', { edge: 'end', atStart: true, growth: 1 }, undefined],
  ['does not run on to the start of prepended history', { edge: 'start', growth: 1 }, undefined],
  ['stays at a start that is to stay in view', { ...TOP, edge: 'start', atStart: true, growth: 1 }, at(0)],
]);

table('endAnchor', (options) => endAnchor(sceneOf(options)), [
  ['leaves room for the footer', { footer: 30, after: 900 }, { index: 9999, fraction: 1, position: 100_470 }],
]);
