// How items, properties, events and slots get between the framework and the element.
import assert from 'node:assert/strict';
import { dragBelow } from '../support/feed.js';
import { since } from '../support/lowest.js';

export const bindings = {
  async 'a new array moves rows, and their indices follow'({ change, shows }) {
    await change((state) => (state.items = state.items.toSpliced(1, 0, probe.user(5000))));
    await shows('h0', 'u5000', 'u1', 'u2');
  },

  async 'an array is followed when it is changed in place'({ change, shows, expect }) {
    await change((state) => state.items.splice(1, 1));
    await shows('h0', 'u2', 'u3');
    await change((state) => (state.items[1] = probe.user(5000)));
    await shows('h0', 'u5000', 'u3');
    await change((state) => state.items.splice(1, 2, state.items[2], state.items[1]));
    await shows('h0', 'u3', 'u5000');
    await change((state) => (state.items.length = 2));
    await expect(() => probe.keys(5), ['h0', 'u3']);
    await change((state) => state.items.push(probe.user(7)));
    await shows('h0', 'u3', 'u7');
  },

  async 'a change in place is followed far down the list'({ change, scrollTo, expect }) {
    await scrollTo(1501);
    await change((state) => (state.items[1503] = probe.user(5000)));
    await expect(() => [probe.text('u5000', 'b'), probe.wrongRows()], ['User 5000', []]);
  },

  async 'an item is followed when it is changed in place'({ change, expect }) {
    await change((state) => Object.assign(state.items[1], { name: 'Ada', height: 100 }));
    const distance = () => probe.row('u2').getBoundingClientRect().top - probe.row('u1').getBoundingClientRect().top;
    await expect(() => probe.text('u1', 'b'), 'Ada');
    await expect(distance, 100);
    await change((state) => (state.items[1].type = 'other'));
    await expect(() => probe.text('u1', '.other'), 'u1');
  },

  async 'a filter follows the state that it reads, and the items'({ change, shows }) {
    await change((state) => (state.query = '77'));
    await shows('u77', 'u177');
    await change((state) => (state.query = '88'));
    await shows('u88', 'u188');
    await change((state) => (state.items[100] = probe.user(8800)));
    await shows('u88', 'u8800', 'u188');
    await change((state) => (state.items[88].name = 'Ada'));
    await shows('u8800', 'u188');
  },

  async 'a pager works from reactive state'({ change, expect, read, shows, scrollTo }) {
    await change((state) => {
      probe.gate = new Promise((resolve) => (probe.open = resolve));
      Object.assign(state, { items: [], pager: probe.pager() });
    });
    await expect(() => probe.list.pager?.length, 500);
    await shows('h0', 'u1', 'u2');
    await scrollTo(301);
    await expect(() => probe.list.querySelectorAll('binder-item:not([hidden]) .placeholder').length > 5, true);
    await read(() => probe.open());
    await expect(() => [probe.text('u303', 'b'), probe.wrongRows()], ['User 303', []]);
  },

  async 'a pager in reactive state is edited by its methods and by a drag'({ page, part, change, expect, shows }) {
    await change((state) => Object.assign(state, { items: [], pager: probe.pager() }));
    await expect(() => probe.list.pager?.length, 500);
    await change(({ pager }) => {
      pager.update('u2', (user) => ({ ...user, name: 'Ada' }), { until: Promise.resolve() });
      pager.remove('u3', { until: new Promise((resolve, reject) => (probe.refuse = reject)) });
    });
    await shows('h0', 'u1', 'u2', 'u4');
    await expect(() => probe.text('u2', 'b'), 'Ada');
    await dragBelow(page, await part('u1', '.user'), await part('u2', '.user'));
    await shows('h0', 'u2', 'u1', 'u4');
    await change(() => probe.refuse());
    await expect(() => [probe.text('u3', 'b'), probe.list.pager.length, probe.wrongRows()], ['User 3', 500, []]);
  },

  async 'inline props that are new in every render rebind nothing'({ change, expect, read }) {
    // The rows that the list prepares in idle time would be counted too.
    await expect(() => probe.list.isUpdatePending || probe.list.recycler.idle.isPending, false);
    await read(() => {
      probe.list.use({ rowBound: () => probe.binds++ });
      probe.binds = 0;
    });
    for (const first of [1, 2, 3]) {
      await change(`(state) => (state.first = ${first})`);
      await expect(() => probe.list.className, `from-${first}`);
    }
    assert.equal(await read(() => probe.list.updateComplete.then(() => probe.binds)), 0);
  },

  async 'a smooth scroll arrives although every step renders the app'({ read, expect }) {
    assert.equal(await read(() => probe.list.scrollToIndex(300, { behavior: 'smooth' })), true);
    await expect(() => [probe.list.className, probe.wrongRows()], ['from-300', []]);
  },

  async 'events and actions reach the app once'({ click, expect }) {
    await click('u2', 'b');
    await expect(() => probe.events, ['click u2']);
    await click('u3', '.follow');
    await expect(() => probe.events.filter((event) => event !== 'click u3'), ['click u2', 'follow u3']);
  },

  async 'the selection is bound both ways'({ click, change, expect }) {
    const read = () => [
      [...probe.state.selectedKeys],
      probe.rows().flatMap((row) => (row.querySelector('[data-selected=true]') ? probe.list.rowOf(row).key : [])),
    ];
    await click('u2', 'b');
    await expect(read, [['u2'], ['u2']]);
    await change((state) => (state.selectedKeys = ['u1']));
    await expect(read, [['u1'], ['u1']]);
    await change((state) => state.selectedKeys.push('u4'));
    await expect(read, [
      ['u1', 'u4'],
      ['u1', 'u4'],
    ]);
  },

  async 'the items are bound both ways'({ page, part, change, expect, shows, read }) {
    const firstIds = () => probe.state.items.slice(0, 4).map(({ id }) => id);
    await dragBelow(page, await part('u1', '.user'), await part('u2', '.user'));
    await expect(firstIds, ['h0', 'u2', 'u1', 'u3']);
    await shows('h0', 'u2', 'u1', 'u3');
    await read(() => probe.list.removeItems(1));
    await expect(firstIds, ['h0', 'u1', 'u3', 'u4']);
    await change((state) => state.items.splice(1, 1));
    await shows('h0', 'u3', 'u4');
  },

  async 'slots come and go among the rows'({ change, expect, shows }) {
    const slot = (name) => {
      const content = probe.list.querySelector(`:scope > [slot=${name}]`);
      return content?.checkVisibility() ? content.textContent.trim() : null;
    };
    await change((state) => (state.banner = true));
    await expect(slot, 'Banner a', 'header');
    await change((state) => (state.label = 'b'));
    await expect(slot, 'Banner b', 'header');
    await change((state) => (state.banner = false));
    await expect(slot, null, 'header');
    await shows('h0', 'u1');
    await change((state) => (state.items = []));
    await expect(slot, 'Nothing', 'empty');
  },

  async 'a swipe slot shows behind a row that is being swiped'({ expect, page, part, read }) {
    const backdrop = () => {
      const content = probe.list.querySelector(':scope > [slot=swipe-end]');
      return [content?.textContent.trim(), content?.checkVisibility()];
    };
    await read(() => (probe.list.swipe = 'end'));
    await expect(backdrop, ['Archive', false]);
    const { x, y } = await (await part('u1', 'b')).boundingBox();
    await page.mouse.move(x + 2, y + 5);
    await page.mouse.down();
    await page.mouse.move(x + 60, y + 5, { steps: 6 });
    await expect(backdrop, ['Archive', true]);
  },

  // React 18 gives a custom element only attributes.
  ...since(
    { react: '19' },
    {
      async 'the bare element takes properties and events, and survives new children'({ change, expect, page }) {
        const firstRows = () =>
          [...document.querySelectorAll('#bare > binder-item')].slice(0, 2).map((row) => row.textContent);
        await change((state) => (state.bare = ''));
        await expect(firstRows, ['h0', 'u1']);
        // Setting an element's only text throws all its other children out.
        await change((state) => (state.bare = 'text'));
        await expect(() => document.querySelector('#bare').textContent.includes('text'), true);
        await expect(firstRows, ['h0', 'u1']);
        await page.click('#bare > binder-item:nth-of-type(3)');
        await expect(() => probe.events, ['bare u2']);
      },
    },
  ),
};
