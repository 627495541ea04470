import { expect } from '@open-wc/testing';
import { BinderRegistry, nestedBinder } from '../../src/index.ts';
import { can, centerOf, click, mouse, touch } from '../support/input.js';
import { painted, renderedRows, sizedBinder } from '../support/list.js';
import {
  atRest,
  controlsBinder,
  dragBy,
  element,
  evenItems,
  longPress,
  mount,
  press,
  ROW,
  selected,
} from './helpers.js';

const everything = {
  selection: 'multiple',
  reorderable: true,
  swipe: 'start end',
  pullToRefresh: true,
  animated: true,
};

function logEvents(list, log = [], prefix = '') {
  for (const type of ['selection-change', 'item-move', 'item-swipe', 'refresh-request']) {
    list.addEventListener(type, () => log.push(prefix + type));
  }
  return log;
}

describe('all interactions on one list', () => {
  it('gives each mouse gesture to one of them', async () => {
    const list = await mount(everything);
    const log = logEvents(list);
    for (const [id, dx, dy] of [
      [1, 5, 2 * ROW],
      [4, 230, 20],
      [5, 0, 0],
    ]) {
      await dragBy(element(list, id), dx, dy, { steps: 12 });
      await mouse.up();
      await atRest(list);
    }
    expect(log).to.eql(['item-move', 'item-swipe', 'selection-change']);
  });

  it('gives each touch gesture to one of them', async function () {
    if (!can.touch) this.skip();
    const list = await mount(everything);
    const log = logEvents(list);
    const lift = async () => (await touch.end(), await painted(), atRest(list));
    const { x, y } = await longPress(list, 1);
    await touch.move(x, y + 3 * ROW, { steps: 4 });
    await lift();
    await dragBy(element(list, 5), 230, 0, { input: touch });
    await lift();
    await dragBy(element(list, 2), 0, 150, { input: touch });
    await lift();
    await longPress(list, 6);
    await lift();
    expect([log, selected(list)]).to.eql([['item-move', 'item-swipe', 'refresh-request', 'selection-change'], [6]]);
  });

  it('gives gestures and keys in a nested list to that list alone', async () => {
    const log = [];
    const binder = nestedBinder({
      items: () => evenItems(20),
      binders: new BinderRegistry().register('*', sizedBinder()),
      setUp: (inner) => logEvents(Object.assign(inner, everything, { style: 'height: 100px' }), log, 'inner '),
    });
    const list = await mount({ ...everything, binder });
    logEvents(list, log, 'outer ');
    const inner = renderedRows(list)[1].element.firstChild;
    for (const [id, dx, dy] of [
      [1, 230, 0],
      [2, 0, 90],
    ]) {
      await dragBy(element(inner, id), dx, dy);
      await mouse.up();
      await atRest(list);
    }
    await press('ArrowDown', 'Space', 'Alt+ArrowRight');
    expect(log).to.eql(['item-move', 'item-swipe', 'selection-change', 'item-move'].map((type) => `inner ${type}`));
  });

  it('leaves presses in a popover of a row to the popover', async () => {
    const list = await mount(everything);
    const log = logEvents(list);
    const popover = Object.assign(document.createElement('div'), { popover: 'manual', style: 'padding: 40px' });
    element(list, 1).firstChild.append(popover);
    popover.showPopover();
    await click(popover);
    for (const [dx, dy] of [
      [230, 0],
      [0, -90],
    ]) {
      await dragBy(popover, dx, dy);
      await mouse.up();
      await atRest(list);
    }
    expect(log).to.eql([]);
  });

  it('paints a menu that is open in a row above the rows after it', async () => {
    const list = await mount({ ...everything, binder: controlsBinder() });
    const view = element(list, 1).firstChild;
    const menu = Object.assign(document.createElement('div'), {
      style: 'position: absolute; top: 100%; width: 99px; height: 99px',
    });
    view.append(menu);
    await click(view.querySelector('input'));
    const { x, y } = centerOf(menu);
    expect(document.elementFromPoint(x, y) === menu).to.equal(true);
  });
});
