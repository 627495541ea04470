// Uses a list at random, and checks the screen against a plain array after every step.
import { expect } from '@open-wc/testing';
import { painted, renderedRows, rowWithId, until, viewportSize, visibleRows } from '../support/list.js';
import { expectSoundScreen, scrollPosition } from '../support/screen.js';
import { actions, mixes } from './random/actions.js';
import { Session, STEPS_PER_LIST } from './random/session.js';

const { RANDOM_STEPS = 600, RANDOM_SEED = 1 } = globalThis.testOptions;

/** Nothing when it may be a header, which shows where it is pinned and not where it is held. */
function rowBeingRead(list) {
  const rows = visibleRows(list);
  const row = rows.find(({ element }) => !element.hasAttribute('pinned'));
  return row === rows[0] || row?.start <= 0 ? row : undefined;
}

/** Rows that could fill the viewport leave no blank at either end of it. */
function expectNoBlankEnds(list, count) {
  const rows = renderedRows(list).filter(({ element }) => !element.hasAttribute('pinned'));
  const [first, last] = [rows[0], rows.at(-1)];
  if (list.pager || !first || scrollPosition(list) < 1) return;
  const lead = list.querySelector('[slot=header]')?.offsetHeight ?? 0;
  if (first.index === 0) expect(first.start, 'the blank at the start').to.be.below(lead + 1.5);
  if (last.index < count - 1 || (first.index <= 1 && first.start > -1)) return;
  const end = Math.max(...renderedRows(list).map(({ end }) => end));
  expect(viewportSize(list) - end, 'the blank at the end').to.be.below(1.5);
}

async function step(session, name, holdsStill) {
  const { list } = session;
  const reading = rowBeingRead(list);
  const wasPaged = !!list.pager;
  const wasAtStart = scrollPosition(list) < 1 || (reading?.index === 0 && reading.start >= 0);
  const focused = document.activeElement;
  if (list.contains(focused)) session.lastFocused = focused;
  const moved = await actions[name](session);
  await list.updateComplete;
  await painted();
  if (list.pager) {
    const isIdle = () => Object.values(list.pager.loadStates).every(({ status }) => status === 'idle');
    // A row that has the focus may be far from any loaded page. Once it has lost it, it stays until the next pass.
    const placeholders = () => [...list.querySelectorAll('[placeholder]:not([hidden], :focus)')];
    const isFull = () => placeholders().every((element) => element === session.lastFocused);
    await until(() => isIdle() && isFull() && visibleRows(list).every(({ item }) => item), 'the pages to load');
  }
  if (list.animated) {
    await until(() => !list.getAnimations({ subtree: true }).length, 'the animations to end');
    // Rows that were leaving may have held an ancestor open, and its scroll event comes a frame after they go.
    await painted();
  }

  const { shown } = session;
  expectSoundScreen(list, shown);
  expectNoBlankEnds(list, shown.length);
  expect(session.faults).to.deep.equal([]);
  for (const { element, key } of renderedRows(list))
    expect(element.firstChild.dataset.selected).to.equal(String(list.selectedKeys.has(key)));

  // At an end, or once the row itself is gone, something has to give.
  const rendered = renderedRows(list);
  const atAnEnd = wasAtStart || scrollPosition(list) < 1 || rendered.at(-1)?.index === shown.length - 1;
  // A row that gets the focus is scrolled out from under a header.
  const mayUncover = document.activeElement !== focused && !!list.querySelector('[sticky]');
  if (!holdsStill || moved === undefined || !reading || atAnEnd || mayUncover || wasPaged !== !!list.pager) return;
  if (!shown.some(({ id }) => id === reading.id)) return;
  expect(rowWithId(list, reading.id)?.start, `the start of item ${reading.id}`).to.be.closeTo(reading.start + moved, 1);
}

/** Seeds that found a fault, by what must now hold. */
const regressions = {
  'closes the holes of masonry as its first items change size': ['basics', 446],
  'lets no masonry lane that lost its cells push the first item up': ['basics', 330],
  'leaves no band above a wide masonry item after a filter': ['basics', 973],
  'leaves no band before the last masonry item when a filter takes its neighbours': ['features', 13],
  'places the rows again when a new length has shifted them in an ancestor': ['features', 302],
  'keeps no masonry hole above a full-width item': ['features', 942],
  'opens no band by levelling the first masonry items': ['features', 1039],
  'stays in view when too few items are left under a finger': ['input', 86],
  'follows its end into an ancestor that starts to overflow under a finger': ['input', 2522],
  'stays in view when an ancestor’s content shrinks after a wheel': ['input', 6044],
};

const seeds = Array.from({ length: RANDOM_STEPS / STEPS_PER_LIST }, (_, at) => RANDOM_SEED + at);
const runs = seeds.map((seed) => {
  const mix = Object.keys(mixes)[seed % Object.keys(mixes).length];
  return [`keeps the screen sound for ${STEPS_PER_LIST} steps of ${mix} from seed ${seed}`, [mix, seed]];
});

describe('random use', () => {
  for (const [title, [mix, seed]] of [...runs, ...Object.entries(regressions)]) {
    it(title, async function () {
      this.timeout(120_000);
      const session = new Session(seed);
      await painted();
      const history = [];
      try {
        while (history.length < STEPS_PER_LIST) {
          history.push(session.pick(mixes[mix]));
          // Real input goes on scrolling after its step, so nothing says where a row should be.
          await step(session, history.at(-1), mix !== 'input');
        }
      } catch (error) {
        const { layout, orientation, columns, scroller, anchor, animated, pager } = session.list;
        const settings = JSON.stringify({ layout, orientation, columns, scroller, anchor, animated, paged: !!pager });
        error.message += ` (step ${history.length}, after ${history.slice(-4)}; ${settings})`;
        throw error;
      }
      session.list.remove();
      await until(() => session.open.size === 0, 'every bind to have its unbind');
    });
  }
});
