import {
  endsInView,
  followsEnd,
  hasOverrun,
  isBlockedAtStart,
  readingAfterScroll,
} from '../../../src/recycler/policy/reading.ts';
import { BOTTOM, sceneOf, TOP, UNRENDERED } from '../scene.js';
import { table } from '../table.js';

const withoutFalsy = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value));

table('endsInView', (options) => Object.keys(withoutFalsy(endsInView(sceneOf(options)))), [
  ['has neither in the middle', {}, []],
  ['has both when nothing is rendered', { ...UNRENDERED, anchoredAtEnd: true }, ['atStart', 'atEnd']],
  ['has both when all rows fit', { count: 3, rows: [0, 2] }, ['atStart', 'atEnd']],
  ['has the start within half a pixel', { ...TOP, start: 0.5 }, ['atStart']],
  ['does not have it from a pixel on', { ...TOP, start: 1 }, []],
  ['does not hold the start of a chat', { ...TOP, anchoredAtEnd: true }, []],
  ['does not hold a start that has more pages before it', { ...TOP, continuesBefore: true }, []],
  [
    'holds the start of such a list below an ancestor’s view',
    { ...TOP, continuesBefore: true, start: -500 },
    ['atStart'],
  ],
  ['has the end despite rounding', { ...BOTTOM, start: 499_498.5 }, ['atEnd']],
  ['does not have it two pixels before', { ...BOTTOM, start: 499_498 }, []],
  ['does not have it while the footer is out of view', { ...BOTTOM, footer: 30 }, []],
  ['does not have an end that has more pages after it', { ...BOTTOM, continuesAfter: true }, []],
]);

/** The scroller is at one of its ends, while the rows are not. */
const SHORT_OF_START = { rows: [10, 19], drift: -500, start: 0 };
const SHORT_OF_END = { rows: [9980, 9989], extent: 499_500 };

table('readingAfterScroll', ({ by, ...options }) => withoutFalsy(readingAfterScroll(sceneOf(options), by)), [
  ['reveals nothing at the start on the way down', { by: 80 }, {}],
  ['reveals what came into view on the way up', { by: -80 }, { revealed: 80 }],
  ['reveals less than the viewport', { by: -900 }, { revealed: 499 }],
  ['runs into the start', { ...TOP, by: -80 }, { atStart: true, edge: 'start', revealed: 80 }],
  ['does not run into it again in an ancestor', { ...TOP, start: -80, by: -80 }, { atStart: true, revealed: 80 }],
  [
    'runs into a start that the rows fall short of',
    { ...SHORT_OF_START, start: -80, by: -80 },
    { atStart: true, edge: 'start', revealed: 80 },
  ],
  [
    'runs into the start of a chat without holding it',
    { ...TOP, anchoredAtEnd: true, by: -80 },
    { edge: 'start', revealed: 80 },
  ],
  ['runs into no edge under a finger', { ...SHORT_OF_START, input: 'touch', by: -80 }, { revealed: 80 }],
  ['reaches an end that is exact', { ...BOTTOM, by: 80 }, { atEnd: true, justReachedEnd: true }],
  [
    'runs into an end that the rows fall short of',
    { ...SHORT_OF_END, start: 498_998.5, by: 80 },
    { atEnd: true, edge: 'end', justReachedEnd: true },
  ],
  ['does not run into it two pixels before', { ...SHORT_OF_END, start: 498_998, by: 80 }, {}],
  [
    'runs into an end that the last row overhangs',
    { ...BOTTOM, drift: 20, by: 80 },
    { atEnd: true, edge: 'end', justReachedEnd: true },
  ],
  ['runs into the end of the loaded pages', { ...SHORT_OF_END, continuesAfter: true, by: 80 }, { edge: 'end' }],
  ['has not just reached the end on the way up', { ...BOTTOM, by: -1 }, { atEnd: true, revealed: 1 }],
]);

const lastIsPlaceholder = (index) => ({ placeholder: index === 9999 });

table('followsEnd', (options) => followsEnd(sceneOf({ ...BOTTOM, atEnd: true, ...options })), [
  ['is false for a plain list that rests at its end', {}, false],
  ['is true just after the user has reached the end', { justReachedEnd: true }, true],
  ['is true in a chat', { anchoredAtEnd: true }, true],
  ['is false in a chat that is scrolled back', { anchoredAtEnd: true, atEnd: false }, false],
  ['is true while the last row is a placeholder', { cell: lastIsPlaceholder }, true],
  ['is false when nothing is rendered', UNRENDERED, false],
]);

table('isBlockedAtStart', (options) => isBlockedAtStart(sceneOf(options)), [
  ['is false when the first row is at the start', TOP, false],
  ['is true when rows are left before the start', { ...SHORT_OF_START, start: 0.5 }, true],
  ['is true when the first row is a little off', { ...TOP, drift: -0.1 }, true],
  ['is false while there is room to scroll', { ...SHORT_OF_START, start: 1 }, false],
]);

table('hasOverrun', (options) => hasOverrun(sceneOf(options)), [
  ['is false when rows are merely missing', { drift: 100, size: 900 }, false],
  ['is true with a blank before the first row', { ...TOP, drift: 101, start: 100 }, true],
  ['is false when that blank is out of view', { ...TOP, drift: 100, start: 100 }, false],
  ['is false when a header is in view', { ...TOP, start: -100 }, false],
  ['is true with a blank after the last row', { ...BOTTOM, drift: -1 }, true],
  ['is false when that blank is out of view, too', { ...BOTTOM, extent: 600_000 }, false],
  ['is false when a footer is in view', { ...BOTTOM, start: 499_600 }, false],
]);
