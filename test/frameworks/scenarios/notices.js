// How the app learns of gestures, animations, filters and rows in view, and how it steers them.
import assert from 'node:assert/strict';
import { dragBelow } from '../support/feed.js';

export const notices = {
  async 'gestures reaches the element, and a drag is enclosed by gesture events'({ page, part, change, expect }) {
    await change((state) => (state.gestures = { moveThreshold: 1 }));
    await expect(() => probe.list.gestures?.moveThreshold, 1);
    await change((state) => (state.gestures = undefined));
    await expect(() => probe.list.gestures === undefined, true);
    await dragBelow(page, await part('u1', '.user'), await part('u2', '.user'));
    await expect(() => probe.notices, ['gesture-start u1', 'gesture-end u1 true']);
  },

  async 'extensions are added and removed as the prop changes, and those that stay are left alone'({
    change,
    expect,
    read,
  }) {
    await read(() => {
      const logging = (name) => ({
        setUp: () => probe.notices.push(`+${name}`),
        tearDown: () => probe.notices.push(`-${name}`),
      });
      Object.assign(probe, { a: logging('a'), b: logging('b') });
    });
    await change((state) => (state.extensions = [probe.a]));
    await expect(() => probe.notices, ['+a']);
    await change((state) => (state.extensions = [...state.extensions, probe.b]));
    await expect(() => probe.notices, ['+a', '+b']);
    await change((state) => (state.extensions = state.extensions.slice(1)));
    await expect(() => probe.notices, ['+a', '+b', '-a']);
    await change((state) => (state.extensions = undefined));
    await expect(() => probe.notices, ['+a', '+b', '-a', '-b']);
  },

  async 'a tree opens, and keeps the ancestors of what its filter matches'({ change, shows, read }) {
    await change((state) => {
      state.items = probe.items(200).filter(({ type }) => type === 'header');
      state.extensions = [probe.tree()];
    });
    await shows('h0', 'h50');
    await change((state) => state.extensions[0].expand('h0'));
    await shows('h0', 'u1', 'u2', 'u3', 'h50');
    await change((state) => (state.query = '52'));
    await shows('h50', 'u52', 'h150', 'u152');
    // An adapter that took an ancestor for a stale row would assign the items again without end.
    const countPasses = async () => {
      let passes = 0;
      probe.list.use({ afterPass: ({ itemsChanged }) => (passes += itemsChanged) });
      for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
      return passes;
    };
    assert.ok((await read(countPasses)) < 3);
  },

  async 'refreshing shows the indicator'({ change, expect }) {
    const isSpinning = () => !!probe.list.shadowRoot.querySelector('[part~=refreshing]');
    await change((state) => (state.refreshing = true));
    await expect(isSpinning, true);
    await change((state) => (state.refreshing = false));
    await expect(isSpinning, false);
  },

  async 'clickAction calls the environment, and an action names its source'({ change, click, expect, read }) {
    await change((state) => (state.clickAction = 'follow'));
    await expect(() => probe.list.clickAction, 'follow');
    await click('u2', 'b');
    await expect(() => probe.events, ['click u2', 'follow u2']);
    await read(() => (probe.row('u3').querySelector('b').dataset.action = 'open'));
    await click('u3', 'b');
    await expect(() => probe.notices, ['item-action u3 b']);
  },

  async 'selectAll() and clearSelection() reach the bound keys'({ expect, read }) {
    await read(() => probe.list.selectAll());
    await expect(() => probe.state.selectedKeys.length, 1960);
    await read(() => probe.list.clearSelection());
    await expect(() => probe.state.selectedKeys.length + probe.list.selectedKeys.size, 0);
  },

  async 'a row gets its payload'({ expect, read }) {
    await read(() => probe.list.refresh('u2', 'likes'));
    await expect(
      () => ['u1', 'u2'].map((key) => probe.row(key).querySelector('i').dataset.payload ?? null),
      [null, 'likes'],
    );
  },

  async 'an edit is animated to its end, unless it asks not to be'({ expect, read }) {
    await read(() => {
      probe.list.animated = true;
      probe.list.removeItems(1, 1, { animate: false });
    });
    await expect(() => probe.state.items[1].id, 'u2');
    assert.deepEqual(await read(() => [probe.list.getAnimations({ subtree: true }).length, probe.notices]), [0, []]);
    await read(() => probe.list.removeItems(1));
    await expect(() => probe.notices, ['animations-end']);
  },

  async 'a slow filter says when it is busy'({ expect, read }) {
    await read(() => {
      probe.list.filter = ({ id }) => {
        for (const end = performance.now() + (id === 'u1' ? 10 : 0); performance.now() < end;);
        return id !== 'u2';
      };
    });
    await expect(() => probe.notices.slice(0, 2), ['filter-change true', 'filter-change false']);
  },

  async 'show and hide follow the rows in view, with the latest functions'({ change, expect, part, read, scrollTo }) {
    const wrongUsers = (label) => {
      const { first, last } = probe.list.range;
      const users = probe.list.items.slice(first, last + 1).filter(({ type }) => type === 'user');
      const wrong = users.filter(({ id, name }) => probe.inView.get(id) !== `${label} ${name}`);
      return [users.length > 3, probe.inView.size - users.length, wrong.map(({ id }) => id)];
    };
    await expect(wrongUsers, [true, 0, []], 'a');
    const name = await part('u1', 'b');
    await change((state) => (state.label = 'b'));
    await expect(() => probe.text('u1', 'i'), 'b');
    assert.equal(await read((name) => probe.row('u1').contains(name), name), true, 'the row keeps its view');
    assert.equal(await read(() => probe.inView.get('u1')), 'a User 1');
    await scrollTo(310);
    await expect(wrongUsers, [true, 0, []], 'b');
    await change((state) => (state.mounted = false));
    await expect(() => probe.inView.size, 0);
  },
};
