import { expect } from '@open-wc/testing';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { can, centerOf, click, mouse, touch } from '../support/input.js';
import { record, rowWithId, until } from '../support/list.js';
import {
  announced,
  atFramePace,
  atRest,
  dragBy,
  element,
  evenItems,
  focusedId,
  holdStill,
  mount,
  order,
  press,
  selected,
} from './helpers.js';

async function mountSwipeable(options) {
  const list = await mount({ swipe: 'start end', style: 'margin-left: 100px', ...options });
  const details = record(list, 'item-swipe');
  return { list, details, swipes: () => details.map(({ key, direction }) => [key, direction]) };
}

/** A swipe with no speed left in it. */
async function swipeSlowly(list, id, dx, dy = 0) {
  await dragBy(element(list, id), dx, dy);
  await holdStill();
  await mouse.up();
  await atRest(list);
}

describe('swipe', () => {
  for (const animated of [false, true]) {
    it(`removes a row beyond half the width${animated ? ', with animation' : ''}`, async () => {
      const { list, details } = await mountSwipeable({ animated });
      const { items } = list;
      const clicks = record(list, 'item-click');
      await swipeSlowly(list, 1, 150);
      await swipeSlowly(list, 2, -230);
      expect(details).to.eql([{ item: items[2], index: 2, key: 2, direction: 'start', items: list.items }]);
      expect([order(list, 3), clicks, announced()]).to.eql([[0, 1, 3], [], 'Removed Item 2.']);
    });
  }

  it('completes a short flick', async () => {
    const { list, swipes } = await mountSwipeable();
    await atFramePace(() => dragBy(element(list, 1), 60, 0).then(() => mouse.up()));
    await atRest(list);
    expect(swipes()).to.eql([[1, 'end']]);
  });

  it('goes only where swipe and canSwipe allow', async () => {
    const { list, swipes } = await mountSwipeable({ swipe: 'END', canSwipe: ({ id }) => id !== 2 });
    for (const [id, dx] of [
      [1, -230],
      [2, 230],
      [3, 230],
    ])
      await swipeSlowly(list, id, dx);
    expect(swipes()).to.eql([[3, 'end']]);
    expect(() => (list.swipe = 'left')).to.throw(TypeError, 'swipe must be one of start, end');
  });

  it('is mirrored right-to-left, and runs up and down in a horizontal list', async () => {
    const { list, swipes } = await mountSwipeable({ attributes: { dir: 'rtl' } });
    await swipeSlowly(list, 1, 230);
    list.orientation = 'horizontal';
    await list.updateComplete;
    await swipeSlowly(list, 2, 0, 230);
    expect(swipes()).to.eql([
      [1, 'start'],
      [2, 'end'],
    ]);
  });

  it('springs back when prevented, or on Escape', async () => {
    const { list, swipes } = await mountSwipeable();
    list.addEventListener('item-swipe', (event) => event.preventDefault());
    await swipeSlowly(list, 1, 230);
    await dragBy(element(list, 2), 230, 0);
    await press('Escape');
    await mouse.up();
    await atRest(list);
    expect([swipes(), list.items.length]).to.eql([[[1, 'end']], 100]);
  });

  it('shows a slot behind the row, with the progress', async () => {
    const { list } = await mountSwipeable({
      html: '<p slot="swipe-end" style="margin: 0">Archive</p><p slot="swipe-start">Delete</p><h2 slot="header">Mail</h2>',
    });
    const [archive, remove] = list.querySelectorAll('p');
    const place = centerOf(element(list, 3));
    await dragBy(element(list, 3), list.clientWidth / 4, 0);
    for (const each of [archive, element(list, 3)]) {
      expect(Number(getComputedStyle(each).getPropertyValue('--binder-list-swipe-progress'))).to.be.closeTo(0.5, 0.01);
    }
    expect([centerOf(archive), remove.checkVisibility()]).to.eql([place, false]);
    expect([element(list, 3).getAttribute('swiping'), list.scrollWidth]).to.eql(['end', list.clientWidth]);
    await press('Escape');
    await atRest(list);
    expect(archive.checkVisibility()).to.equal(false);
  });

  it('leaks no offset when the item goes in mid-swipe', async () => {
    const { list, swipes } = await mountSwipeable();
    await dragBy(element(list, 1), 230, 0);
    list.items = evenItems(100, { firstId: 500 });
    await list.updateComplete;
    expect(list.querySelector('[swiping], [style*=translate], [style*=progress]')).to.equal(null);
    await mouse.up();
    await atRest(list);
    expect(swipes()).to.eql([]);
  });

  it('gives the right index after the items change in mid-swipe', async () => {
    const { list, details } = await mountSwipeable();
    await dragBy(element(list, 3), 230, 0);
    list.removeItems(0);
    await mouse.up();
    await atRest(list);
    expect([details[0].index, order(list, 3)]).to.eql([2, [1, 2, 4]]);
  });

  it('is done by Delete and Backspace, which pass the focus on and deselect', async () => {
    const { list, swipes } = await mountSwipeable({ selection: 'single' });
    await click(element(list, 1));
    await press('Delete', 'Backspace');
    list.swipe = 'start';
    await press('Delete');
    expect([swipes(), focusedId(list), selected(list)]).to.eql([
      [
        [1, 'end'],
        [2, 'start'],
        [3, 'start'],
      ],
      4,
      [],
    ]);
  });

  it('asks, and springs back, with a pager', async () => {
    const pager = new Pager({ pageSize: 20, source: arraySource(evenItems(100)) });
    const { list, details } = await mountSwipeable({ items: undefined, pager });
    await until(() => rowWithId(list, 1));
    await swipeSlowly(list, 1, 230);
    expect([details.map(({ key, items }) => [key, items]), rowWithId(list, 1).across]).to.eql([[[1, undefined]], 0]);
  });

  it('works by touch', async function () {
    if (!can.touch) this.skip();
    const { list, swipes } = await mountSwipeable();
    await dragBy(element(list, 5), -230, -30, { input: touch });
    await touch.end();
    await atRest(list);
    expect([swipes(), list.scrollTop]).to.eql([[[5, 'start']], 0]);
  });

  it('never steals a scroll', async function () {
    if (!can.touchScroll) this.skip();
    const { list, swipes } = await mountSwipeable();
    const { x, y } = await dragBy(element(list, 8), 20, -100, { input: touch });
    await touch.move(x + 230, y, { steps: 3 });
    expect(list.querySelector('[swiping]')).to.equal(null);
    await touch.end();
    expect([swipes(), list.scrollTop > 0]).to.eql([[], true]);
  });

  it('springs back when the touch is cancelled', async function () {
    if (!can.touchCancel) this.skip();
    const { list, swipes } = await mountSwipeable();
    await dragBy(element(list, 1), 230, 0, { input: touch });
    await touch.cancel();
    await atRest(list);
    expect(swipes()).to.eql([]);
  });
});
