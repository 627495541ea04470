import { expect } from '@open-wc/testing';
import { assign, mountWith, numbered, spyBinder } from './helpers.js';

async function setUp(overrides) {
  const binder = spyBinder('row', overrides);
  const { list } = await mountWith(binder, numbered(1000), { selection: 'single' });
  return { list, binder };
}

describe('refresh(key, payload)', () => {
  for (const payload of ['likes', 0, null, { likes: 3 }]) {
    it(`gives ${JSON.stringify(payload)} to one bind of that row`, async () => {
      const { list, binder } = await setUp();
      const neighbour = binder.rowFor(2);
      list.refresh(1, payload);
      list.refresh(1, payload);
      await list.updateComplete;
      expect(binder.rowFor(1).payload).to.equal(payload);
      expect(binder.rowFor(2)).to.equal(neighbour);
      await assign(list, { selectedKeys: [1] });
      expect(binder.rowFor(1)).to.include({ selected: true, payload: undefined });
    });
  }

  for (const [what, change] of Object.entries({
    'another payload': (list) => list.refresh(1, 'name'),
    'a refresh without one': (list) => list.refresh(),
    'a new item': (list) => list.replaceItem(1, { id: 1, name: 'Ada' }),
    'a new environment': (list) => (list.environment = {}),
    'a change of selection': (list) => (list.selectedKeys = [1]),
  })) {
    for (const order of ['before', 'after']) {
      it(`asks for a full bind when ${what} comes ${order} it`, async () => {
        const { list, binder } = await setUp();
        const first = binder.rowFor(1);
        if (order === 'before') change(list);
        list.refresh(1, 'likes');
        if (order === 'after') change(list);
        await list.updateComplete;
        expect(binder.rowFor(1)).not.to.equal(first);
        expect(binder.rowFor(1)).to.include({ payload: undefined, previous: undefined });
      });
    }
  }

  it('gives none to a view that did not show the item', async () => {
    const { list, binder } = await setUp();
    list.refresh(1, 'likes');
    list.refresh(900, 'likes');
    await list.scrollToIndex(900);
    expect(binder.rowFor(900).payload).to.equal(undefined);
    await list.scrollToIndex(0);
    expect(binder.calls.filter(([, , row]) => row?.payload && row.key !== 1)).to.eql([]);
  });

  it('gives none to a view whose last bind threw', async () => {
    const payloads = [];
    const bind = (_item, _view, row) => {
      if (row.key === 1 && payloads.push(row.payload) === 1) throw new Error('boom');
    };
    const { list } = await setUp({ bind });
    list.refresh(1, 'likes');
    await list.updateComplete;
    expect(payloads).to.eql([undefined, undefined]);
  });
});
