// A page's styles reach the rows, and may put a transition on everything.
import { expect, fixtureSync } from '@open-wc/testing';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { makeItems, mountList, painted, rowWithId, sizedBinder, visibleRows } from '../support/list.js';
import { expectEvenSteps, expectSoundScreen, expectSteady } from '../support/screen.js';

const styles = {
  'a transition of everything on its rows': 'binder-item { transition: all 60s }',
  // A view that is given its height would take a frame to reach it, as it may under any transition of its own.
  'the reset for reduced motion': ':not(.row) { transition-duration: 0.01ms !important }',
};

for (const [what, css] of Object.entries(styles)) {
  describe(`a list under ${what}`, () => {
    beforeEach(() => fixtureSync(`<style>${css}</style>`));
    afterEach(() => scrollTo(0, 0));

    for (const name of ['list', 'grid', 'horizontal grid', 'horizontal, right to left', 'in the window']) {
      it(`puts its rows in place at once: ${name}`, async () => {
        const list = await mountArranged(arrangements[name], { items: makeItems(3000) });
        await painted();
        await list.scrollToIndex(1500);
        expect(rowWithId(list, 1500).start).to.be.closeTo(0, 1);
        await expectSteady(list, () => list.insertItems(0, makeItems(600, { firstId: 5000 })), 15);
        await expectEvenSteps(list, -150, 8);
      });
    }

    it('puts its sticky rows in place at once', async () => {
      const items = makeItems(3000).map((item) => (item.id % 10 ? item : { ...item, type: 'header' }));
      const list = await mountList();
      list.binders.register('header', sizedBinder({ sticky: true }));
      list.items = items;
      await painted();
      await list.scrollToIndex(1505);
      await expectSteady(list, () => list.insertItems(0, makeItems(600, { firstId: 5000 })), 15);
      expect(rowWithId(list, 1500).start).to.be.closeTo(0, 1);
    });

    it('gives its rows their new lanes at once', async () => {
      const list = await mountList({ items: makeItems(300), layout: 'grid', columns: 2 });
      await painted();
      list.columns = 4;
      await list.updateComplete;
      for (const { width } of visibleRows(list)) expect(width).to.be.closeTo(list.clientWidth / 4, 1);
      expectSoundScreen(list);
    });
  });
}

describe('a row’s own transition', () => {
  for (const [declared, property, value] of [
    ['all', 'opacity', '0.5'],
    ['translate', 'translate', '20px'],
  ]) {
    it(`of ${declared} still runs for ${property}`, async () => {
      fixtureSync(`<style>binder-item { transition: ${declared} 60s }</style>`);
      const list = await mountList({ items: makeItems(100) });
      await painted();
      const { element } = rowWithId(list, 1);
      element.style[property] = value;
      list.replaceItem(0, { id: 0, size: 200 });
      await painted();
      expect(element.getAnimations().map(({ transitionProperty }) => transitionProperty)).to.eql([property]);
    });
  }
});
