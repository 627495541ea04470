import { expect, fixtureSync } from '@open-wc/testing';
import { BinderRegistry, nestedBinder } from '../../src/index.ts';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { can, centerOf, click, mouse, touch } from '../support/input.js';
import { record, renderedRows, rowWithId, sizedBinder, until, visibleRows } from '../support/list.js';
import {
  clickRow,
  controlsBinder,
  element,
  evenItems,
  longPress,
  mount,
  press,
  selected,
  span,
  tap,
} from './helpers.js';

const marked = (list) => renderedRows(list).flatMap(({ id, element }) => (element.hasAttribute('selected') ? id : []));

describe('selection', () => {
  it('is off by default', async () => {
    const list = await mount();
    await clickRow(list, 1);
    expect(selected(list)).to.eql([]);
  });

  it('holds one item in single mode, whatever the modifier', async () => {
    const list = await mount({ selection: 'single' });
    const changes = record(list, 'selection-change');
    await clickRow(list, 1);
    await clickRow(list, 1);
    await clickRow(list, 3, 'Shift');
    await clickRow(list, 5, 'Control');
    await press('Control+a');
    expect(changes.map(({ selectedKeys, added, removed }) => [[...selectedKeys], added, removed])).to.eql([
      [[1], [1], []],
      [[3], [3], [1]],
      [[5], [5], [3]],
    ]);
    expect(marked(list)).to.eql([5]);
  });

  it('toggles with Ctrl or Cmd, and replaces with a plain click', async () => {
    const list = await mount({ selection: 'multiple' });
    await clickRow(list, 1);
    await clickRow(list, 3, 'Control');
    await clickRow(list, 5, 'Meta');
    await clickRow(list, 1, 'Control');
    expect(selected(list)).to.eql([3, 5]);
    await clickRow(list, 3);
    expect(selected(list)).to.eql([3]);
  });

  it('extends over rows that were never rendered, and redraws the range from its anchor', async () => {
    const list = await mount({ selection: 'multiple', items: evenItems(5000) });
    await clickRow(list, 2);
    await list.scrollToIndex(3000);
    await clickRow(list, 3005, 'Shift');
    expect(selected(list)).to.eql(span(2, 3005));
    await clickRow(list, 3001, 'Shift');
    expect(selected(list)).to.eql(span(2, 3001));
    await list.scrollToIndex(0);
    await clickRow(list, 0, 'Shift');
    expect(selected(list)).to.eql([0, 1, 2]);
    expect(getSelection().toString()).to.equal('');
  });

  it('keeps its anchor when items are put before it', async () => {
    const list = await mount({ selection: 'multiple' });
    await clickRow(list, 2);
    list.insertItems(0, evenItems(2, { firstId: 500 }));
    await list.updateComplete;
    await clickRow(list, 4, 'Shift');
    expect(selected(list)).to.eql([2, 3, 4]);
  });

  it('shrinks a range by keys after items are put before it', async () => {
    const list = await mount({ selection: 'multiple' });
    await clickRow(list, 2);
    await press('Shift+ArrowDown', 'Shift+ArrowDown');
    list.insertItems(0, evenItems(2, { firstId: 500 }));
    await list.updateComplete;
    await press('Shift+ArrowUp');
    expect(selected(list)).to.eql([2, 3]);
  });

  it('starts a range anew when a filter has hidden its anchor', async () => {
    const list = await mount({ selection: 'multiple' });
    await clickRow(list, 8);
    list.filter = ({ id }) => id % 2;
    await list.updateComplete;
    await clickRow(list, 3, 'Shift');
    expect(selected(list)).to.eql([3, 8]);
    await clickRow(list, 7, 'Shift');
    expect(selected(list)).to.eql([3, 5, 7, 8]);
  });

  it('extends over what is loaded from an anchor whose page was dropped', async () => {
    const pager = new Pager({ pageSize: 20, source: arraySource(evenItems(1000)) });
    const list = await mount({ selection: 'multiple', items: undefined, pager });
    await until(() => rowWithId(list, 2));
    await clickRow(list, 2);
    await list.scrollToIndex(500);
    await until(() => rowWithId(list, 503));
    await clickRow(list, 503, 'Shift');
    expect(selected(list)).to.include.members([2, ...span(500, 503)]);
  });

  it('follows keys through recycling, moves, filters and fresh copies', async () => {
    const list = await mount({ selection: 'multiple', selectedKeys: [1, 2] });
    await list.scrollToIndex(60);
    expect(marked(list)).to.eql([]);
    await list.scrollToIndex(0);
    list.items = structuredClone(list.items);
    list.moveItem(1, 5);
    list.filter = ({ id }) => id !== 2;
    await list.updateComplete;
    expect(marked(list)).to.eql([1]);
    list.filter = undefined;
    await list.updateComplete;
    expect(marked(list)).to.eql([2, 1]);
  });

  it('deselects what removeItems() removes', async () => {
    const list = await mount({ selection: 'multiple', selectedKeys: [1, 5] });
    const changes = record(list, 'selection-change');
    list.removeItems(0, 3);
    expect(selected(list)).to.eql([5]);
    expect(changes.map(({ removed }) => removed)).to.eql([[1]]);
  });

  it('tells binders on the first bind, and rebinds only the rows that change', async () => {
    const binds = [];
    const binder = sizedBinder();
    const bind = (item, view, row) => (binder.bind(item, view), binds.push([item.id, row.selected]));
    const list = await mount({ binder: { ...binder, bind }, selection: 'single', selectedKeys: [1] });
    expect(binds.filter(([id]) => id === 1)).to.eql([[1, true]]);
    binds.length = 0;
    await clickRow(list, 2);
    expect(binds.filter(([id]) => id < 10)).to.have.deep.members([
      [1, false],
      [2, true],
    ]);
    list.selection = 'none';
    await list.updateComplete;
    expect(binds.findLast(([id]) => id === 2)).to.eql([2, false]);
    expect(list.querySelector('[selected], [aria-selected], binder-item[tabindex]')).to.equal(null);
  });

  it('copies what is assigned, silently, and refuses what is no iterable of keys', async () => {
    const list = await mount({ selection: 'multiple' });
    const changes = record(list, 'selection-change');
    const keys = new Set([4]);
    list.selectedKeys = keys;
    keys.add(5);
    for (const bad of ['4', 4, {}]) expect(() => (list.selectedKeys = bad)).to.throw(TypeError, 'selectedKeys');
    await list.updateComplete;
    expect(marked(list)).to.eql([4]);
    expect(changes).to.eql([]);
  });

  it('selects nothing when item-click is prevented, or a control is clicked', async () => {
    const list = await mount({ selection: 'single', binder: controlsBinder() });
    await click(element(list, 1).querySelector('input'));
    list.addEventListener('item-click', (event) => event.preventDefault());
    await clickRow(list, 2);
    expect(selected(list)).to.eql([]);
  });

  it('takes a slow click for a click', async () => {
    const list = await mount({ selection: 'single' });
    const presses = record(list, 'item-long-press');
    const { x, y } = centerOf(element(list, 2));
    await mouse.move(x, y);
    await mouse.down();
    await until(() => presses.length);
    await mouse.up();
    expect(selected(list)).to.eql([2]);
  });

  it('leaves out what canSelect refuses, and reports one that throws', async () => {
    const canSelect = ({ id }) => (id === 7 ? null.boom : id % 2 === 0);
    const list = await mount({ selection: 'multiple', items: evenItems(10) });
    const errors = record(list, 'binder-error');
    list.canSelect = canSelect;
    await clickRow(list, 0);
    await clickRow(list, 1);
    await clickRow(list, 5, 'Shift');
    expect(selected(list)).to.eql([0, 2, 4]);
    await press('Control+a');
    expect(selected(list)).to.eql([0, 2, 4, 6, 8]);
    expect(element(list, 1).hasAttribute('aria-selected')).to.equal(false);
    expect(errors.map(({ error }) => /canSelect/.test(error.message))).to.eql([true]);
  });

  it('selects a million, and then toggles one', async () => {
    const list = await mount({ selection: 'multiple', items: evenItems(1_000_000) });
    await clickRow(list, 0);
    await press('Control+a');
    const all = list.selectedKeys;
    await press('Space', 'ArrowDown', 'Space');
    const keys = list.selectedKeys;
    expect([all.size, keys.size, keys.has(1), keys.has(999_999)]).to.eql([1_000_000, 999_998, false, true]);
    await press('Space');
    expect([...list.selectedKeys].length).to.equal(999_999);
    expect(keys.values().next().value).to.equal(2);
    await press('Escape');
    expect(list.selectedKeys.size).to.equal(0);
  });

  it('toggles on every click with checkboxes', async () => {
    const list = await mount({ selection: 'multiple', checkboxes: true });
    for (const id of [1, 2, 3, 2]) await clickRow(list, id);
    expect(selected(list)).to.eql([1, 3]);
    expect(getComputedStyle(element(list, 1), '::before').content).to.contain('✓');
  });

  it('starts a touch mode with a long press, which ends with the last deselection', async function () {
    if (!can.touch) this.skip();
    const list = await mount({ selection: 'multiple' });
    const clicks = record(list, 'item-click');
    const tapRow = async (id) => {
      const count = clicks.length;
      await tap(element(list, id));
      await until(() => clicks.length > count);
    };
    await tapRow(0);
    expect(selected(list)).to.eql([]);
    await longPress(list, 2);
    await touch.end();
    await tapRow(4);
    expect(selected(list)).to.eql([2, 4]);
    for (const id of [2, 4, 6]) await tapRow(id);
    expect(selected(list)).to.eql([]);
  });

  it('selects only what a pager has loaded', async () => {
    const pager = new Pager({ pageSize: 20, source: arraySource(evenItems(100_000)) });
    const list = await mount({ selection: 'multiple', items: undefined, pager });
    await until(() => rowWithId(list, 1));
    await clickRow(list, 1);
    await press('Control+a');
    expect(selected(list)).to.eql(pager.snapshot().map(({ id }) => id));
  });

  it("follows the outer key in nested lists, and leaves the outer list's alone", async () => {
    const binder = nestedBinder({
      items: () => evenItems(20),
      binders: new BinderRegistry().register('*', sizedBinder()),
      setUp: (inner) => Object.assign(inner, { selection: 'single', style: 'height: 100px' }),
    });
    const list = await mount({ binder, selection: 'single' });
    const selections = () => visibleRows(list).map(({ element }) => selected(element.firstChild));
    await clickRow(renderedRows(list)[0].element.firstChild, 3);
    document.activeElement.blur();
    expect(selected(list)).to.eql([]);
    await list.scrollToIndex(50);
    expect(selections().flat()).to.eql([]);
    await list.scrollToIndex(0);
    expect(selections()[0]).to.eql([3]);
    expect(selections().flat()).to.eql([3]);
  });
});

describe('Escape in a picker', () => {
  async function tickAndEscape(html, show) {
    const picker = fixtureSync(html);
    const list = await mount({ selection: 'multiple', checkboxes: true });
    picker.append(list);
    show?.(picker);
    list.focus();
    await press('Space', 'ArrowDown', 'Space', 'Escape');
    return [picker.checkVisibility(), selected(list)];
  }

  /** Closes as the dialogs of component libraries do, unless the key was used. */
  const closeByScript = (picker) =>
    picker.addEventListener('keydown', (event) => (picker.hidden = event.key === 'Escape' && !event.defaultPrevented));

  for (const [name, [html, show]] of Object.entries({
    'a modal dialog': ['<dialog></dialog>', (picker) => picker.showModal()],
    'a popover': ['<div popover></div>', (picker) => picker.showPopover()],
    "an app's own dialog": ['<div role="dialog"></div>', closeByScript],
  })) {
    it(`closes ${name}, and keeps the selection`, async () => {
      expect(await tickAndEscape(html, show)).to.eql([false, [0, 1]]);
    });
  }

  it('clears the selection in a dialog that it would not close', async () => {
    expect(await tickAndEscape('<dialog open></dialog>')).to.eql([true, []]);
  });
});
