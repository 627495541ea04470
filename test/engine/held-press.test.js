// What the user sees and clicks while the page is too busy to hear of a scroll.
import { expect } from '@open-wc/testing';
import { can, centerOf, click, keyboard, mouse, send } from '../support/input.js';
import {
  frames,
  makeItems,
  mountList,
  prepared,
  record,
  restsAfter,
  rowWithId,
  sizedBinder,
  until,
  visibleRows,
} from '../support/list.js';
import { markupBinder } from '../like-plain/helpers.js';
import { imageDataOf } from '../support/output.js';
import { announceScroll } from '../support/screen.js';

const items = makeItems(3000, { size: 40 });

async function mountInTheMiddle(options) {
  const list = await mountList({ items, ...options });
  await list.scrollToIndex(1000);
  await prepared(list);
  return list;
}

describe('in the frames that the browser presents while the page is stalled', () => {
  before(function () {
    if (!can.scrollWhileStalled) this.skip();
  });

  /** A row's colour tells its id, and only the list's own background has any blue. */
  const binder = sizedBinder({
    bind({ id }, view) {
      view.dataset.id = id;
      view.style.cssText = `height: 40px; background: rgb(${id >> 8} ${id & 255} 0)`;
    },
  });

  /** Gives the id that each line of pixels showed when the scroll was over, or NaN where it was blank. */
  async function scrollWhileStalled(list, distance, press) {
    const name = crypto.randomUUID();
    const url = (path, gate) => `${location.origin}/${path}?held=${gate}-${name}`;
    const wait = (address) => {
      const request = new XMLHttpRequest();
      request.open('GET', address, false);
      request.send();
    };
    const stall = () => [url('release', 'stalled'), url('red.svg', 'over')].forEach(wait);
    list.addEventListener('scroll', () => setTimeout(stall), { once: true });
    const urls = { stalledUrl: url('red.svg', 'stalled'), releaseUrl: url('release', 'over') };
    const { data, width } = await imageDataOf(
      await send('scrollWhileStalled', { x: 200, y: 210, distance, press, ...urls }),
    );
    return Array.from({ length: 400 }, (_, y) => data.subarray(4 * (y * width + 200))).map(([r, g, b]) =>
      b ? NaN : r * 256 + g,
    );
  }

  for (const [distance, press] of [
    [6000, 'mouse'],
    [-6000, 'mouse'],
    [6000, 'touch'],
    [400, 'mouse'],
  ]) {
    it(`rows fill the list after ${distance} px, and a click by ${press} goes to the one that was seen`, async () => {
      const list = await mountInTheMiddle({ binder, style: 'background: blue' });
      const clicks = record(list, 'item-click');
      const seen = await scrollWhileStalled(list, distance, press);
      expect(seen.filter(Number.isNaN)).to.eql([]);
      expect(Math.abs(seen[0] - 1000)).to.be.within(5, 60);
      await until(() => clicks.length);
      await prepared(list);
      expect(clicks.map(({ key }) => key)).to.eql([seen[210]]);
      expect(visibleRows(list)[0].id).to.be.closeTo(seen[0], 1);
    });
  }
});

describe('a press on a row that is held', () => {
  /** The list hears of no scroll until the next press. */
  async function holdRows(list, distance) {
    const deafness = new AbortController();
    addEventListener('scroll', (event) => event.stopPropagation(), { capture: true, signal: deafness.signal });
    addEventListener('pointerdown', () => deafness.abort(), { capture: true, once: true });
    // The wheel goes on turning, so the list does not come to rest either.
    const turning = setInterval(() => announceScroll(list), 20);
    deafness.signal.addEventListener('abort', () => clearInterval(turning));
    announceScroll(list);
    list.scrollTop += distance;
    await frames(2);
    return visibleRows(list)[4];
  }

  for (const distance of [5000, -5000]) {
    it(`selects that row, which stays where it was seen, after ${distance} px`, async () => {
      const list = await mountInTheMiddle({ selection: 'single' });
      const clicks = record(list, 'item-click');
      const { id, start, element } = await holdRows(list, distance);
      await click(element);
      await until(() => clicks.length);
      await prepared(list);
      expect([clicks.map(({ key }) => key), [...list.selectedKeys]]).to.eql([[id], [id]]);
      expect(rowWithId(list, id).start).to.be.closeTo(start, 1);
    });
  }

  it('acts on the control that was under the pointer, and leaves the next click alone', async () => {
    const binder = markupBinder('<button data-action="open">Open</button><input type="checkbox"><input type="text">');
    const list = await mountInTheMiddle({ binder });
    const actions = record(list, 'item-action');
    const partOf = (id, selector) => rowWithId(list, id).element.querySelector(selector);

    let { id } = await holdRows(list, 5000);
    await click(partOf(id, 'button'));
    await until(() => actions.length);
    expect(actions.map(({ key }) => key)).to.eql([id]);

    await prepared(list);
    ({ id } = await holdRows(list, 5000));
    await click(partOf(id, '[type=checkbox]'));
    await until(() => list.querySelector(':checked'));
    expect([...list.querySelectorAll(':checked')]).to.eql([partOf(id, '[type=checkbox]')]);

    await prepared(list);
    ({ id } = await holdRows(list, -9000));
    await click(partOf(id, '[type=text]'));
    await until(() => document.activeElement.type === 'text');
    await keyboard.type('hi');
    expect(partOf(id, '[type=text]').value).to.equal('hi');

    let isTrusted;
    list.addEventListener('click', (event) => ({ isTrusted } = event));
    await click(partOf(id, 'button'));
    expect([isTrusted, actions.length]).to.eql([true, 2]);
  });

  it('is not mistaken for a press at the end of a list that has just grown', async () => {
    const list = await mountList({ items, style: 'padding-bottom: 60px' });
    await restsAfter(list, () => (list.scrollTop = 1e7));
    await prepared(list);
    const grow = () => {
      list.items = [...items, { id: 3000, size: 40 }];
      list.performUpdate();
    };
    addEventListener('pointerdown', grow, { capture: true, once: true });
    const presses = [];
    list.addEventListener('mousedown', ({ isTrusted }) => presses.push(isTrusted));
    await click(visibleRows(list)[3].element);
    expect(presses).to.eql([true]);
  });

  it('is no click if it strays', async () => {
    const list = await mountInTheMiddle();
    const clicks = record(list, 'item-click');
    const { x, y } = centerOf((await holdRows(list, 5000)).element);
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 60, y);
    await mouse.up();
    await frames(8);
    expect(clicks).to.eql([]);
  });
});
