import { expect, fixtureSync } from '@open-wc/testing';
import { can, click, mouse, touch } from '../support/input.js';
import { createList, painted, record, until } from '../support/list.js';
import {
  announced,
  atRest,
  clickRow,
  dragBy,
  element,
  evenItems,
  mount,
  order,
  press,
  selected,
  span,
} from './helpers.js';

const isFree = ({ locked }) => !locked;
const gestures = { swipe: 'start end', reorderable: true, canSwipe: isFree, canMove: isFree };

async function showAgain(list) {
  await until(() => !list.querySelector('[dragging], [swiping]'), 'the gesture to end');
  list.style.display = '';
  await painted();
  await atRest(list);
}

for (const [name, type, dx, dy] of [
  ['a swipe', 'item-swipe', 230, 0],
  ['a drag', 'item-move', 0, 90],
]) {
  describe(`${name} that is under way`, () => {
    it('leaves alone the items that the list was given while hidden', async () => {
      const list = await mount(gestures);
      const events = record(list, type);
      await dragBy(element(list, 1), dx, dy);
      list.style.display = 'none';
      list.items = evenItems(5, { firstId: 500 });
      await mouse.up();
      await showAgain(list);
      expect([events.length, order(list)]).to.eql([0, span(500, 504)]);
    });

    it('is refused when its item has been locked since', async () => {
      const list = await mount(gestures);
      const events = record(list, type);
      await dragBy(element(list, 1), dx, dy);
      list.replaceItem(1, { ...list.items[1], locked: true });
      await mouse.up();
      await atRest(list);
      expect([events.length, order(list)]).to.eql([0, span(0, 5)]);
    });
  });
}

describe('hiding the list', () => {
  it('ends a swipe whose row is sliding out', async () => {
    const list = await mount(gestures);
    await dragBy(element(list, 1), 230, 0);
    list.addEventListener('pointerup', () => {
      list.style.display = 'none';
      list.items = evenItems(5, { firstId: 500 });
    });
    await mouse.up();
    await atRest(list);
    expect(order(list)).to.eql(span(500, 504));
  });

  it('ends a keyboard drag, and leaves the keys to the page', async () => {
    const list = await mount(gestures);
    const moves = record(list, 'item-move');
    await clickRow(list, 1);
    await press('Space', 'ArrowDown');
    list.style.display = 'none';
    let heard = false;
    document.body.addEventListener('keydown', () => (heard = true), { once: true });
    await press('Enter');
    await showAgain(list);
    expect([heard, moves.length]).to.eql([true, 0]);
  });

  it('in the listener of a swipe still deselects the item, and says that it is gone', async () => {
    const list = await mount({ ...gestures, selection: 'multiple', items: evenItems(1) });
    list.addEventListener('item-swipe', () => (list.style.display = 'none'));
    await clickRow(list, 0);
    await press('Delete');
    expect([list.items, selected(list), announced()]).to.eql([[], [], 'Removed Item 0.']);
  });

  it('in the listener of a move does not say that it was cancelled', async () => {
    const list = await mount(gestures);
    let told = false;
    list.addEventListener('item-move', () => {
      list.style.display = 'none';
      // The list waits 200 ms for an app to make the move, so here the time itself is the condition.
      setTimeout(() => (told = true), 400);
    });
    await clickRow(list, 1);
    await press('Space', 'ArrowDown', 'Space');
    await until(() => told);
    expect(order(list, 3)).to.eql([0, 2, 1]);
    expect(announced()).not.to.contain('cancelled');
  });
});

describe('removing the list', () => {
  it('ends a pull', async function () {
    if (!can.touch) this.skip();
    const list = await mount({ pullToRefresh: true });
    const requests = record(list, 'refresh-request');
    await dragBy(element(list, 1), 0, 120, { input: touch });
    list.remove();
    await touch.end();
    await painted();
    expect(requests).to.eql([]);
  });
});

describe('moving the focus within a shadow root', () => {
  it('ends a keyboard drag', async () => {
    const root = fixtureSync('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = '<style>.row { height: var(--size) }</style><input>';
    const list = root.appendChild(createList({ items: evenItems(100), reorderable: true }));
    await list.updateComplete;
    await click(element(list, 1));
    await press('Space', 'ArrowDown');
    const input = root.querySelector('input');
    input.focus();
    await press('a', 'Space', 'b');
    expect([input.value, order(list)]).to.eql(['a b', span(0, 5)]);
  });
});
