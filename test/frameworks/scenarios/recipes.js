// The short examples on each framework's page: a plain list on the core, infinite loading, and a board.
import assert from 'node:assert/strict';
import { eventually, withPage } from '../support/browser.js';
import { since } from '../support/lowest.js';

const PAGE_SIZE = 40;
const TOTAL = 160;

/** Runs in the page: notes each notice that the list shows, however briefly. */
function watchNotices() {
  window.notices = [];
  const isShown = (element) => element?.getBoundingClientRect().height > 0;
  // A message is handled after the frame is painted, when the list has done all that it does for that frame.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    const list = document.querySelector('binder-list');
    const shown = [list?.querySelector('[slot=empty]'), list?.shadowRoot?.querySelector('[part=load-button]')];
    for (const { textContent } of shown.filter(isShown)) {
      if (window.notices.at(-1) !== textContent.trim()) window.notices.push(textContent.trim());
    }
  };
  (function watch() {
    port2.postMessage(0);
    requestAnimationFrame(watch);
  })();
}

/** Opens the feed with a server that fails once for each cursor in `failing`, and notes the cursors it is asked for. */
function withFeed(browser, origin, failing, use) {
  const cursors = [];
  function answer(request) {
    const { pathname, searchParams } = new URL(request.url());
    if (pathname !== '/api/posts') return request.continue();
    const cursor = Number(searchParams.get('cursor'));
    const fails = failing.includes(cursor) && !cursors.includes(cursor);
    cursors.push(cursor);
    const posts = Array.from({ length: PAGE_SIZE }, (_, at) => ({ id: cursor + at, title: `Post ${cursor + at}` }));
    const next = cursor + PAGE_SIZE < TOTAL ? cursor + PAGE_SIZE : null;
    return request.respond(fails ? { status: 503 } : { body: JSON.stringify({ posts, next }) });
  }
  async function open(page) {
    await page.setRequestInterception(true);
    page.on('request', answer);
    await page.evaluateOnNewDocument(watchNotices);
    await page.goto(`${origin}/?feed`);
    await use(page, cursors);
  }
  return withPage(browser, 'about:blank', open, { mayLog: failing.length ? /status of 503/ : undefined });
}

const RETRY = 'binder-list >>> [part=load-button]';

/** Turns the wheel until `selector` matches something. */
async function wheelUntil(page, selector) {
  await page.hover('binder-list');
  const deadline = Date.now() + 20_000;
  while (!(await page.$(selector))) {
    assert.ok(Date.now() < deadline, `${selector} never came.`);
    await page.mouse.wheel({ deltaY: 300 });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}

/** Runs in the page: each column's heading, which comes from the app's state, with the titles in its first rows. */
function readBoard() {
  return [...document.querySelectorAll('section')].map((section) => {
    const list = section.querySelector('binder-list');
    const rows = [...list.querySelectorAll('binder-item')].filter((row) => list.rowOf(row)?.index < 2);
    rows.sort((a, b) => list.rowOf(a).index - list.rowOf(b).index);
    return [section.querySelector('h2'), ...rows].map(({ textContent }) => textContent.trim()).join(', ');
  });
}

export const recipes = {
  "the board moves posts in the app's own state, by mouse and by keys, unless that is prevented": (browser, origin) =>
    withPage(browser, `${origin}/?board`, async (page) => {
      const post = await page.waitForSelector('p::-p-text(Post 1)');
      const [from, to] = [await post.boundingBox(), await (await page.$('[aria-label=Published]')).boundingBox()];
      await page.mouse.move(from.x + 20, from.y + 5);
      await page.mouse.down();
      await page.mouse.move(to.x + 40, to.y + 60, { steps: 8 });
      await page.mouse.up();
      await eventually(page, readBoard, ['Drafts: 9999, Post 0, Post 2', 'Published: 1, Post 1']);

      const press = async (...keys) => {
        for (const key of keys) await page.keyboard.press(key);
      };
      await press('Space', 'ArrowLeft', 'Space');
      await eventually(page, readBoard, ['Drafts: 10000, Post 1, Post 0', 'Published: 0']);
      await page.$eval('[aria-label=Published]', (list) =>
        list.addEventListener('item-transfer', (event) => event.preventDefault(), { once: true }),
      );
      await press('Space', 'ArrowRight', 'Space', 'ArrowDown', 'Space', 'ArrowRight', 'Space');
      await eventually(page, readBoard, ['Drafts: 9999, Post 1, Post 2', 'Published: 1, Post 0']);
    }),

  'the plain list shows its posts in few rows, and keeps the one with the focus': (browser, origin) =>
    withPage(browser, origin, async (page) => {
      await page.waitForSelector('a[href="/posts/3"]');
      await page.keyboard.press('Tab');
      await wheelUntil(page, 'a::-p-text(Post 300)');
      await eventually(page, () => document.activeElement.textContent, 'Post 0');
      assert.ok((await page.$$('binder-item')).length < 200);
    }),

  // TanStack Query needs that version.
  ...since(
    { svelte: '5.25' },
    {
      'the feed asks for each page once as it is scrolled, and shows no notice on the way': (browser, origin) =>
        withFeed(browser, origin, [], async (page, cursors) => {
          await page.waitForSelector('p::-p-text(Post 3)');
          assert.deepEqual(cursors, [0]);
          await wheelUntil(page, `p::-p-text(Post ${TOTAL - 1})`);
          await eventually(page, () => document.querySelector('binder-list').hasMore, false);
          assert.deepEqual([cursors, await page.evaluate(() => window.notices)], [[0, 40, 80, 120], []]);
        }),

      'the feed offers a retry when its first page fails, and when a later one does': (browser, origin) =>
        withFeed(browser, origin, [0, 40], async (page, cursors) => {
          await page.locator(RETRY).click();
          await page.waitForSelector('p::-p-text(Post 3)');
          await wheelUntil(page, RETRY);
          await page.locator(RETRY).click();
          await wheelUntil(page, 'p::-p-text(Post 45)');
          assert.deepEqual(cursors.slice(0, 4), [0, 0, 40, 40]);
        }),
    },
  ),
};
