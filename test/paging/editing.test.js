import { expect } from '@open-wc/testing';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import {
  announced,
  atRest,
  clickRow,
  dragBy,
  element,
  evenItems,
  press,
  ROW,
  selected,
} from '../interaction/helpers.js';
import { mouse } from '../support/input.js';
import { makeItems, record, rowWithId, until, visibleIds } from '../support/list.js';
import { ids, spy } from './helpers.js';
import { expectStill, mountSettled, pagerOf, sizedSource } from './list-helpers.js';

const editable = (options) => pagerOf(spy(arraySource(evenItems(500))), { editable: true, ...options });
const top = (list, count = 5) => visibleIds(list).slice(0, count);

/** Puts a heading, whose id is negative, before every third of the original items. */
const grouped = (pager) =>
  pager.withSeparators((before, after) => (after?.id % 3 === 0 ? { id: -1 - after.id, size: ROW } : null));

async function drag(list, id, dx, dy) {
  await dragBy(element(list, id), dx, dy, { steps: 8 });
  await mouse.up();
  await atRest(list);
}

describe("a list and its pager's edits", () => {
  it('shows an edit and its undoing by updateComplete, and rebinds no other row', async () => {
    const pager = pagerOf(sizedSource(500));
    const list = await mountSettled({ pager });
    const others = [0, 2].map((id) => element(list, id));
    const undo = pager.remove(1);
    await list.updateComplete;
    expect(top(list, 3)).to.eql([0, 2, 3]);
    undo();
    await list.updateComplete;
    expect([top(list, 3), [0, 2].map((id) => element(list, id))]).to.eql([[0, 1, 2], others]);
  });

  it("keeps the reader's place when items above are edited", async () => {
    const pager = pagerOf(sizedSource(500));
    const list = await mountSettled({ pager });
    await list.scrollToIndex(30);
    await listSettled(list);
    await expectStill(list, () => {
      for (const id of [1, 2, 3]) pager.remove(id);
      pager.insert(0, makeItems(1, { firstId: 1000 })[0]);
    });
  });

  it('shows a removal at the edge of the loaded items without waiting for the next page', async () => {
    const source = sizedSource(500, { size: ROW });
    const pager = pagerOf(source, { initialLoadSize: 20, prefetchDistance: 1 });
    const list = await mountSettled({ pager });
    source.manual = true;
    for (let id = 1; id < 17; id++) pager.remove(id);
    await list.updateComplete;
    expect(top(list, 4)).to.eql([0, 17, 18, 19]);
  });

  it('leaves the list read-only without `editable`', async () => {
    const list = await mountSettled({ pager: editable({ editable: false }), swipe: 'end', reorderable: true });
    await drag(list, 1, 280, 0);
    await drag(list, 0, 0, 2 * ROW);
    expect(() => list.removeItems(0)).to.throw('editable: true');
    expect(top(list)).to.eql([0, 1, 2, 3, 4]);
  });
});

describe('a list with an editable pager', () => {
  it('edits the pager by its own methods, one after another', async () => {
    const list = await mountSettled({ pager: editable(), selection: 'multiple', selectedKeys: [1, 4] });
    const [a, b, c] = evenItems(3, { firstId: 1000 });
    list.insertItems(1, [a, b]);
    list.removeItems(3, 2);
    list.moveItem(0, 2);
    list.replaceItem(3, c);
    expect(ids(list.pager).slice(0, 5)).to.eql([1000, 1001, 0, 1002, 4]);
    await list.updateComplete;
    expect([top(list), list.pager.length, selected(list)]).to.eql([[1000, 1001, 0, 1002, 4], 500, [4]]);
  });

  it('counts rows, not source items, under separators', async () => {
    const list = await mountSettled({ pager: grouped(editable()) });
    expect(top(list, 8)).to.eql([-1, 0, 1, 2, -4, 3, 4, 5]);
    list.removeItems(2);
    list.moveItem(2, 5);
    list.insertItems(2, evenItems(1, { firstId: 1000 }));
    await list.updateComplete;
    expect(top(list, 8)).to.eql([-1, 0, 1000, -4, 3, 4, 2, 5]);
  });

  it('refuses what it cannot do, and changes nothing', async () => {
    const pager = editable();
    const list = await mountSettled({ pager: grouped(pager.map((item) => ({ ...item }))) });
    const before = pager.snapshot();
    expect(() => list.removeItems(0)).to.throw(RangeError, 'does not stand for one source item');
    expect(() => list.removeItems(1, Infinity)).to.throw(RangeError, 'is not loaded');
    expect(() => list.replaceItem(1, before[0])).to.throw('mapped from other items');
    expect(pager.snapshot()).to.eql(before);
  });

  it('removes a swiped item, unless the event is prevented', async () => {
    const list = await mountSettled({ pager: editable(), swipe: 'end' });
    const swipes = record(list, 'item-swipe');
    list.addEventListener('item-swipe', (event) => event.detail.key === 1 && event.preventDefault());
    for (const id of [1, 2]) {
      await drag(list, id, 280, 0);
      await until(() => swipes.length === id);
    }
    await atRest(list);
    expect([top(list, 3), list.pager.length, rowWithId(list, 1).across]).to.eql([[0, 1, 3], 499, 0]);
    await until(() => announced().includes('2'));
  });

  it('removes no second item when a listener has removed the swiped one, to undo that later', async () => {
    const list = await mountSettled({ pager: editable(), swipe: 'end' });
    let undo;
    list.addEventListener('item-swipe', ({ detail }) => (undo = list.pager.remove(detail.key)));
    await clickRow(list, 1);
    await press('Delete');
    expect(top(list, 3)).to.eql([0, 2, 3]);
    undo();
    await list.updateComplete;
    expect([top(list, 3), rowWithId(list, 1).across]).to.eql([[0, 1, 2], 0]);
  });

  it('moves an item by mouse and by keys', async () => {
    const list = await mountSettled({ pager: editable(), reorderable: true });
    const moves = record(list, 'item-move');
    await drag(list, 0, 0, 2 * ROW);
    await clickRow(list, 4);
    await press('Alt+ArrowUp');
    await atRest(list);
    expect([top(list), ids(list.pager).slice(0, 5)]).to.eql([
      [1, 2, 0, 4, 3],
      [1, 2, 0, 4, 3],
    ]);
    expect(moves.map(({ key, from, to }) => [key, from, to])).to.eql([
      [0, 0, 2],
      [4, 4, 3],
    ]);
    expect(list.rowOf(document.activeElement).key).to.equal(4);
  });

  for (const [id, rows, moved] of [
    [0, 2, [1, 2, 0, 3, 4]],
    [3, -2, [0, 3, 1, 2, 4]],
  ]) {
    it(`lets a listener tie a drag by ${rows} rows to its request, which outlasts a refresh`, async () => {
      const list = await mountSettled({ pager: editable(), reorderable: true });
      let refuse;
      const request = new Promise((resolve, reject) => (refuse = reject));
      list.addEventListener('item-move', ({ detail: { key, to } }) => list.pager.move(key, to, { until: request }));
      await drag(list, id, 0, rows * ROW);
      await list.pager.refresh();
      await listSettled(list);
      expect([top(list), list.pager.pendingEdits.length]).to.eql([moved, 1]);
      refuse();
      await until(() => String(top(list)) === '0,1,2,3,4');
    });
  }

  it('neither moves nor swipes a separator', async () => {
    const list = await mountSettled({ pager: grouped(editable()), reorderable: true, swipe: 'end' });
    const gestures = record(list, 'gesture-start');
    await drag(list, -4, 280, 0);
    await drag(list, -4, 0, 2 * ROW);
    expect(gestures).to.eql([]);
    await drag(list, 1, 0, 3 * ROW);
    expect(top(list, 7)).to.eql([-1, 0, 2, -4, 3, 1, 4]);
  });

  it('says why an item without a key cannot be swiped', async () => {
    const items = evenItems(5);
    const source = arraySource(items.map((item) => ({ item })));
    const list = await mountSettled({
      pager: pagerOf(source, { editable: true }).map(({ item }) => item),
      swipe: 'end',
    });
    const errors = record(list, 'binder-error');
    list.addEventListener('binder-error', (event) => event.preventDefault());
    await drag(list, 1, 280, 0);
    expect(errors.map(({ error }) => error.message).join()).to.contain('Give the pager a keyOf');
  });
});

describe('the key of a paged item', () => {
  const keyOf = ({ kind, id }) => `${kind}-${id}`;
  const mixed = evenItems(12).map((item, at) => ({
    ...item,
    id: at % 6,
    kind: at < 6 ? 'post' : 'photo',
    uid: `u${at}`,
  }));
  const pagerOfMixed = (options) => new Pager({ pageSize: 2, source: arraySource(mixed), editable: true, ...options });
  const copied = (pager) => pager.map((item) => ({ ...item }));

  for (const [place, properties, key] of [
    ['the pager', () => ({ pager: pagerOfMixed({ keyOf }) }), 'photo-0'],
    ['a pager that is mapped', () => ({ pager: copied(pagerOfMixed({ keyOf })) }), 'photo-0'],
    ['the list', () => ({ pager: pagerOfMixed(), keyOf }), 'photo-0'],
    ['the list of a mapped pager', () => ({ pager: copied(pagerOfMixed()), keyOf }), 'photo-0'],
    ['the list, as key-field', () => ({ pager: pagerOfMixed(), keyField: 'uid' }), 'u6'],
  ]) {
    it(`holds for list and pager when it is given to ${place}`, async () => {
      const list = await mountSettled(properties());
      await list.scrollToIndex(11);
      await listSettled(list);
      const keys = [...list.querySelectorAll('binder-item')].map((row) => list.rowOf(row)?.key);
      expect([list.pager.snapshot(), keys.includes(key)]).to.eql([mixed, true]);
      list.pager.remove(key);
      expect(list.pager.snapshot()).to.eql(mixed.toSpliced(6, 1));
    });
  }

  it('is not needed to restore a state that was saved with the id', async () => {
    const list = await mountSettled({ pager: editable({ keyOf: ({ id }) => `post-${id}` }) });
    await list.restoreState({ version: 1, key: 30, index: 25, offset: 0 });
    expect([visibleIds(list)[0], list.saveState().key]).to.eql([30, 'post-30']);
  });

  it('is reported as a binder-error where two items share it', async () => {
    const list = await mountSettled({ items: [] });
    const errors = record(list, 'binder-error');
    list.addEventListener('binder-error', (event) => event.preventDefault());
    list.pager = pagerOfMixed();
    await listSettled(list);
    expect(errors.map(({ error }) => error.message))
      .to.have.length(1)
      .and.match(/two different items have the same key, 0/);
  });
});
