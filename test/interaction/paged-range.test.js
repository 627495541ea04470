import { expect } from '@open-wc/testing';
import { arraySource, cursorSource } from '../../src/paging/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { buttonOf, expectStill, mountSettled, pagerOf, release, requestOf } from '../paging/list-helpers.js';
import { spy } from '../paging/helpers.js';
import { click } from '../support/input.js';
import { record, rowWithId, until, visibleIds } from '../support/list.js';
import { announced, clickRow, evenItems, focusedId, press, selected, span } from './helpers.js';

async function mountPaged({ count = 2000, data = evenItems(count), transform, properties, ...options } = {}) {
  const source = spy(arraySource(() => data));
  const pager = pagerOf(source, options);
  const list = await mountSettled({ pager: transform?.(pager) ?? pager, selection: 'multiple', ...properties });
  return { list, source, data, changes: record(list, 'selection-change') };
}

/** Scrolls until an item is in view, as a user does who does not know its index. */
async function goTo(list, id) {
  for (let index = id; !visibleIds(list).includes(id);) {
    await list.scrollToIndex(Math.max(0, index));
    await listSettled(list);
    if (await list.scrollToKey(id)) await listSettled(list);
    const ids = list.pager.snapshot().flatMap((item) => (item.id >= 0 ? item.id : []));
    index = id < ids[0] ? list.pager.loadedRange.start - 1 : list.pager.loadedRange.end;
  }
}

async function startRange(list, from, to) {
  await goTo(list, from);
  await clickRow(list, from);
  await goTo(list, to);
}

const whole = (changes) => until(() => changes.at(-1).partial === false);

describe('a range over rows that are not loaded', () => {
  const isThird = (id) => id % 3 === 0;
  const separator = (before, after) => before && after?.id % 7 === 0 && { id: -after.id, size: 10 };
  const pagers = {
    'a pager that jumps': {},
    maxSize: { maxSize: 60 },
    'no prefetching': { prefetchDistance: 0, maxSize: 60 },
    'no placeholders': { placeholders: false, maxSize: 60 },
    'a filter': { transform: (pager) => pager.filter(({ id }) => isThird(id)), maxSize: 200, takes: isThird },
    'a late map': { transform: (pager) => pager.map(async (item) => ({ ...item })), maxSize: 60 },
    separators: {
      transform: (pager) => pager.withSeparators((...pair) => separator(...pair) || null),
      properties: { canSelect: ({ id }) => id >= 0 },
    },
  };
  for (const [name, { takes = () => true, ...options }] of Object.entries(pagers)) {
    for (const [from, to] of [
      [3, 501],
      [501, 3],
    ]) {
      it(`is loaded and selected from ${from} to ${to}, while the rows stay still, with ${name}`, async () => {
        const { list, changes } = await mountPaged(options);
        await startRange(list, from, to);
        await expectStill(list, () => clickRow(list, to, 'Shift').then(() => whole(changes)));
        const wanted = span(3, 501).filter(takes);
        expect(selected(list)).to.eql(wanted);
        expect(list.selectedItems.map(({ id }) => id)).to.eql(wanted);
        expect(changes.flatMap(({ removed }) => removed)).to.eql([]);
      });
    }
  }

  it('is loaded again from cursors that only lead forward', async () => {
    const data = evenItems(1000);
    const source = cursorSource(({ cursor = 0 }) => ({ items: data.slice(cursor, cursor + 20), next: cursor + 20 }));
    const list = await mountSettled({ pager: pagerOf(source, { maxSize: 60 }), selection: 'multiple' });
    await startRange(list, 2, 300);
    await clickRow(list, 300, 'Shift');
    await until(() => list.selectedKeys.has(3));
    expect(selected(list)).to.eql(span(2, 300));
  });

  for (const [name, options] of Object.entries({ ...pagers, 'no jumps': { jumpThreshold: Infinity, maxSize: 60 } })) {
    if (options.placeholders === false) continue;
    it(`reaches either end by key, with ${name}`, async () => {
      const { takes = () => true } = options;
      const { list, changes } = await mountPaged({ count: 601, ...options });
      await goTo(list, 300);
      await clickRow(list, 300);
      await press('Shift+End');
      await whole(changes);
      expect(selected(list)).to.eql(span(300, 600).filter(takes));
      await listSettled(list);
      await press('Shift+Home');
      await whole(changes);
      expect(selected(list)).to.eql(span(0, 300).filter(takes));
    });
  }

  it('shrinks by key after it has loaded, and announces its size', async () => {
    const { list, changes } = await mountPaged();
    await clickRow(list, 1);
    await press('Shift+End');
    await whole(changes);
    await until(() => announced().includes('Items selected: 1999.'));
    await press('Shift+ArrowUp');
    expect([focusedId(list), selected(list)]).to.eql([1998, span(1, 1998)]);
  });

  it('may have 10,000 items', async () => {
    const { list, changes } = await mountPaged({ count: 20_000, pageSize: 200 });
    await startRange(list, 1, 10_000);
    await clickRow(list, 10_000, 'Shift');
    await whole(changes);
    expect(selected(list)).to.eql(span(1, 10_000));
  });

  it('loads nothing past the limit, and says so in the words of the app', async () => {
    const messages = { selectedPartly: 'Nur {count}.' };
    const { list, source, changes } = await mountPaged({ count: 20_000, properties: { messages } });
    await startRange(list, 1, 15_000);
    const requests = source.calls.length;
    await clickRow(list, 15_000, 'Shift');
    await until(() => announced().includes(`Nur ${list.selectedKeys.size}.`));
    expect(selected(list)).to.eql([1, ...span(list.pager.loadedRange.start, 15_000)]);
    expect([changes.at(-1).partial, source.calls.length]).to.eql([true, requests]);
  });

  it('says when a load fails, and goes on after Retry', async () => {
    const { list, source, changes } = await mountPaged();
    await startRange(list, 1, 500);
    source.manual = true;
    await clickRow(list, 500, 'Shift');
    await (await requestOf(source)).fail();
    await until(() => announced().includes('Items that are not loaded were left out.'));
    expect(changes.at(-1).partial).to.equal(true);
    await release(source);
    await click(buttonOf(list));
    await whole(changes);
    expect(selected(list)).to.eql(span(1, 500));
  });

  describe('that is still loading', () => {
    async function mountLoading() {
      const mounted = await mountPaged();
      await startRange(mounted.list, 1, 500);
      mounted.source.manual = true;
      await clickRow(mounted.list, 500, 'Shift');
      await requestOf(mounted.source);
      return mounted;
    }

    for (const [name, [act, wanted]] of Object.entries({
      'a click': [(list) => clickRow(list, 502), [502]],
      Escape: [() => press('Escape'), []],
      'an assignment': [(list) => (list.selectedKeys = [7]), [7]],
      'another pager': [(list) => list.clearSelection() ?? (list.pager = pagerOf(arraySource(evenItems(900)))), []],
    })) {
      it(`is stopped by ${name}`, async () => {
        const { list, source } = await mountLoading();
        await act(list);
        await release(source);
        await listSettled(list);
        expect(selected(list)).to.eql(wanted);
        expect(list.pager.loadedRange.end - list.pager.loadedRange.start).to.be.below(200);
      });
    }

    it('goes on when rows are toggled, and when a binding hands the keys back', async () => {
      const { list, source, changes } = await mountLoading();
      list.addEventListener('selection-change', () => (list.selectedKeys = selected(list)));
      await clickRow(list, 503, 'Control');
      await clickRow(list, 500, 'Control');
      expect(changes.at(-1).partial).to.equal(true);
      await release(source);
      await whole(changes);
      expect(selected(list)).to.eql([...span(1, 499), 503]);
    });

    it('outlasts a refresh', async () => {
      const { list, source, changes } = await mountLoading();
      void list.pager.refresh();
      await release(source);
      await whole(changes);
      expect(selected(list)).to.eql(span(1, 500));
    });
  });

  it('ends at its anchor after the server has added or removed items in between', async () => {
    for (const added of [evenItems(90, { firstId: 5000 }), []]) {
      const { list, data, changes } = await mountPaged();
      await startRange(list, 200, 700);
      data.splice(300, 40, ...added);
      await list.pager.refresh();
      await listSettled(list);
      const { id } = rowWithId(list, visibleIds(list)[2]);
      await clickRow(list, id, 'Shift');
      await whole(changes);
      expect(selected(list)).to.eql([...span(200, 299), ...span(340, id), ...added.map((item) => item.id)]);
      list.remove();
    }
  });

  it('starts at the clicked row if the server has removed its anchor', async () => {
    const { list, data, changes } = await mountPaged();
    await startRange(list, 100, 500);
    data.splice(100, 1, { id: 'other', size: 40 });
    await clickRow(list, 500, 'Shift');
    await whole(changes);
    expect(selected(list)).to.eql([100, 500]);
  });

  it('turns round at its anchor, among rows that were made from one item', async () => {
    const transform = (pager) => pager.flatMap((item) => [item, { ...item, id: item.id + 0.5 }]);
    const { list, changes } = await mountPaged({ transform });
    await startRange(list, 500, 502);
    await clickRow(list, 502, 'Shift');
    await goTo(list, 100);
    await clickRow(list, 100, 'Shift');
    await whole(changes);
    expect(selected(list)).to.eql(span(200, 1000).map((twice) => twice / 2));
  });

  it('lets maxSize drop its pages once the user has scrolled past it', async () => {
    const { list, changes } = await mountPaged({ maxSize: 60 });
    await startRange(list, 1, 500);
    await clickRow(list, 500, 'Shift');
    await whole(changes);
    for (const id of [520, 540, 560, 580]) await goTo(list, id);
    expect(list.pager.snapshot().length).to.be.at.most(80);
    await clickRow(list, 580, 'Shift');
    await whole(changes);
    expect([selected(list), changes.flatMap(({ removed }) => removed)]).to.eql([span(1, 580), []]);
  });
});

describe('select all', () => {
  for (const [how, selectAll] of Object.entries({
    key: () => press('Control+a'),
    method: (list) => list.selectAll(),
  })) {
    it(`by ${how} says that it is partial, unless every item is loaded`, async () => {
      const { list, changes } = await mountPaged({ count: 100 });
      list.focus();
      await selectAll(list);
      await until(() => announced().includes('Items selected: 60. Items that are not loaded were left out.'));
      for (const id of [55, 75, 95]) await goTo(list, id);
      await selectAll(list);
      expect(changes.map(({ partial, selectedKeys }) => [partial, selectedKeys.size])).to.eql([
        [true, 60],
        [false, 100],
      ]);
    });
  }

  it('is partial without placeholders, and with has-more, even if it adds nothing', async () => {
    const { list: paged } = await mountPaged({ placeholders: false });
    const growing = await mountSettled({ items: evenItems(100), hasMore: true, selection: 'multiple' });
    for (const list of [paged, growing]) {
      const changes = record(list, 'selection-change');
      list.selectAll();
      list.selectAll();
      expect(changes.map(({ partial }) => partial)).to.eql([true, true]);
    }
  });
});
