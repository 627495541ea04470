// How rows are rendered, reused and destroyed.
import assert from 'node:assert/strict';
import { since } from '../support/lowest.js';

export const rows = {
  async 'shows each type with its own template, and any other with the default'({ change, expect, shows }) {
    await change((state) => (state.items = state.items.toSpliced(2, 0, { type: 'other', id: 'x' })));
    await shows('h0', 'u1', 'x', 'u2');
    await expect(() => [probe.text('h0', 'h2'), probe.text('x', '.other')], ['From 0', 'x']);
  },

  async 'rows get the context, state and styles of where they are declared'({ change, expect }) {
    const read = () => [
      probe.text('u1', 'u'),
      probe.text('u1', 'i'),
      getComputedStyle(probe.row('u1').querySelector('b')).color,
    ];
    await expect(read, ['light', 'a', 'rgb(1, 2, 3)']);
    await change((state) => (state.theme = 'dark'));
    await expect(read, ['dark', 'a', 'rgb(1, 2, 3)']);
    await change((state) => (state.label = 'b'));
    await expect(read, ['dark', 'b', 'rgb(1, 2, 3)']);
  },

  async 'views that were idle catch up with the state when they are reused'({ change, expect, wheelTo, scrollTo }) {
    await wheelTo(60);
    await change((state) => (state.items = state.items.slice(0, 3)));
    await expect(() => probe.rows().length, 3);
    await change((state) => Object.assign(state, { label: 'b', theme: 'dark' }));
    await change((state) => (state.items = probe.items(200)));
    await expect(() => probe.list.items.length, 200);
    await scrollTo(100);
    const texts = () => [
      ...new Set(probe.rows().flatMap((row) => [...row.querySelectorAll('i, u')].map((part) => part.textContent))),
    ];
    await expect(texts, ['b', 'dark']);
  },

  async 'scrolling reuses components'({ wheelTo, read, expect }) {
    await wheelTo(100);
    const warm = await read(() => probe.mounts);
    await wheelTo(400);
    await expect(() => probe.wrongRows(), []);
    const mounted = (await read(() => probe.mounts)) - warm;
    assert.ok(mounted < 60, `${mounted} components were mounted for 300 more rows`);
  },

  async 'costly rows are prepared one at a time'({ read, expect }) {
    await read(async () => {
      let bound = 0;
      const batches = (probe.batches = []);
      const afterPass = () => batches.push(bound);
      probe.list.use({
        beforePass: () => (bound = 0),
        rowBound: ({ item }) => (bound += item.type === 'user'),
        afterPass,
      });
      probe.nameCost = 8;
      for (const index of [520, 1020]) await probe.list.scrollToIndex(index);
      batches.length = 0;
    });
    await expect(() => [!!probe.row('u1010'), Math.max(...probe.batches), probe.wrongRows()], [true, 1, []]);
  },

  async 'a batch is rendered in one go, before it is measured'({ read, wheelTo, scrollTo }) {
    await read(() => {
      const seen = (probe.seen = { flushes: 0, renders: 0, batches: 0, faults: [] });
      const mutations = new MutationObserver(() => {});
      mutations.observe(probe.list, { subtree: true, characterData: true, childList: true });
      let bound = false;
      for (const binder of probe.list.binders.values()) {
        const { bind, flush } = binder;
        binder.bind = (...parameters) => ((bound = true), bind(...parameters));
        binder.flush = (host) => {
          mutations.takeRecords();
          flush(host);
          seen.flushes++;
          seen.batches += bound;
          const rendered = mutations.takeRecords().length > 0;
          seen.renders += rendered;
          if (rendered && !bound) seen.faults.push('a batch was rendered twice');
          bound = false;
        };
      }
      let list;
      probe.list.use({
        setUp: (context) => (list = context),
        afterPass() {
          const mismeasured = list.rows.filter(({ item, size }) => item.height && size !== item.height);
          seen.faults.push(...mismeasured.map(({ key }) => `${key} was measured too early`), ...probe.wrongRows());
        },
      });
    });
    await wheelTo(80);
    await scrollTo(1203);
    const { flushes, renders, batches, faults } = await read(() => probe.seen);
    assert.deepEqual(faults, []);
    assert.ok(renders > 0 && renders <= batches && flushes > 3 * renders, `${renders} renders for ${flushes} rows`);
  },

  async 'state that the user gave a component stays with its item, as row.state does'({
    click,
    expect,
    scrollTo,
    wheelTo,
  }) {
    const states = () =>
      probe.rows().flatMap((row) => {
        const state = [...row.querySelectorAll('.count, .kept')].map(({ textContent }) => textContent).join(' ');
        return ['', '0 new'].includes(state) ? [] : `${probe.list.rowOf(row).key} ${state}`;
      });
    await click('u3', '.count');
    await click('u3', '.kept');
    await scrollTo(1001);
    // The row that has the focus stays on the page.
    await click('u1004', 'b');
    await scrollTo(1501);
    await wheelTo(1600);
    await expect(() => !!probe.row('u3'), false);
    await expect(states, []);
    await scrollTo(0);
    await expect(states, ['u3 1 kept']);
  },

  // Bits UI, which the menu comes from, needs that version.
  ...since(
    { svelte: '5.33' },
    {
      async 'a menu that is open in a portal acts on its own item after a scroll'({
        change,
        click,
        expect,
        scrollTo,
        page,
      }) {
        await change((state) => (state.items = state.items.map((item) => ({ ...item, hasMenu: true }))));
        // The active row of a list that takes keys would be kept anyway.
        await page.evaluate(() => Object.assign(probe.list, { selection: 'none', reorderable: false }).updateComplete);
        await click('u1', '.more');
        await expect(
          () => [probe.list.contains(document.activeElement), !!document.querySelector('.delete')],
          [false, true],
        );
        for (const index of [151, 901]) await scrollTo(index);
        await expect(() => !!probe.row('u1'), true);
        await page.focus('.delete');
        await page.keyboard.press('Enter');
        await expect(() => probe.events.filter((event) => event.startsWith('delete')), ['delete u1']);
      },
    },
  ),

  async 'with recycle: false, no state reaches another item'({ change, click, expect, scrollTo, read }) {
    await read(() => (probe.view = probe.row('u3')));
    await change((state) => (state.recycle = false));
    await expect(() => probe.view.isConnected, false);
    await click('u3', '.count');
    await expect(() => probe.text('u3', '.count'), '1');
    await scrollTo(1001);
    await click('u1004', 'b');
    await scrollTo(1501);
    await expect(
      () => [...new Set([...probe.list.querySelectorAll('.count')].map((count) => count.textContent))],
      ['0'],
    );
    await expect(() => probe.mounts - probe.unmounts - probe.list.querySelectorAll('.user').length, 0);
  },

  async 'every component, idle ones too, is destroyed with the list'({ wheelTo, change, expect }) {
    await wheelTo(100);
    await change((state) => (state.mounted = false));
    await expect(() => [probe.list, probe.mounts > 0, probe.mounts - probe.unmounts], [null, true, 0]);
  },

  async 'a list that is kept alive comes back where it was'({ wheelTo, scrollTo, change, expect, read }) {
    await wheelTo(20);
    await scrollTo(723);
    const top = () =>
      Math.round(probe.row('u725')?.getBoundingClientRect().top - probe.list.getBoundingClientRect().top);
    const before = await read(top);
    assert.ok(before > 0 && before < 400);
    await change((state) => (state.active = false));
    await expect(() => !!probe.list?.checkVisibility(), false);
    await change((state) => (state.label = 'b'));
    await change((state) => (state.active = true));
    await expect(top, before);
    await expect(() => [probe.wrongRows(), probe.text('u725', 'i')], [[], 'b']);
    await wheelTo(760);
    await expect(() => probe.wrongRows(), []);
  },

  async 'a list that is kept alive keeps the view of a changed field'({ page, click, change, expect, read }) {
    await click('u2', 'input');
    await page.keyboard.type('draft');
    await read(() => (probe.field = document.activeElement));
    await change((state) => (state.active = false));
    await expect(() => !!probe.list?.checkVisibility(), false);
    await change((state) => (state.active = true));
    await expect(() => [probe.row('u2')?.contains(probe.field), probe.field.value], [true, 'draft']);
  },

  async 'a template that throws costs its own row, and is reported once'({ change, expect, shows }) {
    await change((state) => (state.items = state.items.with(2, { ...probe.user(2), broken: true })));
    const message = 'binder-list: the row template failed for the item at index 2 (type "user"): no such user';
    // Svelte 5.3 adds the stack of components to an error's message.
    const firstLines = () => [probe.events.map((text) => text.split('\n')[0]), probe.text('u3', 'b')];
    await expect(firstLines, [[message], 'User 3']);
    await change((state) => (state.items = state.items.with(2, probe.user(2))));
    await shows('h0', 'u1', 'u2', 'u3');
  },

  async 'a row whose item has just left is not reported'({ change, shows, read, scrollTo, expect }) {
    await change((state) => {
      probe.gone.add('u2');
      Object.assign(state, { items: state.items.toSpliced(2, 1), label: 'b' });
    });
    await shows('h0', 'u1', 'u3');
    await scrollTo(300);
    await expect(() => probe.wrongRows(), []);
    assert.deepEqual(await read(() => probe.events), []);
  },

  async 'a row whose item has just left is not reported, though a pass comes before the render'(feed) {
    await feed.removeJustBeforePass('u2');
    await feed.shows('h0', 'u1', 'u3');
    assert.deepEqual(await feed.read(() => [probe.events, probe.text('u1', 'i')]), [[], 'b']);
  },

  async 'a row can hold a list of its own'({ change, expect, scrollTo }) {
    await change((state) => {
      const shelf = (at) => ({ type: 'shelf', id: `s${at}`, users: [probe.user(at), probe.user(at + 1)] });
      state.items = Array.from({ length: 200 }, (_, at) => shelf(at));
    });
    const cards = (key) =>
      [...(probe.row(key)?.querySelectorAll('binder-item:not([hidden]) > * > span') ?? [])].map(({ textContent }) =>
        textContent.replace(/\s/g, ''),
      );
    await expect(cards, ['s1u1light0', 's1u2light0'], 's1');
    await scrollTo(100);
    await expect(cards, ['s102u102light0', 's102u103light0'], 's102');
    await change((state) => (state.mounted = false));
    await expect(() => probe.mounts - probe.unmounts, 0);
  },

  async 'a text field in a row keeps its caret'({ click, page, expect }) {
    await click('u2', 'input');
    await page.keyboard.type('ad');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('bc');
    await expect(() => [probe.state.items[2].note, document.activeElement.value], ['abcd', 'abcd']);
  },
};
