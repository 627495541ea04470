// The browser scrolls before the list hears of it. A script that scrolls and looks in one task sees that same picture.
import { expect, fixtureSync } from '@open-wc/testing';
import { markupBinder } from '../like-plain/helpers.js';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { mouse } from '../support/input.js';
import {
  createList,
  makeItems,
  mountList,
  painted,
  prepared,
  renderedRows,
  restsAfter,
  rowWithId,
  sizedBinder,
  viewportSize,
  visibleRows,
} from '../support/list.js';
import {
  announceScroll,
  expectEvenSteps,
  expectSoundScreen,
  scrollerOf,
  scrollLength,
  scrollPosition,
  setScrollPosition,
} from '../support/screen.js';

function scrollBy(list, distance) {
  announceScroll(list);
  if (list.orientation === 'horizontal') setScrollPosition(list, scrollPosition(list) + distance);
  else scrollerOf(list).scrollTop += distance;
}

/** The longest stretch of the viewport that any lane leaves empty. */
function longestBlank(list) {
  const rows = visibleRows(list).toSorted((a, b) => a.start - b.start);
  const blanks = rows.map(({ across }) => {
    let [covered, longest] = [0, 0];
    for (const row of rows.filter((each) => Math.abs(each.across - across) < 1)) {
      longest = Math.max(longest, row.start - covered);
      covered = Math.max(covered, row.end);
    }
    return Math.max(longest, viewportSize(list) - covered);
  });
  return rows.length ? Math.max(...blanks) : viewportSize(list);
}

async function expectHeldBothWays(list, gap = 0) {
  for (const distance of [3000, -3000, 9000, -2500]) {
    const length = scrollLength(list);
    scrollBy(list, distance);
    expect(longestBlank(list), `blank px after ${distance}`).to.be.at.most(gap + 4);
    // Firefox works out what overflows only when it lays the list out again.
    list.shadowRoot.querySelector('#track').style.minWidth = `${Math.abs(distance) / 1000}px`;
    expect(scrollLength(list), 'the length of the scroller').to.equal(length);
    await painted();
    expectSoundScreen(list);
  }
}

async function inTheMiddle(list) {
  await list.scrollToIndex(list.items.length / 2);
  await prepared(list);
  return list;
}

describe('rows that the browser has scrolled beyond', () => {
  const PADDED = 'width: 400px; height: 400px; overflow: auto; padding: 40px 0 60px';
  const inAncestor = arrangements['in a scrolling ancestor'];
  const more = {
    'with padding': { style: 'padding: 50px 0 30px' },
    'horizontal with padding, right to left': {
      attributes: { orientation: 'horizontal', dir: 'rtl' },
      style: 'padding: 0 50px 0 30px',
    },
    'in an ancestor with padding': { ...inAncestor, around: PADDED },
    'in a reversed ancestor': {
      ...inAncestor,
      style: 'height: auto; flex: none',
      around: 'width: 420px; height: 400px; overflow: auto; display: flex; flex-direction: column-reverse',
    },
    'anchored at the end': { attributes: { anchor: 'end' } },
    'with a header and a footer': { html: '<p slot="header">Head</p><p slot="footer">Foot</p>' },
  };
  for (const [name, arrangement] of Object.entries({ ...arrangements, ...more })) {
    it(`fill the viewport: ${name}`, async () => {
      // A grid's line is as long as its longest cell, and would leave room after the others.
      const items = makeItems(4000, name.includes('grid') ? { size: 70 } : {});
      const list = await inTheMiddle(await mountArranged(arrangement, { items }));
      await expectHeldBothWays(list, arrangement.style?.includes('gap') ? 7 : 0);
      if (arrangement.snaps || name.includes('reversed')) return;
      await expectEvenSteps(list, 150, 10);
      await expectEvenSteps(list, -150, 10);
    });
  }

  it('fill the viewport among ten million items', async () => {
    const items = new Array(1e7).fill(0).map((_, at) => at);
    const binder = sizedBinder({ bind: (_, view) => view.style.setProperty('--size', '40px') });
    const list = await inTheMiddle(await mountList({ items, binder }));
    for (const distance of [2e6, -4e6, 3000]) {
      scrollBy(list, distance);
      expect(longestBlank(list)).to.be.at.most(4);
      await restsAfter(list, () => {});
    }
  });

  it('stay under their pinned header', async () => {
    const list = createList({ binder: false, items: makeItems(4000), html: '<p slot="header">Head</p>' });
    const [header, row] = [sizedBinder({ sticky: true }), sizedBinder()];
    list.binders.register('*', ({ id }) => (id % 500 === 250 ? header : row));
    fixtureSync('<div></div>').append(list);
    await inTheMiddle(list);
    for (const distance of [3000, -3000]) {
      const length = scrollLength(list);
      scrollBy(list, distance);
      expect(rowWithId(list, 1750).start).to.be.closeTo(0, 1);
      expect(longestBlank(list)).to.be.at.most(4);
      expect(scrollLength(list)).to.equal(length);
      await restsAfter(list, () => {});
    }
  });

  it('still scroll sideways when they are wide, with a column that is frozen', async () => {
    const binder = markupBinder(`<style>.row.row { overflow: visible }</style>
      <div style="width: 900px"><b style="position: sticky; left: 0">Frozen</b></div>`);
    const list = await inTheMiddle(await mountList({ items: makeItems(4000), binder, stickyHeader: true }));
    announceScroll(list);
    list.scrollBy(300, 3000);
    expect(longestBlank(list)).to.be.at.most(4);
    const [{ element, across }] = visibleRows(list);
    expect([across, element.querySelector('b').getBoundingClientRect().left]).to.eql([-300, 0]);
  });

  it('carry the lists inside them, and leave a fixed menu where it is', async () => {
    const binder = sizedBinder({
      create: () => createList({ items: makeItems(500), style: 'height: 150px' }),
      bind: ({ id }, view) => (view.dataset.id = id),
    });
    const list = await inTheMiddle(await mountList({ items: makeItems(400), binder }));
    const inner = await inTheMiddle(renderedRows(list).at(-1).element.firstChild);
    const menu = Object.assign(document.createElement('p'), {
      style: 'position: fixed; inset: 5px auto auto 7px; margin: 0',
    });
    visibleRows(inner)[0].element.append(menu);
    for (const each of [inner, list]) scrollBy(each, 5000);
    expect([longestBlank(list), longestBlank(inner)].map((blank) => blank <= 4)).to.eql([true, true]);
    expect(visibleRows(list).at(-1).element).to.equal(inner.parentNode);
    expect(menu.getBoundingClientRect()).to.include({ top: 5, left: 7 });
  });

  it('leave a header and a footer their room at the true ends', async () => {
    const html = '<div slot="header" style="height: 150px"></div><div slot="footer" style="height: 120px"></div>';
    const list = await inTheMiddle(await mountList({ items: makeItems(4000), html }));
    scrollBy(list, -1e7);
    expect(visibleRows(list)[0].start).to.be.closeTo(150, 1);
    await painted();
    expect(visibleRows(list)[0]).to.include({ index: 0, start: 150 });
    scrollBy(list, 1e7);
    expect(visibleRows(list).at(-1).end).to.be.closeTo(280, 1);
  });

  it('leave with their list when the page scrolls past it', async () => {
    const page = fixtureSync('<div><div style="height: 3000px"></div><div style="height: 3000px"></div></div>');
    const list = createList({ items: makeItems(500), scroller: 'ancestor', style: 'height: auto' });
    page.firstChild.after(list);
    await inTheMiddle(list);
    for (const position of [0, 1e7, 0]) {
      scrollTo(0, position);
      expect(visibleRows(list)).to.eql([]);
      await restsAfter(list, () => {});
      expect(visibleRows(list)).to.eql([]);
    }
  });

  it('do not lengthen the scroller when a row is retained near the end', async () => {
    const list = await mountList({ items: makeItems(4000) });
    list.use({ retains: ({ index }) => index === 3999 });
    await list.scrollToIndex(3999);
    await inTheMiddle(list);
    expect(renderedRows(list).at(-1).index).to.equal(3999);
    await expectHeldBothWays(list);
  });

  it('are in their places for a script that focuses a far row and then scrolls to it', async () => {
    const list = await mountList({ items: makeItems(4000) });
    const { element } = rowWithId(list, 3);
    list.use({ retains: ({ index }) => index === 3 });
    await inTheMiddle(list);
    const last = renderedRows(list).at(-1);
    for (const [id, target] of [
      [last.id, last.element],
      [3, element],
    ]) {
      target.tabIndex = -1;
      target.focus();
      target.scrollIntoView({ block: 'start' });
      await restsAfter(list, () => {});
      expect(rowWithId(list, id).start).to.be.closeTo(0, 1);
    }
    await inTheMiddle(list);
    await expectHeldBothWays(list);
  });

  it('are only those in view while the thumb of a long list is down, since no other has been drawn', async () => {
    const list = await inTheMiddle(await mountList({ items: makeItems(100_000, { size: 40 }) }));
    await mouse.move(394, 200);
    await mouse.down();
    await painted();
    const { id, start } = visibleRows(list)[3];
    scrollBy(list, 600);
    expect(rowWithId(list, id).start).to.be.closeTo(start, 4);
    await restsAfter(list, () => mouse.up());
    await expectEvenSteps(list, 100, 3);
  });

  it('are never moved by an ancestor that clips but does not scroll', async () => {
    const wrapper = fixtureSync('<div style="overflow-x: hidden; padding: 30px 0"></div>');
    const list = wrapper.appendChild(
      createList({ items: makeItems(500), scroller: 'ancestor', style: 'height: auto' }),
    );
    for (const index of [0, 250, 499]) {
      await list.scrollToIndex(index);
      await prepared(list);
      expectSoundScreen(list);
    }
  });
});
