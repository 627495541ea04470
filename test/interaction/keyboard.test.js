import { expect } from '@open-wc/testing';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { click, keyboard } from '../support/input.js';
import { makeItems, record, rowWithId, sizedBinder, until, visibleIds } from '../support/list.js';
import { clickRow, controlsBinder, element, evenItems, focusedId, mount, press, selected, span } from './helpers.js';

async function tabInto(options) {
  const list = await mount({ selection: 'multiple', ...options });
  document.getElementById('before').focus();
  await press('Tab');
  return list;
}

/** The focused item after each key. */
async function walk(list, ...keys) {
  const ids = [];
  for (const key of keys) {
    await press(key);
    ids.push(focusedId(list) ?? document.activeElement.id);
  }
  return ids;
}

describe('keyboard', () => {
  it('is one tab stop, in both directions', async () => {
    const list = await tabInto();
    expect(focusedId(list)).to.equal(0);
    const stops = await walk(list, 'ArrowDown', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Tab');
    expect(stops).to.eql([1, 'after', 1, 'before', 1]);
  });

  it('is entered at the selection, or else at what is in view', async () => {
    const list = await tabInto({ selectedKeys: [70] });
    expect(focusedId(list)).to.equal(70);
    expect(visibleIds(list)).to.include(70);
    list.parentElement.remove();
    const scrolled = await mount({ selection: 'single' });
    await scrolled.scrollToIndex(40);
    scrolled.focus();
    expect(focusedId(scrolled)).to.equal(40);
  });

  it('is entered at the latest selection, though Tab was used elsewhere before that', async () => {
    const list = await mount({ selection: 'single', selectedKeys: [50] });
    const first = document.createElement('button');
    list.parentNode.prepend(first);
    first.focus();
    await press('Tab');
    await until(() => !list.querySelector('[inert]'));
    list.selectedKeys = [70];
    await list.updateComplete;
    expect(await walk(list, 'Tab')).to.eql([70]);
  });

  it('reaches the active row when it is scrolled away', async () => {
    const list = await tabInto({ items: evenItems(10_000) });
    await press('ArrowDown', 'Shift+Tab');
    await list.scrollToIndex(5000);
    expect(await walk(list, 'Tab')).to.eql([1]);
    expect(visibleIds(list)).to.include(1);
  });

  it('moves by arrows, pages and to the ends, without selecting', async () => {
    const list = await tabInto({ items: evenItems(100_000) });
    const ids = await walk(list, 'ArrowUp', 'ArrowDown', 'ArrowRight', 'PageDown', 'End', 'ArrowDown', 'PageUp');
    expect(ids).to.eql([0, 1, 1, 10, 99_999, 99_999, 99_990]);
    expect(visibleIds(list)).to.include(99_990);
    expect(await walk(list, 'Home')).to.eql([0]);
    expect(selected(list)).to.eql([]);
  });

  it('moves in two dimensions in a grid, into a short last line', async () => {
    const list = await tabInto({ layout: 'grid', columns: 3, items: evenItems(100) });
    const ids = await walk(list, 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp', 'End', 'ArrowLeft', 'ArrowDown');
    expect(ids).to.eql([1, 4, 3, 0, 99, 98, 99]);
    await list.scrollToIndex(0);
    expect(await walk(list, 'ArrowUp')).to.eql([96]);
  });

  it('stays in its lane in masonry', async () => {
    const list = await tabInto({ layout: 'masonry', columns: 3, items: makeItems(200) });
    await press('ArrowRight');
    const { across } = rowWithId(list, 1);
    for (let step = 0; step < 12; step++) {
      const from = focusedId(list);
      await press('ArrowDown');
      expect([focusedId(list) > from, rowWithId(list, focusedId(list)).across]).to.eql([true, across]);
    }
  });

  it('is mirrored right-to-left', async () => {
    const list = await tabInto({ layout: 'grid', columns: 3, attributes: { dir: 'rtl' } });
    expect(await walk(list, 'ArrowLeft', 'ArrowLeft', 'ArrowRight')).to.eql([1, 2, 1]);
    Object.assign(list, { layout: 'list', orientation: 'horizontal' });
    expect(await walk(list, 'ArrowLeft', 'ArrowDown', 'ArrowRight')).to.eql([2, 2, 1]);
  });

  it('toggles with Space, and extends and shrinks with Shift', async () => {
    const list = await tabInto();
    await press('Space', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
    expect(selected(list)).to.eql([0, 2, 3]);
    await press('ArrowDown', 'ArrowDown', 'Shift+Space');
    expect(selected(list)).to.eql([0, 2, 3, 4, 5]);
    await press('Escape', 'Control+Shift+End');
    expect(selected(list)).to.eql(span(5, 99));
  });

  it('sends Enter as item-click', async () => {
    const list = await tabInto();
    const clicks = record(list, 'item-click');
    await press('ArrowDown', 'Enter');
    expect(clicks.map(({ index, originalEvent }) => [index, originalEvent.key])).to.eql([[1, 'Enter']]);
    expect(selected(list)).to.eql([1]);
  });

  it('finds typed text among items that were never rendered', async () => {
    const items = evenItems(5000).map((item) => ({ ...item, text: `Item ${item.id}` }));
    Object.entries({ 3000: 'New Delhi', 4000: 'New York', 4500: 'Évora' }).forEach(
      ([at, text]) => (items[at].text = text),
    );
    const list = await tabInto({ items });
    await keyboard.type('new y');
    expect([focusedId(list), selected(list)]).to.eql([4000, []]);
    expect(await walk(list, 'Home', 'n', 'n', 'n', 'Home', 'e')).to.eql([0, 3000, 4000, 3000, 0, 4500]);
    list.textOf = ({ id }) => (id === 7 ? 'seven' : '');
    expect(await walk(list, 'Home', 's')).to.eql([0, 7]);
  });

  for (const animated of [false, true]) {
    it(`passes the focus to a neighbour when its item is removed${animated ? ', with animation' : ''}`, async () => {
      const list = await mount({ selection: 'single', animated, items: evenItems(8) });
      await clickRow(list, 3);
      const after = async (index, count) => (
        list.removeItems(index, count),
        await list.updateComplete,
        focusedId(list)
      );
      expect(await after(2, 3)).to.equal(5);
      expect(await after(2, 3)).to.equal(1);
      await after(0, 2);
      expect(document.activeElement === list).to.equal(true);
    });
  }

  it('goes back to the rows by an arrow once an emptied list has some', async () => {
    const list = await tabInto();
    list.items = [];
    await list.updateComplete;
    list.items = evenItems(5);
    await list.updateComplete;
    expect(await walk(list, 'ArrowDown', 'ArrowDown')).to.eql([0, 1]);
  });

  it('goes back to the rows by an arrow after a change of pager', async () => {
    const pagerFrom = (firstId) => new Pager({ pageSize: 20, source: arraySource(evenItems(100, { firstId })) });
    const list = await tabInto({ items: undefined, pager: pagerFrom(0) });
    list.pager = pagerFrom(500);
    await until(() => rowWithId(list, 500));
    expect(await walk(list, 'ArrowDown', 'ArrowDown')).to.eql([500, 501]);
  });

  it('leaves the focus in a field that a binder gave it to', async () => {
    const list = await tabInto();
    list.binders.register('edit', { create: () => document.createElement('input'), bind: (_, view) => view.focus() });
    list.replaceItem(0, { id: 0, type: 'edit' });
    await list.updateComplete;
    expect(document.activeElement.localName).to.equal('input');
  });

  it('takes no focus that it did not have', async () => {
    const list = await tabInto();
    await press('Tab');
    list.removeItems(0);
    await list.updateComplete;
    expect(await walk(list, 'a', 'Shift+Tab')).to.eql(['after', 1]);
  });

  it('passes over a row that failed', async () => {
    const list = await mount({ selection: 'single' });
    record(list, 'binder-error');
    list.replaceItem(1, null);
    list.focus();
    expect(await walk(list, 'ArrowDown', 'ArrowUp')).to.eql([2, 0]);
  });

  it('keeps the focus on a placeholder that becomes an item', async () => {
    const pager = new Pager({ pageSize: 20, source: arraySource(evenItems(500)) });
    const list = await mount({ selection: 'single', items: undefined, pager, binder: sizedBinder() });
    await until(() => rowWithId(list, 1));
    await clickRow(list, 1);
    await press('End');
    await until(() => focusedId(list) === 499);
    expect(await walk(list, 'ArrowUp')).to.eql([498]);
  });

  it("leaves the keys in a row's own field alone", async () => {
    const list = await mount({
      binder: controlsBinder(),
      selection: 'multiple',
      reorderable: true,
      swipe: 'end',
      attributes: { role: 'grid' },
    });
    const field = element(list, 2).querySelector('input');
    await click(field);
    await keyboard.type('a b');
    await press('Home', 'Delete', 'ArrowDown', 'Control+a', 'Enter');
    expect([field.value, document.activeElement === field, selected(list), list.items.length]).to.eql([
      ' b',
      true,
      [],
      100,
    ]);
  });

  describe('with role="grid"', () => {
    const grid = { binder: controlsBinder(), selection: 'none', attributes: { role: 'grid' } };
    const focused = (list) => `${focusedId(list)} ${document.activeElement.localName}`;

    it('is one tab stop, though its rows hold controls', async () => {
      const list = await tabInto(grid);
      const stops = await walk(list, 'ArrowDown', 'Tab', 'Shift+Tab', 'ArrowRight', 'Shift+Tab', 'Tab');
      expect(stops).to.eql([1, 'after', 1, 1, 'before', 1]);
      expect(focused(list)).to.equal('1 binder-item');
      await until(() => !list.querySelector('[inert]'));
    });

    it('has nothing inert once Tab has brought the focus, since a screen reader would find the row empty', async () => {
      const list = await mount(grid);
      let inertCount;
      document.getElementById('before').focus();
      document.addEventListener('focusin', () => (inertCount = list.querySelectorAll('[inert]').length), {
        once: true,
      });
      expect([await walk(list, 'Tab'), inertCount]).to.eql([[0], 0]);
    });

    it('leaves Escape to a dialog that a row has opened', async () => {
      const list = await tabInto({ attributes: { role: 'grid' } });
      const dialog = Object.assign(document.createElement('dialog'), { innerHTML: '<button>OK</button>' });
      element(list, 0).firstChild.append(dialog);
      dialog.showModal();
      await press('Escape');
      await until(() => !dialog.open, 'the dialog to close');
    });

    it('reaches the controls by arrows, keeps the column, and leaves a field by Escape', async () => {
      const list = await tabInto(grid);
      await press('ArrowRight', 'ArrowRight', 'ArrowDown');
      expect([focusedId(list), document.activeElement.textContent]).to.eql([1, 'B']);
      await press('ArrowRight', 'ArrowLeft');
      expect(focused(list)).to.equal('1 input');
      await press('Escape');
      expect(focused(list)).to.equal('1 binder-item');
      await press('F2');
      expect(focused(list)).to.equal('1 button');
    });
  });

  it('lets keys scroll a plain list that has nothing to focus', async () => {
    const list = await tabInto({ selection: 'none' });
    expect(document.activeElement === list).to.equal(true);
    await press('PageDown');
    await until(() => list.scrollTop >= 320);
  });
});
