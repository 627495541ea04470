import { expect } from '@open-wc/testing';
import { arraySource } from '../../src/paging/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { mountSettled, pagerOf } from '../paging/list-helpers.js';
import { record, renderedRows, sizedBinder } from '../support/list.js';
import { clickRow, element, evenItems, focusedId, mount, ROW, selected } from './helpers.js';

const withRowKey = (item) => ({ ...item, name: `row ${item.id}` });
const byName = { keyOf: ({ name }) => name };
const kinds = {
  'a pager': { keyOf: (id) => id },
  'a pager with separators': { keyOf: (id) => id, transform: (pager) => pager.withHeader({ id: -1, size: ROW }) },
  'a late map': { keyOf: (id) => id, transform: (pager) => pager.map(async (item) => ({ ...item })) },
  'rows with other keys': {
    keyOf: (id) => `row ${id}`,
    transform: (pager) => pager.map(withRowKey),
    properties: byName,
  },
  'late rows with other keys': {
    keyOf: (id) => `row ${id}`,
    transform: (pager) => pager.map(async (item) => withRowKey(item)),
    properties: byName,
  },
};

for (const [name, { keyOf, transform = (pager) => pager, properties }] of Object.entries(kinds)) {
  describe(`with ${name}`, () => {
    async function mountPaged() {
      const states = new Map();
      const { bind } = sizedBinder();
      const binder = sizedBinder({ bind: (item, view, row) => (bind(item, view), states.set(item.id, row.state)) });
      const pager = transform(pagerOf(arraySource(evenItems(1000))));
      const list = await mountSettled({ pager, binder, selection: 'multiple', ...properties });
      return { list, pager, states };
    }

    it('a draft that gets its real key keeps its selection, state, view, focus and role as anchor', async () => {
      const { list, pager, states } = await mountPaged();
      pager.insert(1, { id: 5000, size: ROW });
      await listSettled(list);
      await clickRow(list, 5000);
      const view = element(list, 5000);
      states.get(5000).note = 'kept';
      const changes = record(list, 'selection-change');
      const undo = pager.update(5000, { id: 7000, size: ROW });
      await listSettled(list);
      expect([element(list, 7000) === view, view.ariaSelected, states.get(7000).note]).to.eql([true, 'true', 'kept']);
      expect(changes.map(({ added, removed }) => [added, removed])).to.eql([[[keyOf(7000)], [keyOf(5000)]]]);
      expect(focusedId(list)).to.equal(keyOf(7000));

      await clickRow(list, 2, 'Shift');
      undo();
      await listSettled(list);
      expect([...list.selectedKeys]).to.have.members([5000, 1, 2].map(keyOf));
      await clickRow(list, 0, 'Shift');
      expect([...list.selectedKeys]).to.have.members([5000, 0].map(keyOf));
    });

    it('a selection follows two changes of key in a row', async () => {
      const { list, pager } = await mountPaged();
      await clickRow(list, 1);
      pager.update(1, { id: 5000, size: ROW });
      pager.update(5000, { id: 7000, size: ROW });
      await listSettled(list);
      expect([...list.selectedKeys]).to.eql([keyOf(7000)]);
    });

    it('removed items are deselected with one event, also in a hidden list', async () => {
      const { list, pager } = await mountPaged();
      const undo = pager.insert(0, { id: 5000, size: ROW });
      await listSettled(list);
      list.hidden = true;
      list.selectedKeys = [5000, 1, 2, 55].map(keyOf);
      const changes = record(list, 'selection-change');
      for (const id of [1, 55]) pager.remove(id);
      undo();
      await list.updateComplete;
      expect([[...list.selectedKeys], changes.length]).to.eql([[keyOf(2)], 1]);
    });
  });
}

describe('the selection', () => {
  it('loses an item that is removed while its page is not loaded', async () => {
    const pager = pagerOf(arraySource(evenItems(1000)));
    const list = await mountSettled({ pager, selection: 'multiple', selectedKeys: [1, 900] });
    pager.remove(900);
    await list.updateComplete;
    expect(selected(list)).to.eql([1]);
  });

  it('keeps an item that is moved, updated or reloaded', async () => {
    const pager = pagerOf(arraySource(evenItems(1000)));
    const list = await mountSettled({ pager, selection: 'multiple', selectedKeys: [1, 2] });
    pager.move(1, 4);
    pager.update(2, { id: 2, size: ROW });
    await pager.refresh();
    await listSettled(list);
    expect(renderedRows(list).flatMap(({ id, element }) => (element.matches('[selected]') ? id : []))).to.eql([1, 2]);
  });

  it('loses an item of an array that is replaced with another, and keeps one that is replaced with a copy', async () => {
    const list = await mount({ selection: 'multiple', selectedKeys: [1, 2] });
    list.replaceItem(1, { id: 500, size: ROW });
    list.replaceItem(2, { id: 2, size: ROW });
    expect(selected(list)).to.eql([2]);
  });
});
