import { expect } from '@open-wc/testing';
import { arrangements, mountArranged } from '../support/arrangements.js';
import {
  frames,
  makeItems,
  painted,
  renderedRows,
  rowWithId,
  sizedBinder,
  restsAfter,
  viewportSize,
  visibleRows,
} from '../support/list.js';
import {
  expectAtEnd,
  expectAtStart,
  expectEvenSteps,
  expectSoundScreen,
  expectSteady,
  scrollLength,
  scrollPosition,
  setScrollPosition,
} from '../support/screen.js';

/** Ten million items, without the memory for them. */
const hugeItems = new Proxy([], {
  get: (array, name) =>
    name === 'length' ? 1e7 : /^\d+$/.test(String(name)) ? makeItems(1, { firstId: +name })[0] : array[name],
});

for (const [name, arrangement] of Object.entries(arrangements)) {
  describe(`${name}`, () => {
    const mount = (properties) => mountArranged(arrangement, properties);

    async function mountInTheMiddle(properties) {
      const list = await mount({ items: makeItems(10_000), ...properties });
      await list.scrollToIndex(5000);
      await painted();
      return list;
    }

    it('fills the viewport with few rows, and reports their range', async () => {
      const list = await mount({ items: makeItems(10_000) });
      expectAtStart(list);
      const visible = visibleRows(list);
      expect(renderedRows(list).length).to.be.at.most(2 * visible.length + 8);
      expect(list.range).to.deep.equal({ first: 0, last: visible.at(-1).index });
    });

    it('aligns a far item with the start, the centre and the end', async () => {
      const list = await mount({ items: makeItems(10_000) });
      for (const [index, align, fraction] of [
        [7001, 'start', 0],
        [303, 'center', 0.5],
        [9000, 'end', 1],
      ]) {
        expect(await list.scrollToIndex(index, { align })).to.equal(true);
        const { start, end } = rowWithId(list, index);
        expect(start + (end - start) * fraction, align).to.be.closeTo(viewportSize(list) * fraction, 1);
        expectSoundScreen(list);
      }
    });

    it('holds what is being read through every kind of change above it', async () => {
      const list = await mountInTheMiddle();
      // In a grid, the changes put other items before this one in its line.
      const [{ id }] = visibleRows(list);
      for (const change of [
        () => list.insertItems(0, makeItems(50, { firstId: 1e6 })),
        () => list.removeItems(100, 31),
        () => (list.items = structuredClone(list.items)),
        () => list.moveItem(3, 9000),
        () => (list.items = list.items.map((item) => ({ ...item, size: item.size * 1.37 }))),
      ]) {
        await expectSteady(list, change, 2, id);
      }
    });

    it('holds it through hiding, and through detaching', async () => {
      const list = await mountInTheMiddle();
      const parent = list.parentNode;
      await expectSteady(list, async () => {
        parent.hidden = true;
        await frames(2);
        list.insertItems(0, makeItems(9, { firstId: 1e6 }));
        await frames(2);
        parent.hidden = false;
      });
      await expectSteady(list, async () => {
        list.remove();
        await frames(2);
        list.removeItems(0, 4);
        parent.append(list);
      });
      await expectSteady(list, () => parent.append(list));
    });

    it('holds it when rows grow late', async () => {
      const list = await mountInTheMiddle();
      await expectSteady(list, () => {
        for (const { element } of renderedRows(list)) element.firstChild.style.setProperty('--size', '133.3px');
      });
    });

    it('paints no blank frame after a jump, and stays under 7 million px', async () => {
      const list = await mount({ items: hugeItems });
      let lastIndex = 0;
      for (const share of [0.001, 0.25, 0.5, 0.5005, 0.9]) {
        setScrollPosition(list, share * scrollLength(list));
        await painted();
        expectSoundScreen(list);
        expect(list.range.first)
          .to.be.above(lastIndex)
          .and.closeTo(share * 1e7, 1e5);
        lastIndex = list.range.first;
      }
      expect(scrollLength(list)).to.be.below(7e6);
    });

    it('is exact at both ends of ten million rows', async () => {
      const list = await mount({ items: hugeItems });
      setScrollPosition(list, scrollLength(list));
      await painted();
      expectAtEnd(list);
      setScrollPosition(list, 0);
      await painted();
      expectAtStart(list);
    });

    it('shows the end, and then all, as the data shrinks under the viewport', async () => {
      const list = await mountInTheMiddle();
      list.items = list.items.slice(0, 200);
      await painted();
      expectAtEnd(list);
      list.items = list.items.slice(0, 1);
      await painted();
      expectAtStart(list);
      expect(scrollPosition(list)).to.equal(0);
    });

    it('keeps a focused row, and makes no more elements than fit around the viewport', async () => {
      // On a busy machine, late frames release more views than the default pool keeps, and those are made again.
      const binder = sizedBinder({ poolSize: 1000 });
      const list = await mountInTheMiddle({ binder, items: makeItems(20_000, { size: 50 }) });
      const view = rowWithId(list, 5000).element.firstChild;
      view.tabIndex = 0;
      view.focus({ preventScroll: true });
      for (let step = 0; step < 24; step++) {
        setScrollPosition(list, scrollPosition(list) + 400);
        await painted();
      }
      expect(binder.log.created).to.be.at.most(5 * visibleRows(list).length + 4);
      expect(document.activeElement).to.equal(view);
      expect(view.dataset.id).to.equal('5000');
      expectSoundScreen(list);
    });

    if (arrangement.snaps) return;

    it('moves by just what was scrolled, through unmeasured rows, deep in a huge list', async () => {
      const list = await mount({ items: hugeItems });
      await list.scrollToIndex(9e6);
      await expectEvenSteps(list, -137, 10);
      await expectEvenSteps(list, 90, 5);
    });

    it('arrives exactly at the start by small steps, however wrong its estimates were', async () => {
      // Without `scrollend`, a script's steps look like one smooth scroll until they pause.
      const step = () =>
        'onscrollend' in window
          ? expectEvenSteps(list, -150, 1)
          : restsAfter(list, () => expectEvenSteps(list, -150, 1));
      const items = makeItems(3000, { size: (id) => (id < 24 ? 110.3 : 20.6) });
      const list = await mount({ items: [] });
      list.items = items;
      await list.scrollToIndex(30);
      while (renderedRows(list)[0].index > 0 || renderedRows(list)[0].start < -400) await step();
      setScrollPosition(list, scrollPosition(list) - 450);
      await painted();
      expectAtStart(list);
      expect(scrollPosition(list)).to.equal(0);
    });
  });
}
