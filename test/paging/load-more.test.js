import { expect, fixtureSync } from '@open-wc/testing';
import { listSettled } from '../../src/testing/index.ts';
import { click } from '../support/input.js';
import { createList, frames, makeItems, record, until, visibleIds, visibleRows } from '../support/list.js';
import { rejection } from './helpers.js';
import { buttonOf, expectFull, expectStill, inView, noticeOf } from './list-helpers.js';

const itemsOf = (count, firstId = 0) => makeItems(count, { firstId, size: 40 });
const append = (list, count) => (list.items = [...list.items, ...itemsOf(count, list.items.length)]);

/** `asked` holds the detail of each `load-more`, and `handle` gets it too. */
async function mountMore(options, handle = () => {}, parent = fixtureSync('<div></div>')) {
  const list = createList({ hasMore: true, ...options });
  const asked = record(list, 'load-more');
  list.addEventListener('load-more', ({ detail }) => handle(list, detail));
  parent.prepend(list);
  await list.updateComplete;
  return { list, asked };
}

/** A handler whose promises the test settles. */
function manual() {
  const handle = (_, { waitUntil }) =>
    waitUntil(new Promise((resolve, reject) => Object.assign(handle, { resolve, reject })));
  return handle;
}

async function scrollTo(list, position) {
  list.scrollTop = position;
  await frames(3);
}

describe('has-more', () => {
  it('asks near the end, once, and again only when items have come', async () => {
    const { list, asked } = await mountMore({ items: itemsOf(100) });
    await scrollTo(list, 2000);
    expect(asked).to.have.length(0);
    for (const position of [3400, 3500, 9999]) await scrollTo(list, position);
    expect(asked).to.have.length(1);
    await expectStill(list, () => append(list, 100));
    expect(asked).to.have.length(1);
    await scrollTo(list, 9999);
    expect(asked).to.have.length(2);
  });

  it('sends an event that cannot be prevented, since only the app can load', async () => {
    const list = createList({ hasMore: true });
    const asked = new Promise((resolve) => list.addEventListener('load-more', resolve));
    fixtureSync('<div></div>').append(list);
    expect((await asked).cancelable).to.equal(false);
  });

  const handlers = {
    'at once': (list) => append(list, 1),
    'later, without waitUntil': (list) => requestAnimationFrame(() => append(list, 3)),
    'inside waitUntil': (list, { waitUntil }) => waitUntil(frames(1).then(() => append(list, 3))),
    'after waitUntil': (list, { waitUntil }) => waitUntil(requestAnimationFrame(() => append(list, 3))),
  };
  for (const [name, handle] of Object.entries(handlers)) {
    it(`fills the viewport from short pages that come ${name}`, async () => {
      const { list } = await mountMore({}, handle);
      await until(() => list.items.length >= 20);
      await listSettled(list);
      expectFull(list);
      expect(list.items.length).to.be.below(24);
      expect(noticeOf(list)).to.equal('');
    });
  }

  it('does not call a page empty whose items a framework assigns just after the promise', async () => {
    const shown = [];
    const { list } = await mountMore({ html: '<p slot="empty">None</p>' }, (list, { waitUntil }) => {
      waitUntil(Promise.resolve());
      setTimeout(() => {
        shown.push(!!buttonOf(list), list.querySelector('p').offsetHeight > 0);
        append(list, 100);
      });
    });
    await until(() => list.items.length);
    expect(shown).to.eql([false, false]);
  });

  it('does not loop on empty pages, and offers a button', async () => {
    const copy = (list) => (list.items = list.items.map((item) => ({ ...item })));
    const { list, asked } = await mountMore({ items: itemsOf(3) }, (list, { waitUntil }) => waitUntil(copy(list)));
    await listSettled(list);
    expect(asked).to.have.length(1);
    await click(buttonOf(list));
    await listSettled(list);
    expect(asked).to.have.length(2);
  });

  it('asks again when the user comes back to an end that got nothing', async () => {
    const { list, asked } = await mountMore({ items: itemsOf(100) });
    for (const position of [9999, 0, 9999]) await scrollTo(list, position);
    expect(asked).to.have.length(2);
  });

  it('counts a window that slides, and items that a filter hides, as progress', async () => {
    const slide = (list) => (list.items = itemsOf(5, list.items[0].id + 5));
    const { list } = await mountMore({ items: itemsOf(5), filter: ({ id }) => id >= 50 }, (list) => {
      slide(list);
      list.hasMore = list.items[0].id < 50;
    });
    await listSettled(list);
    expect(visibleIds(list)).to.eql([50, 51, 52, 53, 54]);
  });

  it('shows loading and an error without moving the rows, and retries only by the button', async () => {
    const handle = manual();
    const { list, asked } = await mountMore({ items: itemsOf(100) }, handle);
    await scrollTo(list, 9999);
    expect(noticeOf(list)).to.equal('Loading…');
    await expectStill(list, () => handle.reject(new Error('offline')));
    for (const position of [0, 9999]) await scrollTo(list, position);
    expect(noticeOf(list)).to.equal('Could not load. Retry');
    expect(asked).to.have.length(1);
    await click(buttonOf(list));
    expect(asked).to.have.length(2);
    await expectStill(list, () => {
      append(list, 50);
      list.hasMore = false;
      handle.resolve();
    });
    expect(list.scrollHeight).to.equal(150 * 40);
  });

  it('forgets an error when the items are replaced, and takes an abort for none', async () => {
    const handle = manual();
    const { list, asked } = await mountMore({ items: itemsOf(2) }, handle);
    handle.reject(new Error('offline'));
    await until(() => buttonOf(list));
    list.items = itemsOf(3, 500);
    await until(() => asked.length === 2);
    list.items = itemsOf(4, 700);
    handle.reject(new DOMException('A new search', 'AbortError'));
    await until(() => asked.length === 3);
    expect(noticeOf(list)).to.equal('Loading…');
  });

  it('uses the loading, error and empty slots while there are no items', async () => {
    const handle = manual();
    const html = ['loading', 'error', 'empty'].map((name) => `<p slot="${name}" data-action="retry">…</p>`).join('');
    const { list } = await mountMore({ html }, handle);
    const slots = () => inView(list, 'p').map(({ slot }) => slot);
    expect(slots()).to.eql(['loading']);
    handle.reject(new Error('offline'));
    await listSettled(list);
    expect(slots()).to.eql(['error']);
    await click(list.querySelector('[slot=error]'));
    list.hasMore = false;
    await listSettled(list);
    expect(slots()).to.eql(['empty']);
  });

  it('waits for the button with load-more="button"', async () => {
    const { list, asked } = await mountMore({ items: itemsOf(2), attributes: { 'load-more': 'button' } }, (list) =>
      append(list, 2),
    );
    await listSettled(list);
    expect(asked).to.have.length(0);
    expect(noticeOf(list)).to.equal('Load more');
    await click(buttonOf(list));
    await listSettled(list);
    expect(visibleIds(list)).to.eql([0, 1, 2, 3]);
    list.loadMore = 'auto';
    await listSettled(list);
    expectFull(list);
  });

  it('leaves a chat at its end as the spinner above its messages goes, and asks no more', async () => {
    const handle = manual();
    const { list, asked } = await mountMore({ items: itemsOf(15, 100), anchor: 'end' }, handle);
    await until(() => handle.resolve);
    await frames(3);
    list.items = itemsOf(115);
    handle.resolve();
    await listSettled(list);
    await frames(3);
    expect(visibleRows(list).at(-1)).to.include({ id: 114, end: 400 });
    expect(asked).to.have.length(1);
  });

  it('asks near the start with anchor="end"', async () => {
    const handle = manual();
    const { list, asked } = await mountMore({ items: itemsOf(100, 100), anchor: 'end', animated: true }, handle);
    expect(visibleRows(list).at(-1)).to.include({ id: 199, end: 400 });
    expect(asked).to.have.length(0);
    await scrollTo(list, 100);
    expect(asked).to.have.length(1);
    await expectStill(list, () => handle.resolve(Object.assign(list, { items: itemsOf(200), hasMore: false })));
    expect(asked).to.have.length(1);
  });

  it('does not ask while hidden, or once the window has scrolled past', async () => {
    const hidden = await mountMore({ style: 'display: none' });
    const page = fixtureSync('<div><p style="height: 5000px">Footer</p></div>');
    const options = { items: itemsOf(100), scroller: 'ancestor', style: 'height: auto' };
    const passed = await mountMore(options, (list) => append(list, 10), page);
    window.scrollTo(0, 6000);
    await listSettled(passed.list);
    expect([hidden.asked, passed.asked]).to.eql([[], []]);
    window.scrollTo(0, 3900);
    await listSettled(passed.list);
    expect(passed.asked.length).to.be.within(1, 6);
    window.scrollTo(0, 0);
  });

  it('stops when the rows cannot be shown', async () => {
    const list = createList({ hasMore: true, binder: null });
    record(list, 'binder-error');
    list.addEventListener('load-more', () => append(list, 10));
    fixtureSync('<div></div>').append(list);
    await listSettled(list);
    expect(list.items).to.have.length(10);
  });

  it('is loading and not empty while a filter that came later hides every item', async () => {
    const handle = manual();
    const html = '<p slot="empty">Empty</p><p slot="loading">Loading</p>';
    const { list } = await mountMore({ items: itemsOf(5), html }, handle);
    const slots = () => inView(list, 'p[slot]').map(({ slot }) => slot);
    await until(() => handle.resolve);
    let tested = 0;
    list.filter = () => void tested++;
    await until(() => slots().includes('loading'));
    expect(slots()).to.eql(['loading']);
    handle.resolve();
    await listSettled(list);
    expect([slots(), tested]).to.eql([['empty'], 5]);
  });
});

describe('listSettled', () => {
  it('waits for a smooth scroll and for animations', async () => {
    const { list } = await mountMore({ items: itemsOf(500), hasMore: false, animated: true });
    void list.scrollToIndex(300, { behavior: 'smooth' });
    await listSettled(list);
    expect(visibleIds(list)[0]).to.equal(300);
    list.removeItems(302);
    await listSettled(list);
    expect(list.getAnimations({ subtree: true })).to.eql([]);
  });

  it('says what the list is still doing, or that it is not one', async () => {
    const { list } = await mountMore({}, manual());
    expect((await rejection(listSettled(list, { timeout: 50 }))).message).to.contain('still loading');
    expect((await rejection(listSettled(createList(), { timeout: 50 }))).message).to.contain('in a document');
    expect((await rejection(listSettled(null))).message).to.contain('must be a list element');
  });
});
