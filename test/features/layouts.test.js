import { expect, fixtureSync } from '@open-wc/testing';
import { can, centerOf, keyboard, mouse, touch } from '../support/input.js';
import {
  createList,
  frames,
  makeItems,
  mountList,
  painted,
  renderedRows,
  restsAfter,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
  visibleRows,
} from '../support/list.js';
import {
  expectAtEnd,
  expectAtStart,
  expectEvenSteps,
  expectSoundScreen,
  expectSteady,
  setScrollPosition,
} from '../support/screen.js';

const laneCount = (list) => new Set(visibleRows(list).map(({ across }) => Math.round(across))).size;
const places = (list) => visibleRows(list).map(({ id, start, across }) => [id, Math.round(start), Math.round(across)]);

describe('a grid', () => {
  it('makes each line as tall as its tallest cell, with the gap between lines and lanes', async () => {
    const items = [20, 50, 30, 10].map((size, id) => ({ id, size }));
    const list = await mountList({ items, layout: 'grid', columns: 3, style: 'width: 320px; --binder-list-gap: 10px' });
    expect(places(list)).to.deep.equal([
      [0, 0, 0],
      [1, 0, 110],
      [2, 0, 220],
      [3, 60, 0],
    ]);
    expect(rowWithId(list, 1).width).to.be.closeTo(100, 0.1);
    list.style.setProperty('--binder-list-gap', '2.5rem');
    await painted();
    expect(places(list)).to.deep.equal([
      [0, 0, 0],
      [1, 0, 120],
      [2, 0, 240],
      [3, 90, 0],
    ]);
  });

  it('breaks lines by span, the same after a jump as from the start', async () => {
    const list = createList({ layout: 'grid', columns: 4, style: 'scrollbar-width: none' });
    list.binders.register('wide', sizedBinder({ span: 3 })).register('full', sizedBinder({ span: 'all' }));
    list.items = makeItems(50_000, { size: 40 }).map((item) => ({
      ...item,
      type: { 1: 'full', 40_001: 'wide' }[item.id],
    }));
    fixtureSync('<div></div>').append(list);
    await list.scrollToIndex(40_000);
    expect(places(list).slice(0, 6)).to.deep.equal([
      [39_998, 0, 0],
      [39_999, 0, 100],
      [40_000, 0, 200],
      [40_001, 40, 0],
      [40_002, 40, 300],
      [40_003, 80, 0],
    ]);
  });

  it('keeps the anchor in place as its columns, layout and axis change', async () => {
    const list = await mountList({ items: makeItems(5000), layout: 'grid', minColumnSize: 120 });
    await list.scrollToIndex(2400);
    const changes = [
      [() => (list.style.width = '640px'), 5],
      [() => (list.columns = 4), 4],
      [() => (list.layout = 'masonry'), 4],
      [() => (list.layout = 'list'), 1],
      [() => (list.orientation = 'horizontal'), 1],
      [() => (list.layout = 'grid'), 3],
      [() => (list.orientation = 'vertical'), 4],
      [() => (list.layout = 'pages'), 1],
      [() => Object.assign(list, { layout: 'list', scroller: 'ancestor' }).style.removeProperty('height'), 1],
    ];
    for (const [change, lanes] of changes) {
      change();
      await painted();
      expect(rowWithId(list, 2400).start, String(change)).to.be.closeTo(0, 1);
      expect(laneCount(list), String(change)).to.equal(lanes);
      expectSoundScreen(list);
    }
  });
});

describe('masonry', () => {
  const mount = () =>
    mountList({ items: makeItems(5000, { size: (id) => 40 + ((id * 7919) % 160) }), layout: 'masonry', columns: 3 });

  it('is the same when scrolled back to, also after an append', async () => {
    const list = await mount();
    const seen = [];
    for (let step = 0; step < 12; step++) {
      seen.push(places(list));
      await expectEvenSteps(list, 300, 1);
    }
    list.insertItems(5000, makeItems(50, { firstId: 5000 }));
    for (const expected of seen.reverse()) {
      await expectEvenSteps(list, -300, 1);
      expect(places(list)).to.deep.equal(expected);
    }
  });

  it('moves no cell while it is filled backward, and is level at the start', async () => {
    const list = await mount();
    await list.scrollToIndex(70);
    while (list.scrollTop > 200) {
      const before = visibleRows(list).filter(({ start }) => start < 200);
      list.scrollTop -= 150;
      await painted();
      for (const { id, start } of before) expect(rowWithId(list, id).start).to.be.closeTo(start + 150, 1);
    }
    list.scrollTop = 0;
    await painted();
    expect(visibleRows(list).filter(({ start }) => Math.abs(start) < 1)).to.have.length(3);
    expectSoundScreen(list);
  });

  it('leaves no blank band above a wide item whose neighbours were removed', async () => {
    const sizes = [40, 200, 60, 900, 900, 900];
    const items = sizes.map((size, id) => ({ id, size, type: id === 2 ? 'wide' : undefined }));
    const list = await mountList({ items, layout: 'masonry' });
    list.binders.register('wide', sizedBinder({ span: 'all' }));
    await list.scrollToIndex(3);
    list.replaceItem(1, { id: 9, size: 10 });
    list.removeItems(0);
    await list.updateComplete;
    expect(rowWithId(list, 9).end).to.be.closeTo(rowWithId(list, 2).start, 1);
  });

  it('reflows from a removal on, as if the item had never been there', async () => {
    const [list, fresh] = [await mount(), await mount()];
    list.removeItems(1);
    fresh.items = [];
    await fresh.updateComplete;
    fresh.items = list.items;
    await painted();
    expect(places(list)).to.deep.equal(places(fresh));
  });
});

describe('pages', () => {
  const mount = (style) =>
    mountList({
      items: makeItems(1000),
      layout: 'pages',
      orientation: 'horizontal',
      attributes: { tabindex: 0 },
      style,
    });
  const restsOn = (list, id) =>
    until(() => Math.abs(rowWithId(list, id)?.start) < 0.5 && visibleIds(list).length === 1);

  it('fill the viewport one each, whatever its size', async () => {
    const list = await mount();
    await list.scrollToIndex(300);
    list.style.width = '555px';
    await painted();
    expect(visibleRows(list).map(({ id, start, end }) => [id, start, end])).to.deep.equal([[300, 0, 555]]);
  });

  it('turn by one for a small wheel step or an arrow key, and go to the nearest otherwise', async () => {
    const list = await mount();
    const { x, y } = centerOf(list);
    await mouse.wheel(x, y, { deltaX: 60 });
    await restsOn(list, 1);
    list.focus();
    await keyboard.press('ArrowRight');
    await restsOn(list, 2);
    list.scrollLeft += 400 * 2.7;
    await restsOn(list, 5);
  });

  describe('under a finger', () => {
    // Chromium snaps a fling only from its second frame, so the next page has to be further than the first can go.
    const WIDTH = '800px';
    const mountWide = () => mount(`width: ${WIDTH}`);
    async function flick() {
      await touch.start(700, 200);
      // A busy machine may make no fling of this and drop the last step, which must still leave it past the middle.
      await touch.move(220, 200, { steps: 10 });
      await touch.end();
    }

    beforeEach(function () {
      if (!can.touchScroll) this.skip();
    });

    it('turn by one', async () => {
      const list = await mountWide();
      await list.scrollToIndex(500);
      await restsAfter(list, flick);
      await restsOn(list, 501);
    });

    it('turn by one after a resize has left the scrollbar to be corrected', async () => {
      const list = await mount();
      list.style.width = WIDTH;
      await painted();
      await list.scrollToIndex(500);
      await restsAfter(list, flick);
      await restsOn(list, 501);
    });

    it('go where the app asks before the flick is over', async () => {
      const list = await mountWide();
      await list.scrollToIndex(500);
      await touch.start(700, 200);
      await touch.move(600, 200, { steps: 3 });
      await restsAfter(list, async () => {
        await list.scrollToIndex(20);
        expect(visibleIds(list)).to.deep.equal([20]);
        await touch.cancel();
      });
    });
  });

  it('glide far away when a tap asks for it', async function () {
    if (!can.touch) this.skip();
    const list = await mountList({ items: makeItems(1000), layout: 'pages' });
    list.addEventListener('item-click', () => list.scrollToIndex(500, { behavior: 'smooth' }));
    const { x, y } = centerOf(list);
    await touch.start(x, y);
    await touch.end();
    await restsOn(list, 500);
  });

  it('open on the item that is asked for along with the layout', async () => {
    const list = await mountList({ items: makeItems(1000), layout: 'grid' });
    await list.scrollToIndex(40);
    list.layout = 'pages';
    expect(await list.scrollToIndex(47)).to.equal(true);
    await restsOn(list, 47);
  });

  it('open on the item being read when the items change along with the layout', async () => {
    const list = await mountList({ items: makeItems(1000) });
    await list.scrollToIndex(40);
    await restsAfter(list, () => (list.scrollTop += 10));
    Object.assign(list, { layout: 'pages', items: list.items.slice(20) });
    await painted();
    expect(visibleIds(list)).to.deep.equal([40]);
  });
});

describe('direction', () => {
  it('can change live in a horizontal list', async () => {
    const parent = fixtureSync('<div></div>');
    const list = parent.appendChild(createList({ items: makeItems(5000), orientation: 'horizontal' }));
    await list.scrollToIndex(2000);
    await expectEvenSteps(list, 37, 1);
    await expectSteady(list, () => (parent.dir = 'rtl'));
    await expectEvenSteps(list, 90, 3);
    await expectSteady(list, () => (parent.dir = 'ltr'));
    await expectSteady(list, () => (parent.style.direction = 'rtl'));
  });

  it('leaves a horizontal list with no height as tall as its rows', async () => {
    const list = await mountList({
      items: makeItems(50, { size: 200 }),
      orientation: 'horizontal',
      style: 'height: auto',
    });
    expect(list.clientHeight).to.equal(20);
  });
});

describe('scroller="ancestor"', () => {
  const options = () => ({ items: makeItems(3000), scroller: 'ancestor', style: 'height: auto' });
  afterEach(() => scrollTo(0, 0));

  for (const anchoring of ['auto', 'none']) {
    it(`holds its place as content above changes size, with overflow-anchor: ${anchoring}`, async () => {
      const parent =
        fixtureSync(`<div class="scroller" style="height: 400px; overflow: auto; overflow-anchor: ${anchoring}">
        <div><div id="above" style="height: 150px"></div><div id="place"></div><div style="height: 70px"></div></div></div>`);
      const list = parent.querySelector('#place').appendChild(createList(options()));
      await list.updateComplete;
      expectAtStart(list, 150);
      await list.scrollToIndex(1500);
      await expectEvenSteps(list, 33, 1);
      for (const height of [420, 10])
        await expectSteady(list, () => (parent.querySelector('#above').style.height = `${height}px`));
      setScrollPosition(list, 1e8);
      await painted();
      expectAtEnd(list, 70);
      await expectSteady(list, () => list.insertItems(3000, makeItems(20, { firstId: 3000 })));
      setScrollPosition(list, 0);
      await painted();
      expectAtStart(list, 10);
    });
  }

  it('finds a scroller through a slot and a shadow root, past a box that only clips', async () => {
    const shell = fixtureSync('<div><div style="overflow-x: hidden"><div></div></div></div>');
    shell.attachShadow({ mode: 'open' }).innerHTML =
      '<main style="height: 300px; overflow: auto"><h1 style="margin: 0; height: 80px"></h1><slot></slot></main>';
    const list = shell.querySelector('div div div').attachShadow({ mode: 'open' }).appendChild(createList(options()));
    list.innerHTML = '<style>.row { height: 50px }</style>';
    await list.updateComplete;
    shell.shadowRoot.firstChild.scrollTop = 180;
    await painted();
    expect(list.range).to.deep.equal({ first: 2, last: 7 });
  });

  it('lets two lists share the window, and leaves the page alone from out of view', async () => {
    const parent = fixtureSync('<div></div>');
    const [upper, lower] = [createList(options()), createList(options())];
    parent.append(upper, lower);
    await painted();
    expect(lower.range).to.deep.equal({ first: -1, last: -1 });
    lower.insertItems(0, makeItems(10, { firstId: -10 }));
    await frames(2);
    expect(scrollY).to.equal(0);
    await lower.scrollToKey(1000);
    await frames(3);
    expect(rowWithId(lower, 1000).start).to.be.closeTo(0, 1);
    await expectSteady(lower, () => upper.removeItems(0, 500));
    await restsAfter(lower, () => expectEvenSteps(lower, -100, 5));
    expect(renderedRows(upper).length).to.be.below(60);
  });
});

describe('anchor="end"', () => {
  const mountChat = (options) => mountList({ items: makeItems(500), anchor: 'end', ...options });
  const append = (list) => list.insertItems(list.items.length, makeItems(3, { firstId: list.items.at(-1).id + 1 }));
  const stream = (list) =>
    (renderedRows(list).at(-1).element.firstChild.style.height =
      `${renderedRows(list).at(-1).element.offsetHeight + 45}px`);

  for (const [name, options] of Object.entries({
    list: {},
    grid: { layout: 'grid' },
    window: { scroller: 'ancestor', style: 'height: auto' },
    row: { orientation: 'horizontal' },
  })) {
    it(`starts at the end and follows new and growing rows, in a ${name}`, async () => {
      const list = await mountChat(options);
      expectAtEnd(list);
      for (const change of [append, stream, append, stream]) {
        change(list);
        await painted();
        expectAtEnd(list);
      }
    });
  }

  it('stays put while the user is elsewhere, and follows again on return', async () => {
    const list = await mountChat();
    await expectEvenSteps(list, -10, 1);
    await expectSteady(list, () => stream(list));
    await expectSteady(list, () => append(list));
    list.scrollTop = list.scrollHeight;
    await painted();
    append(list);
    await painted();
    expectAtEnd(list);
  });

  it('lets the wheel take the user away while a row is streaming', async () => {
    const list = await mountChat();
    const { x, y } = centerOf(list);
    await mouse.move(x, y);
    const streaming = until(() => {
      list.replaceItem(499, { id: 499, size: list.items[499].size + 1 });
      return list.range.last < 498;
    });
    // The first word is an append like any other. Only from the second on is it a stream.
    const { size } = list.items[499];
    await until(() => list.items[499].size > size + 10);
    await mouse.wheel(x, y, { deltaY: -380 });
    await streaming;
    await restsAfter(list, () => {});
    await expectSteady(list, () => append(list));
  });

  it('stays put when history is prepended, even at the very top', async () => {
    const list = await mountChat({ html: '<p slot="header" style="margin: 0; height: 30px"></p>' });
    list.scrollTop = 0;
    await painted();
    await expectSteady(list, () => list.insertItems(0, makeItems(40, { firstId: -40 })));
    await expectEvenSteps(list, -100, 3);
  });

  it('keeps a few rows at the bottom, and the end in view as the list shrinks', async () => {
    const list = await mountChat({ items: makeItems(2) });
    expectAtEnd(list);
    list.items = makeItems(100);
    await painted();
    list.style.height = '250px';
    await painted();
    expectAtEnd(list);
  });
});
