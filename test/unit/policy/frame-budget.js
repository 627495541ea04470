import { FrameBudget } from '../../../src/recycler/policy/frame-budget.ts';
import { table } from '../table.js';

const repeat = (count, ...gaps) => Array.from({ length: count }, () => gaps).flat();

/** A budget whose frames have come at these gaps, with a clock that stands at the start of the last one. */
function budgetAfter(gaps) {
  const clock = { time: 0 };
  const budget = new FrameBudget(() => clock.time);
  for (const gap of [0, ...gaps]) budget.noteFrame((clock.time += gap));
  return { budget, clock };
}

table('the frame time, from the gaps between frames', (gaps) => +budgetAfter(gaps).budget.frameTime.toFixed(1), [
  ['is that of 60 Hz at first', [], 16.7],
  ['follows a faster display after three frames', [8, 8, 8], 8],
  ['is not lengthened by dropped frames or pauses', repeat(10, 16, 16, 8, 900), 8],
  ['is not shortened by a little jitter', [...repeat(20, 16), 2, 16, 3], 16],
  ['follows a move to a slower display', [...repeat(30, 8), ...repeat(28, 16)], 16],
  ['is no longer on a page that drops every other frame', repeat(30, 33), 16.7],
  ['is no shorter than that of 240 Hz', repeat(30, 1), 4.2],
]);

/** Runs a script of steps in a frame of `frameTime`, and gives the last step's result. */
function play({ frameTime = 16, steps }) {
  const { budget, clock } = budgetAfter(repeat(3, frameTime));
  const pass = (work) => budget.spend(work);
  const wait = (time) => (clock.time += time);
  const bind = (time) => budget.noteBoundRow(wait(time));
  return steps({ budget, pass, wait, bind, nextFrame: () => budget.noteFrame(wait(frameTime)) });
}

/** The most whole ms that one more row may cost. */
const room = (budget) => Array.from({ length: 100 }, (_, cost) => cost).findLast((cost) => budget.roomFor(cost));

table('the room for one more row', play, [
  ['is unlimited for the first row of a frame', { steps: ({ budget }) => room(budget) }, 99],
  ['is what is left of half the frame', { steps: ({ budget, pass, bind }) => pass(() => (bind(3), room(budget))) }, 5],
  ['is less at 120 Hz', { frameTime: 8, steps: ({ budget, pass, bind }) => pass(() => (bind(3), room(budget))) }, 1],
  [
    'is shared by the passes of a frame, but not with what runs between them',
    { steps: ({ budget, pass, bind, wait }) => (pass(() => bind(3)), wait(9), pass(() => (bind(1), room(budget)))) },
    4,
  ],
  [
    'pays once for a pass inside another',
    { steps: ({ budget, pass, bind }) => (pass(() => (bind(1), pass(() => bind(2)))), room(budget)) },
    5,
  ],
  [
    'is whole again in the next frame',
    { steps: ({ budget, pass, bind, nextFrame }) => (pass(() => bind(30)), nextFrame(), bind(0), room(budget)) },
    8,
  ],
]);

table(
  'the number of rows that a frame has room for',
  ({ spent, cost }) =>
    play({ steps: ({ budget, pass, bind }) => (spent && pass(() => bind(spent)), budget.roomFor(cost)) }),
  [
    ['is as many as fit whole', { spent: 1, cost: 2 }, 3],
    ['is one at first, however costly', { cost: 30 }, 1],
    ['has no limit for rows that cost nothing', { spent: 1, cost: 0 }, Infinity],
    ['is none once the budget is spent', { spent: 9, cost: 0 }, 0],
  ],
);

table(
  'a frame has time to spare',
  ({ frameTime, elapsed }) => play({ frameTime, steps: ({ budget, wait }) => (wait(elapsed), budget.hasTimeToSpare) }),
  [
    ['while a budget still fits', { elapsed: 8 }, true],
    ['not later', { elapsed: 9 }, false],
    ['for less long at 120 Hz', { frameTime: 8, elapsed: 5 }, false],
  ],
);
