// Situations that Android's Paging 3 tests, with this library's outcome where it departs on purpose.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arraySource, Pager } from '../../../src/paging/index.ts';
import { pagerSnapshot } from '../../../src/testing/index.ts';
import {
  integers,
  mediated,
  nextTask,
  range,
  replyToAll,
  settled,
  shape,
  spy,
  started,
  statuses,
  visit,
} from '../paging-helpers.js';

const sizes = (pageSize, prefetchDistance, initialLoadSize, maxSize) => ({
  pageSize,
  prefetchDistance,
  initialLoadSize,
  maxSize,
});

async function tiny(initialKey = 50, options = {}) {
  const source = spy(integers());
  return { source, pager: await started({ ...sizes(1, 1, 2, 3), initialKey, source, ...options }) };
}

describe('the scenarios of Paging 3', () => {
  it('derives defaults from pageSize, and rejects sizes that cannot work', async () => {
    let config;
    const source = { ...integers(), refreshKey: (state) => void ({ config } = state) };
    await (await started({ pageSize: 10, source })).refresh();
    expect(config).to.include({ prefetchDistance: 10, initialLoadSize: 30, placeholders: true, maxSize: Infinity });
    expect(() => new Pager({ pageSize: 10, source, placeholders: false, prefetchDistance: 0 })).to.throw(
      'prefetchDistance',
    );
    expect(() => new Pager({ pageSize: 3, source, prefetchDistance: 4, maxSize: 10 })).to.throw(/maxSize.*11/);
  });

  it('makes one load of many accesses', async () => {
    const source = spy(integers());
    const pager = await started({ ...sizes(10, 5, 10, 100), initialKey: 0, source });
    expect([shape(pager), ...statuses(pager)]).to.eql(['0..9 _90', 'idle', 'done', 'idle']);
    await visit(pager, ...range(0, 9));
    expect(source.calls).to.eql(['R(0,10)', 'A(10,10)']);
    expect(shape(pager)).to.equal('0..19 _80');
  });

  it('reopens a finished end by dropping', async () => {
    const { pager } = await tiny(1);
    expect(shape(pager)).to.equal('_1 1..2 _97');
    await visit(pager, 1);
    expect([shape(pager), statuses(pager)[1]]).to.eql(['0..2 _97', 'done']);
    await visit(pager, 2);
    expect([shape(pager), statuses(pager)[1]]).to.eql(['_1 1..3 _96', 'idle']);
  });

  it('aborts the load on the side that drops', async () => {
    const { pager, source } = await tiny(50, sizes(2, 1, 2, 4));
    await visit(pager, 51);
    source.manual = true;
    for (const index of [53, 50]) await nextTask(pager.get(index));
    const [append, prepend] = source.pending;
    await append.reply();
    expect(prepend.signal.aborted).to.equal(true);
    await prepend.reply();
    expect(source.calls).to.eql(['R(50,2)', 'A(52,2)', 'A(54,2)', 'P(49,2)']);
    expect([shape(pager), ...statuses(pager)]).to.eql(['_52 52..55 _44', 'idle', 'idle', 'idle']);
  });

  it('refreshes without a key if nothing was accessed, and else at the anchor', async () => {
    const untouched = await tiny();
    await untouched.pager.refresh();
    expect([untouched.source.calls.at(-1), shape(untouched.pager)]).to.eql(['R(null,2)', '0..1 _98']);

    const { pager, source } = await tiny();
    await visit(pager, 51);
    await pager.refresh();
    expect(source.calls).to.eql(['R(50,2)', 'A(52,1)', 'R(51,2)']);
    expect(shape(pager)).to.equal('_51 51..52 _47');
  });

  it('ignores accesses on a failed side until retry()', async () => {
    const { pager, source } = await tiny();
    source.manual = true;
    await nextTask(pager.get(51));
    expect(statuses(pager)[2]).to.equal('loading');
    await source.pending[0].fail();
    source.manual = false;
    await visit(pager, 52);
    expect([shape(pager), statuses(pager)[2], source.calls.length]).to.eql(['_50 50..51 _48', 'error', 2]);
    pager.retry();
    await settled(pager);
    expect(shape(pager)).to.equal('_50 50..52 _47');

    let notified = false;
    pager.subscribe(() => (notified = true));
    await nextTask(pager.retry());
    expect([source.calls, notified]).to.eql([['R(50,2)', 'A(52,1)', 'A(52,1)'], false]);
  });

  it('discards a load during which the source was invalidated', async () => {
    const { pager, source } = await tiny();
    source.manual = true;
    await nextTask(pager.get(51));
    await nextTask(pager.invalidate());
    await source.pending[0].reply();
    expect(shape(pager)).to.equal('_50 50..51 _48');
    await source.pending[0].reply();
    expect([source.calls.at(-1), shape(pager)]).to.eql(['R(51,2)', '_51 51..52 _47']);
  });

  it('makes a reused key an error that can be retried', async () => {
    let prevKey = 0;
    const load = ({ type }) => ({ items: type === 'refresh' ? [0, 0] : [0], prevKey, nextKey: 0 });
    const { pager } = await tiny(50, { source: { load } });
    await visit(pager, 0);
    expect(pager.loadStates.prepend.error.message).to.match(/prevKey repeats/);
    expect(pager.snapshot()).to.eql([0, 0]);
    prevKey = null;
    pager.retry();
    await settled(pager);
    expect(pager.snapshot()).to.eql([0, 0, 0]);
  });

  it('jumps on a fling', async () => {
    const source = spy(arraySource(range(0, 99)));
    const pager = new Pager({ ...sizes(3, 3, 5), jumpThreshold: 5, initialKey: 50, source });
    expect(await pagerSnapshot(pager)).to.eql(range(47, 57));
    expect(await pagerSnapshot(pager, (user) => user.flingTo(30))).to.eql(range(25, 35));
    expect(source.calls).to.eql(['R(50,5)', 'P(50,3)', 'A(55,3)', 'R(28,5)', 'P(28,3)', 'A(33,3)']);
  });

  it('jumps once for a repeated access', async () => {
    const { pager, source } = await tiny(50, { jumpThreshold: 10 });
    source.manual = true;
    await nextTask(pager.get(0));
    await nextTask(pager.get(0));
    await source.pending[0].reply();
    expect(source.calls).to.eql(['R(50,2)', 'R(0,2)']);
  });

  it('drops while scrolling', async () => {
    const scroll = (maxSize) =>
      pagerSnapshot(new Pager({ ...sizes(3, 3, 5, maxSize), source: arraySource(range(0, 29)) }), (user) =>
        user.appendWhile((item) => item < 14),
      );
    expect(await scroll(9)).to.eql(range(11, 19));
    expect(await scroll()).to.eql(range(0, 19));
  });

  describe('separators', () => {
    const byInitial = (before, after) => {
      if (after === null) return 'END';
      return before?.[0] === after[0] ? null : after[0].toUpperCase();
    };

    /** Returns a function that answers the next load of a type, and gives the list that results. */
    function scripted(options) {
      const source = spy({}, { manual: true });
      const pager = new Pager({ pageSize: 1, source, ...options }).withSeparators(byInitial);
      pager.subscribe(() => {});
      let key = 0;
      return async (type, items, links) => {
        await nextTask(pager.get(type === 'prepend' ? 0 : pager.length - 1));
        const page = { items, prevKey: ++key, nextKey: ++key, ...links };
        await source.pending.findLast((call) => call.type === type).reply(page);
        return pager.snapshot().join(' ');
      };
    }

    it('go between pages', async () => {
      let load = scripted();
      await load('refresh', ['a2', 'b1']);
      expect(await load('append', ['c1', 'c2'])).to.equal('a2 B b1 C c1 c2');

      load = scripted();
      await load('refresh', ['a1', 'a2']);
      await load('append', ['c1', 'd1']);
      expect(await load('append', ['d2', 'd3'])).to.equal('a1 a2 C c1 D d1 d2 d3');

      load = scripted();
      await load('refresh', ['c1']);
      await load('prepend', ['b2', 'b3']);
      expect(await load('prepend', ['a1', 'b1'])).to.equal('a1 B b1 b2 b3 C c1');
    });

    it('wait at an end for the first item', async () => {
      const load = scripted();
      expect(await load('refresh', [], { prevKey: null })).to.equal('');
      expect(await load('append', ['a1'])).to.equal('A a1');
      expect(await load('append', [])).to.equal('A a1');
      expect(await load('append', [], { nextKey: null })).to.equal('A a1 END');
    });

    it('leave an end when its page is dropped, and return when it is reached again', async () => {
      const load = scripted({ maxSize: 3 });
      await load('refresh', ['a1'], { prevKey: null });
      await load('append', ['a2']);
      await load('append', ['a3']);
      expect(await load('append', ['a4'])).to.equal('a2 a3 a4');
      expect(await load('prepend', ['a1'], { prevKey: null })).to.equal('A a1 a2 a3');
    });
  });

  describe('a mediator', () => {
    it('puts a refresh before the sides, and then repeats the one that it interrupted', async () => {
      const { mediator, pager } = await mediated();
      expect([mediator.calls, statuses(pager)]).to.eql([['P'], ['idle', 'loading', 'loading']]);
      void pager.refresh();
      expect(mediator.pending[0].signal.aborted).to.equal(true);
      while (mediator.pending.length) await mediator.pending[0].reply({ done: mediator.pending[0].type !== 'refresh' });
      expect(mediator.calls).to.eql(['P', 'R', 'P', 'A']);
    });

    it('leaves the sides alone until its first refresh succeeds', async () => {
      const { mediator, pager } = await mediated({ initialize: () => 'refresh', done: false });
      await mediator.pending[0].fail();
      expect([mediator.calls, statuses(pager), pager.snapshot()]).to.eql([['R'], ['error', 'idle', 'idle'], [1]]);
      pager.retry();
      await replyToAll(mediator);
      expect(mediator.calls).to.eql(['R', 'R', 'P', 'A']);
      expect(statuses(pager)).to.eql(['idle', 'idle', 'idle']);
    });

    it('ends both sides with a refresh that is done', async () => {
      const { mediator, pager } = await mediated({ initialize: () => 'refresh', done: false });
      await mediator.pending[0].reply({ done: true });
      expect([mediator.calls, statuses(pager)]).to.eql([['R'], ['idle', 'done', 'done']]);
    });
  });
});
