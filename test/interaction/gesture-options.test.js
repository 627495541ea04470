import { expect } from '@open-wc/testing';
import { centerOf, mouse } from '../support/input.js';
import { frames, record, until } from '../support/list.js';
import { atFramePace, atRest, dragBy, element, evenItems, mount, order } from './helpers.js';

async function dropAfter(list, id, dx, dy) {
  await dragBy(element(list, id), dx, dy);
  await mouse.up();
  await atRest(list);
}

describe('the gestures property', () => {
  it('sets how long a long press takes', async () => {
    const list = await mount({ gestures: { longPressDelay: 0 } });
    const presses = record(list, 'item-long-press');
    // Timers run in the order of their deadlines, however late they all are.
    const pressesAfter = (delay) =>
      new Promise((resolve) => {
        list.addEventListener('pointerdown', () => setTimeout(() => resolve(presses.length), delay), { once: true });
      });
    const { x, y } = centerOf(element(list, 1));
    await mouse.move(x, y);
    const [soon] = await Promise.all([pressesAfter(50), mouse.down()]);
    await mouse.up();
    list.gestures = { longPressDelay: Infinity };
    const [late] = await Promise.all([pressesAfter(450), mouse.down()]);
    expect([soon, late]).to.eql([1, 1]);
  });

  // The rows are 40 px high. In the grid they are 100 px wide.
  for (const [layout, moveThreshold, id, short, enough, expected] of [
    ['list', 0.2, 1, [0, 6], [0, 12], [0, 2, 1, 3]],
    ['list', 0.9, 2, [0, -32], [0, -39], [0, 2, 1, 3]],
    ['list', 1, 2, [0, 36], [0, 60], [0, 1, 3, 2]],
    ['grid', 0.2, 1, [15, 0], [25, 0], [0, 2, 1, 3]],
    ['grid', 1, 1, [-90, 0], [-120, 0], [1, 0, 2, 3]],
  ]) {
    it(`moves a row of a ${layout} once it covers ${moveThreshold} of its neighbour`, async () => {
      const gestures = { moveThreshold };
      const list = await mount({ items: evenItems(4), layout, columns: 4, reorderable: true, gestures });
      await dropAfter(list, id, ...short);
      expect(order(list)).to.eql([0, 1, 2, 3]);
      await dropAfter(list, id, ...enough);
      expect(order(list)).to.eql(expected);
    });
  }

  for (const [layout, swipeThreshold, short, enough] of [
    ['list', 0.2, 70, 90],
    ['list', 0.7, 260, 290],
    ['grid', 0.4, 70, 90],
  ]) {
    it(`swipes a row of a ${layout} beyond ${swipeThreshold} of its width`, async () => {
      const gestures = { swipeThreshold, swipeVelocity: Infinity };
      const list = await mount({ items: evenItems(4), layout, swipe: 'end', gestures });
      await dropAfter(list, 0, short, 0);
      expect(order(list)).to.eql([0, 1, 2, 3]);
      await dropAfter(list, 0, enough, 0);
      expect(order(list)).to.eql([1, 2, 3]);
    });
  }

  it('sets the speed at which a short swipe counts', async () => {
    const list = await mount({ swipe: 'end', gestures: { swipeVelocity: 1.5 } });
    // Four moves and a release, 16 ms apart, make 0.75 px per ms.
    await atFramePace(() => dropAfter(list, 1, 60, 0));
    expect(order(list, 3)).to.eql([0, 1, 2]);
    list.gestures = { swipeVelocity: 0.4 };
    await atFramePace(() => dropAfter(list, 1, 60, 0));
    expect(order(list, 3)).to.eql([0, 2, 3]);
  });

  it('scales the scrolling at an edge, down to none', async () => {
    const list = await mount({ items: evenItems(1000), reorderable: true, gestures: { autoScrollSpeed: 0 } });
    await dragBy(element(list, 8), 0, 55);
    await frames(5);
    expect(list.scrollTop).to.equal(0);
    list.gestures = { autoScrollSpeed: 1e6 };
    await until(() => list.scrollTop > 0);
    expect(list.range.last).to.equal(999);
  });

  it('refuses what is not a setting, and keeps the ones that it has', async () => {
    const gestures = { longPressDelay: 200, moveThreshold: undefined };
    const list = await mount({ gestures });
    for (const [value, message] of [
      ['fast', /gestures must be an object/],
      [{ longPress: 1 }, /a field of gestures must be one of longPressDelay, .* but is "longPress"/],
      [{ longPressDelay: '200' }, /gestures.longPressDelay must be a number from 0, but is "200"/],
      [{ swipeThreshold: 50 }, /gestures.swipeThreshold must be a number above 0 and up to 1, but is 50/],
      [{ moveThreshold: 0 }, /gestures.moveThreshold/],
      [{ swipeVelocity: NaN }, /gestures.swipeVelocity/],
      [{ autoScrollSpeed: -1 }, /gestures.autoScrollSpeed/],
    ]) {
      expect(() => (list.gestures = value)).to.throw(TypeError, message);
    }
    expect(list.gestures).to.equal(gestures);
  });
});
