// A page's styles reach the rows, and may put a transition on everything.
import { expect, fixtureSync } from '@open-wc/testing';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { makeItems, mountList, painted, rowWithId, visibleRows } from '../support/list.js';
import { expectEvenSteps, expectSoundScreen, expectSteady } from '../support/screen.js';

const styles = {
  'a transition of everything on its rows': 'binder-item { transition: all 60s }',
  'the reset for reduced motion': '* { transition-duration: 0.01ms !important }',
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

it('leaves a row’s other transitions running', async () => {
  fixtureSync('<style>binder-item { transition: all 60s } .dim > binder-item { opacity: 0.5 }</style>');
  const list = await mountList({ items: makeItems(100) });
  await painted();
  const { element } = rowWithId(list, 1);
  list.className = 'dim';
  list.replaceItem(0, { id: 0, size: 200 });
  await painted();
  expect(element.getAnimations().map(({ transitionProperty }) => transitionProperty)).to.eql(['opacity']);
});
