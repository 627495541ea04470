import { expect, fixtureSync } from '@open-wc/testing';
import { cursorSource, offsetSource, Pager, pageNumberSource } from '../../src/paging/index.ts';
import { offlineCache } from '../../src/paging/indexeddb/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { collectGarbage, can } from '../support/input.js';
import {
  createList,
  frames,
  makeItems,
  mountList,
  record,
  rowElements,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
  visibleRows,
} from '../support/list.js';
import { spy, until as untilTask } from './helpers.js';
import {
  expectFull,
  expectStill,
  mountSettled,
  pagerOf,
  placeholdersOf,
  release,
  requestOf,
  sizedSource,
} from './list-helpers.js';

/** Scrolls to `last` ten rows at a time, and calls `onStep` once each step's rows have loaded. */
async function pageThrough(list, last, onStep) {
  for (let index = 10; index <= last; index += 10) {
    await list.scrollToIndex(index);
    await untilTask(() => list.pager.peek(index + 15));
    onStep?.();
  }
  await listSettled(list);
}

describe('a list with a pager', () => {
  it('loads until the viewport is full, and no further than the prefetch', async () => {
    const source = sizedSource(1000, { counted: false, size: 20 });
    const list = await mountSettled({ pager: pagerOf(source, { pageSize: 2 }) });
    expectFull(list);
    expect(list.pager.length).to.equal(22);
  });

  it('fills the viewport through a filter that passes little', async () => {
    const pager = pagerOf(sizedSource(5000, { counted: false })).filter(({ id }) => id > 200 && id % 30 === 0);
    const list = await mountSettled({ pager });
    expect(visibleIds(list).slice(0, 2)).to.eql([210, 240]);
    expect(visibleRows(list).at(-1).end).to.be.at.least(400);
  });

  it('shows the middle of 10 million rows after at most 3 requests', async () => {
    const source = sizedSource(10_000_000);
    const list = await mountSettled({ pager: pagerOf(source, { pageSize: 50 }) });
    source.calls.length = 0;
    await list.scrollToIndex(5_000_000);
    await listSettled(list);
    expect(visibleIds(list)[0]).to.equal(5_000_000);
    expect(source.calls.length).to.be.within(1, 3);

    source.calls.length = 0;
    list.scrollTop = list.scrollHeight / 4;
    await listSettled(list);
    expectFull(list);
    expect(visibleIds(list)[0]).to.be.closeTo(2_500_000, 50_000);
    expect(source.calls.length).to.be.within(1, 3);
  });

  for (const align of ['end', 'center']) {
    it(`keeps a placeholder that it scrolled to at the ${align} as rows arrive`, async () => {
      const source = sizedSource(100_000, { size: (id) => (id < 100 ? 30 : 80) });
      const list = await mountSettled({ pager: pagerOf(source) });
      await list.scrollToIndex(50_000, { align });
      await listSettled(list);
      expect(rowWithId(list, 50_000)?.start).to.be.closeTo(align === 'end' ? 320 : 160, 1);
    });
  }

  const pages = globalThis.testOptions.FULL ? 1000 : 250;
  it(`holds a bounded number of items and elements over ${pages} pages`, async function () {
    this.timeout(120_000);
    const pager = pagerOf(sizedSource(100_000, { size: 40 }), { pageSize: 10, maxSize: 60 });
    const binder = sizedBinder();
    const list = await mountSettled({ pager, binder });
    let most = 0;
    await pageThrough(
      list,
      10 * pages,
      () => (most = Math.max(most, pager.snapshot().length, rowElements(list).length)),
    );
    expect(visibleIds(list)[0]).to.equal(10 * pages);
    expect(most).to.be.at.most(60);
    expect(list.childElementCount, 'with WebKit’s spares').to.be.below(200);
    expect(binder.log.created).to.be.below(60);
  });

  it('lets the items of dropped pages be collected', async function () {
    if (!can.collectGarbage) this.skip();
    const initialLoadSize = 30;
    const refs = [];
    const source = offsetSource(({ offset, limit }) => {
      const items = makeItems(limit, { firstId: offset, size: 40 });
      refs.push(...items.map((item) => new WeakRef(item)));
      return { items, total: 100_000 };
    });
    const list = await mountSettled({ pager: pagerOf(source, { pageSize: 10, initialLoadSize, maxSize: 60 }) });
    await pageThrough(list, 1000);
    await collectGarbage();
    // The first load stays reachable, which costs the same however far the list is scrolled.
    const kept = refs.slice(initialLoadSize).flatMap((ref) => ref.deref()?.id ?? []);
    expect(kept).to.deep.equal(list.pager.snapshot().map(({ id }) => id));
  });

  for (const counted of [true, false]) {
    it(`opens at the initialKey of ${counted ? 'a counted' : 'an uncounted'} source`, async () => {
      const source = sizedSource(1000, { counted });
      const list = await mountSettled({ pager: pagerOf(source, { initialKey: 500, placeholders: counted }) });
      expect(visibleRows(list)[0]).to.include({ id: 500 });
      expect(visibleRows(list)[0].start).to.be.closeTo(0, 1);
      expect(source.calls).to.eql(['R(500,60)', 'P(500,20)']);
    });
  }

  it('lets scrollToIndex wait for the first page, and win over initialKey', async () => {
    const source = sizedSource(1000, { manual: true });
    const list = await mountList({ pager: pagerOf(source, { initialKey: 500 }) });
    const arrived = list.scrollToIndex(510);
    await requestOf(source);
    await release(source);
    expect(await arrived).to.equal(true);
    await listSettled(list);
    expect(visibleIds(list)[0]).to.equal(510);
  });

  it('sends load-state-change once for each change', async () => {
    const list = createList({ pager: pagerOf(sizedSource(30)) });
    const changes = record(list, 'load-state-change');
    fixtureSync('<div></div>').append(list);
    await listSettled(list);
    expect(changes.map(({ refresh, append }) => [refresh.status, append.done])).to.eql([
      ['loading', false],
      ['idle', true],
    ]);
  });

  it('refuses edits and a filter, and says what to do instead', async () => {
    const list = await mountSettled({ pager: pagerOf(sizedSource(100)) });
    const errors = record(list, 'binder-error');
    expect(() => list.removeItems(0)).to.throw(/pager\.invalidate\(\)/);
    list.filter = () => false;
    await list.scrollToIndex(70);
    await listSettled(list);
    expect(errors).to.have.length(1);
    expect(errors[0].error.message).to.contain('pager.filter(');
    expectFull(list);
  });

  it('pins a separator over rows of later pages', async () => {
    const pager = pagerOf(sizedSource(500, { counted: false, size: 40 })).withSeparators((_, after) =>
      after?.id % 100 === 0 ? { type: 'header', id: -1 - after.id, size: 20 } : null,
    );
    const list = await mountList({ pager });
    list.binders.register('header', sizedBinder({ sticky: true }));
    for (const index of [50, 70, 90, 110, 130]) {
      await listSettled(list);
      await list.scrollToIndex(index);
    }
    await listSettled(list);
    expect(list.rowOf(list.querySelector('[pinned]')).key).to.equal(-101);
  });

  describe('out of sight', () => {
    it('loads only the first page while it is hidden', async () => {
      const source = sizedSource(1000, { counted: false });
      const list = await mountSettled({ pager: pagerOf(source, { pageSize: 1 }), style: 'display: none' });
      expect(source.calls).to.have.length(1);
      list.style.display = '';
      await listSettled(list);
      expectFull(list);
    });

    it('stops loading above and below the window', async () => {
      const source = sizedSource(100_000, { counted: false });
      const page = fixtureSync('<div style="padding-top: 3000px"><p style="height: 3000px">Footer</p></div>');
      const list = createList({ pager: pagerOf(source), scroller: 'ancestor', style: 'height: auto' });
      page.prepend(list);
      scrollTo(0, 0);
      await listSettled(list);
      expect(source.calls).to.have.length(1);
      page.lastChild.scrollIntoView();
      scrollBy(0, -100);
      await listSettled(list);
      expect(source.calls.length).to.be.within(2, 4);
      scrollBy(0, 3000);
      await listSettled(list);
      expect(source.calls.length).to.be.below(5);
    });

    it('aborts its request when it is removed, and carries on when it is back', async () => {
      const source = sizedSource(100, { manual: true });
      const list = await mountList({ pager: pagerOf(source) });
      const { signal } = await requestOf(source);
      const { parentNode } = list;
      list.remove();
      await until(() => signal.aborted);
      source.manual = false;
      parentNode.append(list);
      await listSettled(list);
      expectFull(list);
    });
  });

  describe('swapping the pager', () => {
    it('aborts the old one, ignores its reply and starts at the top', async () => {
      const old = sizedSource(1000);
      const list = await mountSettled({ pager: pagerOf(old) });
      old.manual = true;
      await list.scrollToIndex(55);
      const late = await requestOf(old);
      list.pager = pagerOf(sizedSource(1000, { firstId: 5000 }));
      await listSettled(list);
      expect(late.signal.aborted).to.equal(true);
      await late.reply();
      await frames(2);
      expect(visibleRows(list)[0]).to.include({ id: 5000, start: 0 });
    });

    for (const [index, opensAt] of [
      [30, 0],
      [700, 700],
    ]) {
      it(`reloads nothing on coming back to one that was left at ${index}`, async () => {
        const source = sizedSource(1000);
        const pager = pagerOf(source);
        const list = await mountSettled({ pager });
        await list.scrollToIndex(index);
        await listSettled(list);
        list.pager = pagerOf(sizedSource(1000, { firstId: 5000 }));
        await list.scrollToIndex(300);
        await listSettled(list);
        expect(visibleIds(list)[0]).to.equal(5300);
        source.calls.length = 0;
        list.pager = pager;
        await list.updateComplete;
        expect(visibleIds(list)[0]).to.equal(opensAt);
        await listSettled(list);
        expect(source.calls).to.eql([]);
      });
    }

    it('goes back to items without one, and leaves nothing behind', async () => {
      const list = await mountSettled({
        pager: pagerOf(sizedSource(100, { counted: false })),
        items: makeItems(3, { firstId: 900 }),
      });
      list.pager = undefined;
      await list.updateComplete;
      expect(visibleIds(list)).to.eql([900, 901, 902]);
      expect(list.shadowRoot.querySelector('[part=load-state]')).to.equal(null);
    });
  });

  describe('refreshing', () => {
    const page = (first, size) => makeItems(size, { firstId: first });
    const byCursor = () => cursorSource(({ cursor = 0, size }) => ({ items: page(cursor, size), next: cursor + size }));
    const cases = {
      'counted offsets': () => ({ source: sizedSource(1000), initialLoadSize: 6 }),
      'page numbers': () => ({ source: pageNumberSource(({ page: number, size }) => page((number - 1) * size, size)) }),
      'forward-only cursors': () => ({ source: byCursor() }),
      'the offline cache': () => offlineCache({ name: `${Math.random()}`, source: byCursor() }),
    };
    for (const [name, options] of Object.entries(cases)) {
      it(`keeps the reader's place with ${name}`, async () => {
        const pager = new Pager({ pageSize: 20, ...options() });
        const list = await mountSettled({ pager });
        while (visibleIds(list)[0] !== 137) {
          await (list.pager.snapshot().some(({ id }) => id === 137)
            ? list.scrollToKey(137)
            : list.scrollToIndex(pager.loadedRange.end - 1));
          await listSettled(list);
        }
        const { item, element } = visibleRows(list)[0];
        await expectStill(list, () => pager.refresh());
        expect(visibleRows(list)[0].item).to.eql(item).and.not.equal(item);
        expect(visibleRows(list)[0].element).to.equal(element);
        expect(placeholdersOf(list)).to.have.length(0);
        pager.dispose();
      });
    }

    it('gives up on a place that the source no longer reaches', async () => {
      let firstId = 0;
      const source = spy(
        cursorSource(({ cursor = 0, size }) => ({
          items: page(firstId + cursor, size),
          next: firstId ? null : cursor + size,
        })),
      );
      const list = await mountSettled({ pager: pagerOf(source) });
      await list.scrollToIndex(59);
      await listSettled(list);
      await list.scrollToIndex(70);
      firstId = 9000;
      await list.pager.refresh();
      await listSettled(list);
      expect(visibleIds(list).at(-1)).to.equal(9059);
    });

    it('shows the newest items above stored ones to a reader who is at the top', async () => {
      const name = `${Math.random()}`;
      const earlier = await mountSettled({
        pager: new Pager({ pageSize: 20, ...offlineCache({ name, source: sizedSource(100, { firstId: 3 }) }) }),
      });
      earlier.pager.dispose();
      earlier.remove();
      const source = sizedSource(100, { manual: true });
      const list = await mountList({ pager: new Pager({ pageSize: 20, ...offlineCache({ name, source }) }) });
      await until(() => visibleIds(list)[0] === 3);
      await requestOf(source);
      await release(source);
      await listSettled(list);
      expect(visibleRows(list)[0]).to.include({ id: 0, start: 0 });
      list.pager.dispose();
    });
  });
});

describe('a new filter on a pager that was shown before', () => {
  it('loads on when nothing that is loaded passes it', async () => {
    const pager = pagerOf(sizedSource(1000, { counted: false }));
    const list = await mountSettled({ pager });
    list.pager = pager.filter(({ id }) => id >= 500);
    await listSettled(list);
    expect(visibleIds(list)[0]).to.equal(500);
  });
});
