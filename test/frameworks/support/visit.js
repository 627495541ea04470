// Opens a server-rendered page as a user on a slow network does: the HTML is there, and the scripts are not yet.
import assert from 'node:assert/strict';
import { withPage } from './browser.js';

/** Runs in the page: gives the scenarios what they read. */
function addReaders() {
  const list = () => document.querySelector('binder-list');

  /** Every row and every slot's text that can be seen in the list, each with its rectangle. */
  function screen() {
    const frame = list().getBoundingClientRect();
    const [top, bottom] = [Math.max(frame.top, 0) + 2, Math.min(frame.bottom, innerHeight) - 2];
    const parts = [...list().querySelectorAll('[data-id], [slot]')].flatMap((element) => {
      const name = element.dataset.id ?? element.textContent.trim();
      const rect = (
        element.matches('[slot]') ? (element.firstElementChild ?? element) : element
      ).getBoundingClientRect();
      const isInside =
        rect.bottom > top && rect.top < bottom && rect.right > frame.left + 2 && rect.left < frame.right - 2;
      const isShown = element.checkVisibility({ visibilityProperty: true }) && isInside;
      return isShown ? { name, box: [rect.x, rect.y, rect.width, rect.height] } : [];
    });
    return parts.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  }

  const describeShift = ({ sources }) =>
    sources.map(
      ({ node, previousRect: from, currentRect: to }) =>
        `${node?.nodeName} ${node?.textContent.slice(0, 20)}: ${from.x} ${from.y} to ${to.x} ${to.y}`,
    );

  window.probe = {
    list,
    screen,
    names: () => screen().map(({ name }) => name),
    /** Notes each frame's screen, and each shift that the browser counts. */
    film() {
      Object.assign(probe, { frames: [], shifts: [] });
      new PerformanceObserver((entries) => probe.shifts.push(...entries.getEntries().map(describeShift))).observe({
        type: 'layout-shift',
      });
      (function take() {
        probe.frames.push(screen());
        requestAnimationFrame(take);
      })();
    },
    isLive: () =>
      !!list()?.hasUpdated &&
      !list().hasAttribute('server-rows') &&
      !!(list().items.length || list().pager || list().binders.values().length),
    async passFrames(count) {
      while (count--) await new Promise(requestAnimationFrame);
    },
  };
}

/** Rows are placed on whole pixels, so a rectangle may differ by less than one. */
export function assertSameScreen(actual, expected) {
  const isClose = (a, b) => a.name === b?.name && a.box.every((value, at) => Math.abs(value - b.box[at]) < 1);
  assert.deepEqual(
    actual.map((part, at) => (isClose(part, expected[at]) ? expected[at] : part)),
    expected,
  );
}

async function holdScripts(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (request.url().endsWith('/favicon.ico')) return request.respond({ status: 204 });
    if (request.resourceType() === 'script') await released;
    await request.continue();
  });
  return release;
}

function controls(page, release) {
  const read = (read, ...parameters) => page.evaluate(read, ...parameters);
  const settle = async (isDone = () => probe.isLive()) => {
    await page.waitForFunction(isDone);
    await read(() => probe.passFrames(20));
  };
  /** Lets the scripts run until the list is live. Returns what each frame showed, and the shifts. */
  async function runScripts(isDone) {
    await read(() => probe.passFrames(2).then(probe.film));
    release();
    await settle(isDone);
    return read(() => ({ frames: probe.frames, shifts: probe.shifts }));
  }
  return {
    page,
    read,
    settle,
    runScripts,
    /** Like `runScripts`, and fails if any frame differs from the first. */
    async hydrate(isDone) {
      const { frames, shifts } = await runScripts(isDone);
      for (const frame of frames) assertSameScreen(frame, frames[0]);
      assert.deepEqual(shifts, []);
    },
    /** Turns the wheel over the list, and waits for the scroll to end. */
    async wheel(turn) {
      await page.mouse.move(300, 300);
      await read(() => void (probe.scrolled = new Promise((resolve) => addEventListener('scrollend', resolve, true))));
      await page.mouse.wheel(turn);
      await read(() => probe.scrolled.then(() => probe.passFrames(2)));
    },
  };
}

export function visitor(browser, origin) {
  return {
    /** Calls `use` once the HTML of `path` is shown. The scripts wait for `hydrate()`. */
    visit: (path, use) =>
      withPage(browser, 'about:blank', async (page) => {
        await page.evaluateOnNewDocument(addReaders);
        const release = await holdScripts(page);
        await page.evaluate((url) => void (location.href = url), origin + path);
        await page.waitForFunction(
          () =>
            window.probe?.list() &&
            document.readyState !== 'loading' &&
            getComputedStyle(probe.list()).borderTopWidth === '1px',
        );
        await use(controls(page, release));
      }),
    visitWithoutScripts: (path, use) =>
      withPage(browser, 'about:blank', async (page) => {
        await page.setJavaScriptEnabled(false);
        (await holdScripts(page))();
        await page.goto(origin + path);
        await page.evaluate(addReaders);
        await use(controls(page));
      }),
  };
}
