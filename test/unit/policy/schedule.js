import { needsPass, needsRest } from '../../../src/recycler/policy/schedule.ts';
import { BOTTOM, marginsOf, sceneOf, TOP, UNRENDERED } from '../scene.js';
import { table } from '../table.js';

function decide({ kind = 'scroll', travel = 0, mustPlace = false, hasDrift = false, ...options }) {
  return needsPass({ kind }, sceneOf(options), { margins: marginsOf({ kind, travel }), mustPlace, hasDrift });
}

const AHEAD = { rows: [1996, 2013], start: 100_000 };

table('needsPass', decide, [
  ['is false for a scroll with enough rows ahead', { ...AHEAD, travel: 10 }, false],
  ['is true for a scroll that is running out of rows', { ...AHEAD, start: 100_001, travel: 10 }, true],
  ['is true for a scroll when something else has changed', { mustPlace: true }, true],
  ['is false for a scroll of a hidden list', { mustPlace: true, isHidden: true }, false],
  ['is false for drift that may not be corrected yet', { hasDrift: true, input: 'steps' }, false],
  ['is true for drift that may be corrected', { ...BOTTOM, hasDrift: true, moving: true }, true],
  ['is false for drift far from the ends during a scroll by script', { hasDrift: true, moving: true }, false],
  ['is true as a scroll starts with no rows to spare', { kind: 'scroll-start' }, true],
  ['is false as a scroll starts with rows to spare', { ...AHEAD, kind: 'scroll-start' }, false],
  ['is true when a scroll ends near an edge with drift', { ...BOTTOM, kind: 'scroll-end', hasDrift: true }, true],
  ['is false when it ends without drift', { ...BOTTOM, kind: 'scroll-end' }, false],
  ['is false when it ends far from the edges', { kind: 'scroll-end', hasDrift: true }, false],
  ['is false when it ends under a finger', { ...BOTTOM, kind: 'scroll-end', hasDrift: true, input: 'touch' }, false],
  ...['update', 'flush', 'move', 'rest', 'resize'].map((kind) => [`is true for any ${kind}`, { kind }, true]),
]);

table('needsPass in idle time', (options) => decide({ kind: 'idle', ...options }), [
  ['is true with rows left to prepare', AHEAD, true],
  ['is true with only one side prepared', { rows: [2000, 2024] }, true],
  ['is false with both sides prepared', { rows: [1985, 2024], start: 100_000 }, false],
  ['is false with the side ahead of a paused scroll prepared', { rows: [2000, 2024], moving: true }, false],
  ['is false when every item has a row', { count: 12, rows: [0, 11] }, false],
  ['is false in a hidden list', { isHidden: true }, false],
  ['is false without layout', { hasLayout: false }, false],
  ['is false before the first row', UNRENDERED, false],
  ['is false below an ancestor’s view', { ...TOP, start: -500 }, false],
  ['is false above an ancestor’s view', { ...BOTTOM, start: 500_000 }, false],
  ['is false once too many rows are empty', { rows: [2000, 2099], cell: () => ({ size: 0 }) }, false],
]);

const CHAT = { ...BOTTOM, anchoredAtEnd: true, atEnd: true };

table(
  'needsRest',
  ({ kind, itemsChanged = false, ...options }) => needsRest({ kind }, sceneOf(options), itemsChanged),
  [
    ['is true when a row of a chat grows', { ...CHAT, kind: 'resize' }, true],
    ['is true when a chat gets new items', { ...CHAT, kind: 'update', itemsChanged: true }, true],
    ['is false in a chat that is scrolled back', { ...CHAT, kind: 'resize', atEnd: false }, false],
    ['is false at the end of a list that is no chat', { ...CHAT, kind: 'resize', anchoredAtEnd: false }, false],
    ...['update', 'flush', 'move', 'rest', 'idle'].map((kind) => [
      `is false for a plain ${kind}`,
      { ...CHAT, kind },
      false,
    ]),
  ],
);
