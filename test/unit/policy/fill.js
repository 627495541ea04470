import {
  firstRange,
  isFull,
  nextRange,
  planEndFill,
  planFill,
  requiredRange,
  shiftToCloseGaps,
} from '../../../src/recycler/policy/fill.ts';
import { NO_MARGINS } from '../../../src/recycler/policy/margins.ts';
import { BOTTOM, marginsOf, sceneOf, TOP, UNRENDERED } from '../scene.js';
import { table } from '../table.js';

const DOWN = marginsOf({ travel: 10 });
const UP = marginsOf({ travel: -10 });
const steady = { index: 2000, position: 100_000 };
const requested = { index: 7, position: 100_000 };
const endAt = (position) => ({ index: 9999, fraction: 1, position });
const CHAT = { anchoredAtEnd: true, atEnd: true };

/** Gives what differs from the plan for an ordinary scroll down. */
function departures({ requested, change, reshaped = false, ...options }) {
  const ordinary = { anchor: steady, margins: DOWN, spare: 0, keepsEndInView: false };
  const { refillFromEstimates, ...plan } = planFill(sceneOf(options), {
    steady,
    requested,
    change,
    reshaped,
    margins: DOWN,
  });
  plan.refill = refillFromEstimates && [refillFromEstimates.start, refillFromEstimates.end];
  return Object.fromEntries(Object.entries(plan).filter(([name, value]) => value !== ordinary[name]));
}

const VIEW = [100_000, 100_500];
const around = (anchor, refill = VIEW) => ({ anchor, margins: NO_MARGINS, refill });

table('planFill', departures, [
  ['grows the strip from the steady anchor', {}, {}],
  ['fills only the viewport after a jump', { start: 0 }, { margins: NO_MARGINS, refill: [0, 500] }],
  ['starts from estimates when every row has changed size', { reshaped: true }, { refill: VIEW }],
  [
    'starts from estimates when all the items on screen are gone',
    { rows: [1990, 2019], start: 100_000, change: { growth: 0 } },
    { refill: VIEW, spare: 30 },
  ],
  [
    'keeps the rendered stretch through an edit',
    { rows: [1990, 2019], start: 100_000, change: { growth: 0, shift: 0 } },
    { refill: [99_501, 100_999], spare: 30 },
  ],
  [
    'keeps only so much of it',
    { rows: [1900, 2099], start: 100_000, change: { growth: 0, shift: 0 } },
    { refill: [98_800, 101_700], spare: 200 },
  ],
  ['goes where a request says, even from the end of a chat', { ...CHAT, requested, edge: 'end' }, around(requested)],
  [
    'keeps the rendered stretch when a request goes only a little way',
    { rows: [1990, 2019], start: 100_000, requested: { index: 2003, position: 100_000 } },
    around({ index: 2003, position: 100_000 }, [99_501, 100_999]),
  ],
  ['keeps none of it when a request goes far', { rows: [1990, 2019], start: 100_000, requested }, around(requested)],
  ['goes to the edge that a scroll ran into', { edge: 'end' }, around(endAt(500_000))],
  [
    'does not go to the end of items that have just been appended',
    { edge: 'end', change: { growth: 1 } },
    { refill: VIEW, spare: 10 },
  ],
  ['keeps the end of a chat in view', { ...BOTTOM, ...CHAT }, { keepsEndInView: true }],
  ['opens a chat at its end', { ...UNRENDERED, ...CHAT }, { ...around(endAt(500), [0, 500]), keepsEndInView: true }],
  [
    'opens a chat in an ancestor from the steady anchor',
    { ...UNRENDERED, ...CHAT, inAncestor: true },
    { margins: NO_MARGINS, refill: [0, 500], keepsEndInView: true },
  ],
]);

table('planEndFill', (options) => planEndFill(sceneOf(options))?.anchor, [
  ['is nothing when the end is in view', { ...BOTTOM, drift: 0.5 }, undefined],
  ['fills from the end when the last row has grown out of view', { ...BOTTOM, drift: 1 }, endAt(500_000)],
  ['fills from the end when the last row is not rendered', {}, endAt(100_500)],
]);

table('isFull', ({ margins = NO_MARGINS, ...options }) => isFull(sceneOf(options), margins), [
  ['is true when the rows just cover the viewport', {}, true],
  ['is false with a blank at the start', { drift: 1 }, false],
  ['is false with a blank at the end', { drift: -1 }, false],
  ['is true with the margin that is needed ahead', { rows: [2000, 2013], margins: DOWN }, true],
  ['is false with less', { rows: [2000, 2012], margins: DOWN }, false],
  ['is false with less on the way up', { rows: [1997, 2009], start: 100_000, margins: UP }, false],
  ['needs the rows up to a start that one step could reach', { rows: [9, 18] }, false],
  ['does not need them from a viewport away', { rows: [10, 19] }, true],
  ['needs the rows up to an end that one step could reach', { rows: [9981, 9990] }, false],
  ['does not need those from a viewport away', { rows: [9980, 9989] }, true],
  ['does not believe that hundreds of rows fit in one step', { count: 2000, rows: [600, 1399], rowSize: 0.625 }, true],
  ['needs a viewport’s worth in a list below an ancestor’s view', { rows: [0, 8], start: -9000 }, false],
  ['needs no more than that there', { ...TOP, start: -9000 }, true],
  ['needs a viewport’s worth in a list above an ancestor’s view', { rows: [9991, 9999], start: 600_000 }, false],
  ['needs no more than that there, either', { ...BOTTOM, start: 600_000 }, true],
]);

const planOf = ({ margins = NO_MARGINS, refillFromEstimates, anchor = steady }) => ({
  anchor,
  margins,
  refillFromEstimates,
});
const ends = (range) => range && [range.first, range.last];

table('firstRange', (options) => ends(firstRange(sceneOf(options), planOf(options), options.isMeasured ?? true)), [
  ['is the strip when that is full', { rows: [1900, 2099], start: 100_000 }, [1900, 2099]],
  [
    'adds a batch ahead, and drops what is well behind',
    { rows: [1990, 2009], start: 100_000, margins: DOWN },
    [1997, 2029],
  ],
  ['does the same on the way up', { rows: [2000, 2029], margins: UP }, [1980, 2012]],
  ['is the strip while its rows must be measured again', { margins: DOWN, isMeasured: false }, [2000, 2009]],
  [
    'is what the estimates put around a new anchor',
    { anchor: requested, refillFromEstimates: { start: 99_900, end: 100_200 } },
    [5, 10],
  ],
]);

const READY = marginsOf({ kind: 'flush' });
const BATCHES = { before: UP.before, after: DOWN.after };
const emptyFrom = (first) => (index) => (index >= first ? { size: 0 } : {});

table('nextRange', (options) => ends(nextRange(sceneOf(options), planOf(options))), [
  ['grows both sides that fall short', { margins: READY }, [1996, 2013]],
  [
    'does not top up a start that has what it needs',
    { rows: [1996, 2009], start: 100_000, margins: BATCHES },
    [1996, 2029],
  ],
  ['does not top up an end that has what it needs', { rows: [2000, 2013], margins: BATCHES }, [1980, 2013]],
  [
    'adds only as many rows as may still be empty',
    { rows: [2000, 2799], cell: emptyFrom(2005), margins: READY },
    [1995, 2804],
  ],
  ['is nothing once too many rows are empty', { rows: [2000, 2804], cell: emptyFrom(2005) }, undefined],
]);

function required({ range: [first, last] = [1900, 2099], ...options }) {
  return ends(requiredRange(sceneOf(options), planOf(options), { first, last }));
}

table('requiredRange', required, [
  ['is what is visible, whatever is wanted ahead', { rows: [1990, 2019], start: 100_010, margins: DOWN }, [2000, 2010]],
  [
    'has the rows that a scroll has just uncovered',
    { start: 100_110, anchor: { index: 2002 }, margins: DOWN },
    [2002, 2012],
  ],
  ['has the margins of a flush', { margins: READY }, [1996, 2013]],
  ['has little of a stretch that is refilled', { refillFromEstimates: { start: 99_000, end: 101_500 } }, [1998, 2011]],
  ['is no more than the round’s range', { margins: READY, range: [1999, 2010] }, [1999, 2010]],
]);

table('shiftToCloseGaps', ({ mayScroll = true, ...options }) => shiftToCloseGaps(sceneOf(options), mayScroll), [
  ['is 0 away from the ends', { drift: -100 }, 0],
  ['closes a blank before the first row', { ...TOP, drift: 30 }, -30],
  ['leaves a first row that is scrolled out', { rows: [0, 19], start: 100 }, 0],
  ['closes a blank after the last row', { ...BOTTOM, drift: -1 }, 1],
  ['takes less than a pixel there for rounding', { ...BOTTOM, drift: -0.75 }, 0],
  ['puts rows that cannot fill the viewport at its start', { count: 3, rows: [0, 2], drift: -20 }, 20],
  ['lets a header come into view', { ...TOP, drift: 30, before: 20 }, -10],
  ['does not when the list may not scroll', { ...TOP, drift: 30, before: 20, mayScroll: false }, -30],
  ['leaves room for a header that is in view', { ...TOP, start: -20, before: 20, mayScroll: false }, 0],
  ['lets a footer come into view', { ...BOTTOM, drift: -30, footer: 20 }, 10],
  ['does not when the list may not scroll, either', { ...BOTTOM, drift: -30, footer: 20, mayScroll: false }, 30],
  ['leaves room for a footer that is in view', { ...BOTTOM, start: 499_520, footer: 20, mayScroll: false }, 0],
]);
