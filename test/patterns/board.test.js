import { expect, fixtureSync } from '@open-wc/testing';
import { transferItems } from '../../src/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { can, centerOf, click, mouse, touch } from '../support/input.js';
import { createList, frames, painted, record, renderedRows, rowWithId, until } from '../support/list.js';
import {
  announced,
  atRest,
  element,
  evenItems,
  focusedId,
  longPress,
  press,
  readAfterEach,
  ROW,
  tap,
} from '../interaction/helpers.js';
import { pagerOf, sizedSource } from '../paging/list-helpers.js';

const CARD = '<template><div data-id="{{id}}" style="height: 40px">Card {{id}}</div></template>';
const CARD_WITH_HANDLE = CARD.replace('Card', '<button data-drag-handle>Move</button> Card');

/** One list for each entry. A number is how many items it has, with ids from 0, 100, 200 and so on. */
async function mountBoard(columns = [5, 5, 0], { board = '', html = CARD, ...shared } = {}) {
  const page = fixtureSync(`<div style="display: flex; gap: 20px; padding: 60px; ${board}"></div>`);
  const lists = columns.map((column, at) => {
    const { count = column, group = 'cards', ...own } = typeof column === 'number' ? {} : column;
    const items = typeof count === 'number' ? evenItems(count, { firstId: at * 100 }) : undefined;
    const attributes = { 'aria-label': `List ${at}` };
    const style = 'flex: none; width: 180px; height: 320px';
    const list = createList({
      binder: null,
      html,
      items,
      reorderable: true,
      attributes,
      style,
      textOf: ({ id }) => `Card ${id}`,
      ...shared,
      ...own,
    });
    if (group) list.use(transferItems({ group }));
    return page.appendChild(list);
  });
  await Promise.all(lists.map(({ updateComplete }) => updateComplete));
  return lists;
}

const idsOf = (...lists) => lists.map(({ items }) => items.map(({ id }) => id).join(' '));
const UNCHANGED = ['0 1 2 3 4', '100 101 102 103 104'];

/** The middle of the place of the row at `index`, in a list that is not scrolled. */
function placeIn(list, index) {
  const { left, top, width } = list.getBoundingClientRect();
  return { x: left + width / 2, y: top + (index + 0.5) * ROW };
}

async function carry(target, { x, y }) {
  const from = centerOf(target);
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(x, y, { steps: 5 });
  await frames(2);
}

async function release(...lists) {
  await mouse.up();
  for (const list of lists) await atRest(list);
}

const isGapAt = (list, index) =>
  renderedRows(list).every((row) => row.start === (row.index + (row.index >= index)) * ROW);

describe('on a board, a pointer', () => {
  it('carries a row above the page to a gap in another list', async () => {
    const [a, b] = await mountBoard();
    const [transfers, moves, ends] = [record(b, 'item-transfer'), record(a, 'item-move'), record(a, 'gesture-end')];
    const [card, place] = [element(a, 1), placeIn(b, 2)];
    await carry(card, place);
    await until(() => isGapAt(b, 2) && rowWithId(a, 2).start === ROW);
    expect([centerOf(card), card.matches(':popover-open'), idsOf(a, b)]).to.eql([place, true, UNCHANGED]);
    await release(a, b);
    expect(idsOf(a, b)).to.eql(['0 2 3 4', '100 101 1 102 103 104']);
    const [{ item, key, from, to }] = transfers;
    expect([item.id, key, from.index, to.index, transfers.length, moves.length]).to.eql([1, 1, 1, 2, 1, 0]);
    expect([from.list === a, to.list === b, from.items === a.items, to.items === b.items]).to.eql([
      true,
      true,
      true,
      true,
    ]);
    expect([ends.map(({ completed }) => completed), announced()]).to.eql([
      [true],
      'Dropped Card 1 in List 1 at position 3 of 6.',
    ]);
    expect(document.querySelectorAll('[popover], [receiving]').length).to.equal(0);
  });

  it('drops into an empty list and after the last row', async () => {
    const [a, b, c] = await mountBoard([2, 1, 0], { animated: true });
    await carry(element(a, 0), placeIn(c, 4));
    await release(a, c);
    await carry(element(a, 1), placeIn(b, 6));
    await release(a, b);
    expect(idsOf(a, b, c)).to.eql(['', '100 1', '0']);
  });

  it('still reorders its own list, after a visit to another', async () => {
    const [a, b] = await mountBoard();
    await carry(element(a, 0), placeIn(b, 2));
    const { x, y } = placeIn(a, 2);
    await mouse.move(x, y + 5, { steps: 3 });
    await release(a, b);
    expect(idsOf(a, b)).to.eql(['1 2 0 3 4', UNCHANGED[1]]);
  });

  it('is a finger after a long press', async function () {
    if (!can.touch) this.skip();
    const [a, b] = await mountBoard();
    await longPress(a, 3);
    const { x, y } = placeIn(b, 0);
    await touch.move(x, y, { steps: 6 });
    await painted();
    await touch.end();
    await until(() => idsOf(b)[0].startsWith('3 100'));
  });

  const refusals = {
    'of another group': { count: 5, group: 'others' },
    'of no group': { count: 5, group: null },
    'that is not reorderable': { count: 5, reorderable: false },
    'whose canDrop refuses': { count: 5, canDrop: () => false },
  };
  for (const [name, column] of Object.entries(refusals)) {
    it(`changes nothing by a drop on a list ${name}`, async () => {
      const [a, b] = await mountBoard([5, column]);
      await carry(element(a, 0), placeIn(b, 3));
      expect(b.hasAttribute('receiving')).to.equal(false);
      await release(a, b);
      expect([idsOf(a, b), announced()]).to.eql([UNCHANGED, 'Move cancelled.']);
    });
  }

  it('opens the gap at the nearest place that canDrop allows', async () => {
    const [a, b] = await mountBoard([
      5,
      { count: 5, canDrop: (item, target, to) => item.id === 0 && target.id === 100 + to && to > 2 },
    ]);
    await carry(element(a, 0), placeIn(b, 0));
    await until(() => isGapAt(b, 3));
  });

  it('scrolls the list that would receive, to beyond its last row', async () => {
    const [a, b] = await mountBoard([5, 60]);
    await carry(element(a, 0), { ...placeIn(b, 0), y: b.getBoundingClientRect().bottom - 4 });
    await until(() => b.scrollTop === 61 * ROW - 320);
    await release(a, b);
    expect([b.items.at(-1).id, rowWithId(b, 0).end]).to.eql([0, 320]);
  });

  it('scrolls a board that snaps, to a list that was out of sight', async () => {
    const lists = await mountBoard([5, 1, 1, 1, 1, 0], {
      board: 'width: 400px; padding: 0; overflow: auto; scroll-snap-type: x mandatory',
    });
    for (const list of lists) list.style.scrollSnapAlign = 'start';
    const board = lists[0].parentNode;
    const positions = [];
    board.addEventListener('scroll', () => positions.push(board.scrollLeft));
    await carry(element(lists[0], 2), { x: board.getBoundingClientRect().right - 10, y: 100 });
    await until(() => lists[5].hasAttribute('receiving'));
    expect(
      positions.some((left) => left % 200 && left < 600),
      'a position between two lists',
    ).to.equal(true);
    await release(lists[5]);
    expect([idsOf(lists[5]), board.style.scrollSnapType]).to.eql([['2'], 'x mandatory']);
  });

  it('follows a board that is scaled, and right to left', async () => {
    const [a, b] = await mountBoard(undefined, { board: 'direction: rtl; scale: 0.5' });
    const [card, place] = [element(a, 0), centerOf(element(b, 103))];
    await carry(card, place);
    expect(card.getBoundingClientRect().width).to.equal(90);
    expect(Math.hypot(centerOf(card).x - place.x, centerOf(card).y - place.y)).to.be.below(2);
    await release(a, b);
    expect(idsOf(b)).to.eql(['100 101 102 0 103 104']);
  });

  it('drops among the lanes of a grid', async () => {
    const [a, b] = await mountBoard([5, { count: 5, layout: 'grid', columns: 2 }]);
    await carry(element(a, 0), centerOf(element(b, 103)));
    await until(() => rowWithId(b, 103).start === 2 * ROW && rowWithId(b, 103).across === 0);
    await release(a, b);
    expect(idsOf(b)).to.eql(['100 101 102 0 103 104']);
  });
});

describe('on a board, an item is neither lost nor doubled', () => {
  const interruptions = {
    Escape: () => press('Escape'),
    'a listener that prevents the event': (a, b) =>
      b.addEventListener('item-transfer', (event) => event.preventDefault()),
    'a drop beside the lists': () => mouse.move(850, 700),
    'the removal of the receiver': (a, b) => b.remove(),
    'the hiding of the receiver': (a, b) => (b.hidden = true),
    'the removal of the source': (a) => a.remove(),
    'a source that stops being reorderable': (a) => (a.reorderable = false),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`by ${name}`, async () => {
      const [a, b] = await mountBoard([5, 5]);
      const ends = record(a, 'gesture-end');
      await carry(element(a, 1), placeIn(b, 2));
      await interrupt(a, b);
      await release(a, b);
      expect([idsOf(a, b), ends.map(({ completed }) => completed)]).to.eql([UNCHANGED, [false]]);
      expect([a.querySelectorAll('[popover]').length, b.hasAttribute('receiving')]).to.eql([0, false]);
    });
  }

  it('when both lists get other items during the drag', async () => {
    const [a, b] = await mountBoard();
    await carry(element(a, 3), placeIn(b, 2));
    a.removeItems(0);
    b.removeItems(0, 2);
    await frames(2);
    await release(a, b);
    expect(idsOf(a, b)).to.eql(['1 2 4', '102 103 3 104']);
  });

  it('when its own item is removed during the drag', async () => {
    const [a, b] = await mountBoard();
    await carry(element(a, 3), placeIn(b, 2));
    a.removeItems(3);
    await release(a, b);
    expect(idsOf(a, b)).to.eql(['0 1 2 4', UNCHANGED[1]]);
  });

  it('when a listener edits one of the lists itself', async () => {
    const [a, b] = await mountBoard([2, 1]);
    b.addEventListener('item-transfer', ({ detail }) => (b.items = [...b.items, detail.item]));
    await carry(element(a, 0), placeIn(b, 0));
    await release(a, b);
    expect(idsOf(a, b)).to.eql(['1', '100 0']);
  });

  it('when the receiver has its key already', async () => {
    const [a, b] = await mountBoard([2, { items: evenItems(1), filter: () => false }]);
    const errors = record(b, 'binder-error');
    await carry(element(a, 0), placeIn(b, 0));
    await release(a, b);
    expect(idsOf(a, b)).to.eql(['0 1', '0']);
    expect(errors[0].error.message).to.match(/has an item with the key/);
  });

  it('between lists with filters, and it leaves the selection behind', async () => {
    const [a, b] = await mountBoard(undefined, { filter: ({ id }) => id % 2 === 0, selection: 'single' });
    a.selectedKeys = [2];
    await carry(element(a, 2), placeIn(b, 1));
    await release(a, b);
    expect([idsOf(a, b), a.selectedKeys.size]).to.eql([['0 1 3 4', '100 101 2 102 103 104'], 0]);
  });

  it('between editable pagers', async () => {
    const pagers = [0, 100].map((firstId) => pagerOf(sizedSource(3, { firstId }), { editable: true }));
    const [a, b] = await mountBoard(pagers.map((pager) => ({ pager })));
    await Promise.all([a, b].map((list) => listSettled(list)));
    await carry(element(a, 1), placeIn(b, 1));
    await release(a, b);
    expect(
      pagers.map((pager) =>
        pager
          .snapshot()
          .map(({ id }) => id)
          .join(),
      ),
    ).to.eql(['0,2', '100,1,101,102']);
  });
});

describe('a column with a derived pager', () => {
  async function moveTo(derive, firstId) {
    const pager = pagerOf(sizedSource(3, { firstId }), { editable: true });
    const [a, b] = await mountBoard([3, { pager: derive(pager) }]);
    await listSettled(b);
    const [transfers, errors] = ['item-transfer', 'binder-error'].map((type) => record(b, type));
    const move = async () => (element(a, 1).focus(), await press('Alt+ArrowRight'), atRest(a));
    return { a, b, pager, transfers, errors, move };
  }

  const refusals = {
    'its filter hides an item with that key': [(pager) => pager.filter(({ id }) => id !== 1), 1, /item with the key/],
    'its rows are mapped': [(pager) => pager.map((item) => ({ ...item })), 100, /mapped/],
  };
  for (const [why, [derive, firstId, message]] of Object.entries(refusals)) {
    it(`sends no item-transfer for a card that it refuses, because ${why}`, async () => {
      const { a, pager, transfers, errors, move } = await moveTo(derive, firstId);
      await move();
      expect([idsOf(a), pager.snapshot().length, transfers]).to.eql([['0 1 2'], 3, []]);
      expect(errors[0].error.message).to.match(message);
    });
  }

  it('takes a card once, if a listener inserts it and the filter hides it', async () => {
    const { a, b, pager, errors, move } = await moveTo((pager) => pager.filter(({ id }) => id !== 1), 100);
    b.addEventListener('item-transfer', ({ detail }) => pager.insert(0, detail.item));
    await move();
    expect([idsOf(a), pager.snapshot().length, errors]).to.eql([['0 2'], 4, []]);
  });
});

describe('on a board, keys', () => {
  const hear = (...keys) => readAfterEach(announced, ...keys);

  it('take a row across and along, and the focus goes with it', async () => {
    const [a, b, c] = await mountBoard();
    const card = element(a, 1);
    card.focus();
    await press('Space');
    expect(await hear('ArrowRight', 'ArrowDown', 'End', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'ArrowDown')).to.eql(
      [
        '1, position 2 of 6',
        '1, position 3 of 6',
        '1, position 6 of 6',
        '2, position 1 of 1',
        '2, position 1 of 1',
        '1, position 1 of 6',
        '1, position 2 of 6',
      ].map((text) => `List ${text}.`),
    );
    await until(() => isGapAt(b, 1));
    expect(centerOf(card)).to.eql(placeIn(b, 1));
    await press('Enter');
    expect([idsOf(a, b, c), focusedId(b)]).to.eql([['0 2 3 4', '100 1 101 102 103 104', ''], 1]);
  });

  it('bring it home again, or put it back by Escape', async () => {
    const [a, b] = await mountBoard();
    element(a, 0).focus();
    await press('Space', 'ArrowRight', 'Escape');
    await atRest(a);
    expect([idsOf(a, b), focusedId(a), announced()]).to.eql([UNCHANGED, 0, 'Move cancelled.']);
    await press('Space', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowDown', 'Space');
    expect(idsOf(a, b)).to.eql(['1 2 0 3 4', UNCHANGED[1]]);
  });

  it('move it at once with Alt, past a list that refuses, and mirrored right to left', async () => {
    const [a, b, c] = await mountBoard([1, { count: 1, canDrop: () => false }, 0], { board: 'direction: rtl' });
    element(a, 0).focus();
    await press('Alt+ArrowLeft');
    expect([idsOf(a, b, c), focusedId(c)]).to.eql([['', '100', '0'], 0]);
  });

  it('scroll the board and the list to the gap', async () => {
    const [a, , c] = await mountBoard([1, 1, 1000], { board: 'width: 300px; padding: 0; overflow: auto' });
    const card = element(a, 0);
    card.focus();
    await press('Space', 'ArrowRight', 'ArrowRight', 'End');
    await until(() => centerOf(card).y === placeIn(c, 7).y && rowWithId(c, 1199)?.end === 7 * ROW);
    expect(c.getBoundingClientRect().right).to.be.closeTo(a.parentNode.getBoundingClientRect().right, 1);
    await press('Space');
    await atRest(c);
    expect([c.items.at(-1).id, rowWithId(c, 0).end]).to.eql([0, 320]);
  });

  it('bring it home when the receiver goes away', async () => {
    const [a, b] = await mountBoard([5, 5]);
    element(a, 1).focus();
    await press('Space', 'ArrowRight');
    b.remove();
    await until(() => announced() === 'List 0, position 2 of 5.');
    await press('Space');
    expect(idsOf(a, b)).to.eql(UNCHANGED);
  });

  it('follow it into a list whose app makes the transfer later', async () => {
    const [a, b] = await mountBoard([2, 1]);
    b.addEventListener('item-transfer', (event) => {
      event.preventDefault();
      setTimeout(() => [event.detail.from, event.detail.to].forEach(({ list, items }) => (list.items = items)));
    });
    element(a, 0).focus();
    await press('Alt+ArrowRight');
    await until(() => focusedId(b) === 0 && announced().startsWith('Dropped Card 0 in List 1'));
    expect(idsOf(a, b)).to.eql(['1', '0 100']);
  });
});

describe('on a board, single presses', () => {
  for (const [name, use] of Object.entries({ clicks: click, ...(can.touch && { taps: tap }) })) {
    it(`move a row to another list and to an empty one, as ${name}`, async () => {
      const [a, b, c] = await mountBoard([3, 2, 0], { html: CARD_WITH_HANDLE, selection: 'single' });
      const clicks = record(a.parentNode, 'item-click');
      for (const [id, target] of [
        [0, () => element(b, 101).querySelector('button')],
        [1, () => c],
      ]) {
        await use(element(a, id).querySelector('button'));
        await until(() => announced().startsWith(`Picked up Card ${id}`));
        await use(target());
        await until(() => announced().startsWith(`Dropped Card ${id}`));
        await Promise.all([a, b].map(atRest));
      }
      expect([idsOf(a, b, c), focusedId(c), clicks.length]).to.eql([['2', '100 0 101', '1'], 1, 0]);
    });
  }

  it('take a click between two rows for that place', async () => {
    const [a, b] = await mountBoard([1, 50], { html: CARD_WITH_HANDLE, board: '--binder-list-gap: 10px' });
    await click(element(a, 0).querySelector('button'));
    const { x, y } = centerOf(element(b, 101));
    await mouse.click(x, y + ROW / 2 + 5);
    expect(b.items.findIndex(({ id }) => id === 0)).to.equal(2);
  });

  const spaces = {
    'below the last row': { point: ({ x, y }) => [x, y + 2 * ROW], ids: '1 2 0' },
    'between two rows': { point: ({ x, y }) => [x, y - ROW / 2 - 5], ids: '1 0 2' },
    'beside the last row of a grid': {
      own: { layout: 'grid', columns: 2 },
      point: ({ x, y }) => [x + 90, y],
      ids: '1 2 0',
    },
    'below the last row, after keys have taken it to another list': {
      keys: ['ArrowRight'],
      point: ({ x, y }) => [x, y + 2 * ROW],
      ids: '1 2 0',
    },
  };
  for (const [name, { own, keys = [], point, ids }] of Object.entries(spaces)) {
    it(`take a click in the row's own list ${name}`, async () => {
      const html = CARD_WITH_HANDLE.replace(' Card {{id}}', '');
      const [a, b] = await mountBoard([{ count: 3, ...own }, 1], { html, board: '--binder-list-gap: 10px' });
      // A board that can take the focus, as a dialog can, must not get it from the click.
      a.parentNode.tabIndex = -1;
      const last = centerOf(element(a, 2));
      await click(element(a, 0).querySelector('button'));
      await press(...keys);
      await mouse.click(...point(last));
      expect([idsOf(a, b), focusedId(a)]).to.eql([[ids, '100'], 0]);
    });
  }

  it("end on a button in the footer of the row's own list, which gets the click", async () => {
    const [a] = await mountBoard([3], { html: `${CARD_WITH_HANDLE}<button slot="footer">Add</button>` });
    const clicks = record(a.querySelector('[slot=footer]'), 'click');
    await click(element(a, 0).querySelector('button'));
    await click(a.querySelector('[slot=footer]'));
    expect([idsOf(a), announced(), clicks.length]).to.eql([['0 1 2'], 'Move cancelled.', 1]);
  });

  it('ignore a place that canDrop refuses, and end on a list of another group', async () => {
    const [a, b, c] = await mountBoard([1, { count: 1, canDrop: () => false }, { count: 0, group: 'others' }], {
      html: CARD_WITH_HANDLE,
    });
    await click(element(a, 0).querySelector('button'));
    await click(element(b, 100));
    expect(element(a, 0).hasAttribute('dragging')).to.equal(true);
    await click(c);
    expect([idsOf(a, b, c), announced()]).to.eql([['0', '100', ''], 'Move cancelled.']);
  });
});

it('transferItems() needs a group', () => {
  expect(() => transferItems({})).to.throw(TypeError, /group of transferItems\(\) must be a name or an object/);
});
