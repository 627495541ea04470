// What must be true of any list on any frame, whatever was done to it.
import { expect } from '@open-wc/testing';
import { engine } from './input.js';
import { painted, renderedRows, rowWithId, viewportSize, visibleRows } from './list.js';

const gapOf = (list) => parseFloat(getComputedStyle(list).getPropertyValue('--binder-list-gap')) || 0;

/** Throws unless the screen shows the right `items` in order, with no overlap and nothing blank. */
export function expectSoundScreen(list, items = list.items) {
  const rows = visibleRows(list).filter(({ element }) => !element.hasAttribute('pinned'));
  const pinned = visibleRows(list).find(({ element }) => element.hasAttribute('pinned'));
  if (!items.length) return expect(renderedRows(list)).to.have.length(0);
  expect(visibleRows(list), 'visible rows').to.not.be.empty;
  for (const { id, index } of rows) expect(id, `the item shown at ${index}`).to.equal(items[index]?.id);

  for (const [at, a] of rows.entries()) {
    for (const b of rows.slice(at + 1)) {
      const along = Math.min(a.end, b.end) - Math.max(a.start, b.start);
      const across = Math.min(a.across + a.width, b.across + b.width) - Math.max(a.across, b.across);
      if (across <= 1) continue;
      if (along > 1) expect.fail(`rows ${a.index} and ${b.index} overlap by ${along} px`);
      if (b.start < a.start - 1) expect.fail(`row ${b.index} is before row ${a.index}`);
    }
  }
  if (list.layout !== 'masonry') {
    const rendered = new Set(renderedRows(list).map(({ index }) => index));
    for (let index = rows[0]?.index; index < rows.at(-1)?.index; index++) {
      if (!rendered.has(index)) expect.fail(`row ${index} is missing`);
    }
  }

  const rendered = renderedRows(list);
  const allowed = gapOf(list) + 1;
  const first = rendered[0].index === 0 && rendered[0].start > 0;
  let covered = first ? rendered[0].start : (pinned?.end ?? 0);
  for (const { start, end, index } of rows.toSorted((a, b) => a.start - b.start)) {
    if (start - covered > allowed) expect.fail(`${start - covered} px are blank before row ${index}`);
    covered = Math.max(covered, end);
  }
  const blank = viewportSize(list) - covered;
  const reachesEnd = rendered.some(({ index, start }) => index === items.length - 1 && start <= covered + allowed);
  if (blank > allowed && !reachesEnd) expect.fail(`the last ${blank} px are blank`);
}

/** The first visible row, or that of `itemId`, must stay within 1 px on each of the frames painted after `change`. */
export async function expectSteady(list, change, frameCount = 4, itemId = undefined) {
  const rows = visibleRows(list).filter(({ element }) => !element.hasAttribute('pinned'));
  const { id, start } = rows.find((row) => row.id === (itemId ?? row.id));
  await change();
  while (frameCount--) {
    await painted(list.ownerDocument.defaultView);
    expect(rowWithId(list, id)?.start, `the start of item ${id}`).to.be.closeTo(start, 1);
    expectSoundScreen(list);
  }
}

export function scrollerOf(list) {
  return list.scroller === 'ancestor' ? (list.closest('.scroller') ?? list.ownerDocument.scrollingElement) : list;
}

/** The scroller's position along the list's axis, counted from its start in any direction. */
export function scrollPosition(list) {
  const scroller = scrollerOf(list);
  return list.orientation === 'horizontal' ? Math.abs(scroller.scrollLeft) : scroller.scrollTop;
}

export function scrollLength(list) {
  return scrollerOf(list)[list.orientation === 'horizontal' ? 'scrollWidth' : 'scrollHeight'];
}

/** Scrolls as a script or a jump on the track does. */
export function setScrollPosition(list, position) {
  position = Math.max(0, position);
  const sign = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
  if (list.orientation === 'horizontal') scrollerOf(list).scrollLeft = sign * position;
  else scrollerOf(list).scrollTop = position;
}

/** Firefox holds rows only from the first input of a scroll until rest. The other engines need no warning. */
export function announceScroll(list) {
  if (engine === 'firefox') list.dispatchEvent(new WheelEvent('wheel'));
}

/** Each step must move the content by just that much. */
export async function expectEvenSteps(list, step, count) {
  while (count--) {
    const { id, start } = visibleRows(list).at(step < 0 ? 0 : -1);
    setScrollPosition(list, scrollPosition(list) + step);
    await painted();
    expect(rowWithId(list, id)?.start, `the start of item ${id}`).to.be.closeTo(start - step, 1.001);
    expectSoundScreen(list);
  }
}

export function expectAtStart(list, lead = 0) {
  expect(visibleRows(list)[0]).to.include({ index: 0 });
  expect(visibleRows(list)[0].start).to.be.closeTo(lead, 1);
  expectSoundScreen(list);
}

export function expectAtEnd(list, trail = 0, items = list.items) {
  const rows = renderedRows(list);
  expect(rows.at(-1).index).to.equal(items.length - 1);
  expect(Math.max(...rows.map(({ end }) => end))).to.be.closeTo(viewportSize(list) - trail, 1);
  expectSoundScreen(list, items);
}
