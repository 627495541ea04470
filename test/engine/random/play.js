// Plays a script on a new list, and checks the screen against a plain array after every step.
import { expect } from '@open-wc/testing';
import { resetInput } from '../../support/input.js';
import { painted, renderedRows, rowWithId, until, viewportSize, visibleRows } from '../../support/list.js';
import { expectSoundScreen, scrollPosition } from '../../support/screen.js';
import { PAGE_SIZE, perform } from './actions.js';
import { Session } from './session.js';

/**
 * A script is the `count` of items to start with, and `steps`: actions, or a function that yields them for a session.
 * Resolves to the script as far as it was played, with the `error` that stopped it, if any.
 */
export async function play({ count, steps }) {
  const session = new Session(count);
  const played = [];
  try {
    await painted();
    for (const action of Array.isArray(steps) ? steps : steps(session)) {
      played.push(action);
      await step(session, action);
    }
    session.list.remove();
    await until(() => session.open.size === 0, 'every bind to have its unbind');
    return { count, steps: played };
  } catch (error) {
    return { count, steps: played, error };
  } finally {
    await resetInput();
    getSelection().removeAllRanges();
    session.parent.replaceChildren();
    session.parent.hidden = true;
  }
}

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

async function step(session, action) {
  const { list } = session;
  const reading = rowBeingRead(list);
  // With several lanes, the row being read need not be the first, since a change can put others before it.
  const onTop = visibleRows(list).filter(
    ({ start, element }) => start < Math.max(reading?.start, 0) + 1 && !element.hasAttribute('pinned'),
  );
  const wasPaged = !!list.pager;
  const wasAtStart = scrollPosition(list) < 1 || (reading?.index === 0 && reading.start >= 0);
  const focused = document.activeElement;
  const moved = await perform(session, action);
  await list.updateComplete;
  await painted();
  session.hadFocus ||= list.contains(focused) || list.contains(document.activeElement);
  if (list.pager) {
    const isIdle = () => Object.values(list.pager.loadStates).every(({ status }) => status === 'idle');
    // The focus holds its row, and those around it for a screen reader, further from the viewport than the pager loads.
    const isNear = ({ index }) => index >= list.range.first - PAGE_SIZE && index <= list.range.last + PAGE_SIZE;
    const placeholders = () => renderedRows(list).filter(({ element }) => element.hasAttribute('placeholder'));
    const isFull = () => placeholders().every((row) => session.hadFocus && !isNear(row));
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
  session.pruneTyped();
  for (const { element, key } of renderedRows(list)) {
    expect(element.firstChild.dataset.selected).to.equal(String(list.selectedKeys.has(key)));
    expect(element.querySelector('input')?.value, `the text of item ${key}`).to.equal(session.typed.get(key));
  }

  // At an end, or once the row itself is gone, something has to give.
  const rendered = renderedRows(list);
  const atAnEnd = wasAtStart || scrollPosition(list) < 1 || rendered.at(-1)?.index === shown.length - 1;
  // A row that gets the focus is scrolled out from under a header.
  const mayUncover = document.activeElement !== focused && !!list.querySelector('[sticky]');
  // Real input goes on scrolling after its step, so nothing says where a row should be.
  if (session.hadInput || moved === undefined || !reading || atAnEnd || mayUncover || wasPaged !== !!list.pager) return;
  if (!shown.some(({ id }) => id === reading.id)) return;
  const isInPlace = ({ id, start }) => Math.abs(rowWithId(list, id)?.start - start - moved) <= 1;
  if (onTop.some(isInPlace)) return;
  // A chat's first two rows may be dividers, which give way to what is put after them.
  if (list.anchor === 'end' && reading.index < 2) return;
  expect(rowWithId(list, reading.id)?.start, `the start of item ${reading.id}`).to.be.closeTo(reading.start + moved, 1);
}
