import { expect, fixtureSync } from '@open-wc/testing';
import { treeItems } from '../../src/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { mountSettled, pagerOf, sizedSource } from '../paging/list-helpers.js';
import { click, keyboard } from '../support/input.js';
import { frames, makeItems, mountList, painted, rowWithId, until } from '../support/list.js';
import { markupBinder, partOf, range, viewOf, visit } from './helpers.js';

const items = makeItems(1000, { size: 60 });

async function typeIn(list, id, selector = 'input') {
  await click(partOf(list, id, selector));
  await keyboard.type('mine');
}

/** Takes the focus and the caret out of the rows. */
async function leave() {
  await click(fixtureSync('<input style="position: fixed; inset: auto 0 0 auto">'));
  getSelection().removeAllRanges();
}

async function clickOtherRows(list) {
  for (const id of range(1, 22).map((at) => at * 30)) {
    await visit(list, id);
    viewOf(list, id).click();
  }
  await visit(list, 900, 0);
}

async function change(list, properties) {
  Object.assign(list, properties);
  await list.updateComplete;
  await painted();
}

describe('typed text outlasts', () => {
  const absences = {
    'clicks on many other rows': clickOtherRows,
    async 'a filter'(list) {
      await change(list, { filter: ({ id }) => id > 100 });
      await change(list, { items: items.slice(0, 900) });
      await change(list, { filter: undefined });
    },
    async 'a filter that is undone while the row is still fading'(list) {
      await change(list, { animated: true, animation: { remove: 60_000 }, filter: ({ id }) => id !== 2 });
      await change(list, { filter: undefined });
    },
    async 'a time off the page'(list) {
      const { parentNode } = list;
      list.remove();
      await frames(2);
      parentNode.append(list);
    },
    async 'a sort while its row is away'(list) {
      await visit(list, 500);
      await change(list, { items: items.toReversed() });
    },
  };
  for (const [name, hide] of Object.entries(absences)) {
    for (const recycle of [true, false]) {
      it(`${name}${recycle ? '' : ', in a view that is never reused'}`, async () => {
        const list = await mountList({ items, binder: markupBinder('<input>', { recycle, destroy: undefined }) });
        await typeIn(list, 2);
        await leave();
        await hide(list);
        await list.scrollToKey(2);
        expect(partOf(list, 2, 'input').value).to.equal('mine');
      });
    }
  }

  it('a jump and a refresh of a pager, while the field has the focus', async () => {
    const pager = pagerOf(sizedSource(5000));
    const list = await mountSettled({ pager, binder: markupBinder('<input>') });
    await typeIn(list, 2);
    await list.scrollToIndex(3000);
    await listSettled(list);
    await pager.refresh();
    expect(pager.peek(2)).to.equal(undefined);
    await list.scrollToIndex(0);
    await listSettled(list);
    expect(partOf(list, 2, 'input').value).to.equal('mine');
  });

  for (const [where, index] of [
    ['in view', 0],
    ['scrolled away', 500],
  ]) {
    it(`the saving of a selected draft under another key, in a template that is ${where}`, async () => {
      const pager = pagerOf(sizedSource(1000));
      const html = '<template><p data-id="{{id}}"><input></p></template>';
      const list = await mountSettled({ pager, html, binder: null, selection: 'multiple' });
      pager.insert(0, { id: -1 });
      await listSettled(list);
      await typeIn(list, -1);
      await leave();
      list.selectedKeys = [-1];
      await visit(list, index);
      await listSettled(list);
      pager.update(-1, { id: 7777 });
      await visit(list, 0);
      await listSettled(list);
      expect(partOf(list, 7777, 'input').value).to.equal('mine');
    });
  }

  it('the closing of its parent in a tree', async () => {
    const list = await mountList({ binder: markupBinder('<input>') });
    const tree = treeItems({ childrenOf: ({ children }) => children, expanded: [0] });
    list.use(tree);
    await change(list, { items: [{ ...items[0], children: items.slice(1, 4) }] });
    await typeIn(list, 2);
    tree.expandedKeys = [];
    await until(() => !rowWithId(list, 2));
    tree.expandedKeys = [0];
    await until(() => rowWithId(list, 2));
    expect(partOf(list, 2, 'input').value).to.equal('mine');
  });
});

describe('a changed field', () => {
  const fields = {
    'editable content': ['<p contenteditable>.</p>', (list) => typeIn(list, 2, 'p')],
    'a checkbox': ['<input type="checkbox">', (list) => click(partOf(list, 2, 'input'))],
    'a field that a button fills by script': [
      '<button onclick="this.nextSibling.value++">+</button><input>',
      (list) => click(partOf(list, 2, 'button')),
    ],
  };
  for (const [name, [markup, edit]] of Object.entries(fields)) {
    it(`keeps its view however many others are touched: ${name}`, async () => {
      const list = await mountList({ items, binder: markupBinder(markup) });
      const view = viewOf(list, 2);
      await edit(list);
      await leave();
      await visit(list, 900, 0);
      await clickOtherRows(list);
      expect(viewOf(list, 2) === view).to.equal(true);
    });
  }

  it('is not one that only its binder has changed', async () => {
    const binder = markupBinder('<input>');
    const bind = (item, view) => (binder.bind(item, view), (view.firstChild.value = item.text ?? ''));
    const list = await mountList({ items, binder: { ...binder, bind } });
    const view = viewOf(list, 2);
    await click(view.firstChild);
    await leave();
    list.replaceItem(2, { ...items[2], text: 'new' });
    await clickOtherRows(list);
    expect(viewOf(list, 2) === view).to.equal(false);
  });

  for (const [where, index] of [
    ['in view', 0],
    ['scrolled away', 500],
  ]) {
    it(`goes with an item that is removed while ${where}, and does not show for a later one with its key`, async () => {
      const destroyed = [];
      const destroy = (view) => view.firstChild.value && destroyed.push(view.item.id);
      const list = await mountList({ items, binder: markupBinder('<input>', { destroy }) });
      await typeIn(list, 2);
      await leave();
      await visit(list, index);
      await change(list, { items: items.toSpliced(2, 1) });
      expect(destroyed).to.eql([2]);
      await change(list, { items });
      await visit(list, 0);
      expect(partOf(list, 2, 'input').value).to.equal('');
    });
  }

  for (const [where, index] of [
    ['in view', 0],
    ['scrolled away', 500],
  ]) {
    it(`follows an item that gets another key while ${where}, with its row.state`, async () => {
      const binder = markupBinder('<input>');
      const states = {};
      const bind = (item, view, row) => (binder.bind(item, view), (states[item.id] = row.state));
      const list = await mountList({ items, binder: { ...binder, bind } });
      const told = [];
      let context;
      list.use({ setUp: (given) => (context = given), rekeyed: (...keys) => told.push(keys) });
      await typeIn(list, 2);
      await leave();
      await visit(list, index);
      context.rekey(2, 7777);
      await change(list, { items: items.with(2, { ...items[2], id: 7777 }) });
      await visit(list, 0);
      expect([partOf(list, 7777, 'input').value, states[7777] === states[2], told]).to.eql(['mine', true, [[2, 7777]]]);
    });
  }
});
