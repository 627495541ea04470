// Rows beyond the viewport. These tests count rows: how long anything takes is for the benchmark.
import { expect } from '@open-wc/testing';
import { offsetSource, Pager } from '../../src/paging/index.ts';
import { needsSpareItems } from '../../src/recycler/rows/views/spare-items.ts';
import { listSettled } from '../../src/testing/index.ts';
import { arrangements, mountArranged } from '../support/arrangements.js';
import {
  frames,
  makeItems,
  mountList,
  painted,
  prepared,
  recordMoves,
  renderedRows,
  rowElements,
  rowWithId,
  sizedBinder,
  until,
  viewportSize,
  visibleIds,
} from '../support/list.js';
import { expectSoundScreen, scrollPosition, setScrollPosition } from '../support/screen.js';

/** Two rows of this many ms never fit in a frame's budget, however fast the machine is. */
const COSTLY = 5;

function spend(time) {
  for (const end = performance.now() + time; performance.now() < end;);
}

/** Binders whose rows are costly in each of the places where a row can be. */
const costlyBinders = {
  bind: (binder) => ({ bind: (item, view) => (spend(COSTLY), binder.bind(item, view)) }),
  flush: () => ({ flush: () => spend(COSTLY) }),
};

function costlyBinder(where = 'bind') {
  const binder = sizedBinder();
  return { ...binder, ...costlyBinders[where](binder) };
}

/** How many px of rows there are before and after the viewport. */
function leads(list) {
  const rows = renderedRows(list);
  const starts = rows.map(({ start }) => start);
  return [-Math.min(...starts), Math.max(...rows.map(({ end }) => end)) - viewportSize(list)];
}

/** Collects the number of rows that each pass binds from now on. */
function recordBatches(list) {
  const batches = [];
  let bound = 0;
  list.use({ beforePass: () => (bound = 0), rowBound: () => bound++, afterPass: () => batches.push(bound) });
  return batches;
}

function expectDocumentOrder(list) {
  const indices = rowElements(list).map((element) => list.rowOf(element)?.index);
  expect(indices).to.deep.equal(renderedRows(list).map(({ index }) => index));
}

/** Scrolls by `step` in each frame until `count` passes have bound rows, and gives the number that each one bound. */
async function batchesWhileScrolling(list, step, count) {
  const batches = recordBatches(list);
  await until(() => {
    setScrollPosition(list, scrollPosition(list) + step);
    return batches.filter(Boolean).length >= count;
  });
  await painted();
  return batches.filter(Boolean);
}

async function mountInTheMiddle(options) {
  const list = await mountList({ items: makeItems(10_000), ...options });
  await list.scrollToIndex(5000);
  return list;
}

describe('idle time', () => {
  for (const [name, arrangement] of Object.entries(arrangements)) {
    it(`prepares both sides, and moves nothing: ${name}`, async () => {
      const list = await mountArranged(arrangement, { items: makeItems(10_000) });
      await list.scrollToIndex(5000);
      const [ids, { start }] = [visibleIds(list), rowWithId(list, 5000)];
      await prepared(list);
      for (const lead of leads(list)) expect(lead).to.be.within(500, 2000);
      expect(visibleIds(list)).to.deep.equal(ids);
      expect(rowWithId(list, 5000).start).to.be.closeTo(start, 0.5);
      expectSoundScreen(list);
    });
  }

  it('prepares costly rows one at a time', async () => {
    const list = await mountInTheMiddle({ binder: costlyBinder() });
    const batches = recordBatches(list);
    await prepared(list);
    expect(Math.max(...batches)).to.equal(1);
    for (const lead of leads(list)) expect(lead).to.be.at.least(599);
  });

  it('puts rows in document order without moving one that is there', async () => {
    const list = await mountList({ items: makeItems(10_000) });
    await list.scrollToIndex(9999);
    const there = rowElements(list);
    const moves = recordMoves(list);
    await prepared(list);
    expect(leads(list)[0]).to.be.at.least(599);
    expectDocumentOrder(list);
    // A row that went into a spare has to be moved once.
    expect(moves.flat().some((element) => there.includes(element) || !needsSpareItems())).to.equal(false);
  });

  for (const [index, changes] of [
    [0, 0],
    [5000, 1],
  ]) {
    it(`changes the children ${changes} times at item ${index}, where each change can lose a wheel turn`, async function () {
      if (!needsSpareItems()) this.skip();
      const list = await mountList({ items: makeItems(10_000, { size: 40 }), binder: costlyBinder() });
      await list.scrollToIndex(index);
      const moves = recordMoves(list);
      await prepared(list);
      expect(leads(list)[1]).to.be.at.least(599);
      expect(moves.length).to.equal(changes);
    });
  }

  it('leaves the scroll size alone at the start, so that End finds the end where it was', async () => {
    const list = await mountList({ items: makeItems(10_000, { size: (id) => (id < 12 ? 40 : 80) }) });
    const { scrollHeight } = list;
    await prepared(list);
    expect(leads(list)[1]).to.be.at.least(599);
    expect(list.scrollHeight).to.equal(scrollHeight);
  });

  it('gives way to keys, since any of them may be about to scroll', async () => {
    const binder = costlyBinder();
    const list = await mountInTheMiddle({ binder, items: makeItems(10_000, { size: 20 }) });
    const batches = recordBatches(list);
    await until(() => batches.length);
    batches.length = 0;
    // A key of the driver's could not be timed to come before each frame's idle time.
    for (let frame = 0; frame < 10; frame++) {
      await new Promise(requestAnimationFrame);
      document.dispatchEvent(new KeyboardEvent('keydown', { key: 'Shift' }));
    }
    expect(batches.length).to.be.below(4);
    await prepared(list);
    expect(leads(list)[1]).to.be.at.least(599);
  });

  it('leaves the scroll position alone, far from the ends', async () => {
    const list = await mountInTheMiddle();
    const { scrollTop } = list;
    await prepared(list);
    expect(list.scrollTop).to.equal(scrollTop);
  });

  it('costs nothing once it is done', async () => {
    const list = await mountInTheMiddle();
    const batches = recordBatches(list);
    await prepared(list);
    await frames(2);
    batches.length = 0;
    const { requestAnimationFrame, setTimeout } = window;
    let wakeUps = 0;
    window.requestAnimationFrame = (callback) => (wakeUps++, requestAnimationFrame(callback));
    window.setTimeout = (...parameters) => (wakeUps++, setTimeout(...parameters));
    for (let frame = 0; frame < 12; frame++) await new Promise(requestAnimationFrame);
    Object.assign(window, { requestAnimationFrame, setTimeout });
    expect({ wakeUps, passes: batches.length }).to.deep.equal({ wakeUps: 0, passes: 0 });
  });

  it('stops while the list is hidden, and goes on when it is shown', async () => {
    const binder = costlyBinder();
    const list = await mountInTheMiddle({ binder });
    await until(() => leads(list)[1] > 100);
    list.hidden = true;
    binder.log.bound.length = 0;
    await prepared(list);
    expect(binder.log.bound).to.be.empty;
    list.hidden = false;
    await until(() => leads(list).every((lead) => lead >= 599));
  });

  it('prepares nothing in a list that keeps its box but is not visible', async () => {
    const list = await mountList({ items: makeItems(1000, { size: 50 }), style: 'visibility: hidden' });
    await prepared(list);
    expect(rowElements(list).filter((element) => list.rowOf(element))).to.have.length(8);
  });

  it('prepares nothing in a list that its ancestor has not scrolled to', async () => {
    const list = await mountList({
      items: makeItems(1000),
      attributes: { scroller: 'ancestor' },
      style: 'height: auto; margin-top: 101vh',
    });
    const count = renderedRows(list).length;
    await frames(8);
    await prepared(list);
    expect(renderedRows(list)).to.have.length(count);
  });

  it('ends among rows that have no size', async () => {
    const binder = sizedBinder();
    const list = await mountList({ binder, items: makeItems(20_000, { size: (id) => (id < 10 ? 50 : 0) }) });
    await prepared(list);
    expect(binder.log.created).to.be.below(400);
  });

  it('makes a pager load nothing', async () => {
    const offsets = [];
    const items = makeItems(1000, { size: 100 });
    const source = offsetSource(({ offset, limit }) => {
      offsets.push(offset);
      return { items: items.slice(offset, offset + limit), total: items.length };
    });
    const list = await mountList({
      pager: new Pager({ source, pageSize: 6, initialLoadSize: 6, prefetchDistance: 1 }),
    });
    await listSettled(list);
    expect(list.querySelector('[placeholder]'), 'a row beyond the loaded page').to.exist;
    expect(offsets).to.deep.equal([0]);
  });

  it('is waited for by listSettled', async () => {
    const list = await mountList({ items: makeItems(1000), binder: sizedBinder() });
    // Each update puts idle time off, and changes nothing on screen.
    let updates = 0;
    const updating = until(() => (list.requestUpdate(), ++updates > 8));
    await listSettled(list);
    expect(leads(list)[1]).to.be.at.least(599);
    await updating;
  });

  it('does not make listSettled fail when there is too little of it', async () => {
    const list = await mountList({ items: makeItems(1000, { size: 20 }), binder: costlyBinder() });
    await listSettled(list, { timeout: 1 });
    expect(list.recycler.idle.isPending).to.equal(true);
  });
});

describe('costly rows', () => {
  for (const name of ['list', 'grid', 'masonry', 'horizontal, right to left', 'in a scrolling ancestor']) {
    for (const step of [10, -10]) {
      it(`are bound one to a frame, ahead of a scroll by ${step} px: ${name}`, async () => {
        const binder = costlyBinder();
        const list = await mountArranged(arrangements[name], { binder, items: makeItems(10_000, { size: 90 }) });
        await list.scrollToIndex(5000);
        await prepared(list);
        expect(Math.max(...(await batchesWhileScrolling(list, step, 4)))).to.equal(1);
        expect(leads(list)[step < 0 ? 0 : 1]).to.be.above(100);
        expectSoundScreen(list);
      });
    }
  }

  it('are known by the time that their batch takes', async () => {
    const binder = costlyBinder('flush');
    const list = await mountInTheMiddle({ binder });
    await painted();
    binder.log.bound.length = 0;
    list.dispatchEvent(new WheelEvent('wheel'));
    expect(binder.log.bound.length).to.be.at.most(1);
  });

  it('are known by the time that they take in microtasks', async () => {
    const plain = sizedBinder();
    const binder = { ...plain, bind: (item, view) => (plain.bind(item, view), queueMicrotask(() => spend(COSTLY))) };
    const list = await mountInTheMiddle({ binder });
    await prepared(list);
    expect((await batchesWhileScrolling(list, 20, 10)).slice(-5)).to.deep.equal([1, 1, 1, 1, 1]);
  });

  it('are put off in a frame that other code has made late', async () => {
    const binder = costlyBinder();
    const list = await mountInTheMiddle({ binder, items: makeItems(10_000, { size: 100 }) });
    await prepared(list);
    const batches = [];
    function delayFrame() {
      // WebKit dates a frame from when its timeline is first read.
      void document.timeline.currentTime;
      spend(COSTLY);
      binder.log.bound.length = 0;
    }
    list.addEventListener('scroll', delayFrame, { capture: true });
    list.addEventListener('scroll', () => batches.push(binder.log.bound.length));
    for (let step = 0; step < 3; step++) {
      list.scrollTop += 100;
      await painted();
    }
    expect(batches).to.deep.equal([0, 0, 0]);
  });

  it('leave no blank when they are scrolled faster than they can be prepared', async () => {
    const list = await mountInTheMiddle({ binder: costlyBinder(), layout: 'grid', columns: 2 });
    for (const step of [300, 300, 300, -350, -350, 90]) {
      list.scrollTop += step;
      await painted();
      expectSoundScreen(list);
    }
  });

  it('wait in their lanes while the rest of their line is bound', async () => {
    const items = makeItems(1000, { size: 100 });
    const list = await mountList({ binder: costlyBinder(), items, layout: 'grid', columns: 4 });
    let waiting;
    list.use({ afterPass: () => void (renderedRows(list).length === 19 && (waiting = renderedRows(list))) });
    await until(() => waiting);
    const places = (rows) => rows.map(({ start, across }) => [start, across]);
    expect(places(waiting.slice(16))).to.deep.equal(places(waiting.slice(0, 3)).map(([, across]) => [400, across]));
  });

  const changes = {
    'new items with the same keys': (list) => (list.items = list.items.map((item) => ({ ...item, text: 'New' }))),
    'a refresh': (list) => list.refresh(list.items.forEach((item) => (item.text = 'New'))),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`are bound again only around the viewport after ${name}, and none is left out of date`, async () => {
      const binder = costlyBinder();
      const list = await mountInTheMiddle({ binder, items: makeItems(10_000, { size: 100 }) });
      await prepared(list);
      binder.log.bound.length = 0;
      change(list);
      await list.updateComplete;
      const texts = () => new Set(renderedRows(list).map(({ element }) => element.textContent));
      expect(binder.log.bound.length).to.be.within(4, 6);
      expect([...texts()]).to.deep.equal(['New']);
      await prepared(list);
      expect([...texts()]).to.deep.equal(['New']);
      expect(renderedRows(list)).to.have.length(16);
    });
  }

  it('are put back in document order one at a time after a scroll', async function () {
    if (needsSpareItems()) this.skip();
    const list = await mountInTheMiddle({ binder: costlyBinder('flush'), items: makeItems(10_000, { size: 100 }) });
    await prepared(list);
    await batchesWhileScrolling(list, 50, 6);
    const moves = recordMoves(list);
    await until(() => moves.flat().length > 1);
    await prepared(list);
    expect(Math.max(...moves.map(({ length }) => length))).to.equal(1);
    expectDocumentOrder(list);
  });

  it('stay prepared through a short move', async () => {
    const binder = costlyBinder();
    const list = await mountInTheMiddle({ binder, items: makeItems(10_000, { size: 100 }) });
    await prepared(list);
    await list.scrollToIndex(5001);
    for (const lead of leads(list)) expect(lead).to.be.at.least(500);
  });
});
