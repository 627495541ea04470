import { expect } from '@open-wc/testing';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { expectCollected } from '../support/collection.js';
import { can, centerOf, click, mouse, touch } from '../support/input.js';
import { frames, record, rowWithId, sizedBinder, until, visibleIds, visibleRows } from '../support/list.js';
import {
  announced,
  atRest,
  dragBy,
  element,
  evenItems,
  focusedId,
  longPress,
  mount,
  order,
  press,
  ROW,
} from './helpers.js';

async function mountReorderable(options) {
  const list = await mount({ reorderable: true, ...options });
  const details = record(list, 'item-move');
  return { list, details, moves: () => details.map(({ from, to }) => [from, to]) };
}

function handleBinder() {
  const binder = sizedBinder();
  return {
    ...binder,
    bind(item, view) {
      binder.bind(item, view);
      view.insertAdjacentHTML('afterbegin', '<button data-drag-handle style="height: 30px">Move</button>');
    },
  };
}
const handleOf = (list, id) => element(list, id).querySelector('button');

describe('reorder', () => {
  describe('by mouse', () => {
    for (const animated of [false, true]) {
      it(`slides neighbours aside, and sends one item-move on drop${animated ? ', with animation' : ''}`, async () => {
        const { list, details } = await mountReorderable({ animated });
        const { items } = list;
        const clicks = record(list, 'item-click');
        await dragBy(element(list, 1), 0, 3 * ROW);
        await until(() => rowWithId(list, 4).start === 3 * ROW);
        expect([rowWithId(list, 1).start, rowWithId(list, 5).start, details.length]).to.eql([4 * ROW, 5 * ROW, 0]);
        await mouse.up();
        expect([0, 2, 3, 4, 1, 5].map((id) => rowWithId(list, id).start / ROW)).to.eql([0, 1, 2, 3, 4, 5]);
        await atRest(list);
        expect(details).to.eql([{ item: items[1], key: 1, from: 1, to: 4, items: list.items }]);
        expect([order(list), items[1].id, clicks.length]).to.eql([[0, 2, 3, 4, 1, 5], 1, 0]);
        expect(getSelection().toString()).to.equal('');
      });
    }

    it("swaps at a neighbour's middle, and takes a tremor for a click", async () => {
      // On a busy machine, the driver's few moves can last as long as a long press.
      const { list, moves } = await mountReorderable({ gestures: { longPressDelay: 60_000 } });
      const clicks = record(list, 'item-click');
      for (const distance of [-2, -18, -22]) {
        await dragBy(element(list, 3), 0, distance);
        await mouse.up();
        await atRest(list);
      }
      expect([moves(), clicks.length]).to.eql([[[3, 2]], 1]);
    });

    it('goes back when item-move is prevented', async () => {
      const { list, moves } = await mountReorderable();
      list.addEventListener('item-move', (event) => event.preventDefault());
      await dragBy(element(list, 1), 0, 2 * ROW);
      await mouse.up();
      await atRest(list);
      expect([moves(), order(list, 4), rowWithId(list, 1).start]).to.eql([[[1, 3]], [0, 1, 2, 3], ROW]);
    });

    const endings = {
      Escape: () => press('Escape'),
      "the item's removal": (list) => list.removeItems(1),
      'turning it off': (list) => (list.reorderable = false),
    };
    for (const [name, end] of Object.entries(endings)) {
      it(`ends cleanly on ${name}`, async () => {
        const { list, moves } = await mountReorderable();
        const clicks = record(list, 'item-click');
        const { x, y } = await dragBy(element(list, 1), 0, 2 * ROW);
        await end(list);
        await mouse.move(x, y + ROW);
        await mouse.up();
        await atRest(list);
        expect([moves(), clicks]).to.eql([[], []]);
      });
    }

    it('gives the right indices after the items change in mid-drag', async () => {
      const { list, moves } = await mountReorderable();
      await list.scrollToIndex(20);
      await dragBy(element(list, 22), 0, 2 * ROW);
      list.items = [...evenItems(5, { firstId: 500 }), ...structuredClone(list.items)];
      await mouse.up();
      expect(moves()).to.eql([[27, 29]]);
      expect(order(list, 31).slice(26)).to.eql([21, 23, 24, 22, 25]);
    });

    it('counts shown items, and keeps the hidden ones', async () => {
      const { list, moves } = await mountReorderable({ filter: ({ id }) => id % 2 === 0 });
      await dragBy(element(list, 2), 0, ROW);
      await mouse.up();
      expect([moves(), order(list)]).to.eql([[[1, 2]], [0, 1, 3, 4, 2, 5]]);
    });

    it('obeys canMove and canDrop', async () => {
      const isFree = ({ id }) => id > 1;
      const { list, moves } = await mountReorderable({ canMove: isFree, canDrop: (_, target) => isFree(target) });
      for (const [id, rows] of [
        [0, 3],
        [4, -4],
      ]) {
        await dragBy(element(list, id), 0, rows * ROW);
        await mouse.up();
      }
      expect(moves()).to.eql([[4, 2]]);
    });

    it('drags only by the handle of a row that has one', async () => {
      const { list, moves } = await mountReorderable({ binder: handleBinder() });
      for (const target of [element(list, 1), handleOf(list, 2)]) {
        await dragBy(target, 0, 2 * ROW);
        await mouse.up();
      }
      expect(moves()).to.eql([[2, 4]]);
    });

    const layouts = {
      'a grid': [{ layout: 'grid', columns: 4 }, 100, 2 * ROW, 10],
      'a right-to-left grid': [{ layout: 'grid', columns: 4, attributes: { dir: 'rtl' } }, -100, ROW, 6],
      'a horizontal list': [{ orientation: 'horizontal' }, 3 * ROW, 0, 4],
      'a right-to-left horizontal list': [{ orientation: 'horizontal', attributes: { dir: 'rtl' } }, -3 * ROW, 0, 4],
      'a scaled list': [{ style: 'scale: 0.5' }, 0, 1.5 * ROW, 4],
    };
    for (const [name, [options, dx, dy, to]] of Object.entries(layouts)) {
      it(`works in ${name}`, async () => {
        const { list, moves } = await mountReorderable({ style: 'scrollbar-width: none', ...options });
        const vacated = centerOf(element(list, 1));
        const pointer = await dragBy(element(list, 1), dx, dy);
        const isAt = (id, { x, y }) =>
          Math.hypot(centerOf(element(list, id)).x - x, centerOf(element(list, id)).y - y) < 1.5;
        await until(() => isAt(1, pointer) && isAt(2, vacated));
        await mouse.up();
        await atRest(list);
        expect([moves(), isAt(1, pointer)]).to.eql([[[1, to]], true]);
      });
    }

    for (const scroller of ['self', 'ancestor']) {
      it(`auto-scrolls far, and drops under the pointer, with scroller="${scroller}"`, async () => {
        const style = scroller === 'ancestor' ? 'height: auto' : '';
        const { list, details } = await mountReorderable({ scroller, style, items: evenItems(5000) });
        const bottom = Math.min(list.getBoundingClientRect().bottom, innerHeight) - 2;
        const { x } = await dragBy(element(list, 1), 0, bottom - centerOf(element(list, 1)).y);
        await until(() => list.range.first > 100);
        await mouse.move(x, 200);
        await frames(2);
        const { first } = list.range;
        await mouse.up();
        await atRest(list);
        expect(details.map(({ from }) => from)).to.eql([1]);
        expect(details[0].to).to.be.within(first + 3, first + 6);
        expect(centerOf(element(list, 1)).y).to.be.closeTo(200, ROW / 2 + 1);
        scrollTo(0, 0);
      });
    }

    it('auto-scrolls back to the very start', async () => {
      const { list, moves } = await mountReorderable();
      await list.scrollToIndex(30);
      await dragBy(element(list, 33), 0, -3.6 * ROW);
      await until(() => list.range.first === 0 && list.scrollTop === 0);
      await mouse.up();
      await atRest(list);
      expect([moves(), visibleRows(list)[0].id]).to.eql([[[33, 0]], 33]);
    });

    it('drags past sticky rows, and leaves the pinned one where it is', async () => {
      const items = evenItems(100).map((item) => ({ ...item, type: item.id % 5 ? 'row' : 'header' }));
      const { list, moves } = await mountReorderable({ items });
      list.binders.register('header', sizedBinder({ sticky: true }));
      await list.scrollToIndex(12);
      await dragBy(element(list, 13), 0, 3 * ROW);
      await until(() => rowWithId(list, 15).start === 3 * ROW);
      expect(rowWithId(list, 10).start).to.equal(0);
      await mouse.up();
      expect(moves()).to.eql([[13, 16]]);
    });

    it('stays under the pointer when an animated list changes in mid-drag', async () => {
      const { list, moves } = await mountReorderable({ animated: true });
      const { y } = await dragBy(element(list, 2), 0, 3 * ROW);
      list.removeItems(0);
      await list.updateComplete;
      expect(centerOf(element(list, 2)).y).to.be.closeTo(y, 1.5);
      await mouse.up();
      expect(moves()).to.eql([[1, 5]]);
    });

    it('is off with a pager', async () => {
      const pager = new Pager({ pageSize: 20, source: arraySource(evenItems(100)) });
      const { list, moves } = await mountReorderable({ items: undefined, pager });
      await until(() => rowWithId(list, 1));
      await dragBy(element(list, 1), 0, 2 * ROW);
      await mouse.up();
      expect(moves()).to.eql([]);
    });
  });

  describe('by touch', () => {
    beforeEach(function () {
      if (!can.touch) this.skip();
    });

    it('drags after a long press, without scrolling', async () => {
      const { list, moves } = await mountReorderable();
      const { x, y } = await longPress(list, 6);
      await touch.move(x, y - 3 * ROW, { steps: 6 });
      await touch.end();
      await until(() => moves().length);
      expect([moves(), list.scrollTop]).to.eql([[[6, 3]], 0]);
    });

    it('drags at once by a handle', async () => {
      const { list, moves } = await mountReorderable({ binder: handleBinder() });
      await dragBy(handleOf(list, 6), 0, -3 * ROW, { input: touch });
      await touch.end();
      await until(() => moves().length);
      expect([moves(), list.scrollTop]).to.eql([[[6, 3]], 0]);
    });

    it('scrolls without a long press', async function () {
      if (!can.touchScroll) this.skip();
      const { list, moves } = await mountReorderable();
      await dragBy(element(list, 6), 0, -3 * ROW, { input: touch });
      await touch.end();
      await until(() => list.scrollTop > 0);
      expect(moves()).to.eql([]);
    });

    it('ends cleanly when the touch is cancelled', async function () {
      if (!can.touchCancel) this.skip();
      const { list, moves } = await mountReorderable();
      const { x, y } = await longPress(list, 2);
      await touch.move(x, y + 2 * ROW, { steps: 3 });
      await touch.cancel();
      await atRest(list);
      expect(moves()).to.eql([]);
    });
  });

  describe('by keyboard', () => {
    it('picks up, moves and drops, and says so', async () => {
      const { list, moves } = await mountReorderable();
      await click(element(list, 1));
      const said = [];
      for (const key of ['Space', 'ArrowDown', 'ArrowDown', 'Space']) said.push((await press(key), announced()));
      expect(said[0]).to.match(/^Picked up Item 1, 2 of 100/);
      expect(said.slice(1)).to.eql([
        'Position 3 of 100.',
        'Position 4 of 100.',
        'Dropped Item 1 at position 4 of 100.',
      ]);
      expect([moves(), focusedId(list)]).to.eql([[[1, 3]], 1]);
    });

    it('goes any distance, and back on Escape', async () => {
      const messages = { moveCancelled: 'Abgebrochen' };
      const { list, moves } = await mountReorderable({ items: evenItems(10_000), messages });
      await click(element(list, 1));
      await press('Space', 'End');
      await until(() => rowWithId(list, 1).start === 400 - ROW);
      await press('Escape');
      await atRest(list);
      expect([moves(), announced(), visibleIds(list).includes(1)]).to.eql([[], 'Abgebrochen', true]);
      await press('Space', 'End', 'Enter');
      await atRest(list);
      expect([moves(), focusedId(list), visibleIds(list).at(-1)]).to.eql([[[1, 9999]], 1, 1]);
    });

    it('moves at once with Alt, over places that are refused', async () => {
      const canDrop = (_, { id }) => id !== 3;
      const { list, moves } = await mountReorderable({ selection: 'multiple', canDrop });
      await click(element(list, 1));
      await press('Alt+ArrowDown', 'Alt+ArrowDown');
      expect([moves(), focusedId(list)]).to.eql([
        [
          [1, 2],
          [2, 4],
        ],
        1,
      ]);
    });

    it('lets go of a list that is removed while a row is held', async function () {
      if (!can.collectGarbage) this.skip();
      const ref = await (async () => {
        const { list } = await mountReorderable();
        element(list, 1).focus();
        await press('Space');
        expect(element(list, 1).hasAttribute('dragging')).to.equal(true);
        list.remove();
        return new WeakRef(list);
      })();
      await expectCollected([ref]);
    });

    it('moves in two dimensions in a grid', async () => {
      const { list, moves } = await mountReorderable({ layout: 'grid', columns: 4 });
      await click(element(list, 1));
      await press('Space', 'ArrowDown', 'ArrowRight', 'Space');
      expect(moves()).to.eql([[1, 6]]);
    });

    it('follows changes of the items while a row is held by its handle', async () => {
      const { list, moves } = await mountReorderable({ binder: handleBinder(), selection: 'single' });
      const clicks = record(list, 'item-click');
      handleOf(list, 1).focus();
      await press('Space', 'ArrowDown', 'ArrowDown');
      list.removeItems(0);
      await press('Space');
      expect([moves(), order(list, 4), clicks]).to.eql([[[0, 2]], [2, 3, 1, 4], []]);
    });
  });
});
