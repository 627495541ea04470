// What only React has: Suspense, view transitions, and listeners that all run at a row's portal.
import assert from 'node:assert/strict';
import { since } from '../support/lowest.js';
import { openPanel, passFrames, scrollOverLateRows, seen } from './panel.js';

/** Changes the state in a transition. Resolves with what the list shows as the animation starts, or rejects if it never does. */
function inViewTransition({ read }, mutate, look = seen) {
  return read(`new Promise((resolve) => {
    document.startViewTransition = (options) => {
      const transition = Document.prototype.startViewTransition.call(document, options);
      resolve(transition.ready.then(() => new Promise(requestAnimationFrame)).then(${look}));
      probe.whilePreparing?.();
      return transition;
    };
    probe.startTransition(() => probe.change(${mutate}));
  })`);
}

async function closePanel(feed) {
  await openPanel(feed);
  await feed.change((state) => (state.mounted = false));
  await feed.expect(() => probe.list, null);
}

export const react = {
  'a scroll over rows with a Suspense boundary of their own skips no item': (feed) =>
    scrollOverLateRows(feed, () => ({ hasBoundary: true })),

  async 'a row that suspends holds its room though its neighbours are ready, and though it has a border'(feed) {
    await feed.page.addStyleTag({ content: 'binder-item { border-bottom: 1px solid }' });
    await feed.read(() => probe.items(1000).forEach((_, at) => at === 3 || probe.loaded.add(`u${at}`)));
    await openPanel(feed, () => ({ isLate: true }));
    await feed.expect(() => probe.row('u4').getBoundingClientRect().top - probe.list.getBoundingClientRect().top, 124);
  },

  async 'a listener around the list cannot keep a press from it'(feed) {
    await openPanel(feed);
    await feed.read(() =>
      probe.list.addEventListener('item-long-press', ({ detail }) => probe.events.push(detail.key)),
    );
    await (await feed.part('u2', 'b')).hover();
    await feed.page.mouse.down();
    await feed.expect(() => probe.events, ['u2']);
  },

  ...since(
    { react: '19.3' },
    {
      async 'a list that mounts in a view transition does not cancel it, and takes the focus'(feed) {
        await closePanel(feed);
        await feed.read(() => (probe.onMount = (list, hook) => void (hook === 'first' && list.focus())));
        assert.deepEqual(await inViewTransition(feed, (state) => (state.mounted = true)), ['User 0', 'User 13']);
        await feed.expect(() => probe.list.rowOf(document.activeElement)?.key, 'u0');
      },

      async 'new items and a scroll do not cancel a view transition'(feed) {
        await openPanel(feed);
        await feed.read(() => (probe.whilePreparing = () => void (probe.list.scrollTop = 3000)));
        const rename = (state) => {
          const users = state.panel.users.map((user) => ({ ...user, name: user.id }));
          state.panel = { users, attributes: { style: { height: 600 } } };
        };
        assert.deepEqual(await inViewTransition(feed, rename), ['u100', 'u119']);
        await feed.read(passFrames, 2);
        assert.deepEqual(await feed.read(() => probe.wrongRows()), []);
      },

      async 'a list leaves in a view transition, and leaves nothing behind'(feed) {
        await openPanel(feed);
        const leave = (state) => (state.mounted = false);
        await feed.read(() => (probe.whilePreparing = () => probe.list.requestUpdate()));
        await inViewTransition(feed, leave, () => undefined);
        await feed.expect(() => [probe.list, probe.mounts - probe.unmounts], [null, 0]);
      },
    },
  ),
};
