import { expect } from '@open-wc/testing';
import { offsetSource, Pager } from '../../src/paging/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import {
  makeItems,
  mountList,
  painted,
  rowWithId,
  until,
  viewportSize,
  visibleRows,
  windowOf,
} from '../support/list.js';
import { spy } from './helpers.js';

/** `count` sized items by offset. Without `counted` the source does not say how many there are. */
export function sizedSource(count, { counted = true, firstId = 0, size, manual } = {}) {
  const source = offsetSource(({ offset, limit }) => ({
    items: makeItems(Math.max(0, Math.min(limit, count - offset)), { firstId: firstId + offset, size }),
    ...(counted ? { total: count } : { hasMore: offset + limit < count }),
  }));
  return spy(source, { manual });
}

export const pagerOf = (source, options) => new Pager({ pageSize: 20, source, ...options });

export async function mountSettled(options) {
  const list = await mountList(options);
  await listSettled(list);
  return list;
}

/** Scrolls on in each frame until `condition` holds. */
export function scrollUntil(list, condition) {
  return until(() => {
    list.scrollTop += 500;
    return condition();
  }, String(condition));
}

/** The next request of a manual source. */
export const requestOf = (source) => until(() => source.pending.find(({ signal }) => !signal.aborted));

/** Replies to what is pending, and from now on to everything at once. */
export async function release(source) {
  source.manual = false;
  for (const call of [...source.pending]) await call.reply();
}

/** The elements that match, in the list or in its shadow root, and that a person can see. */
export function inView(list, selector) {
  const frame = windowOf(list);
  return [...list.querySelectorAll(selector), ...list.shadowRoot.querySelectorAll(selector)].filter((element) => {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const inside = bottom > frame.top + 1 && top < frame.bottom - 1 && right > frame.left + 1 && left < frame.right - 1;
    return element.checkVisibility() && inside;
  });
}

export const placeholdersOf = (list) => inView(list, 'binder-item[placeholder]');

export const buttonOf = (list) => inView(list, '[part=load-button]')[0];

/** The text of the default load states that can be seen. */
export const noticeOf = (list) =>
  inView(list, '[part=load-state]')
    .map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim())
    .filter(Boolean)
    .join(' | ');

/** The first visible row must stay within 1 px on every frame from before `change` until the list has settled. */
export async function expectStill(list, change, settle = () => listSettled(list)) {
  const { id, start } = visibleRows(list).find(({ element }) => !element.hasAttribute('pinned'));
  let done = false;
  const changed = (async () => {
    await change();
    await settle();
  })().finally(() => (done = true));
  while (!done) {
    await painted();
    expect(rowWithId(list, id)?.start, `the start of item ${id}`).to.be.closeTo(start, 1);
  }
  await changed;
}

/** Real rows, whose ids rise with their indices, fill the viewport. */
export function expectFull(list) {
  const rows = visibleRows(list);
  expect(placeholdersOf(list)).to.have.length(0);
  expect(Math.max(...rows.map(({ end }) => end))).to.be.at.least(viewportSize(list) - 8);
  expect(new Set(rows.map(({ id, index }) => id - index)).size).to.equal(1);
}
