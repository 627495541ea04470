import { expect } from '@open-wc/testing';
import { BinderListCore } from '../../src/core.ts';
import { keyboardNavigation, selectItems, swipeItems } from '../../src/extensions.ts';
import { arraySource } from '../../src/paging/index.ts';
import { mountSettled, pagerOf } from '../paging/list-helpers.js';
import { keyboard } from '../support/input.js';
import { painted, record, until, visibleIds } from '../support/list.js';
import { announced, clickRow, element, evenItems, focusedId, mount, order, press, selected, span } from './helpers.js';

const settings = { selection: 'multiple', swipe: 'end' };
const keysOf = (details) => details.map(({ key }) => key);

async function mountSelected(selectedKeys, options) {
  const list = await mount({ ...settings, selectedKeys, ...options });
  element(list, 0).focus();
  return list;
}

describe('Delete', () => {
  it('swipes the selected rows, and spares the one that was just deselected', async () => {
    const list = await mount(settings);
    const [swipes, starts, ends] = ['item-swipe', 'gesture-start', 'gesture-end'].map((type) => record(list, type));
    await clickRow(list, 1);
    await clickRow(list, 4, 'Shift');
    await clickRow(list, 3, 'Control');
    await press('Delete');
    expect([keysOf(swipes), visibleIds(list).slice(0, 3), selected(list)]).to.eql([[4, 2, 1], [0, 3, 5], []]);
    expect(swipes.map(({ items }) => items.length)).to.eql([99, 98, 97]);
    expect([starts.length, ends.map(({ completed }) => completed)]).to.eql([1, [true]]);
    expect([announced(), focusedId(list)]).to.eql(['Items removed: 3.', 3]);
  });

  it('spares the only row that was deselected, until the focus has left it', async () => {
    const list = await mount(settings);
    await clickRow(list, 1);
    await press('Space', 'Delete');
    expect(order(list, 3)).to.eql([0, 1, 2]);
    await press('ArrowDown', 'ArrowUp', 'Delete');
    expect(order(list, 3)).to.eql([0, 2, 3]);
  });

  it('reaches rows that are not rendered, but none that is hidden or refused', async () => {
    const options = { filter: ({ id }) => id !== 50, canSwipe: ({ id }) => id !== 0 };
    const list = await mountSelected([0, 50, 90, 99, 'gone'], options);
    const swipes = record(list, 'item-swipe');
    await press('Backspace');
    expect([keysOf(swipes), list.items.length, [...list.selectedKeys]]).to.eql([[99, 90], 98, [0, 50, 'gone']]);
    await press('ArrowDown', 'Delete');
    expect(list.items.length).to.equal(98);
  });

  it('deselects what it has removed, while a slow filter still shows it', async () => {
    const filter = () => {
      for (const end = performance.now() + 0.2; performance.now() < end;);
      return true;
    };
    const list = await mountSelected([1, 2], { filter });
    await press('Delete');
    await list.updateComplete;
    expect([visibleIds(list).slice(0, 2), selected(list)]).to.eql([[0, 3], []]);
  });

  it('offers the right items to a listener that reads them at once, and prevents one event', async () => {
    const list = await mountSelected([0, 1, 3], { items: evenItems(5) });
    const offered = [];
    list.addEventListener('item-swipe', (event) => {
      offered.push(event.detail.items.map(({ id }) => id).join(''));
      if (event.detail.key === 1) event.preventDefault();
    });
    await press('Delete');
    expect([offered, order(list).join('')]).to.eql([['0124', '024', '124'], '124']);
  });

  it('empties a long list with one assignment', async () => {
    const list = await mountSelected([], { items: evenItems(100_000) });
    const [swipes, changes] = [record(list, 'item-swipe'), record(list, 'items-change')];
    await press('Control+a', 'Delete');
    expect([swipes.length, changes.length, list.items.length, list.selectedKeys.size]).to.eql([100_000, 1, 0, 0]);
  });

  for (const [name, [listen, left]] of Object.entries({
    'prevents one event': [(_, event) => event.detail.key === 2 && event.preventDefault(), [0, 2, 3, 5]],
    'assigns detail.items': [(list, { detail }) => (list.items = detail.items), [0, 3, 5, 6]],
    'assigns them once': [(list, { detail }) => detail.key === 2 && (list.items = detail.items), [0, 3, 5, 6]],
    'removes by index': [(list, { detail }) => list.removeItems(detail.index), [0, 3, 5, 6]],
    'assigns copies': [
      (list, { detail }) => detail.key === 2 && (list.items = structuredClone(list.items)),
      [0, 2, 3, 5],
    ],
    'removes more': [
      (list, { detail }) => list.removeItems(...(detail.key === 4 ? [2, 3] : [detail.index])),
      [0, 5, 6, 7],
    ],
  })) {
    it(`works with a listener that ${name}`, async () => {
      const list = await mountSelected([1, 2, 4]);
      list.addEventListener('item-swipe', (event) => listen(list, event));
      await press('Delete');
      expect([order(list, 4), selected(list)]).to.eql([left, left.includes(2) ? [2] : []]);
    });
  }

  it('is undone by putting the items back, the latest first', async () => {
    const list = await mountSelected([1, 2, 4]);
    const swipes = record(list, 'item-swipe');
    await press('Delete');
    for (const { index, item } of swipes.reverse()) list.insertItems(index, [item]);
    expect(order(list)).to.eql(span(0, 5));
  });

  for (const editable of [true, false]) {
    it(`removes a pager's items ${editable ? 'by itself' : 'through a listener'}`, async () => {
      const pager = pagerOf(arraySource(evenItems(500)), { editable });
      const list = await mountSettled({ pager, ...settings, selectedKeys: [1, 2, 55, 400] });
      if (!editable) list.addEventListener('item-swipe', ({ detail }) => pager.remove(detail.key));
      element(list, 0).focus();
      await press('Delete');
      expect([visibleIds(list).slice(0, 2), pager.length, selected(list)]).to.eql([[0, 3], 497, [400]]);
      expect(announced()).to.equal('Items removed: 3. Items selected: 1.');
    });
  }

  it('finds the selection of a core list whose extensions have separate options', async () => {
    customElements.define('deleting-list', class extends BinderListCore {});
    const whole = await mount();
    const list = Object.assign(document.createElement('deleting-list'), { binders: whole.binders, items: whole.items });
    list.style.height = '400px';
    const options = { selectedKeys: new Set([1, 2]) };
    for (const extension of [selectItems(options), keyboardNavigation(), swipeItems()]) list.use(extension);
    whole.replaceWith(list);
    await until(() => visibleIds(list).length);
    element(list, 0).focus();
    await press('Delete');
    expect([order(list, 2), options.selectedKeys.size]).to.eql([[0, 3], 0]);
  });

  for (const [keys, left] of [
    [[], [1, 2]],
    [
      [0, 1],
      [2, 3],
    ],
  ]) {
    it(`acts once while it is held, with ${keys.length} rows selected`, async function () {
      const list = await mountSelected(keys);
      const repeats = [];
      list.addEventListener('keydown', ({ repeat }) => repeats.push(repeat));
      for (let count = 0; count < 4; count++) await keyboard.down('Delete').then(() => painted());
      await keyboard.up('Delete');
      // Not every driver can repeat a key.
      if (repeats.length === 1) this.skip();
      expect([repeats, order(list, 2)]).to.eql([[false, true, true, true], left]);
    });
  }
});
