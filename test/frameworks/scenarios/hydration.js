// What happens to a server-rendered list when its scripts arrive. `hydrate()` itself fails on any frame that differs.
import assert from 'node:assert/strict';
import { eventually } from '../support/browser.js';
import { assertSameScreen } from '../support/visit.js';

const ARRANGEMENTS = [
  'plain',
  'page',
  'grid',
  'fluid',
  'horizontal',
  'shelf',
  'pages',
  'chat',
  'short',
  'rich',
  'empty',
];

const TURNS = {
  plain: { deltaY: 1300 },
  page: { deltaY: 1300 },
  grid: { deltaY: 500 },
  rich: { deltaY: 700 },
  horizontal: { deltaX: 1500 },
  chat: { deltaY: -700 },
};

const scrollPosition = () => [probe.list().scrollTop, probe.list().scrollLeft, scrollY];

/** The ids that are on the page twice, or in a row that is not the list's own. */
function strayRows() {
  const rows = [...document.querySelectorAll('binder-item:not([hidden]) [data-id]')];
  const isRight = (row, at) =>
    probe.list().rowOf(row)?.key === Number(row.dataset.id) &&
    rows.findIndex(({ dataset }) => dataset.id === row.dataset.id) === at;
  return rows.filter((row, at) => !isRight(row, at)).map(({ dataset }) => dataset.id);
}

const still =
  (path) =>
  ({ visit }) =>
    visit(path, async ({ hydrate, read }) => {
      assert.ok((await read(() => probe.names())).length > 1);
      await hydrate();
      assert.deepEqual(await read(strayRows), []);
    });

const scrolled =
  (name) =>
  ({ visit }) =>
    visit(`/?case=${name}`, async ({ hydrate, read, wheel }) => {
      await wheel(TURNS[name]);
      const before = await read(scrollPosition);
      await hydrate();
      // The items before a chat's rows come in above them.
      if (name !== 'chat') assert.deepEqual(await read(scrollPosition), before);
      assert.deepEqual(await read(strayRows), []);
    });

export const hydration = {
  ...Object.fromEntries(ARRANGEMENTS.map((name) => [`hydration moves nothing: ${name}`, still(`/?case=${name}`)])),
  'hydration moves nothing: on the core': still('/core'),
  ...Object.fromEntries(Object.keys(TURNS).map((name) => [`hydration keeps an early scroll: ${name}`, scrolled(name)])),

  'a field that was typed in keeps its element, its focus and its caret': ({ visit }) =>
    visit('/', async ({ page, hydrate, read }) => {
      const field = await page.$('[data-id="3"] input');
      await field.type('ac');
      await page.keyboard.press('ArrowLeft');
      await hydrate();
      await page.keyboard.type('b');
      assert.deepEqual(await read((field) => [field === document.activeElement, field.value], field), [true, 'abc']);
    }),

  'a link keeps the focus though it was scrolled out of view, and Tab goes on from it': ({ visit }) =>
    visit('/', async ({ page, hydrate, read, wheel }) => {
      for (let presses = 0; presses < 2; presses++) await page.keyboard.press('Tab');
      await wheel({ deltaY: 1800 });
      await hydrate();
      assert.equal(await read(() => document.activeElement.textContent), 'Post 1');
      await page.keyboard.press('Tab');
      assert.equal(await read(() => document.activeElement.closest('article').dataset.id), '1');
    }),

  'hydrated rows respond, and what was typed early comes back with its item alone': ({ visit }) =>
    visit('/', async ({ page, hydrate, read }) => {
      await page.type('[data-id="1"] input', 'early');
      await page.mouse.click(750, 550);
      await hydrate();
      await page.click('[data-id="2"] button');
      await eventually(page, () => document.querySelector('[data-id="2"] button').textContent, '1');
      await page.mouse.click(750, 550);
      await read(() => probe.list().scrollToIndex(300));
      const typed = () =>
        [...document.querySelectorAll('binder-item:not([hidden]) input')]
          .filter(({ value }) => value)
          .map((field) => field.closest('article').dataset.id);
      assert.deepEqual([await read(typed), await read(strayRows)], [[], []]);
      await read(() => probe.list().scrollToIndex(0));
      assert.deepEqual([await read(typed), await read(strayRows)], [['1'], []]);
    }),

  "a row's listener can stop item-click, whether the row was hydrated or not": ({ visit }) =>
    visit('/', async ({ page, hydrate, read }) => {
      await hydrate();
      await read(() => {
        probe.clicked = [];
        probe.list().addEventListener('item-click', ({ detail }) => probe.clicked.push(detail.key));
      });
      for (const id of [2, 302]) {
        await read((id) => probe.list().scrollToKey(id), id);
        for (const part of ['button', 'p']) await page.click(`[data-id="${id}"] ${part}`);
      }
      await eventually(page, () => probe.clicked, [2, 302]);
    }),

  'a slot can come and go after the server rows are gone': ({ visit }) =>
    visit('/', async ({ page, hydrate, read, settle }) => {
      await hydrate();
      await read(() => probe.list().scrollToIndex(300));
      await settle();
      for (const count of [0, 1]) {
        await page.click('#toggle');
        await eventually(page, () => document.querySelectorAll('[slot=header]').length, count);
      }
      await read(() => probe.list().scrollToIndex(0));
      assert.deepEqual([(await read(() => probe.names()))[0], await read(strayRows)], ['0', []]);
    }),

  async 'the slots that the server hid stay hidden until they apply, with or without server rows'({ visit }) {
    for (const name of ['plain', 'noRows']) {
      await visit(`/?case=${name}`, async ({ page, runScripts, read }) => {
        const { frames } = await runScripts();
        const notices = frames.flat().filter(({ name }) => /^(No|Loading|Could|Archive)/.test(name));
        assert.deepEqual(notices, []);
        await read(() => probe.list().removeItems(0, Infinity));
        await eventually(page, () => probe.names(), ['Latest posts', 'No posts yet', 'That is all']);
      });
    }
  },

  'a masonry begins as a grid, and keeps its first line': ({ visit }) =>
    visit('/?case=masonry', async ({ runScripts, read }) => {
      const { frames } = await runScripts();
      assertSameScreen(frames.at(-1).slice(0, 3), frames[0].slice(0, 3));
      assert.deepEqual(await read(strayRows), []);
    }),

  'the rows just below the screen are kept for the first scroll': ({ visit }) =>
    visit('/', async ({ page, hydrate, read }) => {
      const below = await page.$('[data-id="7"]');
      await hydrate();
      assert.equal(await read((row) => probe.list().rowOf(row)?.key, below), 7);
    }),

  'a text selection outlasts hydration': ({ visit }) =>
    visit('/', async ({ page, hydrate, read }) => {
      await page.click('[data-id="2"] p', { count: 3 });
      const selected = await read(() => String(getSelection()));
      assert.match(selected, /^Some words/);
      await hydrate();
      assert.equal(await read(() => String(getSelection())), selected);
    }),

  'a press that began before hydration ends as a click on its own row': ({ visit }) =>
    visit('/', async ({ page, hydrate }) => {
      await page.hover('[data-id="2"] button');
      await page.mouse.down();
      await hydrate();
      await page.mouse.up();
      await eventually(page, () => document.querySelector('[data-id="2"] button').textContent, '1');
    }),

  "the loading slot stays until a pager's first page": ({ visit }) =>
    visit('/?case=loading', async ({ page, hydrate, read }) => {
      await hydrate();
      assert.deepEqual(await read(() => probe.names()), ['Latest posts', 'Loading posts', 'That is all']);
      await read(() => window.sendPage());
      await eventually(page, () => probe.names().slice(0, 2), ['0', '1']);
    }),

  "rows from `items` stand and respond until a pager's first page, which takes them over": ({ visit }) =>
    visit('/?case=paged', async ({ page, hydrate, read, wheel }) => {
      await wheel({ deltaY: 80 });
      await hydrate(() => !!probe.list().pager);
      const button = await page.$('[data-id="3"] button');
      await button.click();
      await eventually(page, (button) => button.textContent, '1', button);
      const sent = hydrate();
      await read(() => probe.passFrames(5).then(window.sendPage));
      await sent;
      assert.deepEqual(await read((button) => [probe.list().rowOf(button)?.key, button.textContent], button), [3, '1']);
    }),
};
