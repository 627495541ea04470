import { expect } from '@open-wc/testing';
import { markupBinder, visit } from '../like-plain/helpers.js';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { frames, makeItems, prepared, renderedRows, rowWithId, sizedBinder, visibleRows } from '../support/list.js';
import { expectSoundScreen, scrollPosition, setScrollPosition } from '../support/screen.js';

const STEP = 170;

const sizes = {
  varied: (id) => 40 + ((id * 7919) % 160),
  'a few shapes': (id) => [240, 120, 80, 171, 60][(id * id + (id >> 2)) % 5],
  equal: () => 150,
};

function mount({ size = sizes.varied, name = 'masonry', items = makeItems(2000, { size }), ...options } = {}) {
  return mountArranged(arrangements[name], { items, layout: 'masonry', columns: 3, style: '', ...options });
}

/** The largest space above a visible cell of one lane, in px. */
function largestHole(list) {
  const rows = visibleRows(list);
  const sharesLane = (a, b) => a.across < b.across + b.width - 1 && b.across < a.across + a.width - 1;
  const holes = rows
    .filter(({ item }) => !item.type)
    .map((row) => row.start - (rows.findLast((other) => other.index < row.index && sharesLane(row, other))?.end ?? 0));
  return Math.max(0, ...holes);
}

/** Scrolls up to `index`. On every frame each cell moves with the scroll, and no hole is in view. */
async function expectSeamlessWayUp(list, index = 0) {
  while (scrollPosition(list) > 0 && list.range.first >= index) {
    const [before, step] = [visibleRows(list), Math.min(STEP, scrollPosition(list))];
    setScrollPosition(list, scrollPosition(list) - step);
    await frames(1);
    // Without `scrollend`, the list corrects its scrollbar only when a script pauses.
    if (!('onscrollend' in window) && scrollPosition(list) < 1500) await prepared(list);
    const moves = before.filter(({ start }) => start < 200).map(({ id, start }) => rowWithId(list, id).start - start);
    expect(Math.max(...moves) - Math.min(...moves), `how unevenly the cells moved at ${list.range.first}`).to.be.below(
      1,
    );
    expect(largestHole(list), `a hole at ${list.range.first}`).to.be.at.most(8);
    expectSoundScreen(list);
  }
}

const places = (list) => visibleRows(list).map(({ id, across, start }) => [id, Math.round(across), Math.round(start)]);

describe('a masonry has no holes on the way back up', function () {
  this.timeout(40_000);

  for (const [kind, size] of Object.entries(sizes)) {
    for (const index of [20, 131]) {
      it(`after a jump to item ${index}, with ${kind} sizes`, async () => {
        const list = await mount({ size });
        await visit(list, index);
        await expectSeamlessWayUp(list);
        expect(visibleRows(list).filter(({ start }) => Math.abs(start) < 1)).to.have.length(3);
      });
    }
  }

  for (const index of [14, 120]) {
    for (const [how, change] of Object.entries({
      'its columns change': (list) => (list.columns = 2),
      'it is narrowed': (list) => (list.style.width = '270px'),
      'items are put at its start': (list) => list.insertItems(0, makeItems(40, { firstId: -40, size: 'auto' })),
    })) {
      it(`after ${how} at item ${index}`, async () => {
        const binder = markupBinder('<p style="margin: 0"></p>');
        const { bind } = binder;
        binder.bind = (item, view) => {
          bind(item, view);
          view.firstChild.style.aspectRatio = 120 / sizes.varied(Math.abs(item.id));
        };
        const list = await mount({ size: 'auto', binder });
        await visit(list, index);
        change(list);
        await frames(3);
        await expectSeamlessWayUp(list);
      });
    }
  }

  it('in the window', async () => {
    const list = await mount({ name: 'masonry in the window', style: 'height: auto' });
    await visit(list, 140);
    await expectSeamlessWayUp(list);
  });

  for (const length of [7, 45, 150]) {
    it(`under the headers of sections of ${length} items`, async () => {
      const items = makeItems(2000, { size: sizes.varied });
      const list = await mount({ items: [] });
      list.binders.register('header', sizedBinder({ span: 'all' }));
      list.items = items.map((item) => (item.id % length ? item : { ...item, type: 'header', size: 30 }));
      await visit(list, 1000);
      await expectSeamlessWayUp(list, 880);
    });
  }
});

describe('a masonry near its start', () => {
  it('is restored as it was', async () => {
    const list = await mount();
    for (let step = 0; step < 8; step++) {
      list.scrollTop += 250;
      await frames(2);
    }
    const [state, before] = [list.saveState(), places(list)];
    list.parentNode.remove();
    const reloaded = await mount();
    await reloaded.restoreState(state);
    await frames(2);
    expect(places(reloaded)).to.eql(before);
  });

  it('keeps no rows that it only measured', async () => {
    const list = await mount();
    await visit(list, 90);
    await prepared(list);
    expect(renderedRows(list)[0].index).to.be.above(45);
  });
});
