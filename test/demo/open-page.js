import { expect } from '@open-wc/testing';
import { collectProblems, createFrame, shownRows } from '../support/frame.js';
import { until } from '../support/list.js';

const problems = [];

/** Fails a test whose page had a problem. Give it to `it()` around the test's body. */
export function onPage(name, test, size) {
  return async function () {
    this.timeout(60_000);
    problems.length = 0;
    try {
      await test.call(this, await openPage(name, size));
    } finally {
      expect(problems, problems.join('\n')).to.be.empty;
    }
  };
}

/** Resolves once the page's first list shows rows. */
async function openPage(name, size) {
  const frame = createFrame(size);
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  frame.src = `/demo/${name}.html`;
  // The page's modules have yet to be fetched when its document appears, so nothing that they throw is missed.
  while (!frame.contentDocument.URL.endsWith('.html')) await new Promise((resolve) => setTimeout(resolve));
  const { contentWindow: view, contentDocument: document } = frame;
  collectProblems(view, problems);
  await loaded;
  const find = (selector) => document.querySelector(selector);
  const list = await until(() => find('binder-list')?.rowOf && find('binder-list'));
  // The picker's lists are closed popovers.
  if (list.popover) await until(() => list.items.length && find('input')).then((input) => input.click());
  await until(() => shownRows(list).some((row) => row.textContent.trim()), `rows on ${name}.html`);
  return { view, document, find, list };
}

/** The row of the visible item at `index`. */
export const rowAt = (list, index) => shownRows(list).find((row) => list.rowOf(row).index === index);

export const firstVisibleItem = (list) => list.rowOf(rowAt(list, list.range.first))?.item;
