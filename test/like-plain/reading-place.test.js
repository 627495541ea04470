import { expect } from '@open-wc/testing';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { click } from '../support/input.js';
import {
  frames,
  makeItems,
  mountList,
  painted,
  prepared,
  rowWithId,
  sizedBinder,
  visibleIds,
  visibleRows,
} from '../support/list.js';
import { expectAtEnd, expectSoundScreen } from '../support/screen.js';
import { addStyle, markupBinder, mountIn, partOf, scrollBy, visit } from './helpers.js';

const topOf = (element) => element.getBoundingClientRect().top;

describe('after a sort the list stays at the same index', () => {
  const sorts = {
    reversed: (items) => items.toReversed(),
    'by size': (items) => items.toSorted((a, b) => a.size - b.size),
    shuffled: (items) => items.map((_, at) => items[(at * 389 + 100) % items.length]),
    'reversed, with one item more': (items) => [...items, { id: -1, size: 50 }].reverse(),
  };
  for (const name of ['list', 'grid', 'masonry', 'horizontal, right to left', 'in the window']) {
    for (const [how, sort] of Object.entries(sorts)) {
      it(`${how}: ${name}`, async () => {
        const list = await mountArranged(arrangements[name], { items: makeItems(10_000) });
        await visit(list, 300);
        const { first } = list.range;
        list.items = sort(list.items);
        await frames(2);
        expect(list.range.first).to.be.closeTo(first, name === 'list' ? 0 : 3);
        expectSoundScreen(list);
      });
    }
  }

  it('even when a row in view has the focus', async () => {
    const list = await mountList({ items: makeItems(10_000), binder: markupBinder('<button>Sort</button>') });
    await visit(list, 300);
    partOf(list, 300, 'button').focus();
    list.items = list.items.toReversed();
    await frames(2);
    expect(list.range.first).to.equal(300);
  });
});

describe('the row being read is not followed when it is moved along with another edit', () => {
  const edits = {
    'a removal above': (list) => list.removeItems(0),
    'an insertion above': (list) => list.insertItems(0, makeItems(3, { firstId: -3 })),
    'a removal below': (list) => list.removeItems(900, 5),
  };
  for (const [name, edit] of Object.entries(edits)) {
    for (const to of [2, 420, 495, 560]) {
      it(`to ${to}, with ${name}`, async () => {
        const list = await mountList({ items: makeItems(1000, { size: 40 }) });
        await visit(list, 500);
        list.moveItem(500, to);
        edit(list);
        await frames(2);
        expect(visibleIds(list).slice(0, 2)).to.include(501);
      });
    }
  }
});

describe('in a tall row', () => {
  const words = 'meadow '.repeat(60);
  const article = `<figure style="margin: 0; height: 100px"></figure>${`<p style="margin: 0">${words}</p>`.repeat(40)}`;
  const paragraph = (list, at) => partOf(list, 3, `p:nth-of-type(${at})`);

  async function readArticle(name, binder = markupBinder(article)) {
    const list = await mountArranged(arrangements[name], { items: makeItems(10, { size: 'auto' }), binder });
    await visit(list, 3);
    await scrollBy(list, topOf(paragraph(list, 20)) + 5);
    return list;
  }

  for (const name of ['list', 'in the window', 'in a scrolling ancestor']) {
    it(`the text stays put when a figure above it grows and shrinks: ${name}`, async () => {
      const list = await readArticle(name);
      const top = topOf(paragraph(list, 20));
      for (const height of [400, 20]) {
        partOf(list, 3, 'figure').style.height = `${height}px`;
        for (let frame = 0; frame < 3; frame++) {
          await painted();
          expect(topOf(paragraph(list, 20))).to.be.closeTo(top, 1);
        }
      }
    });
  }

  it('the text stays put when something below it grows', async () => {
    const list = await readArticle('list');
    const top = topOf(paragraph(list, 20));
    paragraph(list, 35).style.height = '900px';
    await frames(3);
    expect(topOf(paragraph(list, 20))).to.be.closeTo(top, 1);
  });

  it('the paragraph being read stays on top when the list gets wider and narrower', async () => {
    const list = await readArticle('list');
    for (const width of [800, 250]) {
      list.style.width = `${width}px`;
      await frames(3);
      expect(topOf(paragraph(list, 20))).to.be.closeTo(-5, 10);
    }
  });

  for (const name of ['horizontal', 'horizontal, right to left']) {
    it(`a column stays put when one before it grows: ${name}`, async () => {
      const columns = `<div style="display: flex">${'<p style="width: 100px">Text</p>'.repeat(20)}</div>`;
      const list = await mountArranged(arrangements[name], {
        items: makeItems(10, { size: 'auto' }),
        binder: markupBinder(columns),
      });
      await visit(list, 3);
      await scrollBy(list, 850);
      const { left } = paragraph(list, 10).getBoundingClientRect();
      paragraph(list, 1).style.width = '400px';
      await frames(3);
      expect(paragraph(list, 10).getBoundingClientRect().left).to.be.closeTo(left, 1);
    });
  }
});

describe('a control that was just used stays in place', () => {
  const details = '<details><summary style="height: 40px">Message</summary><p style="height: 700px">More</p></details>';
  const items = makeItems(200, { size: 'auto' });

  for (const name of ['list', 'in a scrolling ancestor']) {
    it(`when it opens a row at the end of a chat: ${name}`, async () => {
      const list = await mountArranged(arrangements[name], { items, anchor: 'end', binder: markupBinder(details) });
      await visit(list, 199);
      await prepared(list);
      const summary = partOf(list, 195, 'summary');
      const top = topOf(summary);
      await click(summary);
      await frames(4);
      expect([summary.parentNode.open, Math.round(topOf(summary) - top)]).to.eql([true, 0]);
    });
  }

  it('when it closes a long row from its end', async () => {
    const markup =
      '<p style="height: 900px; margin: 0"></p><button onclick="this.previousSibling.style.height = 0">Less</button>';
    const list = await mountList({ items, binder: markupBinder(markup) });
    await visit(list, 50);
    await scrollBy(list, 700);
    const button = partOf(list, 50, 'button');
    const top = topOf(button);
    await click(button);
    await frames(4);
    expect(topOf(button)).to.be.closeTo(top, 1);
  });

  it('while a chat still follows its end for rows that grow by themselves', async () => {
    const list = await mountList({ items, anchor: 'end', binder: markupBinder(`${details}<i>Like</i>`) });
    await prepared(list);
    await click(partOf(list, 195, 'i'));
    partOf(list, 199, 'details').open = true;
    await frames(4);
    expectAtEnd(list);
  });
});

describe('a group that closes under its pinned header', () => {
  for (const name of ['list', 'grid', 'horizontal', 'in the window']) {
    for (const way of ['an edit', 'a filter']) {
      it(`leaves that header on top, and the next group after it, by ${way}: ${name}`, async () => {
        const items = makeItems(1000, { size: 40 }).map((item) => (item.id % 100 ? item : { ...item, type: 'header' }));
        const list = await mountArranged(arrangements[name], { items: [] });
        list.binders.register('header', sizedBinder({ sticky: true, span: 'all' }));
        list.items = items;
        await visit(list, 150);
        if (way === 'an edit') list.removeItems(101, 99);
        else list.filter = ({ id }) => id <= 100 || id >= 200;
        await painted();
        expect(visibleIds(list).slice(0, 3)).to.eql([100, 200, 201]);
      });
    }
  }
});

describe('a list whose rows are wider than it', () => {
  it('stays scrolled sideways while it scrolls down', async () => {
    const items = makeItems(120, { size: (id) => (id < 80 ? 30 : 120) });
    const list = await mountList({
      items,
      style: 'overflow-x: auto',
      binder: markupBinder('<p style="width: 1500px">Wide</p>'),
    });
    addStyle('.row { overflow: visible !important }');
    await frames(2);
    list.scrollLeft = 300;
    for (let step = 0; step < 25; step++) {
      list.scrollTop += 300;
      await frames(2);
    }
    expect([list.scrollLeft, list.range.last > 100]).to.eql([300, true]);
  });
});

describe('a chat that was collapsed', () => {
  for (const height of [0, 150]) {
    it(`to ${height} px shows the messages that came meanwhile, and goes on following its end`, async () => {
      const list = await mountList({ items: makeItems(100), anchor: 'end' });
      for (const size of [height, 400]) {
        list.style.height = `${size}px`;
        // A browser that lays out now reports the scroll to the new end before the resize.
        void list.scrollTop;
        await frames(2);
        list.insertItems(list.items.length, makeItems(3, { firstId: 5000 + size }));
        await frames(2);
      }
      expectAtEnd(list);
    });
  }

  const ways = {
    'to no height': (box, on) => (box.style.height = on ? '0' : '400px'),
    'by display: none': (box, on) => (box.hidden = on),
    'in a <details>': (box, on) => (box.parentNode.open = !on),
  };
  for (const [how, collapse] of Object.entries(ways)) {
    it(`${how} comes back where it was, at its end and away from it`, async () => {
      const list = await mountIn(
        '<details open><div style="height: 400px; overflow: hidden"><slot></slot></div></details>',
        {
          items: makeItems(500, { size: (id) => 30.4 + (id % 7) * 9 }),
          anchor: 'end',
          style: 'height: 100%; box-sizing: border-box; padding: 6px; --binder-list-gap: 6px',
        },
      );
      await prepared(list);
      for (const distance of [0, -333]) {
        if (distance) await scrollBy(list, distance);
        const { id, start } = visibleRows(list)[0];
        for (const isCollapsed of [true, false]) {
          collapse(list.parentNode, isCollapsed);
          await frames(4);
        }
        await prepared(list);
        expect(rowWithId(list, id).start).to.be.closeTo(start, 1);
      }
    });
  }
});
