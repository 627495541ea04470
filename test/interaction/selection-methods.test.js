import { expect } from '@open-wc/testing';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { record, renderedRows, rowWithId, sizedBinder, until } from '../support/list.js';
import { clickRow, evenItems, mount, selected, span } from './helpers.js';

const marked = (list) => renderedRows(list).flatMap(({ element, id }) => (element.matches('[selected]') ? id : []));

describe('selectAll() and clearSelection()', () => {
  it('add what canSelect allows, clear it, and send one event for each change', async () => {
    const list = await mount({ items: evenItems(5), selection: 'multiple', canSelect: ({ id }) => id !== 3 });
    await clickRow(list, 1);
    const changes = record(list, 'selection-change');
    list.selectAll();
    list.selectAll();
    await list.updateComplete;
    expect(marked(list)).to.eql([0, 1, 2, 4]);
    list.clearSelection();
    list.clearSelection();
    await list.updateComplete;
    expect(marked(list)).to.eql([]);
    expect(changes.map(({ added, removed }) => [added, removed.toSorted()])).to.eql([
      [[0, 2, 4], []],
      [[], [0, 1, 2, 4]],
    ]);
  });

  for (const [state, enter] of Object.entries({
    shown: () => undefined,
    hidden: (list) => (list.hidden = true),
    disconnected: (list) => list.remove(),
  })) {
    it(`go by the latest items, filter and binders of a list that is ${state}`, async () => {
      const list = await mount();
      enter(list);
      list.binders.register('header', sizedBinder({ sticky: true }));
      list.items = [{ id: 'h', type: 'header' }, ...evenItems(4, { firstId: 500 })];
      Object.assign(list, { selection: 'multiple', filter: ({ id }) => id !== 501 });
      list.selectAll();
      expect([...list.selectedKeys]).to.eql([500, 502, 503]);
    });
  }

  for (const selection of ['none', 'single']) {
    it(`only clear with selection="${selection}"`, async () => {
      const list = await mount({ selection, selectedKeys: [1] });
      list.selectAll();
      expect(selected(list)).to.eql([1]);
      list.clearSelection();
      expect(selected(list)).to.eql([]);
    });
  }

  it('cover the loaded items of a pager', async () => {
    const pager = new Pager({ pageSize: 30, initialLoadSize: 90, source: arraySource(evenItems(1000)) });
    const list = await mount({ items: undefined, pager, selection: 'multiple' });
    await until(() => rowWithId(list, 1));
    list.selectAll();
    expect(selected(list)).to.eql(span(0, pager.snapshot().filter(Boolean).length - 1));
    expect(selected(list).length).to.be.within(90, 999);
  });

  it('leave no anchor for the next range', async () => {
    const list = await mount({ selection: 'multiple' });
    await clickRow(list, 1);
    list.clearSelection();
    await clickRow(list, 4, 'Shift');
    expect(selected(list)).to.eql([4]);
  });
});
