import { expect, fixtureSync } from '@open-wc/testing';
import { mountArranged, arrangements } from '../support/arrangements.js';
import { centerOf, click, keyboard } from '../support/input.js';
import {
  createList,
  makeItems,
  painted,
  prepared,
  record,
  renderedRows,
  rowWithId,
  sizedBinder,
  until,
  viewportSize,
} from '../support/list.js';
import { expectSoundScreen, scrollPosition, setScrollPosition } from '../support/screen.js';

const HEADER = 30;
const grouped = (count, groupSize) =>
  makeItems(count).map((item) => (item.id % groupSize ? item : { ...item, type: 'header', size: HEADER }));

async function mount(items, arrangement = {}) {
  const list = await mountArranged(arrangement);
  list.binders.register('header', sizedBinder({ sticky: true }));
  list.items = items;
  await list.updateComplete;
  return list;
}

/** The header of whatever is at the viewport's start must be there, unless the next one has pushed it. */
function expectPinned(list, groupSize) {
  const rows = renderedRows(list);
  const onScreen = rows.filter(({ item, end }) => item.type === 'header' && end > 0.5);
  const [header, next] = onScreen;
  const under = rows.find(({ item, end }) => !item.type && end > 0.5);
  if (header.start > 0.5) expect(header.start, 'a header further down').to.be.below(8);
  else expect(header.start).to.be.closeTo(Math.min(0, (next?.start ?? Infinity) - HEADER), 1);
  // In the gap before a header, no row is under the one that is on its way out.
  expect((next?.start < 8 ? next : header).id).to.equal(under.id - (under.id % groupSize));
}

describe('sticky rows', () => {
  for (const name of [
    'list',
    'grid',
    'masonry',
    'horizontal, right to left',
    'in the window',
    'in a scrolling ancestor',
  ]) {
    it(`pin the right header on every frame, and push it off with the next: ${name}`, async () => {
      const list = await mount(grouped(5000, 10), arrangements[name]);
      await list.scrollToIndex(2505);
      for (const step of [...Array(14).fill(43), ...Array(14).fill(-71)]) {
        setScrollPosition(list, scrollPosition(list) + step);
        await painted();
        expectPinned(list, 10);
      }
    });
  }

  it('find a header that was never rendered, deep in a huge group', async () => {
    const list = await mount(grouped(1_000_000, 400_000));
    for (const share of [0.7, 0.3, 0.95]) {
      list.scrollTop = share * list.scrollHeight;
      await painted();
      expectPinned(list, 400_000);
    }
  });

  it('are found through a selector too, and follow the data', async () => {
    const [header, row] = [sizedBinder({ sticky: true }), sizedBinder()];
    const list = createList({ items: grouped(5000, 1000), binder: (item) => (item.type ? header : row) });
    list.scrollToIndex(2500);
    fixtureSync('<div></div>').append(list);
    await list.updateComplete;
    expect(rowWithId(list, 2000).start).to.equal(0);
    list.removeItems(2000);
    await list.updateComplete;
    expect(rowWithId(list, 1000).start).to.equal(0);
    expect(rowWithId(list, 1000).element.hasAttribute('pinned')).to.equal(true);
  });

  it('are found through a selector however far back the first one is', async () => {
    const [header, row] = [sizedBinder({ sticky: true }), sizedBinder()];
    const items = makeItems(100_000).with(5000, { id: 5000, type: 'header', size: HEADER });
    const list = createList({ items, binder: (item) => (item.type ? header : row) });
    list.scrollToIndex(90_000);
    fixtureSync('<div></div>').append(list);
    await until(() => rowWithId(list, 5000)?.element.hasAttribute('pinned'));
    expect(rowWithId(list, 5000).start).to.be.closeTo(0, 1);
  });

  it('are the real row, above the others, and take clicks', async () => {
    const list = await mount(grouped(1000, 100), { style: 'padding: 12px' });
    const clicks = record(list, 'item-click');
    await list.scrollToIndex(250);
    list.scrollTop += 20;
    await painted();
    const { element, start } = rowWithId(list, 200);
    const { x, y } = centerOf(element);
    expect(start).to.be.closeTo(0, 0.5);
    expect(element.contains(document.elementFromPoint(x, y))).to.equal(true);
    await click(element);
    expect(clicks.map(({ index }) => index)).to.deep.equal([200]);
    expect(renderedRows(list).filter(({ id }) => id === 200)).to.have.length(1);
  });

  it('never cover the target of scrollToIndex', async () => {
    const list = await mount(grouped(1000, 100));
    for (const [index, options, start] of [
      [750, {}, HEADER],
      [300, {}, 0],
      [301, {}, HEADER],
      [299, { align: 'nearest' }, HEADER],
      [620, { behavior: 'smooth' }, HEADER],
    ]) {
      await list.scrollToIndex(index, options);
      expect(rowWithId(list, index).start, `item ${index}`).to.be.closeTo(start, 1);
      expectSoundScreen(list);
    }
  });

  it('make room for a bar of the page’s', async () => {
    const list = await mount(grouped(1000, 100), { style: '--binder-list-sticky-offset: 2rem' });
    await list.scrollToIndex(550);
    expect([500, 550].map((id) => Math.round(rowWithId(list, id).start))).to.deep.equal([32, 32 + HEADER]);
  });

  it('stay at the edge when the list’s padding changes', async () => {
    const list = await mount(grouped(1000, 100), { style: 'padding: 20px' });
    await list.scrollToIndex(550);
    list.style.padding = '0';
    await until(() => Math.abs(rowWithId(list, 500).start) < 1);
  });

  it('stay in their own place when another extension renders one between passes', async () => {
    const list = await mount(grouped(1000, 100));
    let context;
    list.use({ setUp: (given) => (context = given), retains: ({ index }) => index === 700 });
    await list.scrollToIndex(550);
    await prepared(list);
    context.render(700);
    await painted();
    expect(rowWithId(list, 700).start).to.be.at.least(viewportSize(list));
    expectPinned(list, 100);
  });

  it('never cover the focus', async () => {
    const list = await mount(grouped(1000, 100));
    list.use({ rowBound: ({ element, item }) => void (element.firstChild.tabIndex = item.type ? -1 : 0) });
    await list.scrollToIndex(550);
    rowWithId(list, 551).element.firstChild.focus();
    for (let id = 550; id > 540; id--) {
      await keyboard.press('Shift+Tab');
      await until(() => list.rowOf(document.activeElement).key === id && rowWithId(list, id).start > HEADER - 1);
    }
    expect(rowWithId(list, 500).start).to.be.closeTo(0, 1);
  });
});
