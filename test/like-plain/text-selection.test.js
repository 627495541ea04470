import { expect } from '@open-wc/testing';
import { BinderRegistry, nestedBinder } from '../../src/index.ts';
import { announced, evenItems } from '../interaction/helpers.js';
import { pagerOf, mountSettled, sizedSource } from '../paging/list-helpers.js';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { keyboard, mouse } from '../support/input.js';
import {
  frames,
  makeItems,
  mountList,
  painted,
  prepared,
  rowElements,
  rowWithId,
  sizedBinder,
  until,
  visibleRows,
} from '../support/list.js';
import { copy, idsIn } from '../support/output.js';
import { addStyle, markupBinder, mountIn, partOf, range, scrollBy, viewOf, visit } from './helpers.js';

/** The point just inside the start or the end of a row's text. */
function edgeOf(list, id, side) {
  const text = document.createRange();
  text.selectNodeContents(viewOf(list, id));
  const { left, right, top, height } = text.getBoundingClientRect();
  return [side === 'start' ? left + 1 : right + 2, top + height / 2];
}

/** Clicks before the text of `first`, goes to `last`, and Shift+clicks after its text. Backward if `last` is less. */
async function select(list, first, last) {
  await list.scrollToIndex(first, { align: 'center' });
  await prepared(list);
  await mouse.click(...edgeOf(list, first, first < last ? 'start' : 'end'));
  await list.scrollToIndex(last, { align: 'center' });
  await until(() => rowWithId(list, last));
  await prepared(list);
  await keyboard.down('Shift');
  await mouse.click(...edgeOf(list, last, first < last ? 'end' : 'start'));
  await keyboard.up('Shift');
}

const unselected = (list, first, last) =>
  visibleRows(list)
    .filter(({ id, element }) => id > first && id < last && !getSelection().containsNode(element, true))
    .map(({ id }) => id);

afterEach(() => getSelection().removeAllRanges());

describe('a text selection in Safari 17, whose getComposedRanges() takes no dictionary', () => {
  const { getComposedRanges } = Selection.prototype;
  afterEach(() => (Selection.prototype.getComposedRanges = getComposedRanges));

  it('keeps its ends while the list scrolls', async () => {
    Selection.prototype.getComposedRanges = function (...shadowRoots) {
      if (!shadowRoots.every((root) => root instanceof ShadowRoot)) throw new TypeError('Not a ShadowRoot');
      return getComposedRanges.call(this, { shadowRoots });
    };
    const list = await mountList({ items: evenItems(1000) });
    await select(list, 3, 300);
    expect(String(getSelection())).to.match(/^Item 3\s[^]*Item 300$/);
  });
});

describe('a text selection', () => {
  it('that is dragged past the edge holds every row in view', async () => {
    const list = await mountList({ items: evenItems(1000) });
    await prepared(list);
    await mouse.move(...edgeOf(list, 2, 'start'));
    await mouse.down();
    await mouse.move(200, 380, { steps: 5 });
    await mouse.move(200, 440, { steps: 5 });
    const reached = () => list.rowOf(getSelection().focusNode)?.index ?? (getSelection().isCollapsed ? 0 : Infinity);
    while (list.range.first < 40) {
      list.scrollTop += 30;
      await mouse.move(200 + (list.range.first % 2), 440);
      await new Promise(requestAnimationFrame);
      // This is what the frame paints. The selection follows the scroll a moment later.
      expect(reached()).to.be.at.least(9);
      expect(unselected(list, 2, reached())).to.eql([]);
    }
    expect(reached()).to.be.at.least(list.range.first);
  });

  it('that is dragged over a gap, or from one, ends at the nearest row', async () => {
    const list = await mountList({ items: evenItems(1000), style: '--binder-list-gap: 20px; padding: 0 30px' });
    await visit(list, 100);
    await prepared(list);
    await mouse.move(10, rowWithId(list, 101).start + 10);
    await mouse.down();
    await mouse.move(200, rowWithId(list, 104).end + 5, { steps: 5 });
    await mouse.up();
    await painted();
    expect(idsIn(String(getSelection()))).to.eql(range(101, 104));
  });

  it('in a field is left alone when it is dragged out of the rows', async () => {
    const list = await mountList({ items: evenItems(5), binder: markupBinder('<input value="some words">') });
    const field = partOf(list, 1, 'input');
    await mouse.move(4, 50);
    await mouse.down();
    await mouse.move(380, 52);
    await mouse.move(420, 55);
    await frames(2);
    await mouse.up();
    expect([document.activeElement === field, field.selectionEnd - field.selectionStart]).to.eql([true, 10]);
  });

  it('holds the rows that are scrolled into view between its ends', async () => {
    const list = await mountList({ items: evenItems(1000) });
    await select(list, 2, 600);
    for (let step = 0; step < 12; step++) {
      list.scrollTop -= 170;
      await painted();
      expect(unselected(list, 2, 600)).to.eql([]);
    }
  });
});

describe('copying gives every row between the ends of the selection', () => {
  for (const name of ['list', 'grid', 'masonry', 'horizontal', 'in the window']) {
    it(`in order, as text and HTML: ${name}`, async () => {
      const list = await mountArranged(arrangements[name], {
        items: makeItems(1000, { size: (id) => 70 + (id % 3) * 9 }),
      });
      await select(list, 20, 320);
      const { start } = rowWithId(list, 320);
      const { text, html } = await copy();
      expect(idsIn(text)).to.eql(range(20, 320));
      expect(idsIn(new DOMParser().parseFromString(html, 'text/html').body.textContent)).to.eql(range(20, 320));
      await until(() => rowElements(list).length < 200, 'the copied rows to go');
      expect(rowWithId(list, 320).start).to.be.closeTo(start, 1);
    });
  }

  it('that was made backward, with a line for each', async () => {
    const list = await mountList({ items: evenItems(1000) });
    await select(list, 400, 100);
    expect((await copy()).text.trim().split(/\n+/)).to.eql(range(100, 400).map((id) => `Item ${id}`));
  });

  it('for a list in a shadow root', async () => {
    const list = await mountList({ items: evenItems(1000) });
    const root = list.parentNode.attachShadow({ mode: 'open' });
    root.innerHTML = '<style>.row { height: 40px }</style>';
    root.append(list);
    await select(list, 10, 210);
    expect(idsIn((await copy()).text)).to.eql(range(10, 210));
  });

  it('and all of them when the selection runs past the list', async () => {
    const list = await mountIn('<div><p>Before</p><slot></slot><p>After</p></div>', { items: evenItems(300) });
    await scrollBy(list, 2000);
    await mouse.click(600, 20);
    getSelection().selectAllChildren(list.parentNode);
    expect(idsIn((await copy()).text)).to.eql(range(0, 299));
  });

  it('and every row of the lists inside those rows', async () => {
    const binders = new BinderRegistry().register('*', sizedBinder());
    const shelves = range(0, 39).map((id) => ({ id, books: makeItems(30, { firstId: id * 30 }) }));
    const binder = nestedBinder({ items: ({ books }) => books, binders });
    const list = await mountIn('<div><p>Before</p><slot></slot><p>After</p></div>', { items: shelves, binder });
    addStyle('binder-list binder-list { height: 100px }');
    await prepared(list);
    await mouse.click(600, 20);
    getSelection().selectAllChildren(list.parentNode);
    expect(idsIn((await copy()).text)).to.eql(range(0, 1199));
  });

  it('up to 10,000, and says how many more there were', async function () {
    this.timeout(120_000);
    const list = await mountList({ items: evenItems(20_000) });
    await select(list, 5, 15_004);
    const { text } = await copy();
    expect(idsIn(text).slice(0, 10_000).join()).to.equal(range(5, 10_004).join());
    const [, count] = text.match(/Items not copied: ([\d,]+)\./);
    expect(Number(count.replace(',', '')) + idsIn(text).length).to.equal(15_000);
  });

  it('that a pager has loaded, and says how many it has not', async () => {
    const list = await mountSettled({ pager: pagerOf(sizedSource(1000, { size: 40 })), html: '' });
    list.insertAdjacentHTML('afterend', '<p>After</p>');
    await mouse.click(600, 20);
    getSelection().selectAllChildren(list.parentNode);
    const { text } = await copy();
    const ids = idsIn(text);
    expect(ids).to.eql(range(0, ids.length - 1));
    expect(text).to.contain(`Items not copied: ${1000 - ids.length}.`);
    await until(() => announced() === `Items not copied: ${1000 - ids.length}.`);
  });
});
