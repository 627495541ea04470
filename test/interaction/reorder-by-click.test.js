import { expect } from '@open-wc/testing';
import { can, centerOf, click, mouse } from '../support/input.js';
import { record, restsAfter, until, visibleRows } from '../support/list.js';
import { announced, atRest, element, focusedId, mount, order, press, selected, tap } from './helpers.js';

function mountWith(handle = '<button data-drag-handle>Move</button>', options = {}) {
  const html = `<template><div data-id="{{id}}" style="height: 40px">${handle} Item {{id}}</div></template>`;
  return mount({ reorderable: true, binder: null, html, ...options });
}

const handleOf = (list, id) => element(list, id).querySelector('[data-drag-handle]');
const isLifted = (list) => !!list.querySelector('[dragging]');

describe('moving a row without a drag', () => {
  for (const [name, point] of Object.entries({ click, tap })) {
    it(`takes a ${name} on its handle and one on the place, which do nothing else`, async function () {
      if (name === 'tap' && !can.touch) this.skip();
      const list = await mountWith(undefined, { selection: 'multiple', swipe: 'end' });
      const [moves, clicks] = [record(list, 'item-move'), record(list, 'item-click')];
      await point(handleOf(list, 1));
      await until(() => announced().includes('Click the place'));
      expect(isLifted(list)).to.equal(true);
      await point(element(list, 4));
      await until(() => moves.length);
      await atRest(list);
      expect([order(list), moves.length, clicks, selected(list)]).to.eql([[0, 2, 3, 4, 1, 5], 1, [], []]);
      expect([announced(), focusedId(list)]).to.eql(['Dropped Move Item 1 at position 5 of 100.', 1]);
    });
  }

  it('lets the list be scrolled to a distant place', async () => {
    const list = await mountWith();
    await click(handleOf(list, 0));
    const { x, y } = centerOf(list);
    await restsAfter(list, () => mouse.wheel(x, y, { deltaY: 900 }));
    const { id } = visibleRows(list)[4];
    await click(element(list, id));
    expect([id > 10, list.items[id].id]).to.eql([true, 0]);
  });

  it('goes on with the keys', async () => {
    const list = await mountWith();
    await click(handleOf(list, 0));
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(order(list, 3)).to.eql([1, 2, 0]);
  });

  it('ends with a click on the row itself, with a click outside the list, and with Escape', async () => {
    const list = await mountWith();
    const moves = record(list, 'item-move');
    for (const end of [() => click(handleOf(list, 1)), () => click(list.nextSibling), () => press('Escape')]) {
      await click(handleOf(list, 1));
      expect(isLifted(list)).to.equal(true);
      await end();
      expect(isLifted(list)).to.equal(false);
    }
    expect(moves).to.eql([]);
  });

  it('waits for a place that canDrop allows', async () => {
    const list = await mountWith(undefined, { canDrop: (_item, target) => target.id !== 4 });
    await click(handleOf(list, 1));
    await click(element(list, 4));
    expect(isLifted(list)).to.equal(true);
    await click(element(list, 2));
    expect(order(list, 3)).to.eql([0, 2, 1]);
  });

  it('leaves the click to a handle that has a use for it, and to a row that cannot move', async () => {
    const list = await mountWith('<button data-drag-handle data-action="menu">Menu</button>');
    const actions = record(list, 'item-action');
    await click(handleOf(list, 1));
    expect([isLifted(list), actions.length]).to.eql([false, 1]);

    list.remove();
    const fixed = await mountWith(undefined, { canMove: () => false });
    const clicks = record(fixed, 'item-click');
    await click(handleOf(fixed, 1));
    expect([isLifted(fixed), clicks.length]).to.eql([false, 1]);
  });
});
