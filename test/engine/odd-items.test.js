import { expect } from '@open-wc/testing';
import { makeItems, mountList, sizedBinder, visibleIds, visibleRows } from '../support/list.js';

describe('a key of NaN', () => {
  it('works in scrollToKey and refresh, and its row is followed', async () => {
    const items = makeItems(1000).with(500, { id: NaN, size: 40 });
    const list = await mountList({ items });
    expect(await list.scrollToKey(NaN)).to.equal(true);
    items[500].text = 'Changed';
    list.refresh(NaN);
    await list.updateComplete;
    const [{ element }] = visibleRows(list);
    expect(element.textContent).to.equal('Changed');
    list.insertItems(0, makeItems(300, { firstId: -300 }));
    await list.updateComplete;
    expect([list.range.first, list.rowOf(element).index]).to.eql([800, 800]);
  });
});

describe('a sparse array under a filter', () => {
  it('shows the right rows after each edit', async () => {
    const items = makeItems(12, { size: 30 });
    for (const hole of [0, 3, 4, 9]) delete items[hole];
    const list = await mountList({ items, binder: sizedBinder(), filter: (item) => item && item.id !== 6 });
    const edits = [
      [() => list.removeItems(1), [1, 5, 7, 8, 10, 11]],
      [() => list.removeItems(1, 2), [1, 8, 10, 11]],
      [() => list.moveItem(3, 1), [1, 11, 8, 10]],
      [() => list.insertItems(3, makeItems(1, { firstId: 20 })), [1, 11, 8, 20, 10]],
    ];
    for (const [edit, ids] of edits) {
      edit();
      await list.updateComplete;
      expect(visibleIds(list)).to.eql(ids);
      expect(list.items.filter(list.filter).map(({ id }) => id)).to.eql(ids);
    }
  });
});
