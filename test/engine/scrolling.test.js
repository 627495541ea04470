import { expect, fixtureSync } from '@open-wc/testing';
import { can, centerOf, emulateMedia, keyboard, mouse, touch } from '../support/input.js';
import {
  createList,
  frames,
  makeItems,
  mountList,
  painted,
  prepared,
  record,
  renderedRows,
  restsAfter,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
  visibleRows,
  rowElements,
} from '../support/list.js';
import { expectAtEnd, expectAtStart, expectEvenSteps, expectSoundScreen, expectSteady } from '../support/screen.js';

/** The estimate that the first rows give is far too small for the rest. */
const misleading = (count) => makeItems(count, { size: (id) => (id < 30 ? 20.25 : 70.6 + (id % 5) * 11) });

/** Counts the list's own writes to its scroll position. */
function countWrites(list) {
  const writes = { count: 0 };
  list.scrollTo = function (options) {
    writes.count++;
    Element.prototype.scrollTo.call(this, options);
  };
  return writes;
}

/** The middle of the thumb, which is at least a few px long and sits between two buttons in some engines. */
function thumbPoints(list) {
  const { right, top, bottom } = list.getBoundingClientRect();
  const x = right - (list.offsetWidth - list.clientWidth) / 2;
  return { x, top: top + 21, bottom };
}

describe('scrollToIndex and scrollToKey', () => {
  it('work before the first layout, before the items, and while hidden', async () => {
    const list = createList({ style: 'display: none' });
    const arrived = list.scrollToIndex(700);
    fixtureSync('<div></div>').append(list);
    await painted();
    list.items = makeItems(1000);
    await painted();
    list.style.display = '';
    expect(await arrived).to.equal(true);
    expect(rowWithId(list, 700).start).to.be.closeTo(0, 0.5);
  });

  it('clamp an index, and refuse a key or an empty list', async () => {
    const list = await mountList({ items: makeItems(100, { firstId: 500 }) });
    expect(await list.scrollToKey(550)).to.equal(true);
    expect(await list.scrollToKey(7)).to.equal(false);
    expect(list.range.first).to.equal(50);
    expect(await list.scrollToIndex(1e9)).to.equal(true);
    expectAtEnd(list);
    list.items = [];
    expect(await list.scrollToIndex(3)).to.equal(false);
  });

  it('name a bad argument', async () => {
    const list = await mountList({ items: makeItems(10) });
    expect(() => list.scrollToIndex('3')).to.throw(TypeError, 'index must be a number, but is "3"');
    expect(() => list.scrollToIndex(3, { align: 'top' })).to.throw(TypeError, 'start, center, end, nearest');
    expect(() => list.scrollToKey(3, { behavior: 'slow' })).to.throw(TypeError, 'auto, instant, smooth');
  });

  it('name an option that they do not know, unless it is undefined, and leave the earlier request alone', async () => {
    const list = await mountList({ items: makeItems(100) });
    const earlier = list.scrollToIndex(50, { block: undefined, align: null });
    const message = (name) => `a scroll option's name must be align or behavior, but is "${name}"`;
    expect(() => list.scrollToIndex(3, { block: 'center' })).to.throw(TypeError, message('block'));
    expect(() => list.scrollToKey(3, { align: 'end', behaviour: 'smooth' })).to.throw(TypeError, message('behaviour'));
    expect([await earlier, list.range.first]).to.eql([true, 50]);
  });

  it('move as little as possible for nearest', async () => {
    const list = await mountList({ items: makeItems(1000, { size: 60 }) });
    const startAfter = async (index) => {
      expect(await list.scrollToIndex(index, { align: 'nearest' })).to.equal(true);
      return rowWithId(list, index).start;
    };
    expect([
      await startAfter(3),
      await startAfter(6),
      await startAfter(500),
      await startAfter(497),
      await startAfter(20),
    ]).to.deep.equal([180, 340, 340, 160, 0]);
  });

  it('let the latest request win', async () => {
    const list = await mountList({ items: makeItems(1000) });
    expect(await Promise.all([list.scrollToIndex(100), list.scrollToIndex(200)])).to.deep.equal([false, true]);
    expect(list.range.first).to.equal(200);
  });

  it('keep the target aligned when rows grow after arrival', async () => {
    const list = await mountList({ items: makeItems(1000) });
    await list.scrollToIndex(500, { align: 'end' });
    rowWithId(list, 498).element.firstChild.style.height = '150px';
    await painted();
    expect(rowWithId(list, 500).end).to.be.closeTo(400, 1);
  });

  it('glide one way through sound frames, and land exactly, though items are added on the way', async () => {
    const list = await mountList({ items: misleading(100_000) });
    let arrived;
    list.scrollToKey(60_000, { behavior: 'smooth', align: 'center' }).then((result) => (arrived = result));
    const seen = [];
    await until(() => {
      expectSoundScreen(list);
      if (seen.push(visibleIds(list)[0]) === 3) list.insertItems(0, makeItems(40, { firstId: -40 }));
      return arrived !== undefined;
    });
    const { start, end } = rowWithId(list, 60_000);
    expect(arrived).to.equal(true);
    expect((start + end) / 2).to.be.closeTo(200, 1);
    expect(new Set(seen).size).to.be.above(2);
    expect(seen).to.deep.equal(seen.toSorted((a, b) => a - b));
  });

  it('give up a glide to the wheel', async () => {
    const list = await mountList({ items: makeItems(10_000) });
    const { x, y } = centerOf(list);
    await mouse.move(x, y);
    let target = 1000;
    let wheeled = false;
    addEventListener('wheel', () => (wheeled = true), { capture: true, once: true });
    // Each glide that arrives is followed by another, so one is under way whenever the wheel comes.
    const gliding = (async () => {
      let arrived = true;
      while (arrived && !wheeled)
        arrived = await list.scrollToIndex((target = 10_000 - target), { behavior: 'smooth' });
      return { arrived, wheeled, stoppedAt: list.range.first };
    })();
    await until(() => list.range.first > 0, 'the glide to begin');
    await restsAfter(list, () => mouse.wheel(x, y, { deltaY: 50 }));
    const { stoppedAt, ...outcome } = await gliding;
    expect(outcome).to.deep.equal({ arrived: false, wheeled: true });
    expect(list.range.first, 'the first row once the wheel has scrolled').to.be.within(stoppedAt, stoppedAt + 4);
  });

  it('do not glide for users who prefer reduced motion', async function () {
    if (!can.emulateMedia) this.skip();
    await emulateMedia({ reducedMotion: 'reduce' });
    const list = await mountList({ items: makeItems(1000) });
    list.scrollToIndex(500, { behavior: 'smooth' });
    await list.updateComplete;
    expect(list.range.first).to.equal(500);
  });
});

describe('the ends of a list', () => {
  it('are reached exactly by End and Home', async () => {
    const list = await mountList({ items: misleading(5000), attributes: { tabindex: 0 } });
    list.focus();
    await restsAfter(list, () => keyboard.press('End'));
    expectAtEnd(list);
    await restsAfter(list, () => keyboard.press('Home'));
    expectAtStart(list);
  });

  it('are reached exactly by the wheel', async () => {
    const list = await mountList({ items: misleading(60) });
    const { x, y } = centerOf(list);
    await restsAfter(list, async () => {
      for (let turn = 0; turn < 16; turn++) await mouse.wheel(x, y, { deltaY: 300 });
    });
    expectAtEnd(list);
    list.insertItems(0, makeItems(9, { firstId: 100, size: 133.3 }));
    await restsAfter(list, async () => {
      for (let turn = 0; turn < 20; turn++) await mouse.wheel(x, y, { deltaY: -300 });
    });
    expectAtStart(list);
  });

  it('are reached exactly by a smooth scroll of the browser’s own', async () => {
    const list = await mountList({ items: misleading(5000) });
    await restsAfter(list, () => list.scrollTo({ top: list.scrollHeight, behavior: 'smooth' }));
    expectAtEnd(list);
    await restsAfter(list, () => list.scrollTo({ top: 0, behavior: 'smooth' }));
    expectAtStart(list);
  });

  for (const count of [150, 1_000_000]) {
    it(`are reached by the thumb, which is left alone and never runs backward, with ${count} rows`, async () => {
      const list = await mountList({ items: misleading(count) });
      await painted();
      const { x, top, bottom } = thumbPoints(list);
      await mouse.move(x, top);
      await mouse.down();
      const writes = countWrites(list);
      const { scrollHeight } = list;
      let last = 0;
      for (let y = top + 40; y < bottom + 40; y += 40) {
        await mouse.move(x, y);
        await frames(2);
        expectSoundScreen(list);
        expect(list.range.first).to.be.at.least(last);
        last = list.range.first;
      }
      await until(() => list.scrollTop >= scrollHeight - 402);
      await painted();
      expectAtEnd(list);
      expect(writes.count).to.equal(0);
      await restsAfter(list, () => mouse.up());
      expectAtEnd(list);
    });
  }

  it('count the header, the footer and the padding', async () => {
    const html = '<div slot="header" style="height: 55px"></div><div slot="footer" style="height: 33px"></div>';
    const list = await mountList({ items: misleading(2000), html, style: 'padding: 10px' });
    expectAtStart(list, 65);
    list.scrollTop = list.scrollHeight;
    await painted();
    expectAtEnd(list, 43);
    await list.scrollToIndex(1000);
    await expectSteady(list, () => (list.firstChild.style.height = '155px'));
    list.scrollTop = 0;
    await painted();
    expectAtStart(list, 165);
  });

  it('make an exact scroll size once every row is measured, also after an edit', async () => {
    const items = makeItems(60, { size: (id) => (id % 7 ? 20.25 + id : 0) });
    const list = await mountList({ items, style: '--binder-list-gap: 3px' });
    const length = () => list.items.reduce((total, { size }) => total + size + 3, -3);
    for (let index = 0; index < 60; index += 3) await list.scrollToIndex(index);
    await list.scrollToIndex(30);
    expect(list.scrollHeight).to.be.closeTo(length(), 1);
    list.items = list.items.filter(({ id }) => id % 4 !== 1);
    await list.updateComplete;
    expect(list.scrollHeight).to.be.closeTo(length(), 1);
  });
});

describe('a fast wheel', () => {
  it('moves 1:1 in a list too long for its scrollbar', async () => {
    const list = await mountList({ items: makeItems(1_000_000, { size: 50 }) });
    await list.scrollToIndex(500_000);
    // WebKit can lose a turn that comes within a frame of a change to the list's children.
    await prepared(list);
    await frames(2);
    const { x, y } = centerOf(list);
    await restsAfter(list, () => mouse.wheel(x, y, { deltaY: 5000 }));
    // Firefox limits one turn to a page.
    expect(list.range.first).to.be.within(500_001, 500_102);
  });
});

describe('under a finger', () => {
  it('holds its place through a prepend without writing the scroll position, and catches up afterwards', async function () {
    if (!can.touchScroll) this.skip();
    const list = await mountList({ items: makeItems(1000) });
    await list.scrollToIndex(500);
    const { x, y } = centerOf(list);
    const { scrollTop } = list;
    await touch.start(x, y);
    await touch.move(x, y - 100, { steps: 5 });
    await until(() => list.scrollTop > scrollTop);
    await frames(3);
    const writes = countWrites(list);
    await expectSteady(list, () => list.insertItems(0, makeItems(300, { firstId: 5000 })), 15);
    expect(writes.count).to.equal(0);
    await expectSteady(list, () => restsAfter(list, () => touch.cancel()));
    expect(list.scrollTop / list.scrollHeight).to.be.closeTo(800 / 1300, 0.02);
  });

  it('shows no blank before its first row when the items above it have gone', async function () {
    if (!can.touchScroll) this.skip();
    const list = await mountList({ items: makeItems(1000) });
    await list.scrollToIndex(500);
    const { x, y } = centerOf(list);
    const { scrollTop } = list;
    await touch.start(x, y - 150);
    await touch.move(x, y - 100, { steps: 5 });
    await until(() => list.scrollTop < scrollTop);
    list.removeItems(0, 498);
    await list.updateComplete;
    await touch.move(x, y + 180, { steps: 10 });
    await until(() => list.scrollTop < scrollTop - 250);
    await painted();
    expectAtStart(list);
    await restsAfter(list, () => touch.cancel());
    expectAtStart(list);
  });
});

describe('rows of awkward sizes', () => {
  it('fill the viewport through a long run of rows with no height', async () => {
    const list = await mountList({ items: makeItems(3000, { size: (id) => (id > 1002 && id < 1400 ? 0 : 50) }) });
    list.scrollToIndex(1000);
    await list.updateComplete;
    expect(visibleIds(list).filter((id) => list.items[id].size)).to.deep.equal([
      1000, 1001, 1002, 1400, 1401, 1402, 1403, 1404,
    ]);
  });

  it('are bounded when none has a height, and recover when they get one', async () => {
    const list = await mountList({ items: makeItems(100_000, { size: 0 }) });
    expect(rowElements(list).length).to.be.within(1, 900);
    list.items = makeItems(100_000);
    await painted();
    expectAtStart(list);
    expect(rowElements(list).length).to.be.below(100);
  });

  it('come to an end of their passes when none has a height', async () => {
    const list = await mountList({ items: makeItems(10, { size: 0 }) });
    expect(rowElements(list)).to.have.length(10);
  });

  it('keep the margins of their views', async () => {
    const list = await mountList({
      items: makeItems(100, { size: 30 }),
      binder: undefined,
      html: '<style>.row { margin: 7.5px 0 }</style>',
    });
    expect(
      visibleRows(list)
        .slice(0, 3)
        .map(({ start }) => start),
    ).to.deep.equal([0, 45, 90]);
  });

  it('can be taller than the viewport', async () => {
    const list = await mountList({ items: makeItems(100, { size: 1500 }) });
    await list.scrollToIndex(50);
    await expectEvenSteps(list, -300, 8);
  });

  it('are measured again when they go back to the size that their view had before', async () => {
    const binder = sizedBinder();
    const bind = (item, view) => {
      binder.bind({ ...item, size: 10 }, view);
      requestAnimationFrame(() => binder.bind(item, view));
    };
    const list = await mountList({ items: makeItems(3, { size: 60 }), binder: { ...binder, bind } });
    await frames(3);
    list.refresh();
    await painted();
    expectSoundScreen(list);
  });

  it('do not push what is being read when they render a microtask after their bind', async () => {
    const binder = {
      create: () => Object.assign(document.createElement('div'), { className: 'row' }),
      bind(item, view) {
        view.dataset.id = item.id;
        queueMicrotask(() => view.style.setProperty('--size', `${item.size}px`));
      },
    };
    const list = await mountList({ items: makeItems(10_000), binder });
    await painted();
    expect(renderedRows(list).length).to.be.below(30);
    await list.scrollToIndex(5000);
    await painted();
    await expectEvenSteps(list, -120, 15);
  });
});

describe('range-change', () => {
  it('reports each new range once', async () => {
    const list = await mountList({ items: makeItems(100, { size: 50 }) });
    const ranges = record(list, 'range-change');
    for (const top of [10, 20, 50]) {
      list.scrollTop = top;
      await painted();
    }
    list.items = [];
    await list.updateComplete;
    expect(ranges).to.deep.equal([
      { first: 0, last: 8 },
      { first: 1, last: 8 },
      { first: -1, last: -1 },
    ]);
  });
});
