// How a list sits in its framework's transitions, mount hooks, loading rows and attributes. Each harness has a panel
// for these, with 1,000 users of 30 px in a list of 400 px.
import assert from 'node:assert/strict';
import { since } from '../support/lowest.js';

/** Mounts the panel. `settings` runs in the page, and gives more of its state. */
export async function openPanel({ change, expect }, settings = () => ({})) {
  await change(`(state) => {
    const users = Array.from({ length: 1000 }, (_, at) => probe.user(at));
    Object.assign(state, { mounted: true, panel: { users, ...(${settings})() } });
  }`);
  await expect(() => [probe.list?.items.length, probe.rows().length > 0], [1000, true]);
}

/** The text of the first and the last row that can be seen. It does not ask the list, which may have been unmounted. */
export function seen() {
  const { top, bottom } = probe.list.getBoundingClientRect();
  const rows = [...probe.list.querySelectorAll('binder-item:not([hidden]) :is(b, p)')]
    .map((part) => ({ text: part.textContent, box: part.parentElement.closest('binder-item').getBoundingClientRect() }))
    .filter(({ box }) => box.height && box.bottom > top + 1 && box.top < bottom - 1)
    .sort((a, b) => a.box.top - b.box.top);
  return [rows[0]?.text, rows.at(-1)?.text];
}

export const passFrames = async (count) => {
  while (count--) await new Promise(requestAnimationFrame);
};

const focusedKey = () =>
  document.activeElement.localName === 'binder-item' && probe.list.rowOf(document.activeElement).key;

/** Runs `scenario` once for each mount hook that the framework has. */
const inEachHook = (scenario) => async (feed) => {
  for (const hook of ['first', 'last']) {
    await feed.change((state) => Object.assign(state, { panel: undefined, mounted: false }));
    await feed.expect(() => (document.getAnimations().forEach((each) => each.finish()), probe.list), null);
    await scenario(feed, (work) =>
      feed.read(`probe.onMount = (list, hook = '${hook}') => void (hook === '${hook}' && (${work})(list))`),
    );
  }
};

/** Answers every request so far, until the list makes no more. */
async function answerAll({ expect, read }) {
  await expect(() => {
    const open = [...probe.requests].filter(([id]) => !probe.loaded.has(id));
    for (const [, answer] of open) answer();
    return open.length + probe.rows().filter((row) => !row.innerText).length;
  }, 0);
  await read(passFrames, 2);
}

/** Turns the wheel by 200 px at a time, and waits for the list to have followed. */
async function turnWheel({ page, read }, turns) {
  await page.hover('#list');
  while (turns--) {
    const before = await read(() => probe.list.range.first);
    await page.mouse.wheel({ deltaY: 200 });
    await page.waitForFunction((before) => probe.list.range.first > before, {}, before);
  }
}

export async function scrollOverLateRows(feed, settings) {
  await openPanel(feed, settings);
  await answerAll(feed);
  await turnWheel(feed, 12);
  await answerAll(feed);
  await feed.expect(seen, ['User 80', 'User 93']);
  const requests = await feed.read(() => probe.requests.size);
  assert.ok(requests < 200, `${requests} rows were requested`);
}

export const panel = {
  'focus() in a mount hook goes to a row': inEachHook(async (feed, onMount) => {
    await onMount((list) => list.focus());
    await openPanel(feed);
    await feed.expect(focusedKey, 'u0');
    assert.equal(await feed.read(() => probe.list.getAttribute('tabindex')), null);
  }),

  'scrollToIndex() in a mount hook arrives, and focus() follows it': inEachHook(async (feed, onMount) => {
    await onMount((list) => void ((probe.arrival = list.scrollToIndex(500)), list.focus()));
    await openPanel(feed);
    await feed.expect(seen, ['User 500', 'User 513']);
    await feed.expect(focusedKey, 'u500');
    assert.equal(await feed.read(() => probe.arrival), true);
  }),

  'focus() in a mount hook gives way to a later one': inEachHook(async (feed, onMount) => {
    await feed.read(() => document.body.appendChild(document.createElement('textarea')).focus());
    await onMount((list) => (list.focus(), document.querySelector('textarea').focus()));
    await openPanel(feed);
    await feed.read(passFrames, 2);
    assert.equal(await feed.read(() => document.activeElement.localName), 'textarea');
  }),

  'focus() in a mount hook stays on a list that has no items yet': inEachHook(async (feed, onMount) => {
    await onMount((list) => list.focus());
    await feed.change((state) => Object.assign(state, { mounted: true, panel: { users: [] } }));
    await feed.expect(() => !!probe.list?.hasUpdated, true);
    await openPanel(feed);
    await feed.page.keyboard.press('ArrowDown');
    await feed.expect(focusedKey, 'u0');
  }),

  async 'a listener in a row can stop item-click, and one around the list cannot'(feed) {
    await openPanel(feed);
    await feed.read(() => addEventListener('click', () => probe.events.push('not stopped')));
    await feed.click('u1', 'i');
    await feed.click('u2', 'b');
    await feed.expect(() => probe.events, ['click u2']);
  },

  'a scroll over rows that are loading skips no item': (feed) => scrollOverLateRows(feed, () => ({ isLate: true })),

  async 'rows that load slowly are not all requested'(feed) {
    const start = await feed.read(() => performance.now());
    await openPanel(feed, () => ({ isLate: true }));
    // The list runs a pass when its two seconds of patience with empty rows have ended.
    await feed.read((start) => {
      probe.list.use({ afterPass: () => void (probe.hasLookedAgain ||= performance.now() > start + 2000) });
    }, start);
    await feed.expect(() => probe.hasLookedAgain, true);
    await feed.read(passFrames, 5);
    await answerAll(feed);
    await feed.expect(seen, ['User 0', 'User 13']);
    const requests = await feed.read(() => probe.requests.size);
    assert.ok(requests < 200, `${requests} rows were requested`);
  },
};

/** For the frameworks that leave an element on the page during its exit transition. */
export const leaving = since(
  { angular: '20.2' },
  {
    async 'a list keeps its rows while it fades out, and then leaves nothing behind'(feed) {
      const { change, expect, read, scrollTo, page } = feed;
      await openPanel(feed, () => ({ binders: probe.registry }));
      await scrollTo(100);
      await change((state) => (state.mounted = false));
      await expect(() => document.getAnimations().length > 0, true);
      await read(passFrames, 5);
      assert.deepEqual(await read(seen), ['User 100', 'User 113']);

      await read(() => void (probe.unmounted = new WeakRef(probe.list)));
      await expect(() => (document.getAnimations().forEach((each) => each.finish()), probe.list), null);
      await expect(() => [probe.mounts - probe.unmounts, probe.registry.values().length], [0, 0]);
      // The <Transition> of Vue 3.5.0 remembers its last child, so that has to go too.
      await change((state) => (state.panel = undefined));
      const session = await page.createCDPSession();
      await page.exposeFunction('collectGarbage', () => session.send('HeapProfiler.collectGarbage'));
      await expect(() => window.collectGarbage().then(() => !!probe.unmounted.deref()), false);
    },

    async 'a list that fades out shows no wrong row when it is scrolled'(feed) {
      await openPanel(feed);
      await feed.change((state) => (state.mounted = false));
      await feed.expect(() => document.getAnimations().length > 0, true);
      await feed.read(() => (probe.list.scrollTop = 3000));
      await feed.read(passFrames, 5);
      assert.deepEqual(await feed.read(() => probe.wrongRows()), []);
      assert.ok((await feed.read(seen))[0]);
    },
  },
);

/** For the frameworks whose adapter passes attributes on. In Angular, the app writes them on the element itself. */
export const attributes = {
  async 'attributes come and go as they do on a built-in element'(feed) {
    await openPanel(feed);
    const given = { title: 'People', lang: 'en', dir: 'rtl', translate: 'no', draggable: 'false', 'data-on': true };
    const names = [...Object.keys(given), 'hidden', 'aria-busy'];
    const all = (value) => Object.fromEntries(names.map((name) => [name, value]));
    const read = (id, names) => names.map((name) => document.getElementById(id).getAttribute(name));
    const flags = (value) => ({ hidden: value, draggable: value, 'aria-busy': value, 'data-on': value });

    for (const [step, values] of [
      given,
      all(undefined),
      given,
      all(null),
      flags(true),
      flags(false),
      given,
      {},
    ].entries()) {
      const source = JSON.stringify({ ...values, 'data-step': step }, (_, value) =>
        value === undefined ? '?' : value,
      );
      await feed.change(
        `(state) => (state.panel = { ...state.panel, attributes: ${source.replaceAll('"?"', 'undefined')} })`,
      );
      await feed.expect(() => Number(probe.list.dataset.step), step);
      assert.deepEqual(await feed.read(read, 'list', names), await feed.read(read, 'plain', names), source);
    }
  },
};
