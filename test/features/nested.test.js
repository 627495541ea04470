import { expect } from '@open-wc/testing';
import { BinderRegistry, nestedBinder } from '../../src/index.ts';
import { click } from '../support/input.js';
import {
  makeItems,
  mountList,
  painted,
  record,
  renderedRows,
  restsAfter,
  rowWithId,
  sizedBinder,
  visibleRows,
} from '../support/list.js';
import { expectSoundScreen } from '../support/screen.js';
import { innerOf } from './nested-helpers.js';

const shelves = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, cards: makeItems(200, { firstId: id * 1000 }) }));

async function mount(options, card = sizedBinder()) {
  const binder = nestedBinder({
    items: (shelf) => shelf.cards,
    binders: new BinderRegistry().register('*', card),
    setUp: (inner) => (inner.style.height = '100px'),
  });
  return mountList({ items: shelves(300), binder, ...options });
}

describe('nestedBinder', () => {
  it('shows each row’s own items by the time the outer list is complete', async () => {
    const list = await mount();
    await list.scrollToIndex(150);
    for (const { element, key } of visibleRows(list)) {
      expect(visibleRows(element.firstChild)[0]).to.include({ id: key * 1000, start: 0 });
      expectSoundScreen(element.firstChild);
    }
  });

  it('shares one pool among the inner lists', async () => {
    const card = sizedBinder();
    const list = await mount({}, card);
    for (let index = 0; index < 120; index += 3) await list.scrollToIndex(index);
    expect(card.log.bound.length).to.be.above(800);
    expect(card.log.created).to.be.below(120);
  });

  it('keeps each inner position with its key, and gives it to no other', async () => {
    const list = await mount();
    await innerOf(list, 1).scrollToIndex(120);
    innerOf(list, 1).scrollLeft += 11;
    await list.scrollToIndex(100);
    await painted();
    for (const { element } of renderedRows(list)) expect(element.firstChild.scrollLeft).to.equal(0);

    list.items = structuredClone(list.items).toSpliced(0, 1);
    await list.scrollToIndex(0);
    expect(rowWithId(innerOf(list, 1), 1120).start).to.be.closeTo(-11, 1);
    await restsAfter(list, async () => {
      for (const step of [400, 400, 400, 400, -400, -400, -400, -400])
        await painted(((list.scrollTop += step), window));
    });
    expect(rowWithId(innerOf(list, 1), 1120).start).to.be.closeTo(-11, 1);
    expect(innerOf(list, 2).scrollLeft).to.equal(0);
  });

  it('sends inner clicks and actions to outer listeners once, with the inner item', async () => {
    const opened = [];
    const list = await mount({ environment: { open: (card) => opened.push(card.id) } });
    const [clicks, actions] = [record(list, 'item-click'), record(list, 'item-action')];
    await click(rowWithId(innerOf(list, 1), 1002).element);
    const { element } = rowWithId(innerOf(list, 2), 2001);
    element.firstChild.dataset.action = 'open';
    await click(element.firstChild);
    expect(clicks.map(({ item, index }) => [item.id, index])).to.deep.equal([[1002, 2]]);
    expect(actions.map(({ item }) => item.id)).to.deep.equal([2001]);
    expect(opened).to.deep.equal([2001]);
  });
});
