// What a server-rendered list is before any script has run.
import assert from 'node:assert/strict';

const ids = (first, count) => Array.from({ length: count }, (_, at) => first + at);

const readIds = () => [...document.querySelectorAll('[data-id]')].map(({ dataset }) => Number(dataset.id));

const slotsShown = {
  plain: ['Latest posts', 'That is all'],
  noRows: ['Latest posts', 'That is all'],
  paged: ['Latest posts', 'That is all'],
  empty: ['Latest posts', 'No posts yet', 'That is all'],
  emptyWithNoRows: ['Latest posts', 'No posts yet', 'That is all'],
  loading: ['Latest posts', 'Loading posts', 'That is all'],
};

export const serverHtml = {
  'without scripts, the first rows stand one below the other, between the header and the footer': ({
    visitWithoutScripts,
  }) =>
    visitWithoutScripts('/', async ({ read }) => {
      assert.deepEqual(await read(readIds), ids(0, 30));
      const boxes = await read(() =>
        ['[slot=header]', 'binder-item', '[slot=footer]']
          .flatMap((selector) => [...document.querySelectorAll(selector)])
          .map((element) => element.getBoundingClientRect().toJSON()),
      );
      assert.equal(boxes.length, 32);
      assert.ok(boxes.every(({ top, height }, at) => height > 0 && top >= (boxes[at - 1]?.bottom ?? 0)));
    }),

  'without scripts, the last row can be reached and its link works': ({ visitWithoutScripts }) =>
    visitWithoutScripts('/', async ({ page, read }) => {
      await Promise.all([page.waitForNavigation(), page.click('[data-id="29"] a')]);
      assert.equal(await read(() => document.querySelector('h1').textContent), 'Post 29');
    }),

  "an item's text stays text": ({ visitWithoutScripts }) =>
    visitWithoutScripts('/', async ({ read }) => {
      assert.equal(await read(() => document.querySelector('[data-id="2"] a').textContent), 'Post 2 <b>&amp;</b>');
    }),

  "the style sheet has the app's nonce": ({ visitWithoutScripts }) =>
    visitWithoutScripts('/', async ({ read }) => {
      const sheets = () =>
        [...document.querySelectorAll('style')]
          .filter(({ textContent }) => textContent.includes('[server-rows='))
          .map(({ nonce }) => nonce);
      assert.deepEqual(await read(sheets), ['abc123']);
    }),

  async 'the rows are those that the list will show first'({ visitWithoutScripts }) {
    const expected = { rich: ids(0, 38).filter((id) => id % 5 !== 1), chat: ids(470, 30), short: [1, 2], noRows: [] };
    for (const [name, rows] of Object.entries(expected)) {
      await visitWithoutScripts(`/?case=${name}`, async ({ read }) => assert.deepEqual(await read(readIds), rows));
    }
  },

  async 'only the slots that apply are visible'({ visitWithoutScripts }) {
    for (const [name, texts] of Object.entries(slotsShown)) {
      await visitWithoutScripts(`/?case=${name}`, async ({ read }) => {
        const shown = await read(() =>
          [...document.querySelectorAll('binder-list > [slot]')]
            .filter((slot) => slot.checkVisibility())
            .map((slot) => slot.textContent.trim())
            .sort(),
        );
        assert.deepEqual(shown, texts, name);
      });
    }
  },
};
