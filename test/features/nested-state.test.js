import { expect } from '@open-wc/testing';
import { BinderRegistry, nestedBinder } from '../../src/index.ts';
import { arraySource } from '../../src/paging/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { pagerOf } from '../paging/list-helpers.js';
import { click, keyboard } from '../support/input.js';
import {
  makeItems,
  mountList,
  painted,
  prepared,
  renderedRows,
  restsAfter,
  rowWithId,
  sizedBinder,
  visibleRows,
} from '../support/list.js';
import { innerOf, leaveAndReturn } from './nested-helpers.js';

/** Every shelf has the very same cards. */
const cards = makeItems(50, { size: 80 });
const shelves = makeItems(150);

/** A card with a text field. Its view holds the `row` of its latest bind. */
function cardBinder() {
  const binder = sizedBinder();
  return {
    ...binder,
    create: () => Object.assign(binder.create(), { innerHTML: '<input style="width: 50px">' }),
    bind(card, view, row) {
      view.dataset.id = card.id;
      view.style.setProperty('--size', `${card.size}px`);
      view.row = row;
    },
  };
}

function shelfBinder(card, options = { items: () => cards }) {
  return nestedBinder({
    binders: new BinderRegistry().register('*', card),
    setUp: (inner) => (inner.style.height = '100px'),
    ...options,
  });
}

const viewOf = (inner, id) => rowWithId(inner, id).element.firstChild;
const innerLists = (list) => renderedRows(list).map(({ element }) => element.firstChild);
const statesIn = (inner) => renderedRows(inner).flatMap(({ element }) => Object.keys(element.firstChild.row.state));

describe('the rows of a nested list', () => {
  const sources = { items: () => cards, pager: () => pagerOf(arraySource(cards)) };
  for (const [name, source] of Object.entries(sources)) {
    async function mount(card = cardBinder()) {
      const list = await mountList({ items: shelves, binder: shelfBinder(card, { [name]: source }) });
      await painted();
      return list;
    }

    it(`keep their state with the outer item (${name})`, async () => {
      const list = await mount();
      const { row } = viewOf(innerOf(list, 1), 2);
      row.state.liked = true;
      await leaveAndReturn(list, async () => {
        await painted();
        // A callback that outlives its bind still writes to its own shelf.
        row.state.saved = true;
        expect(innerLists(list).flatMap(statesIn)).to.eql([]);
      });
      expect(viewOf(innerOf(list, 1), 2).row.state).to.eql({ liked: true, saved: true });
      expect(innerLists(list).flatMap(statesIn)).to.have.length(2);
    });

    it(`keep what was typed for their own outer item (${name})`, async () => {
      const card = cardBinder();
      const list = await mount(card);
      await click(viewOf(innerOf(list, 1), 2).firstChild);
      await keyboard.type('mine');
      document.activeElement.blur();
      getSelection().removeAllRanges();
      const typed = () => [...list.querySelectorAll('input')].filter((input) => input.value && input.checkVisibility());
      await leaveAndReturn(list, () => expect(typed()).to.have.length(0));
      expect(typed()).to.have.length(1);
      expect(viewOf(innerOf(list, 1), 2).firstChild.value).to.equal('mine');
      expect(viewOf(innerOf(list, 1), 2).row.resumed).to.equal(true);

      await leaveAndReturn(list, () => list.remove() ?? painted().then(() => document.body.append(list)));
      list.remove();
      await painted();
      expect(card.log.destroyed).to.equal(card.log.created);
    });
  }

  it('pass on no view that only the inner list knows to be touched', async () => {
    const setUp = (inner) => {
      inner.style.height = '100px';
      inner.use({ rowBound: (row) => (row.touched = true) });
    };
    const list = await mountList({ items: shelves, binder: shelfBinder(cardBinder(), { items: () => cards, setUp }) });
    const inputs = [...list.querySelectorAll('input')];
    for (const inner of innerLists(list)) await inner.scrollToIndex(40);
    inputs.push(...list.querySelectorAll('input'));
    await list.scrollToIndex(100);
    expect(inputs.filter((input) => input.checkVisibility())).to.have.length(0);
  });

  it('are not the previous shelf’s while a slow filter runs', async () => {
    let isSlow = false;
    const filter = () => {
      for (const end = performance.now() + 1; isSlow && performance.now() < end;);
      return true;
    };
    const binder = shelfBinder(cardBinder(), {
      items: ({ id }) => makeItems(12, { firstId: id * 1000 }),
      setUp: (inner) => Object.assign(inner, { filter, style: 'height: 100px' }),
    });
    const list = await mountList({ items: shelves, binder });
    await painted();
    isSlow = true;
    await list.scrollToIndex(100);
    for (const { key, element } of visibleRows(list)) {
      expect(renderedRows(element.firstChild).filter(({ id }) => Math.floor(id / 1000) !== key)).to.have.length(0);
    }
    isSlow = false;
  });

  it('are put away without an event that a listener could take for an edit', async () => {
    const events = [];
    const setUp = (inner) => {
      Object.assign(inner, { hasMore: true, style: 'height: 100px' });
      inner.addEventListener('items-change', ({ detail }) => events.push(detail.items.length));
      for (const type of ['load-more', 'selection-change']) inner.addEventListener(type, () => events.push(type));
    };
    const list = await mountList({ items: [] });
    list.binders.register('shelf', shelfBinder(cardBinder(), { items: () => cards, setUp }));
    list.items = [{ id: -1, type: 'shelf' }, ...makeItems(200)];
    await prepared(list);
    await restsAfter(list, () => (list.scrollTop = 5000));
    await list.scrollToIndex(0);
    await painted();
    expect(events).to.eql([50]);
    expect(innerOf(list, -1).range.first).to.equal(0);
  });

  it('keep their state and position two levels down', async () => {
    const rooms = nestedBinder({
      items: () => shelves,
      binders: new BinderRegistry().register('*', shelfBinder(cardBinder())),
      setUp: (inner) => Object.assign(inner, { orientation: 'vertical', style: 'height: 200px' }),
    });
    const list = await mountList({ items: shelves, binder: rooms });
    const shelf = () => innerOf(innerOf(list, 1), 21);
    const allStates = () => innerLists(list).flatMap(innerLists).flatMap(statesIn);
    await innerOf(list, 1).scrollToIndex(20);
    await shelf().scrollToIndex(30);
    viewOf(shelf(), 31).row.state.liked = true;
    const expectKept = () => {
      expect(rowWithId(shelf(), 30).start).to.be.closeTo(0, 1);
      expect(viewOf(shelf(), 31).row.state).to.eql({ liked: true });
      expect(allStates()).to.have.length(1);
    };

    await leaveAndReturn(list, async () => {
      for (const room of innerLists(list)) await room.scrollToIndex(20);
      for (const inner of innerLists(list).flatMap(innerLists)) {
        expect(inner.range.first).to.equal(0);
        await inner.scrollToIndex(30);
      }
      expect(allStates()).to.eql([]);
    });
    expectKept();

    // This time the room's view goes to the pool, and is not taken by another at once.
    list.filter = () => false;
    await painted();
    list.filter = undefined;
    await painted();
    expectKept();
  });

  it('keep their position in a paged outer list with more than 1,000 states', async () => {
    const list = await mountList({
      pager: pagerOf(arraySource(shelves)),
      binder: shelfBinder(cardBinder()),
    });
    await listSettled(list);
    await innerOf(list, 1).scrollToIndex(30);
    for (let key = 1000; key < 2200; key++) list.recycler.memory.states.of(key);
    await leaveAndReturn(list, () => listSettled(list));
    await listSettled(list);
    expect(innerOf(list, 1).range.first).to.equal(30);
  });
});
