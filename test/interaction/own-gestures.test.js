import { expect, fixtureSync } from '@open-wc/testing';
import { markupBinder, partOf } from '../like-plain/helpers.js';
import { can, centerOf, mouse, pen, pinch, touch } from '../support/input.js';
import { frames, record, until } from '../support/list.js';
import { atRest, dragBy, element, evenItems, mount, order } from './helpers.js';

const STRIP =
  '<div class="own" style="overflow-x: auto; height: 50px"><p style="width: 2000px; margin: 0">Pictures</p></div>';

const mountWith = (markup, options) =>
  mount({
    items: evenItems(100, { size: 100 }),
    binder: markupBinder(`<h2 style="margin: 0">Title</h2>${markup}`),
    ...options,
  });

describe('in a row that can be swiped', () => {
  const parts = {
    'a scroller': STRIP,
    'a range input': '<input class="own" type="range" style="width: 300px">',
    'a slider': '<div class="own" role="slider" style="height: 40px"></div>',
    'a control with touch-action: none': '<div class="own" style="touch-action: none; height: 40px"></div>',
  };
  for (const [name, markup] of Object.entries(parts)) {
    it(`${name} keeps a finger’s pan, and the rest of the row still swipes`, async function () {
      if (!can.touch) this.skip();
      const list = await mountWith(markup, { attributes: { swipe: 'start end' } });
      const swipes = record(list, 'item-swipe');
      const own = partOf(list, 2, '.own');
      await dragBy(own, -140, 0, { input: touch, steps: 10 });
      expect(element(list, 2).hasAttribute('swiping')).to.equal(false);
      await touch.end();
      if (markup === STRIP && can.touchScroll) await until(() => own.scrollLeft > 100);
      await dragBy(partOf(list, 1, 'h2'), 300, 0, { input: touch, steps: 10 });
      await touch.end();
      await until(() => swipes.length);
      expect(swipes.map(({ key }) => key)).to.eql([1]);
    });
  }

  it('a slider keeps the mouse’s drag, but a scroller’s content does not', async () => {
    const list = await mountWith(parts['a slider'] + STRIP.replace('50px', '30px'), {
      attributes: { swipe: 'start end' },
    });
    for (const [selector, swipes] of [
      ['[role=slider]', false],
      ['h2 ~ * + .own', true],
    ]) {
      const { left, top } = partOf(list, 2, selector).getBoundingClientRect();
      await mouse.move(left + 150, top + 6);
      await mouse.down();
      await mouse.move(left + 90, top + 6, { steps: 4 });
      expect(element(list, 2).hasAttribute('swiping')).to.equal(swipes);
      await mouse.move(left + 150, top + 6, { steps: 4 });
      await mouse.up();
    }
  });
});

describe('a pinch at the top of a list', () => {
  it('zooms, and does not refresh', async function () {
    if (!can.pinch) this.skip();
    const list = await mount({ pullToRefresh: true });
    const requests = record(list, 'refresh-request');
    const downward = [
      { x: 200, y: 200 },
      { x: 200, y: 380 },
    ];
    await pinch(downward, [
      { x: 200, y: 160 },
      { x: 200, y: 40 },
    ]);
    await until(() => visualViewport.scale > 1.2, 'the page to zoom');
    await frames(3);
    expect(requests).to.have.length(0);
  });
});

describe('a drag whose release the page does not see', () => {
  async function expectNoMoveAfterClick(list) {
    await mouse.click(395, 300);
    await atRest(list);
    expect(order(list)).to.eql([0, 1, 2, 3, 4, 5]);
  }

  it('is cancelled when a pen lifts over a frame', async function () {
    if (!can.pen) this.skip();
    const list = await mount({ reorderable: true });
    fixtureSync('<iframe title="Other" style="position: fixed; left: 450px; top: 0; height: 400px"></iframe>');
    const { x, y } = centerOf(element(list, 1));
    await pen.down(x, y);
    for (const step of [20, 60, 120]) await pen.move(x, y + step);
    await until(() => list.querySelector('[dragging]'));
    for (const to of [430, 500, 510]) await pen.move(to, y + 120);
    await pen.up(510, y + 120);
    await atRest(list);
    await expectNoMoveAfterClick(list);
  });

  for (const [name, attributes, distance] of [
    ['a move', { reorderable: '' }, [0, 120]],
    ['a swipe', { swipe: 'end' }, [250, 0]],
  ]) {
    it(`is cancelled as ${name}, and the next click commits nothing`, async () => {
      const list = await mount({ attributes });
      await dragBy(element(list, 1), ...distance);
      await until(() => list.querySelector('[dragging], [swiping]'));
      addEventListener('pointerup', (event) => event.stopImmediatePropagation(), { capture: true, once: true });
      await mouse.up();
      await expectNoMoveAfterClick(list);
    });
  }
});
