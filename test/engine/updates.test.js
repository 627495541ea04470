import { expect, fixtureSync } from '@open-wc/testing';
import {
  createList,
  makeItems,
  mountList,
  painted,
  record,
  renderedRows,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
  rowElements,
} from '../support/list.js';
import { expectAtStart, expectSoundScreen, expectSteady } from '../support/screen.js';

const ids = (list) => list.items.map(({ id }) => id);

/** An array that counts how many of its items are read. */
function counted(array) {
  const reads = { count: 0 };
  const get = (target, name) => {
    if (/^\d+$/.test(String(name))) reads.count++;
    return target[name];
  };
  return [new Proxy(array, { get }), reads];
}

async function mountAt(index, options) {
  const list = await mountList({ items: makeItems(1000), ...options });
  await list.scrollToIndex(index);
  return list;
}

describe('items', () => {
  it('takes an array as it is, any iterable, and nothing', async () => {
    const items = Object.freeze(makeItems(3));
    const list = await mountList({ items });
    expect(list.items).to.equal(items);
    list.items = new Set(items.toReversed()).values();
    await list.updateComplete;
    expect(visibleIds(list)).to.deep.equal([2, 1, 0]);
    list.items = null;
    await list.updateComplete;
    expect(list.items).to.deep.equal([]);
    expect(rowElements(list)).to.have.length(0);
  });

  it('shows the empty slot only without items', async () => {
    const list = await mountList({ html: '<p slot="empty">Nothing</p>' });
    expect(list.firstChild.checkVisibility()).to.equal(true);
    list.items = makeItems(1);
    await list.updateComplete;
    expect(list.firstChild.checkVisibility()).to.equal(false);
  });

  it('reads a screenful of a million to mount, and to prepend', async () => {
    const million = makeItems(1_000_000);
    const [items, reads] = counted(million);
    const list = await mountList({ items });
    await list.scrollToIndex(600_000);
    const [longer, laterReads] = counted(makeItems(5000, { firstId: -5000 }).concat(million));
    list.items = longer;
    await list.updateComplete;
    expect(visibleIds(list)[0]).to.equal(600_000);
    expect(reads.count + laterReads.count).to.be.below(500);
  });

  it('looks afresh at an array that was changed in place and assigned again', async () => {
    const list = await mountAt(500);
    await expectSteady(list, () => {
      list.items.splice(0, 20);
      Object.assign(list, { items: list.items });
    });
  });

  it('sends items-change once a new array is on screen', async () => {
    const list = await mountList({ items: makeItems(3) });
    const previous = list.items;
    const seen = [];
    list.addEventListener('items-change', ({ detail }) => seen.push({ ...detail, shown: visibleIds(list) }));
    list.items = makeItems(5);
    list.items = makeItems(2);
    await list.updateComplete;
    expect(seen).to.deep.equal([{ previous, items: list.items, shown: [0, 1] }]);
  });
});

describe('an update', () => {
  it('rebinds only the rendered rows whose contents differ', async () => {
    const binder = sizedBinder();
    const list = await mountAt(500, { binder });
    binder.log.bound.length = 0;
    list.items = makeItems(10, { firstId: -10 }).concat(
      list.items.map((item) => (item.id % 400 === 102 ? { ...item, text: 'new' } : item)),
    );
    await list.updateComplete;
    expect(binder.log.bound).to.deep.equal([502]);

    list.equals = (a, b) => a.text === b.text;
    list.items = structuredClone(list.items);
    await list.updateComplete;
    expect(binder.log.bound).to.deep.equal([502]);
    expect(rowWithId(list, 503).item).to.equal(list.items[513]);
  });

  it('tells items apart by keyField, keyOf, or themselves', async () => {
    const keys = async (options) => renderedRows(await mountList(options)).map(({ key }) => key);
    const items = [
      { id: 1, code: 'a', size: 20 },
      { id: 2, size: 20 },
    ];
    expect(await keys({ items, attributes: { 'key-field': 'code' } })).to.deep.equal(['a', items[1]]);
    expect(await keys({ items, keyOf: (item) => -item.id })).to.deep.equal([-1, -2]);
  });

  it('rebinds one row, or all, on refresh', async () => {
    const binder = sizedBinder();
    const list = await mountList({ items: makeItems(3), binder });
    list.items[1].text = 'changed';
    list.refresh(1);
    await list.updateComplete;
    expect(rowWithId(list, 1).element.textContent).to.equal('changed');
    list.refresh();
    await list.updateComplete;
    expect(binder.log.bound).to.deep.equal([0, 1, 2, 1, 0, 1, 2]);
  });

  it('keeps the others in place when the first visible item is removed, or moved away', async () => {
    for (const change of [
      (list) => list.removeItems(500),
      (list) => list.moveItem(500, 0),
      (list) => list.moveItem(500, 900),
    ]) {
      const list = await mountAt(500);
      const { start } = rowWithId(list, 502);
      change(list);
      await list.updateComplete;
      expect(rowWithId(list, 502).start).to.be.closeTo(start, 1);
      expectSoundScreen(list);
    }
  });

  it('stays at the same index when every item is new', async () => {
    const list = await mountAt(500);
    list.items = makeItems(1000, { firstId: 5000 });
    await list.updateComplete;
    expect(list.range.first).to.equal(500);
    expectSoundScreen(list);
  });

  it('stays at the very start, so that a new first item is seen', async () => {
    const list = await mountList({ items: makeItems(100) });
    list.insertItems(0, makeItems(2, { firstId: 200 }));
    await list.updateComplete;
    expectAtStart(list);
  });

  it('keeps position, set size, and the first and last marks right', async () => {
    const list = await mountList({ items: makeItems(2) });
    list.insertItems(0, makeItems(1, { firstId: 9 }));
    await list.updateComplete;
    const marks = (row) =>
      ['role', 'aria-posinset', 'aria-setsize', 'first', 'last'].map((name) => row.getAttribute(name));
    expect(list.getAttribute('role')).to.equal('list');
    expect(rowElements(list).map(marks)).to.deep.equal([
      ['listitem', '1', '3', '', null],
      ['listitem', '2', '3', null, null],
      ['listitem', '3', '3', null, ''],
    ]);
  });
});

describe('the edit methods', () => {
  it('apply at once, one after another, and never to the array they were given', async () => {
    const list = await mountList({ items: Object.freeze(makeItems(5)) });
    list.insertItems(5, new Set(makeItems(2, { firstId: 10 })));
    list.removeItems(0, 2);
    list.moveItem(0, 3);
    list.replaceItem(1, { id: 99, size: 20 });
    list.removeItems(4, 50);
    expect(ids(list)).to.deep.equal([3, 99, 10, 2]);
    await list.updateComplete;
    expect(visibleIds(list)).to.deep.equal(ids(list));
  });

  it('name a bad argument and change nothing', async () => {
    const list = await mountList({ items: makeItems(3) });
    expect(() => list.insertItems(4, [])).to.throw(RangeError, 'index is 4, but must be from 0 to 3');
    expect(() => list.insertItems(0, { id: 1 })).to.throw(TypeError, 'an array or another iterable');
    expect(() => list.removeItems(0, -1)).to.throw(RangeError, 'count');
    expect(() => list.moveItem(0, 1.5)).to.throw(TypeError, 'to must be a whole number');
    expect(ids(list)).to.deep.equal([0, 1, 2]);
  });
});

describe('a change from inside a pass', () => {
  it('is shown when updateComplete resolves, whether a binder or a listener made it', async () => {
    const binder = sizedBinder();
    const list = createList({
      items: makeItems(100),
      binder: {
        ...binder,
        bind(item, view, row) {
          binder.bind(item, view);
          if (item.id === 2) list.removeItems(row.index);
        },
      },
    });
    list.addEventListener('items-change', () => list.scrollToIndex(40), { once: true });
    list.addEventListener(
      'range-change',
      ({ detail }) => detail.first === 40 && list.items[0].id === 0 && list.removeItems(0),
    );
    fixtureSync('<div></div>').append(list);
    await list.updateComplete;
    expect(ids(list).slice(0, 3)).to.deep.equal([1, 3, 4]);
    expect(visibleIds(list)[0]).to.equal(41);
    expectSoundScreen(list);
  });

  it('can remove the list', async () => {
    const binder = sizedBinder();
    const list = await mountList({
      items: makeItems(1000),
      binder: { ...binder, bind: (item, view) => (binder.bind(item, view), item.id === 502 && list.remove()) },
    });
    list.scrollToIndex(500);
    await until(() => binder.log.destroyed === binder.log.created);
    expect(binder.log.unbound).to.have.members(binder.log.bound);
    expect(binder.log.created).to.be.below(30);
  });

  it('does not hang the page when it never ends', async () => {
    const list = await mountList({ items: makeItems(5) });
    const changes = record(list, 'items-change');
    const again = () => (list.items = makeItems(5));
    list.addEventListener('items-change', again);
    again();
    await painted();
    list.removeEventListener('items-change', again);
    await list.updateComplete;
    expect(changes.length).to.be.above(50);
  });
});
