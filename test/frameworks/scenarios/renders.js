// Which rows are rendered again. Angular has no such count, since it checks every view of a component that has changed.
import assert from 'node:assert/strict';

/** Shows few enough items for all of them to be rendered, so that no row is bound later in idle time. */
async function startCounting({ change, expect, read }) {
  await change((state) => Object.assign(state, { isCounting: true, items: probe.items(6) }));
  await expect(() => [probe.text('h0', 'p'), probe.text('u5', 'p')], ['h0 at 0', 'u5']);
  await read(() => (probe.renders.length = 0));
}

/** Strict Mode renders everything twice. */
const rendered = () => [...new Set(probe.renders)].sort();

export const renders = {
  async 'an insert renders its own row, and those that show an index which it changes'(feed) {
    await startCounting(feed);
    await feed.change((state) => (state.items = [probe.user(9), ...state.items]));
    await feed.expect(() => [probe.text('u9', 'p'), probe.text('h0', 'p')], ['u9', 'h0 at 1']);
    assert.deepEqual(await feed.read(rendered), ['h0', 'u9']);
  },

  async 'a sort renders only the rows that show their index'(feed) {
    await startCounting(feed);
    await feed.change((state) => (state.items = state.items.toReversed()));
    await feed.expect(() => [probe.keys(2), probe.text('h0', 'p')], [['u5', 'u4'], 'h0 at 5']);
    assert.deepEqual(await feed.read(rendered), ['h0']);
  },
};
