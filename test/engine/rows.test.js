import { expect, fixtureSync } from '@open-wc/testing';
import { can, centerOf, click, keyboard, mouse, touch } from '../support/input.js';
import {
  createList,
  makeItems,
  mountList,
  painted,
  prepared,
  record,
  renderedRows,
  restsAfter,
  rowWithId,
  until,
  visibleIds,
  rowElements,
} from '../support/list.js';

const buttonBinder = {
  create: () =>
    Object.assign(document.createElement('div'), {
      innerHTML: '<span></span> <button data-action="star"><b>Star</b></button>',
    }),
  bind(item, view) {
    view.dataset.id = item.id;
    view.style.height = '50px';
    view.firstChild.textContent = `Item ${item.id}`;
  },
};

const mount = (options) => mountList({ items: makeItems(1000), binder: buttonBinder, ...options });
const partOf = (list, id, selector) => rowWithId(list, id).element.querySelector(selector);
const focusedId = (list) => list.rowOf(document.activeElement)?.key;

async function scrollInSteps(list, ...steps) {
  for (const step of steps) {
    list.scrollTop += step;
    await painted();
  }
}

describe('row events', () => {
  it('send item-click for the item that a recycled row shows now, out of a shadow root', async () => {
    const host = fixtureSync('<div></div>');
    const list = host
      .attachShadow({ mode: 'open' })
      .appendChild(createList({ items: makeItems(1000), binder: buttonBinder }));
    const clicks = record(host, 'item-click');
    await list.scrollToIndex(500);
    list.removeItems(0);
    await list.updateComplete;
    await click(partOf(list, 502, 'span'));
    expect(clicks).to.have.length(1);
    expect(clicks[0]).to.include({ item: list.items[501], index: 501, key: 502 });
    expect(clicks[0].originalEvent).to.be.instanceOf(MouseEvent);
  });

  it('send item-action, and no item-click, for a click inside [data-action]', async () => {
    const starred = [];
    const list = await mount({ environment: { star: (item) => starred.push(item.id) } });
    const [clicks, actions] = [record(list, 'item-click'), record(list, 'item-action')];
    await click(partOf(list, 2, 'b'));
    list.addEventListener('item-action', (event) => event.preventDefault());
    await click(partOf(list, 3, 'b'));
    expect(actions.map(({ action, index }) => [action, index])).to.deep.equal([
      ['star', 2],
      ['star', 3],
    ]);
    expect(starred).to.deep.equal([2]);
    expect(clicks).to.be.empty;
  });

  for (const input of ['mouse', 'touch']) {
    it(`send item-long-press, and no item-click, for a ${input} that is held`, async function () {
      if (input === 'touch' && !can.touch) this.skip();
      const list = await mount();
      const [clicks, presses] = [record(list, 'item-click'), record(list, 'item-long-press')];
      const { x, y } = centerOf(rowWithId(list, 3).element);
      if (input === 'touch') await touch.start(x, y);
      else await mouse.move(x, y).then(() => mouse.down());
      await until(() => presses.length);
      await (input === 'touch' ? touch.end() : mouse.up());
      await click(rowWithId(list, 5).element);
      expect(presses.map(({ key }) => key)).to.deep.equal([3]);
      expect(clicks.map(({ key }) => key)).to.deep.equal([5]);
    });
  }

  it('leave rowOf to name the row of any node', async () => {
    const list = await mount({ html: '<h1 slot="header">Title</h1>' });
    expect(list.rowOf(partOf(list, 4, 'b').firstChild)).to.deep.equal({ item: list.items[4], index: 4, key: 4 });
    expect([list.rowOf(list.firstChild), list.rowOf(list), list.rowOf(null)]).to.deep.equal([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('document order', () => {
  it('is left alone while scrolling, and restored at rest around the focus', async () => {
    const list = await mount();
    await list.scrollToIndex(100);
    partOf(list, 103, 'button').focus();
    const displayed = () => rowElements(list).filter((element) => list.rowOf(element));
    const isInOrder = () => renderedRows(list).every(({ element }, at) => element === displayed()[at]);
    await restsAfter(list, async () => {
      await scrollInSteps(list, 350, 350, 350, 350, 350, -300);
      expect(isInOrder(), 'in order while scrolling').to.equal(false);
    });
    await prepared(list);
    expect(rowElements(list)).to.have.ordered.members(renderedRows(list).map(({ element }) => element));
    expect(focusedId(list)).to.equal(103);
  });

  it('takes Tab through the items one by one, in both directions', async () => {
    const list = await mount();
    await list.scrollToIndex(500);
    partOf(list, 500, 'button').focus();
    for (const [key, from, to] of [
      ['Tab', 501, 522],
      ['Shift+Tab', 521, 495],
    ]) {
      for (let id = from; id !== to + Math.sign(to - from); id += Math.sign(to - from)) {
        await keyboard.press(key);
        expect(focusedId(list)).to.equal(id);
      }
    }
  });

  it('takes Tab from a row that was scrolled away to its neighbour', async () => {
    const list = await mount();
    partOf(list, 2, 'button').focus();
    await list.scrollToIndex(700);
    await keyboard.press('Tab');
    expect(focusedId(list)).to.equal(3);
    await until(() => visibleIds(list).includes(3));
  });

  it('never hands the focus to another item when the focused one is removed', async () => {
    const list = await mount();
    partOf(list, 2, 'button').focus();
    list.replaceItem(2, { id: 5000 });
    await list.updateComplete;
    expect(focusedId(list)).to.not.equal(5000);
  });

  it('gives selected text in item order, and keeps the rows at its ends', async () => {
    const list = await mount();
    await restsAfter(list, () => scrollInSteps(list, 350, 350, 350, 350, 350, -300));
    const [first, , , , last] = visibleIds(list);
    const selection = getSelection();
    selection.setBaseAndExtent(partOf(list, first, 'span'), 0, partOf(list, last, 'span'), 1);
    expect(String(selection).match(/\d+/g).map(Number)).to.deep.equal(visibleIds(list).slice(0, 5));
    await painted();
    await list.scrollToIndex(800);
    expect([selection.anchorNode, selection.focusNode].map((node) => list.rowOf(node).key)).to.deep.equal([
      first,
      last,
    ]);
    selection.removeAllRanges();
  });
});
