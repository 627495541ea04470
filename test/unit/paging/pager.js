import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arraySource, offsetSource, pageNumberSource, Pager } from '../../../src/paging/index.ts';
import { collectGarbage } from '../collect-garbage.js';
import {
  ids,
  integers,
  loggedErrors,
  nextTask,
  range,
  records,
  replyToAll,
  scrollToEnd,
  scrollToStart,
  settled,
  shape,
  spy,
  started,
  statuses,
  until,
  visit,
} from '../paging-helpers.js';

describe('Pager', () => {
  describe('accesses', () => {
    it('loads nothing before a subscriber, and nothing for peek()', async () => {
      const source = spy(integers());
      const pager = new Pager({ pageSize: 10, source });
      await nextTask(pager.get(0));
      expect(source.calls).to.eql([]);
      await started(pager);
      expect([pager.peek(29), pager.peek(30), pager.peek(-1), pager.peek(1.5)]).to.eql([
        29,
        undefined,
        undefined,
        undefined,
      ]);
      await nextTask();
      expect(source.calls).to.eql(['R(null,30)']);
    });

    it('prefetches from strictly within prefetchDistance', async () => {
      const pager = await started({ pageSize: 10, source: integers() });
      await visit(pager, 19);
      expect(shape(pager)).to.equal('0..29 _70');
      await visit(pager, 20);
      expect(shape(pager)).to.equal('0..39 _60');
    });

    it('counts an access at each edge in one tick', async () => {
      const pager = await started({ pageSize: 10, initialKey: 40, source: integers() });
      await visit(pager, 40, 69);
      expect(shape(pager)).to.equal('_30 30..79 _20');
    });

    it('counts the outermost accesses of a tick, wherever they come in it', async () => {
      const pager = await started({ pageSize: 10, initialKey: 40, source: integers() });
      await visit(pager, 55, 40, 69, 54, 55, 56);
      expect(shape(pager)).to.equal('_30 30..79 _20');
    });

    it('loads as far as a placeholder on either side needs, and no further', async () => {
      const pager = await started({ pageSize: 10, initialKey: 100, source: integers(1000) });
      await visit(pager, 75, 155);
      expect(shape(pager)).to.equal('_60 60..169 _830');
    });

    it('loads nothing for an index that is not an integer', async () => {
      const source = spy(integers());
      await visit(await started({ pageSize: 10, source }), 29.5, '29', NaN);
      expect(source.calls).to.eql(['R(null,30)']);
    });

    it('notifies neither inside get() nor for an access that loads nothing', async () => {
      const pager = await started({ pageSize: 10, source: integers() });
      const seen = [];
      pager.subscribe(() => seen.push(statuses(pager)[2]));
      await visit(pager, 5);
      pager.get(29);
      expect(seen).to.eql([]);
      await settled(pager);
      expect(seen).to.eql(['loading', 'idle']);
    });

    it('stays loading through a run of pages', async () => {
      const pager = await started({ pageSize: 10, source: integers() });
      const seen = [];
      pager.subscribe(() => seen.push(statuses(pager)[2]));
      await visit(pager, 70);
      expect(shape(pager)).to.equal('0..89 _10');
      expect(seen.indexOf('idle')).to.equal(seen.length - 1);
    });
  });

  describe('jumping', () => {
    const TOTAL = 10_000_000;
    const slice = (offset, limit) => ({ items: range(offset, Math.min(TOTAL, offset + limit) - 1), total: TOTAL });
    const sources = {
      offsetSource: () => offsetSource(({ offset, limit }) => slice(offset, limit)),
      pageNumberSource: () => pageNumberSource(({ page, size }) => slice((page - 1) * size, size)),
    };

    for (const [name, make] of Object.entries(sources)) {
      it(`reaches the middle of ten million rows within three requests, with ${name}`, async () => {
        const source = spy(make());
        const pager = await started({ pageSize: 50, source });
        source.calls.length = 0;
        await visit(pager, 0, 20, 3_000_000, 3_000_020, 5_000_000, 5_000_020);
        expect([pager.peek(5_000_000), pager.peek(5_000_020), pager.length]).to.eql([5_000_000, 5_000_020, TOTAL]);
        expect(source.calls.length).to.be.at.most(3);
        await visit(pager, TOTAL - 1);
        expect([pager.peek(TOTAL - 1), statuses(pager)[2]]).to.eql([TOTAL - 1, 'done']);
      });
    }

    it('follows the latest access when the user moves on, or comes back, during a jump', async () => {
      const source = spy(sources.offsetSource());
      const pager = await started({ pageSize: 10, source });
      source.manual = true;
      await nextTask(pager.get(1000));
      await nextTask(pager.get(5));
      expect([source.pending[0].signal.aborted, statuses(pager)[0]]).to.eql([true, 'idle']);
      for (const index of [2000, 3000, 4000]) await nextTask(pager.get(index));
      await replyToAll(source);
      expect(source.calls).to.eql(['R(null,30)', 'R(985,30)', 'R(1985,30)', 'R(3985,30)']);
    });

    it('loads nothing for the places that one tick only passed through', async () => {
      const source = spy(sources.offsetSource());
      const pager = await started({ pageSize: 10, source });
      await visit(pager, 5000, 5);
      expect(source.calls).to.eql(['R(null,30)']);
    });

    it('shows a jump as a refresh, and retries a failed one where the user is now', async () => {
      const source = spy(sources.offsetSource());
      const pager = await started({ pageSize: 10, source });
      source.manual = true;
      await nextTask(pager.get(1000));
      expect(statuses(pager)).to.eql(['loading', 'done', 'idle']);
      await source.pending[0].fail();
      expect(statuses(pager)).to.eql(['error', 'done', 'idle']);
      await nextTask(pager.get(2000));
      await nextTask(pager.retry());
      expect(source.calls).to.eql(['R(null,30)', 'R(985,30)', 'R(1985,30)']);
    });

    it('fills a viewport that is wider than jumpThreshold and maxSize, and then rests', async () => {
      const source = spy(sources.offsetSource());
      const pager = await started({ pageSize: 10, maxSize: 30, source });
      pager.subscribe(() => [9000, 9200].forEach((index) => pager.get(index)));
      await visit(pager, 9000, 9200);
      expect([pager.peek(9000), pager.peek(9200)]).to.eql([9000, 9200]);
      expect(source.calls.length).to.be.below(25);
    });

    it('walks to an index that refreshKey cannot reach', async () => {
      const source = spy({ ...integers(), refreshKey: () => 0 });
      const pager = await started({ pageSize: 10, jumpThreshold: 10, source });
      await visit(pager, 80);
      expect(pager.peek(80)).to.equal(80);
      expect(source.calls.filter((call) => call[0] === 'R')).to.have.length(2);
    });
  });

  describe('maxSize', () => {
    it('holds as few items and pages after 1,000 pages as after 10', async () => {
      let pages;
      const source = { ...integers(20_000, (id) => ({ id })), refreshKey: (state) => void ({ pages } = state) };
      const pager = await started(new Pager({ pageSize: 10, maxSize: 50, source }).map((item) => ({ ...item })));
      let most = 0;
      while (pager.loadedRange.end < 10_030) {
        await visit(pager, pager.loadedRange.end - 1);
        most = Math.max(most, pager.snapshot().length);
      }
      expect(most).to.equal(50);
      await pager.refresh();
      expect(pages).to.have.length(5);
    });

    it('lets go of dropped items, and of all that transforms made of them', async () => {
      const made = [];
      const track = (object) => (made.push(new WeakRef(object)), object);
      const source = { ...integers(20_000, () => track({ id: track({}) })), stableKeys: true };
      const pager = new Pager({ pageSize: 10, maxSize: 50, source })
        .map((item) => track({ ...item }))
        .withSeparators(() => track({}))
        .filter(() => true);
      await started(pager);
      for (let page = 0; page < 1000; page++) await visit(pager, pager.loadedRange.end - 1);
      await collectGarbage();
      expect(made.length).to.be.above(40_000);
      expect(made.filter((reference) => reference.deref()).length).to.be.below(300);
      expect(pager.snapshot()).to.have.length(99);
    });

    it('leaves no placeholders for dropped pages when placeholders are off', async () => {
      const pager = await started({ pageSize: 10, maxSize: 30, placeholders: false, source: integers() });
      await scrollToEnd(pager);
      expect(shape(pager)).to.equal('70..99');
    });

    it('brings back dropped pages of a source that only links forward', async () => {
      const load = ({ key = 0 }) => ({ items: records(key, key + 9), nextKey: key < 190 ? key + 10 : null });
      const pager = await started({ pageSize: 10, maxSize: 30, placeholders: false, source: { load } });
      await scrollToEnd(pager);
      expect(ids(pager)).to.eql(range(170, 199));
      await scrollToStart(pager);
      expect(ids(pager)).to.eql(range(0, 29));
    });
  });

  describe('refreshing', () => {
    it('keeps the old items until the new ones arrive, and resolves even on failure', async () => {
      const source = spy(integers());
      const pager = await started({ pageSize: 10, source });
      source.manual = true;
      let ended = false;
      void pager.refresh().then(() => (ended = true));
      await nextTask();
      expect([ended, shape(pager)]).to.eql([false, '0..29 _70']);
      await source.pending[0].fail();
      expect([ended, shape(pager), statuses(pager)[0]]).to.eql([true, '0..29 _70', 'error']);
    });

    it('ignores the reply to a refresh that a later one replaced', async () => {
      const source = spy(integers(), { manual: true });
      const pager = new Pager({ pageSize: 10, initialKey: 7, source });
      pager.subscribe(() => {});
      const refreshed = pager.refresh();
      await source.pending[1].reply({ items: ['new'] });
      await source.pending[0].reply({ items: ['old'] });
      await refreshed;
      expect([pager.snapshot(), source.calls]).to.eql([['new'], ['R(7,30)', 'R(7,30)']]);
    });

    it('keeps the place through invalidations with no access between them', async () => {
      const pager = await started({ pageSize: 10, source: arraySource(range(0, 999)) });
      await visit(pager, 500);
      for (let i = 0; i < 3; i++) await settled(pager, pager.invalidate());
      expect(pager.peek(500)).to.equal(500);
    });

    it('keeps the place without refreshKey, if the pages link back', async () => {
      const pager = await started({ pageSize: 10, source: { load: integers().load } });
      await visit(pager, 65);
      await pager.refresh();
      expect(shape(pager)).to.equal('_60 60..89 _10');
    });

    it('keeps the place without refreshKey on a page that was prepended', async () => {
      const pager = await started({ pageSize: 10, initialKey: 60, source: { load: integers().load } });
      await visit(pager, 40);
      await pager.refresh();
      expect(shape(pager)).to.equal('_40 40..69 _30');
    });

    it('retries a failed refresh with the same key, and does not restart a running one', async () => {
      const source = spy(integers());
      const pager = await started({ pageSize: 10, source });
      await visit(pager, 12);
      source.manual = true;
      void pager.refresh();
      pager.retry();
      await source.pending[0].fail();
      await nextTask(pager.get(15));
      pager.retry();
      expect(source.calls).to.eql(['R(null,30)', 'R(12,30)', 'R(12,30)']);
    });

    it('can be invalidated more often than the loop limit, if each reload finishes', async () => {
      const pager = await started({ pageSize: 10, source: integers() });
      for (let count = 0; count < 60; count++) {
        await settled(pager, pager.invalidate());
        expect(statuses(pager)[0]).to.equal('idle');
      }
    });

    it('resolves when there is, or is no longer, a subscriber', async () => {
      const source = spy(integers(), { manual: true });
      const pager = new Pager({ pageSize: 10, source });
      await pager.refresh();
      expect(source.calls).to.eql([]);
      pager.subscribe(() => {});
      const refreshed = pager.refresh();
      pager.dispose();
      await refreshed;
      expect(source.pending.map(({ signal }) => signal.aborted)).to.eql([true, true]);
    });
  });

  describe('subscribers', () => {
    it('aborts when the last one leaves, and resumes with the next', async () => {
      const source = spy(integers());
      const pager = new Pager({ pageSize: 10, source });
      let unsubscribe = pager.subscribe(() => {});
      await settled(pager);
      source.manual = true;
      await nextTask(pager.get(29));
      unsubscribe();
      unsubscribe = pager.subscribe(() => {});
      await nextTask();
      expect(source.pending[0].signal.aborted).to.equal(false);

      await nextTask(unsubscribe());
      expect(source.pending[0].signal.aborted).to.equal(true);
      source.manual = false;
      await started(pager);
      expect([shape(pager), source.calls]).to.eql(['0..39 _60', ['R(null,30)', 'A(30,10)', 'A(30,10)']]);
    });

    it('keeps an error without a subscriber, and holds a retry until the next one comes', async () => {
      const source = spy(integers());
      const pager = new Pager({ pageSize: 10, source });
      const unsubscribe = pager.subscribe(() => {});
      await settled(pager);
      source.manual = true;
      await nextTask(pager.get(29));
      await source.pending[0].fail();
      expect(pager.suspended).to.equal(false);
      await nextTask(unsubscribe());
      expect([pager.suspended, statuses(pager)[2]]).to.eql([true, 'error']);
      await nextTask(pager.retry());
      expect(source.pending).to.eql([]);
      await nextTask(pager.subscribe(() => {}));
      expect(source.pending).to.have.length(1);
    });

    it('does not call a listener that an earlier one has just removed', async () => {
      const pager = await started({ pageSize: 10, source: integers() });
      let calls = 0;
      pager.subscribe(() => unsubscribe());
      const unsubscribe = pager.subscribe(() => calls++);
      await visit(pager, 29);
      expect(calls).to.equal(0);
    });

    it('tells only the listeners that asked about dispose()', async () => {
      const pager = new Pager({ pageSize: 10, source: spy(integers(), { manual: true }) });
      const told = [];
      pager.subscribe(() => told.push('plain'));
      pager.subscribe(() => told.push('asked'), { notifyOnDispose: true });
      await nextTask();
      told.length = 0;
      await nextTask(pager.dispose());
      expect(told).to.eql(['asked']);
    });

    it('carries on after a listener throws', async () => {
      const pager = new Pager({ pageSize: 10, source: integers() });
      const error = new Error('listener');
      let length;
      const logged = await loggedErrors(async () => {
        pager.subscribe(() => {
          throw error;
        });
        pager.subscribe(() => ({ length } = pager));
        await settled(pager);
      });
      expect([logged[0], length]).to.eql([error, 100]);
    });

    it('does nothing once disposed', async () => {
      const source = spy(integers());
      const pager = await started({ pageSize: 10, source });
      pager.dispose();
      await started(pager);
      await visit(pager, 29);
      await pager.refresh();
      expect([source.calls.length, shape(pager)]).to.eql([1, '0..29 _70']);
    });

    it('works through a deep proxy, and hands out its items as they are', async () => {
      const deep = (value) =>
        Object(value) === value ? new Proxy(value, { get: (...access) => deep(Reflect.get(...access)) }) : value;
      const items = records(0, 99);
      const raw = new Pager(deep({ pageSize: 10, source: arraySource(items) }));
      const pager = deep(deep(raw).filter(() => true));
      pager.subscribe(() => {});
      await settled(pager);
      await visit(pager, 29);
      await pager.refresh();
      expect([pager.length, pager.get(29).id]).to.eql([100, 29]);
      expect(deep(await started({ pageSize: 10, source: arraySource(items) })).peek(0)).to.equal(items[0]);
    });
  });

  describe('repeated items', () => {
    const overlapping = (make) => ({
      load: ({ key = 0 }) => ({ items: range(key, key + 4).map(make), nextKey: key < 6 ? key + 3 : null }),
    });

    it('shows an id once', async () => {
      const pager = await started({ pageSize: 5, source: overlapping((id) => ({ id })) });
      await scrollToEnd(pager);
      expect(ids(pager)).to.eql(range(0, 10));
    });

    it('keeps items that are null', async () => {
      const pager = await started({ pageSize: 5, source: arraySource([null, { id: 1 }, null]), keyOf: ({ id }) => id });
      expect(pager.snapshot()).to.eql([null, { id: 1 }, null]);
    });

    it('shows a key of keyOf once', async () => {
      const pager = await started({ pageSize: 5, source: overlapping((n) => n), keyOf: (n) => n });
      await scrollToEnd(pager);
      expect(shape(pager)).to.equal('0..10');
    });
  });

  describe('bad input', () => {
    const source = integers();
    const configs = {
      pageSize: [undefined, 0, 1.5, '10', NaN],
      source: [undefined, {}, () => {}],
      prefetchDistance: [-1],
      initialLoadSize: [0],
      placeholders: ['false'],
      maxSize: [NaN],
      jumpThreshold: [0],
      mediator: [{}],
      keyOf: ['id'],
    };
    for (const [field, values] of Object.entries(configs)) {
      it(`names a bad ${field}`, () => {
        for (const value of values) {
          expect(() => new Pager({ pageSize: 10, source, [field]: value })).to.throw(TypeError, field);
        }
      });
    }

    it('names the bad field of a page', async () => {
      const pages = [
        [undefined, 'source.load()'],
        [[1, 2], 'a page with items'],
        [{ data: [] }, 'page.items'],
        [{ items: [], itemsAfter: -1 }, 'page.itemsAfter'],
        [{ items: [], itemsBefore: '3' }, 'page.itemsBefore'],
        [{ items: [], nextKey: NaN }, 'page.nextKey'],
      ];
      for (const [page, field] of pages) {
        const pager = await started({ pageSize: 10, source: { load: () => page } });
        expect(pager.loadStates.refresh.error.message).to.contain(field);
      }
    });

    it('loads through empty pages, but not for ever', async () => {
      const load = ({ key = 0 }) => ({ items: key === 20 ? [20] : [], nextKey: key + 1 });
      const pager = await started({ pageSize: 10, source: { load } });
      expect([pager.snapshot(), statuses(pager)[2]]).to.eql([[20], 'idle']);
      await visit(pager, 0);
      expect(pager.loadStates.append.error.message).to.match(/empty.*50 times/);
    });

    it('stops at a cycle of keys', async () => {
      const pager = await started({
        pageSize: 1,
        source: { load: ({ key = 0 }) => ({ items: [key], nextKey: (key + 1) % 3 }) },
      });
      await scrollToEnd(pager);
      expect([shape(pager), statuses(pager)[2]]).to.eql(['0..2', 'error']);
    });

    it('stops a source that always invalidates', async () => {
      const pager = new Pager({ pageSize: 1, source: { load: () => pager.invalidate() } });
      await started(pager);
      expect(pager.loadStates.refresh.error.message).to.match(/invalidated/);
    });

    it('stops a mediator that never stores anything', async () => {
      const mediator = { load: () => ({ done: false }) };
      const pager = await started({ pageSize: 1, source: { load: () => ({ items: [] }) }, mediator });
      expect(pager.loadStates.append.error.message).to.match(/mediator/);
    });

    it('lets the page run while a filter rejects an endless source', async () => {
      let loads = 0;
      const pager = new Pager({ pageSize: 1, source: { load: () => ({ items: [0], nextKey: ++loads }) } });
      pager.filter(() => false).subscribe(() => {});
      await until(() => loads > 300);
      expect(statuses(pager)[2]).to.equal('loading');
      pager.dispose();
    });
  });
});
