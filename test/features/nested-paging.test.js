import { expect } from '@open-wc/testing';
import { BinderRegistry, nestedBinder } from '../../src/index.ts';
import { noticeOf, pagerOf, release, requestOf, sizedSource } from '../paging/list-helpers.js';
import { expectCollected } from '../support/collection.js';
import { can } from '../support/input.js';
import {
  frames,
  makeItems,
  mountList,
  painted,
  prepared,
  record,
  renderedRows,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
  visibleRows,
} from '../support/list.js';
import { innerOf, leaveAndReturn } from './nested-helpers.js';

/** The ids of a shelf's cards start at 1000 times its own. */
function makeShelves(count, sourceOptions, pagerOptions) {
  return Array.from({ length: count }, (_, id) => {
    const source = sizedSource(200, { firstId: id * 1000, ...sourceOptions });
    return { id, source, pager: pagerOf(source, pagerOptions) };
  });
}

function shelfBinder(options) {
  return nestedBinder({
    binders: new BinderRegistry().register('*', sizedBinder()),
    setUp(inner) {
      inner.style.height = '100px';
      inner.selection = 'multiple';
    },
    ...options,
  });
}

const isLoading = ({ pager }) => Object.values(pager?.loadStates ?? {}).some(({ status }) => status === 'loading');

/** `listSettled` would wait for the idle time of every inner list too, which is slow. */
async function settled(list) {
  await painted();
  await until(() => !renderedRows(list).some(({ element }) => isLoading(element.firstChild)));
  await painted();
}

async function mount(options, items = makeShelves(150)) {
  const list = await mountList({ items, binder: shelfBinder(options) });
  await settled(list);
  return list;
}

async function scrollInner(list, key, index) {
  await innerOf(list, key).scrollToIndex(index);
  await settled(list);
  innerOf(list, key).scrollLeft += 11;
  await painted();
  await settled(list);
}

const own = (shelf) => shelf.pager;
const made = (shelf) => pagerOf(shelf.source);
const derived = (shelf) => shelf.pager.map((card) => card);

describe('nestedBinder with a pager', () => {
  for (const [name, pager] of Object.entries({ own, made, derived })) {
    describe(`that is ${name}`, () => {
      it('comes back to the same items, position and selection without a request', async () => {
        const list = await mount({ pager });
        await scrollInner(list, 1, 70);
        innerOf(list, 1).selectedKeys = [1071];
        const { calls } = list.items[1].source;
        const before = [...calls];
        await leaveAndReturn(list, async () => {
          await settled(list);
          for (const { key, element } of visibleRows(list)) {
            expect(visibleRows(element.firstChild)[0]).to.include({ id: key * 1000, start: 0 });
            expect(element.firstChild.selectedKeys.size).to.equal(0);
          }
        });
        expect(rowWithId(innerOf(list, 1), 1070).start).to.be.closeTo(-11, 1);
        await frames(2);
        expect(rowWithId(innerOf(list, 1), 1070).start).to.be.closeTo(-11, 1);
        expect([...innerOf(list, 1).selectedKeys]).to.eql([1071]);
        expect(calls).to.eql(before);
      });

      it('is neither reloaded nor moved by a rebind', async () => {
        const list = await mount({ pager });
        await scrollInner(list, 1, 70);
        const { calls } = list.items[1].source;
        const before = [...calls];
        const { element } = rowWithId(innerOf(list, 1), 1070);
        const rebinds = [
          () => list.refresh(),
          () => (list.environment = {}),
          () => list.replaceItem(1, { ...list.items[1], title: 'New' }),
        ];
        for (const rebind of rebinds) {
          rebind();
          await painted();
          expect(rowWithId(innerOf(list, 1), 1070).element === element).to.equal(true);
          expect(rowWithId(innerOf(list, 1), 1070).start).to.be.closeTo(-11, 1);
        }
        expect(calls).to.eql(before);
      });

      it('shows no rows, error or load state of another shelf in any frame', async () => {
        const shelves = makeShelves(40, { manual: true, counted: false });
        // Of each three shelves, one loads, one fails and one goes on loading.
        const list = await mountList({ items: shelves, binder: shelfBinder({ pager }) });
        const outcomes = new Map();
        const seen = new Set();
        for (const step of [...Array(10).fill(250), ...Array(10).fill(-250)]) {
          list.scrollTop += step;
          await painted();
          for (const { key, element } of visibleRows(list)) {
            const inner = element.firstChild;
            const shown = noticeOf(inner).match(/Retry|Loading/)?.[0] ?? visibleIds(inner)[0];
            expect(shown, `shelf ${key}`).to.equal(outcomes.get(key) ?? 'Loading');
            for (const { id } of renderedRows(inner)) expect(Math.floor(id / 1000)).to.equal(key);
            seen.add(typeof shown === 'string' ? shown : 'rows');
          }
          for (const { key } of visibleRows(list).filter(({ key }) => key % 3 < 2 && !outcomes.has(key))) {
            const { source } = shelves[key];
            await (key % 3 ? (await requestOf(source)).fail() : release(source));
            outcomes.set(key, key % 3 ? 'Retry' : key * 1000);
          }
        }
        expect([...seen]).to.have.members(['Loading', 'Retry', 'rows']);
      });
    });
  }

  for (const [name, pager] of Object.entries({ own, derived })) {
    it(`shows an item's new pager from its start (${name})`, async () => {
      const list = await mount({ pager });
      const pagerFrom = (firstId) => pagerOf(sizedSource(200, { firstId }));
      const changes = {
        501_000: () => list.replaceItem(1, { id: 1, pager: pagerFrom(501_000) }),
        502_000: () => ((list.items[1].pager = pagerFrom(502_000)), list.refresh(1)),
        503_000: () => leaveAndReturn(list, () => (list.items[1].pager = pagerFrom(503_000))),
      };
      for (const [firstId, change] of Object.entries(changes)) {
        await scrollInner(list, 1, 30);
        await change();
        await settled(list);
        expect(visibleRows(innerOf(list, 1))[0]).to.include({ id: Number(firstId), start: 0 });
      }
    });
  }

  it('opens at the initial key, even if the shelf left before it had loaded', async () => {
    const shelves = makeShelves(150, { manual: true }, { initialKey: 100 });
    const list = await mountList({ items: shelves, binder: shelfBinder({ pager: own }) });
    const control = await mountList({
      orientation: 'horizontal',
      pager: pagerOf(sizedSource(200), { initialKey: 100 }),
    });
    await until(() => control.range.first > 0);
    await leaveAndReturn(list);
    for (const { source } of shelves) await release(source);
    await settled(list);
    for (const { key } of visibleRows(list)) expect(innerOf(list, key).range.first).to.equal(control.range.first);
  });

  it('keeps its position while earlier items are loading', async () => {
    const shelves = makeShelves(150, {}, { initialKey: 100, placeholders: false });
    const list = await mount({ pager: own }, shelves);
    const tops = [];
    for (const index of [0, 100]) {
      await list.scrollToIndex(index);
      await settled(list);
      for (const { key } of visibleRows(list)) {
        shelves[key].source.manual = true;
        await innerOf(list, key).scrollToIndex(2);
        await requestOf(shelves[key].source);
      }
      await painted();
      tops.push(visibleRows(innerOf(list, index + 1))[0]);
    }
    for (const [at, index] of [0, 100].entries()) {
      await list.scrollToIndex(index);
      await painted();
      expect(rowWithId(innerOf(list, index + 1), tops[at].id).start).to.be.closeTo(tops[at].start, 1);
    }
  });

  it('stops loading in the pool, at any depth', async () => {
    const shelves = makeShelves(3, { manual: true });
    const rooms = nestedBinder({
      items: (room) => room.shelves,
      binders: new BinderRegistry().register('*', shelfBinder({ pager: own })),
      setUp: (inner) => Object.assign(inner, { orientation: 'vertical', style: 'height: 200px' }),
    });
    const items = [
      { ...shelves[0], type: 'shelf' },
      { id: 1, type: 'room', shelves: shelves.slice(1) },
    ];
    const list = await mountList({ items: [] });
    list.binders.register('shelf', shelfBinder({ pager: own })).register('room', rooms);
    list.items = [...items, ...makeItems(200, { firstId: 2 })];
    const requests = await Promise.all(shelves.map(({ source }) => requestOf(source)));
    const views = [...list.querySelectorAll('binder-list')];
    const aborts = requests.map(({ signal }) => new Promise((resolve) => (signal.onabort = resolve)));
    // While the user scrolls, idle views stay on the page.
    await prepared(list);
    list.scrollTop = 5000;
    await Promise.all(aborts);
    // It is not their removal from the page that has stopped them.
    expect(views.map((view) => view.isConnected)).to.eql([true, true, true, true]);
    expect(shelves.map(({ pager }) => pager.suspended)).to.eql([true, true, true]);
  });

  it('lets go of the pagers of items that are gone', async function () {
    if (!can.collectGarbage) this.skip();
    const pagers = [];
    const pager = (shelf) => (pagers.push(new WeakRef(made(shelf))), pagers.at(-1).deref());
    const list = await mount({ pager });
    await list.scrollToIndex(50);
    // States are pruned only once there are many.
    for (let key = 1000; key < 2000; key++) list.recycler.memory.states.of(key);
    list.items = list.items.slice(40);
    await list.scrollToIndex(60);
    await settled(list);
    await expectCollected([pagers[1]]);
  });

  it('leaves a pager that bind() assigns alone', async () => {
    const list = await mount({ items: () => [], bind: (shelf, inner) => (inner.pager = shelf.pager) });
    await scrollInner(list, 1, 70);
    list.refresh();
    await painted();
    expect(rowWithId(innerOf(list, 1), 1070).start).to.be.closeTo(-11, 1);
    await leaveAndReturn(list, async () => {
      await settled(list);
      expect(visibleIds(innerOf(list, 101))[0]).to.equal(101_000);
    });
    await painted();
    expect(rowWithId(innerOf(list, 1), 1070).start).to.be.closeTo(-11, 1);
  });

  it('refuses neither or both of items and pager', () => {
    expect(() => shelfBinder({})).to.throw(TypeError, 'items or pager must be a function, but is undefined');
    expect(() => shelfBinder({ items: () => [], pager: own })).to.throw(TypeError, 'left out when there is a pager');
    expect(() => shelfBinder({ pager: makeShelves(1)[0].pager })).to.throw(TypeError, 'pager must be a function');
  });

  it('reports a result that is no pager, and keeps the other shelves as they were', async () => {
    const list = await mount({ pager: own });
    const errors = record(list, 'binder-error');
    for (const key of [0, 1, 2, 3]) await scrollInner(list, key, 30);
    for (const shelf of list.items.slice(90)) shelf.pager = shelf.id % 2 ? shelf.pager : [];
    await leaveAndReturn(list, () => expect(visibleRows(list).every(({ key }) => key % 2)).to.equal(true));
    expect(errors[0].error.message).to.contain("the result of nestedBinder's pager must be a Pager, but is an Array");
    for (const key of [0, 1, 2, 3]) expect(rowWithId(innerOf(list, key), key * 1000 + 30).start).to.be.closeTo(-11, 1);
  });
});
