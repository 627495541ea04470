import { expect, fixtureSync } from '@open-wc/testing';
import {
  createList,
  frames,
  makeItems,
  painted,
  prepared,
  restsAfter,
  rowWithId,
  visibleRows,
} from '../support/list.js';
import { expectAtEnd, expectAtStart, expectSoundScreen, expectSteady } from '../support/screen.js';
import { addStyle, mountIn, visit } from './helpers.js';

const inAncestor = (items, options) => ({
  items,
  scroller: 'ancestor',
  style: 'height: auto; width: auto; flex: 1 0 auto',
  ...options,
});

const scroller = (style) =>
  `<div class="scroller" style="width: 400px; height: 400px; overflow: auto; ${style}"><slot></slot></div>`;

describe('lists side by side', () => {
  const boxes = {
    'the window': '<div></div>',
    'an ancestor': '<div class="scroller" style="height: 500px; overflow: auto"></div>',
  };
  for (const [name, markup] of Object.entries(boxes)) {
    async function mountPair() {
      const box = fixtureSync(markup);
      const lists = [makeItems(500), makeItems(500, { size: (id) => (id < 20 ? 40 : 100) })].map((items) =>
        createList(inAncestor(items)),
      );
      Object.assign(box.appendChild(document.createElement('div')), {
        style: 'display: flex; align-items: start',
      }).append(...lists);
      scrollTo(0, 0);
      await frames(3);
      return { lists, scroller: box.className ? box : document.scrollingElement };
    }

    it(`both move by just what ${name} scrolls, all the way back to their starts`, async () => {
      const { lists, scroller } = await mountPair();
      await restsAfter(lists[0], () => (scroller.scrollTop = 4000));
      for (let step = 0; lists.every((list) => list.range.first > 8); step++) {
        const before = lists.map((list) => visibleRows(list)[0]);
        scroller.scrollTop -= 200;
        await (step % 4 ? painted() : frames(3).then(() => Promise.all(lists.map(prepared))));
        lists.forEach((list, at) =>
          expect(rowWithId(list, before[at].id).start).to.be.closeTo(before[at].start + 200, 1),
        );
      }
      for (let step = 0; step < 100 && scroller.scrollTop > 0; step++) {
        scroller.scrollTop -= 200;
        await frames(2);
        for (const list of lists) expectSoundScreen(list);
      }
      await Promise.all(lists.map(prepared));
      for (const list of lists) expectAtStart(list);
    });

    it(`hold still while items are prepended to one of them, in ${name}`, async () => {
      const { lists, scroller } = await mountPair();
      await restsAfter(lists[0], () => (scroller.scrollTop = 4000));
      const prepend = () => lists[0].insertItems(0, makeItems(30, { firstId: -30 }));
      await expectSteady(lists[1], () => expectSteady(lists[0], prepend, 20));
    });
  }
});

describe('scroll-padding', () => {
  const PADDING = 'scroll-padding: 50px 0 10%';
  const mounts = {
    'the list': () => mountIn('<div><slot></slot></div>', { items: makeItems(1000), style: PADDING }),
    'an ancestor': () => mountIn(scroller(PADDING), inAncestor(makeItems(1000))),
    'the page': () => (
      addStyle(`html { ${PADDING} }`),
      mountIn('<div><slot></slot></div>', inAncestor(makeItems(1000)))
    ),
  };
  for (const [name, mount] of Object.entries(mounts)) {
    it(`of ${name} is kept clear by scrollToIndex`, async () => {
      const list = await mount();
      const size = name === 'the page' ? document.documentElement.clientHeight : 400;
      await list.scrollToIndex(500);
      expect(rowWithId(list, 500).start).to.be.closeTo(50, 1);
      await list.scrollToIndex(700, { align: 'end' });
      expect(rowWithId(list, 700).end).to.be.closeTo(size * 0.9, 1);
      const [{ id }] = visibleRows(list);
      await list.scrollToIndex(id, { align: 'nearest' });
      expect(rowWithId(list, id).start).to.be.closeTo(50, 1);
    });
  }
});

describe('in a column-reverse scroller the list', () => {
  const mount = (items) =>
    mountIn(
      scroller('display: flex; flex-direction: column-reverse'),
      inAncestor(items, { style: 'height: auto; width: auto; flex: none' }),
    );

  it('starts at its end, and follows new items there', async () => {
    const list = await mount(makeItems(1000));
    await frames(2);
    expectAtEnd(list);
    list.insertItems(1000, makeItems(5, { firstId: 1000 }));
    await frames(2);
    expectAtEnd(list);
  });

  it('holds still when its estimate shrinks by more than lies below the viewport', async () => {
    const list = await mount(makeItems(1000));
    await prepared(list);
    await restsAfter(list, () => (list.parentNode.scrollTop = -150));
    await expectSteady(list, () => list.removeItems(0, 300), 20);
  });

  it('scrolls evenly, holds still through edits, and reaches any item', async () => {
    const list = await mount(makeItems(1000));
    await prepared(list);
    for (let step = 0; step < 20; step++) {
      const { id, start } = visibleRows(list)[0];
      list.parentNode.scrollTop -= 150;
      await (step % 5 ? painted() : frames(3).then(() => prepared(list)));
      expect(rowWithId(list, id).start).to.be.closeTo(start + 150, 1);
      expectSoundScreen(list);
    }
    await expectSteady(list, () => list.insertItems(1000, makeItems(50, { firstId: 1000 })), 20);
    await expectSteady(list, () => list.insertItems(0, makeItems(50, { firstId: -50 })), 20);
    await visit(list, 350);
    expect(rowWithId(list, 300).start).to.be.closeTo(0, 1);
    await restsAfter(list, () => (list.parentNode.scrollTop = -1e6));
    expectAtStart(list);
  });
});
