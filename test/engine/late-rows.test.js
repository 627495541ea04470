import { expect } from '@open-wc/testing';
import {
  makeItems,
  mountList,
  painted,
  isPrepared,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
} from '../support/list.js';
import { expectSoundScreen } from '../support/screen.js';

/** A binder whose views stay empty until `fill()` is called, unless `isPrompt` says otherwise of their items. */
function lateBinder({ isPrompt = () => false, ...options } = {}) {
  const sized = sizedBinder(options);
  const waiting = new Map();
  return {
    ...sized,
    bind(item, view) {
      view.replaceChildren();
      view.style.setProperty('--size', '0');
      if (isPrompt(item)) sized.bind(item, view);
      else waiting.set(view, item);
    },
    unbind: (view) => waiting.delete(view),
    /** Returns how many views it filled. */
    fill() {
      const { size } = waiting;
      for (const [view, item] of waiting) sized.bind(item, view);
      waiting.clear();
      return size;
    },
  };
}

/** Lets every row fill a frame after it is bound, until the list binds no more. */
async function fillAll(list, binder) {
  await painted();
  await until(() => !binder.fill() && isPrepared(list));
}

describe('rows that are empty at first', () => {
  const items = makeItems(5000, { size: 30 });

  for (const [name, properties, most] of [
    ['a list', {}, 80],
    ['a horizontal list', { orientation: 'horizontal' }, 80],
    ['a grid', { layout: 'grid', columns: 2 }, 160],
    ['masonry', { layout: 'masonry', columns: 2 }, 160],
  ]) {
    it(`cost few views in ${name}, also after a jump`, async () => {
      const binder = lateBinder();
      const list = await mountList({ binder, items, ...properties });
      await fillAll(list, binder);
      expectSoundScreen(list);
      await list.scrollToIndex(3000);
      await fillAll(list, binder);
      expect(visibleIds(list)[0]).to.equal(3000);
      expectSoundScreen(list);
      expect(binder.log.created).to.be.at.most(most);
    });
  }

  it('cost few views between the rows of a binder that is prompt', async () => {
    const binder = lateBinder();
    const list = await mountList({ binder });
    list.binders.register('header', sizedBinder());
    list.items = items.map((item) => (item.id % 25 ? item : { ...item, type: 'header' }));
    await fillAll(list, binder);
    expectSoundScreen(list);
    expect(binder.log.created).to.be.at.most(110);
  });

  it('hold the room of their binder’s estimate, and then of the rows that have filled', async () => {
    const binder = lateBinder({ estimatedSize: 80 });
    const list = await mountList({ binder, items });
    expect(list.range).to.deep.equal({ first: 0, last: 4 });
    await fillAll(list, binder);
    await list.scrollToIndex(3000);
    expect(list.range).to.deep.equal({ first: 3000, last: 3013 });
  });

  it('take no room when they are few', async () => {
    const list = await mountList({ binder: lateBinder({ isPrompt: ({ id }) => id > 9 }), items });
    expect(rowWithId(list, 10).start).to.equal(0);
  });

  it('take no room when their binder has had its other rows ready', async () => {
    const list = await mountList({ binder: lateBinder({ isPrompt: ({ id }) => id % 10 === 0 }), items });
    expect(rowWithId(list, 100).start).to.equal(300);
  });

  for (const [name, hide] of Object.entries({
    hidden: (view) => (view.hidden = true),
    'collapsed around their text': (view) => (view.textContent = 'Collapsed'),
  })) {
    it(`take no room when they are ${name}`, async () => {
      const sized = sizedBinder({ recycle: false });
      const binder = { ...sized, bind: (item, view) => (item.id < 100 ? hide(view) : sized.bind(item, view)) };
      const list = await mountList({ binder, items });
      list.style.setProperty('--size', '0');
      await painted();
      expect(rowWithId(list, 100).start).to.equal(0);
    });
  }

  it('take no room, and leave no blank, when hundreds of them stay empty among rows that are ready', async () => {
    const list = await mountList({ binder: lateBinder({ isPrompt: ({ id }) => id < 5 || id >= 700 }), items });
    await painted();
    expect(rowWithId(list, 700)?.start).to.equal(150);
  });

  it('hold their room when they follow many rows that were ready', async () => {
    const binder = lateBinder({ isPrompt: ({ id }) => id < 100 });
    const list = await mountList({ binder, items });
    await list.scrollToIndex(3000);
    await list.updateComplete;
    expect(list.range).to.deep.equal({ first: 3000, last: 3013 });
    expect(binder.log.created).to.be.at.most(850);
  });

  for (const [name, scrollTop] of Object.entries({ 'at the start': 0, 'after a scroll': 5020 })) {
    it(`are not all bound when they are slow, and stay in place ${name}`, async () => {
      const binder = lateBinder();
      const list = await mountList({ binder, items });
      list.scrollTop = scrollTop;
      await until(() => list.range.first === Math.floor(scrollTop / 50) && isPrepared(list));
      const { first } = list.range;
      let furthest = 0;
      list.use({ rowBound: ({ index }) => (furthest = Math.max(furthest, index)) });
      // Once its patience ends, the list looks further for a row that has content.
      await until(() => furthest > first + 64);
      await fillAll(list, binder);
      expect(visibleIds(list)[0]).to.equal(first);
      expect(furthest).to.be.below(first + 200);
    });
  }

  it('give their room up when they stay empty though their neighbours have filled', async () => {
    const binder = lateBinder();
    const { bind } = binder;
    binder.bind = (item, view) => (bind(item, view), item.id === 3 && binder.unbind(view));
    const list = await mountList({ binder, items });
    await fillAll(list, binder);
    expect(rowWithId(list, 4).start).to.equal(120);
    await until(() => rowWithId(list, 4).start === 90);
  });

  it('give their room up when they stay empty, however often they are bound again', async () => {
    const list = await mountList({ binder: lateBinder({ isPrompt: ({ id }) => id >= 200 }), items });
    expect(rowWithId(list, 200)).to.not.exist;
    await until(() => (list.refresh(), rowWithId(list, 200)?.start === 0));
  });
});
