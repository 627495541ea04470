// What only Angular has: row templates that its control flow makes.
import { openPanel, seen } from './panel.js';

export const angular = {
  async 'row templates can be reordered, added and removed in @for'(feed) {
    await openPanel(feed, () => ({ types: ['user', 'other', 'header'] }));
    const orders = [['header', 'other', 'user'], ['other', 'user', 'header'], ['user'], ['other', 'user']];
    for (const [at, types] of orders.entries()) {
      await feed.change(`(state) => (state.panel = { ...state.panel, types: ${JSON.stringify(types)} })`);
      await feed.scrollTo(at * 5);
      await feed.expect(seen, [`User ${at * 5}`, `User ${at * 5 + 13}`]);
      await feed.expect(() => probe.wrongRows(), []);
    }
  },
};
