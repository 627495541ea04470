import { expect } from '@open-wc/testing';
import { makeItems, mountList, record, rowWithId, visibleIds } from '../support/list.js';

const ids = (list) => list.items.map(({ id }) => id);
const isEven = ({ id }) => id % 2 === 0;

/** Runs `test` on a clock that only `tick` moves, so that slices do not depend on the machine's speed. */
async function withClock(test) {
  let time = performance.now();
  performance.now = () => time;
  try {
    await test((ms) => (time += ms));
  } finally {
    delete performance.now;
  }
}

describe('filter', () => {
  it('shows what passes, counts indices among those, and keeps the reader’s place', async () => {
    const items = makeItems(1000);
    const list = await mountList({ items });
    await list.scrollToIndex(500);
    list.filter = isEven;
    await list.updateComplete;
    expect(list.items).to.equal(items);
    expect(rowWithId(list, 500)).to.include({ index: 250 });
    expect(rowWithId(list, 500).start).to.be.closeTo(0, 1);
    list.filter = undefined;
    await list.updateComplete;
    expect(visibleIds(list).slice(0, 2)).to.deep.equal([500, 501]);
  });

  it('applies edits to the right items of the unfiltered list', () =>
    withClock(async () => {
      const list = await mountList({ items: makeItems(10) });
      list.filter = isEven;
      list.removeItems(1, 2);
      expect(ids(list)).to.deep.equal([0, 1, 3, 5, 6, 7, 8, 9]);
      list.moveItem(0, 1);
      expect(ids(list)).to.deep.equal([1, 3, 5, 6, 0, 7, 8, 9]);
      list.insertItems(2, makeItems(2, { firstId: 20 }));
      list.replaceItem(0, { id: 33, size: 20 });
      list.insertItems(3, makeItems(1, { firstId: 40 }));
      expect(ids(list)).to.deep.equal([1, 3, 5, 33, 0, 7, 20, 21, 8, 9, 40]);
      await list.updateComplete;
      expect(visibleIds(list)).to.deep.equal([0, 20, 8, 40]);
    }));

  it('lets selectAll() go by a filter that is still running', () =>
    withClock(async (tick) => {
      const list = await mountList({ items: makeItems(10), selection: 'multiple' });
      list.filter = (item) => (tick(3), isEven(item));
      list.selectAll();
      expect([list.ariaBusy, [...list.selectedKeys]]).to.eql(['true', [0, 2, 4, 6, 8]]);
      await list.updateComplete;
    }));

  it('runs a long filter in slices of under 8 ms, busy and showing the last result meanwhile', () =>
    withClock(async (tick) => {
      const list = await mountList({ items: makeItems(2000) });
      const slices = [];
      let open = false;
      list.filter = (item) => {
        if (!open) {
          slices.push({ ms: 0, busy: list.getAttribute('aria-busy'), first: visibleIds(list)[0] });
          queueMicrotask(() => (open = false));
        }
        open = true;
        const cost = item.id < 1000 ? 0.01 : 0.1;
        tick(cost);
        slices.at(-1).ms += cost;
        return item.id >= 1500;
      };
      await list.updateComplete;
      expect(Math.max(...slices.map(({ ms }) => ms))).to.be.below(8);
      expect(slices.at(-1)).to.include({ busy: 'true', first: 0 });
      expect(list.hasAttribute('aria-busy')).to.equal(false);
      expect(visibleIds(list)[0]).to.equal(1500);
    }));

  it('lets the latest filter win, and edits what is on screen while one runs', () =>
    withClock(async (tick) => {
      const list = await mountList({ items: makeItems(400), filter: isEven });
      let abandoned = 0;
      list.filter = () => (tick(1), abandoned++, false);
      await Promise.resolve().then(() => list.performUpdate());
      list.filter = ({ id }) => (tick(1), id % 3 === 0);
      list.items = makeItems(1, { firstId: -3 }).concat(list.items);
      list.removeItems(3);
      list.removeItems(5);
      await list.updateComplete;
      expect(abandoned).to.be.within(1, 20);
      expect(visibleIds(list).slice(0, 5)).to.deep.equal([-3, 0, 3, 9, 15]);
    }));

  it('hides only the item that it throws for, and looks again on refresh', async () => {
    const list = await mountList({
      items: makeItems(4).map((item) => ({ ...item, text: item.id === 1 ? undefined : 'a' })),
    });
    const errors = record(list, 'binder-error');
    list.filter = ({ text }) => text.includes('a');
    await list.updateComplete;
    expect(visibleIds(list)).to.deep.equal([0, 2, 3]);
    expect(errors).to.have.length(1);
    list.items[2].text = 'b';
    list.refresh(2);
    await list.updateComplete;
    expect(visibleIds(list)).to.deep.equal([0, 3]);
  });

  it('leaves alone an aria-busy that the author set', async () => {
    const list = await mountList({ items: makeItems(10), attributes: { 'aria-busy': 'true' } });
    for (const filter of [isEven, undefined]) {
      await Object.assign(list, { filter }).updateComplete;
      expect(list.getAttribute('aria-busy')).to.equal('true');
    }
  });
});

describe('filter-change', () => {
  /** `slowly(test)` makes a filter that needs several slices for the list's 100 items. */
  const withSlowFilters = (test) =>
    withClock(async (tick) => {
      const list = await mountList({ items: makeItems(100) });
      const log = [];
      list.addEventListener('filter-change', ({ detail }) => log.push([detail.busy, visibleIds(list)[1]]));
      await test(list, log, (passes) => (item) => (tick(1), passes(item)));
    });

  it('encloses a run in slices, and ends with the result on screen', () =>
    withSlowFilters(async (list, log, slowly) => {
      list.filter = slowly(isEven);
      await list.updateComplete;
      expect(log).to.eql([
        [true, 1],
        [false, 2],
      ]);
    }));

  it('is not sent for a quick run', () =>
    withSlowFilters(async (list, log) => {
      list.filter = isEven;
      await list.updateComplete;
      expect([log, visibleIds(list)[1]]).to.eql([[], 2]);
    }));

  for (const [what, change, second] of [
    ['replaced', (list, slowly) => (list.filter = slowly(({ id }) => id % 3 === 0)), 3],
    ['removed', (list) => (list.filter = undefined), 1],
  ]) {
    it(`ends once when its listener has ${what} the filter`, () =>
      withSlowFilters(async (list, log, slowly) => {
        list.addEventListener('filter-change', () => change(list, slowly), { once: true });
        list.filter = slowly(isEven);
        await list.updateComplete;
        await list.updateComplete;
        expect(log).to.eql([
          [true, 1],
          [false, second],
        ]);
      }));
  }
});
