// State that is read, or changed in place, far into a large collection.

export const large = {
  async 'a filter follows state that it reads only for the last of many items'({ change, expect, shows }) {
    await change((state) => {
      state.items = Array.from({ length: 30_000 }, (_, at) => ({ ...probe.user(at), isUnlisted: at < 29_998 }));
      state.query = '';
    });
    await shows('u29998', 'u29999');
    await change((state) => (state.query = 'nobody'));
    await expect(() => probe.keys(1), []);
    await change((state) => (state.query = '999'));
    await shows('u29998', 'u29999');
    await change((state) => (state.items[20_000] = probe.user(99_900)));
    await shows('u99900', 'u29998', 'u29999');
  },

  async 'a filter follows state that it reads only for the children in a tree'({ change, expect, shows }) {
    await change((state) => {
      Object.assign(state, { items: probe.items(101).filter(({ type }) => type === 'header'), query: 'nobody' });
      state.extensions = [probe.tree()];
    });
    await expect(() => probe.keys(1), []);
    await change((state) => (state.query = '52'));
    await shows('h50', 'u52');
    await change((state) => (state.query = '103'));
    await shows('h100', 'u103');
  },

  async 'the roots of a tree are followed when they are changed in place'({ change, shows }) {
    await change((state) => {
      state.items = probe.items(101).filter(({ type }) => type === 'header');
      state.extensions = [probe.tree()];
    });
    await shows('h0', 'h50', 'h100');
    await change((state) => state.items.reverse());
    await shows('h100', 'h50', 'h0');
  },

  async 'one of many selected keys is followed when it is changed in place'({ change, expect }) {
    const selected = () => ['u1', 'u2', 'k20000'].filter((key) => probe.list.selectedKeys.has(key));
    await change((state) => (state.selectedKeys = [...Array.from({ length: 30_000 }, (_, at) => `k${at}`), 'u1']));
    await expect(selected, ['u1', 'k20000']);
    await change((state) => (state.selectedKeys[20_000] = 'u2'));
    await expect(selected, ['u1', 'u2']);
  },
};
