import { expect, fixtureSync, oneEvent } from '@open-wc/testing';
import { BinderList, BinderListCore, gridLayout, stickyRows } from '../../src/index.ts';
import { expectCollected } from '../support/collection.js';
import { can, collectGarbage } from '../support/input.js';
import {
  createList,
  frames,
  makeItems,
  mountList,
  painted,
  record,
  renderedRows,
  rowStyles,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
  rowElements,
} from '../support/list.js';
import { expectAtEnd, expectAtStart, expectSoundScreen, expectSteady } from '../support/screen.js';

const wrappingBinder = {
  create: () => document.createElement('p'),
  bind(item, view) {
    view.dataset.id = item.id;
    view.textContent = 'some words that wrap '.repeat(item.size / 10);
  },
};

describe('a list in its surroundings', () => {
  it('is shown as a popover only while it is open', async () => {
    const list = await mountList({ items: makeItems(100), attributes: { popover: 'manual' } });
    expect(list.checkVisibility()).to.equal(false);
    list.showPopover();
    await until(() => visibleIds(list).length);
    expectSoundScreen(list);
    list.hidePopover();
    expect(list.checkVisibility()).to.equal(false);
  });

  it('holds its place as text wraps anew, frame after frame', async () => {
    const list = await mountList({ items: makeItems(5000), binder: wrappingBinder });
    await list.scrollToIndex(2000);
    list.scrollTop += 13;
    await painted();
    for (const width of [330, 260, 190, 600]) await expectSteady(list, () => (list.style.width = `${width}px`), 1);
  });

  for (const [room, width] of [
    [500, 300],
    [120, 120],
  ]) {
    it(`is ${width} px wide where it shrinks to fit in ${room} px`, async () => {
      const list = createList({ items: makeItems(100), style: 'float: left; width: auto; scrollbar-width: none' });
      fixtureSync(`<div style="display: flow-root; width: ${room}px"></div>`).append(list);
      await list.updateComplete;
      expect(list.offsetWidth).to.equal(width);
      expectSoundScreen(list);
    });
  }

  it('fills a viewport that grows, also at the end', async () => {
    const list = await mountList({ items: makeItems(500) });
    await list.scrollToIndex(100);
    await expectSteady(list, () => (list.style.height = '600px'));
    list.scrollTop = list.scrollHeight;
    await painted();
    list.style.height = '800px';
    await painted();
    expectAtEnd(list);
  });

  for (const style of ['transform: scale(0.37)', 'zoom: 1.5']) {
    it(`measures layout sizes inside ${style}`, async () => {
      const parent = fixtureSync(`<div style="${style}"></div>`);
      const list = parent.appendChild(createList({ items: makeItems(5000, { size: 40 }) }));
      await list.scrollToIndex(3000);
      await painted();
      expect(list.range).to.deep.equal({ first: 3000, last: 3009 });
      parent.style.cssText = '';
      await painted();
      expect(rowWithId(list, 3000).start).to.be.closeTo(0, 1);
      expectSoundScreen(list);
    });
  }

  it('keeps its place and its styles in another document', async () => {
    const frame = fixtureSync('<iframe width="500" height="500"></iframe>');
    frame.srcdoc = `<!doctype html><style>${rowStyles}</style>`;
    await oneEvent(frame, 'load');
    const list = await mountList({ items: makeItems(5000) });
    await list.scrollToIndex(3000);
    await expectSteady(list, () => frame.contentDocument.body.append(list));
    await expectSteady(list, () => (rowWithId(list, 3001).element.firstChild.style.height = '200px'));
    list.scrollTop += 900;
    await until(() => list.range.first > 3005);
    expectSoundScreen(list);
  });

  it('puts back rows that a framework threw out', async () => {
    const list = await mountList({ items: makeItems(500) });
    await painted();
    await expectSteady(list, () => list.replaceChildren());
  });

  it('keeps its own state apart from properties that an app puts on it', async () => {
    const list = await mountList({ items: makeItems(5), selection: 'multiple', selectedKeys: [1] });
    Object.assign(list, { selected: true, features: ['search'], changeSelection: null });
    expect(list.selectedKeys instanceof Set).to.equal(true);
    list.selectAll();
    await list.updateComplete;
    expect([list.selectedKeys.size, list.selected]).to.eql([5, true]);
  });

  it('drops the rows that came with a copy of its HTML', async () => {
    const { outerHTML } = await mountList({ items: makeItems(100) });
    const copy = fixtureSync(outerHTML);
    copy.binders.register('*', sizedBinder());
    copy.items = makeItems(3, { firstId: 500 });
    await copy.updateComplete;
    expect(rowElements(copy).map(({ textContent }) => textContent)).to.eql(['Item 500', 'Item 501', 'Item 502']);
  });

  it('comes back to its row after a change while it had no height', async () => {
    const list = await mountList({ items: makeItems(1000) });
    await list.scrollToIndex(300);
    list.style.height = '0';
    await frames(2);
    list.insertItems(0, makeItems(9, { firstId: 5000 }));
    await frames(2);
    list.style.height = '400px';
    await frames(2);
    expect(visibleIds(list)[0]).to.equal(300);
    expectSoundScreen(list);
  });

  it('takes the focus on a row as soon as its dialog is open', async () => {
    const dialog = fixtureSync('<dialog><button>Close</button></dialog>');
    const list = dialog.appendChild(createList({ items: makeItems(100), selection: 'single' }));
    await list.updateComplete;
    dialog.showModal();
    list.focus();
    expect(list.rowOf(document.activeElement)).to.include({ index: 0 });
    dialog.close();
  });

  it('shrinks to its rows under a max-height', async () => {
    const list = await mountList({ items: makeItems(3, { size: 30 }), style: 'height: auto; max-height: 200px' });
    expect(list.offsetHeight).to.equal(90);
    list.items = makeItems(1000);
    await list.updateComplete;
    expect(list.offsetHeight).to.equal(200);
    expectAtStart(list);
  });

  it('can be seen where it is given no width, and still fits where there is little', async () => {
    const parent = fixtureSync('<div style="display: grid; place-items: center"></div>');
    const list = parent.appendChild(createList({ items: makeItems(100), style: 'width: auto' }));
    await list.updateComplete;
    expectAtStart(list);
    parent.style.width = '120px';
    expect(list.offsetWidth).to.equal(120);
  });

  for (const display of ['flex', 'flex; flex-direction: column', 'grid']) {
    it(`is laid out as ever when the page gives it display: ${display}`, async () => {
      const list = await mountList({ items: makeItems(1000), style: `display: ${display}; padding-bottom: 20px` });
      expect(rowWithId(list, 0).element.offsetWidth).to.equal(list.clientWidth);
      await list.scrollToIndex(999);
      expectAtEnd(list, 20);
    });
  }

  it('renders a bounded number of rows without a height, and warns once with the fix', async () => {
    const warnings = [];
    const { warn } = console;
    console.warn = (message) => warnings.push(message);
    try {
      const list = await mountList({ items: makeItems(100_000), style: 'height: auto' });
      list.removeItems(0);
      await frames(3);
      expect(rowElements(list).length).to.be.within(10, 100);
    } finally {
      console.warn = warn;
    }
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('max-height').and.contain('scroller="ancestor"');
  });

  it('settles when its scrollbar would come and go for ever', async () => {
    const binder = sizedBinder();
    const list = await mountList({
      items: makeItems(1),
      binder,
      html: '<style>.row.row { height: auto; aspect-ratio: 400 / 404 }</style>',
    });
    await frames(3);
    let passes = 0;
    list.use({ afterPass: () => passes++ });
    await frames(6);
    expect(passes).to.be.at.most(1);
  });

  it('causes no loop error in an observer of the app’s on an ancestor that it resizes', async () => {
    const list = await mountList({
      items: makeItems(5, { size: 40 }),
      style: 'height: auto',
      attributes: { scroller: 'ancestor' },
    });
    const heights = [];
    const observer = new ResizeObserver(([entry]) => heights.push(entry.contentRect.height));
    observer.observe(list.parentNode);
    await frames(2);
    list.firstChild.firstChild.style.height = '100px';
    await until(() => heights.at(-1) === 260);
    observer.disconnect();
  });

  it('lets go of its rows, items and listeners', async function () {
    if (!can.collectGarbage) this.skip();
    const binder = sizedBinder();
    const refs = await (async () => {
      const list = await mountList({ items: makeItems(100_000), binder, attributes: { animated: '' } });
      const item = new WeakRef(list.items[99_990]);
      for (let index = 0; index <= 100_000; index += 250) await list.scrollToIndex(index);
      list.items = makeItems(100, { firstId: -100 });
      await until(() => !list.getAnimations({ subtree: true }).length && rowElements(list).length < 30);
      await collectGarbage();
      expect(item.deref(), 'an item that was swapped out').to.equal(undefined);
      const left = [list, list.firstChild, list.items[0]].map((each) => new WeakRef(each));
      list.remove();
      return left;
    })();
    await expectCollected(refs);
    expect(binder.log.unbound).to.have.length(binder.log.bound.length);
    expect(binder.log.destroyed).to.equal(binder.log.created);
  });
});

describe('properties and attributes', () => {
  it('keep what was assigned before the upgrade, unless something newer was', async () => {
    const list = fixtureSync('<late-list style="height: 300px" LAYOUT="Grid"></late-list>');
    Object.assign(list, { items: makeItems(50), columns: 3, environment: 'early', keyOf: 'nonsense' });
    const errors = record(list, 'binder-error');
    customElements.define('late-list', class extends BinderList {});
    list.environment = 'late';
    list.binders.register('*', sizedBinder());
    await list.updateComplete;
    expect(list).to.include({ layout: 'grid', environment: 'late', keyOf: undefined });
    expect(renderedRows(list).filter(({ start }) => start === 0)).to.have.length(3);
    expect(errors.map(({ error }) => error.message).join()).to.contain('keyOf must be a function');
  });

  it('refuse a bad property, and fall back from a bad attribute', async () => {
    const list = await mountList({ items: makeItems(5), layout: 'grid' });
    const errors = record(list, 'binder-error');
    expect(() => (list.layout = 'table')).to.throw(TypeError, 'one of list, grid, masonry, pages, but is "table"');
    expect(() => (list.columns = 0)).to.throw(TypeError, 'a whole number from 1');
    expect(list.getAttribute('layout')).to.equal('grid');
    list.setAttribute('layout', 'table');
    expect(list.layout).to.equal('list');
    expect(errors).to.have.length(1);
  });
});

describe('extensions', () => {
  function spy(log) {
    const hooks = ['rowCreated', 'rowAttached', 'rowBound', 'rowRemoved', 'rowUnbound', 'rowDetached'];
    const entries = hooks.map((hook) => [hook, (row) => void log.push(`${hook} ${row.key}`)]);
    const others = ['setUp', 'connected', 'beforePass', 'afterPass', 'tearDown'].map((hook) => [
      hook,
      () => void log.push(hook),
    ]);
    return Object.fromEntries([...entries, ...others]);
  }

  it('see each row’s life in order, also of rows that were there first', async () => {
    const log = [];
    const list = await mountList({ items: makeItems(1) });
    const remove = list.use(spy(log));
    list.items = makeItems(1, { firstId: 1 });
    await list.updateComplete;
    remove();
    expect(log.join(', ')).to.equal(
      'setUp, connected, rowCreated 0, rowAttached 0, rowBound 0, beforePass, rowRemoved 0, rowUnbound 0, rowDetached 0, ' +
        'rowAttached 1, rowBound 1, afterPass, rowDetached 1, tearDown',
    );
  });

  it('serve one list at a time, unless they have no setUp or that list has left the page', async () => {
    const [first, second] = [await mountList({ items: makeItems(1) }), await mountList({ items: makeItems(1) })];
    const log = [];
    const extension = { name: 'spy', setUp: () => log.push('setUp'), tearDown: () => log.push('tearDown') };
    const stateless = { afterPass() {} };
    for (const each of [extension, stateless]) first.use(each);
    second.use(stateless);
    expect(() => second.use(extension)).to.throw('"spy" is in use by another list');
    first.remove();
    const remove = second.use(extension);
    remove();
    first.use(extension);
    expect(log).to.eql(['setUp', 'tearDown', 'setUp', 'tearDown', 'setUp']);
  });

  it('can retain a key through scrolling and reordering', async () => {
    const list = await mountList({ items: makeItems(1000) });
    const { element } = rowWithId(list, 2);
    list.use({ retains: (row) => row.key === 2 });
    await list.scrollToIndex(500);
    list.moveItem(2, 990);
    await list.updateComplete;
    expect(list.rowOf(element)).to.include({ key: 2, index: 990 });
    expect(visibleIds(list)).to.not.include(2);
  });

  it('lose a layout that throws, and the list goes on', async () => {
    const list = await mountList({ items: makeItems(100) });
    const errors = record(list, 'binder-error');
    list.use({ name: 'spiral', layout: { place: () => JSON.parse('{') } });
    await list.updateComplete;
    expect(errors.map(({ error }) => error.message).join()).to.contain('the layout of spiral');
    expectAtStart(list);
  });

  it('give the core any feature', async () => {
    customElements.define('bare-list', class extends BinderListCore {});
    const list = fixtureSync('<bare-list style="height: 300px"></bare-list>');
    list.use({ layout: gridLayout({ columns: 4 }) });
    list.use(stickyRows());
    list.binders.register('*', sizedBinder()).register('head', sizedBinder({ sticky: true }));
    list.items = [{ id: -1, type: 'head', size: 20 }, ...makeItems(1000)];
    await list.scrollToKey(500);
    expect(rowWithId(list, -1).start).to.equal(0);
    expect(
      renderedRows(list)
        .filter(({ start }) => Math.abs(start - 20) < 1)
        .map(({ id }) => id),
    ).to.deep.equal([500, 501, 502, 503]);
  });
});
