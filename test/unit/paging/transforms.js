import { describe, it } from 'node:test';
import { expect } from 'chai';
import { arraySource, Pager } from '../../../src/paging/index.ts';
import {
  integers,
  nextTask,
  range,
  scrollToEnd,
  scrollToStart,
  settled,
  shape,
  spy,
  started,
  statuses,
  visit,
} from '../paging-helpers.js';

const numbers = (options) => new Pager({ pageSize: 10, source: integers(), ...options });

describe('transforms', () => {
  it('run once for each item and pair, and keep the identity of what they made', async () => {
    const runs = { first: 0, separator: 0, last: 0 };
    const pager = numbers()
      .map((n) => (runs.first++, { n }))
      .withSeparators((_, after) => (runs.separator++, after?.n % 10 === 0 ? { tens: after.n } : null))
      .withFooter({ footer: true })
      .map((item) => (runs.last++, { ...item }));
    await started(pager);
    const early = pager.snapshot();
    await scrollToEnd(pager);
    expect(early.every((item, index) => pager.peek(index) === item)).to.equal(true);
    expect(runs).to.eql({ first: 100, separator: 101, last: 111 });
  });

  it('share the requests of their pager', async () => {
    const source = spy(integers());
    const pager = await started(numbers({ source }));
    const doubled = await started(pager.map((n) => n * 2));
    await visit(doubled, 29);
    expect([pager.peek(39), doubled.peek(39), source.calls.length]).to.eql([39, 78, 2]);
  });

  it('load until enough items pass a filter', async () => {
    const sparse = numbers({ placeholders: false, prefetchDistance: 2, source: integers(1000) });
    const pager = await started(sparse.filter((n) => n % 100 === 99));
    expect(pager.snapshot()).to.eql([99]);
    await visit(pager, 0);
    expect(pager.snapshot()).to.eql([99, 199, 299]);
  });

  it('keep filtered rows on screen, whatever maxSize says', async () => {
    const source = spy(integers(1000));
    const pager = numbers({ placeholders: false, prefetchDistance: 1, maxSize: 30, source }).filter(
      (n) => n % 50 === 0,
    );
    pager.subscribe(() => [0, 3].forEach((index) => pager.get(index)));
    await settled(pager);
    expect(pager.snapshot()).to.eql([0, 50, 100, 150, 200]);
    expect(new Set(source.calls).size).to.equal(source.calls.length);
  });

  it('give refreshKey the index from before the transforms', async () => {
    const source = spy(integers());
    const pager = await started(numbers({ source }).flatMap((n) => [n, n, n]));
    await visit(pager, 31);
    await pager.refresh();
    expect(source.calls.at(-1)).to.equal('R(10,30)');
  });

  it('show a header and a footer at the ends only, across drops', async () => {
    const pager = await started(numbers({ maxSize: 30 }).withHeader('top').withFooter('bottom'));
    expect(pager.snapshot()).to.eql(['top', ...range(0, 29)]);
    await scrollToEnd(pager);
    expect([pager.snapshot(), pager.length]).to.eql([[...range(70, 99), 'bottom'], 101]);
    await scrollToStart(pager);
    expect(pager.snapshot()).to.eql(['top', ...range(0, 29)]);
  });

  it('ask once for the separator of an empty list', async () => {
    const calls = [];
    const empty = numbers({ source: arraySource([]) }).withSeparators((...pair) => (calls.push(pair), 'nothing'));
    const pager = await started(empty.withHeader('top').withFooter('bottom'));
    expect([calls, pager.snapshot()]).to.eql([[[null, null]], ['top', 'nothing', 'bottom']]);
  });

  it("wait at an end for the mediator, unless told that the source's end will do", async () => {
    const pager = await started(
      numbers({ source: arraySource([1]), mediator: { load: () => Promise.reject(new Error()) } }),
    );
    expect(pager.withHeader('top').snapshot()).to.eql([1]);
    expect(pager.withHeader('top', { ends: 'source' }).snapshot()).to.eql(['top', 1]);
  });

  it('may be asynchronous, and are loading until they finish', async () => {
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    const pager = numbers()
      .filter(async (n) => n < 30 || (await gate))
      .map(async (n) => n + 1)
      .withSeparators(async () => null);
    await started(pager);
    await nextTask(pager.get(29));
    expect([shape(pager), statuses(pager)[2]]).to.eql(['1..30 _70', 'loading']);
    open(true);
    await settled(pager);
    expect(shape(pager)).to.equal('1..40 _60');
  });

  it('do not end a side before its last items are transformed', async () => {
    let open;
    const gate = new Promise((resolve) => (open = resolve));
    const pager = numbers({ source: integers(5) }).map(async (n) => (await gate, n));
    await nextTask(pager.subscribe(() => {}));
    expect(statuses(pager)).to.eql(['loading', 'idle', 'idle']);
    await settled(pager, open());
    expect([shape(pager), statuses(pager)]).to.eql(['0..4', ['idle', 'done', 'done']]);
  });

  it('load for a filter that has no items, although another pager on the source has some', async () => {
    const pager = await started(numbers({ placeholders: false }));
    await visit(pager, 0);
    expect((await started(pager.filter((n) => n === 75))).snapshot()).to.eql([75]);
  });

  it('report a separator that throws between two pages on the side that brought them together', async () => {
    const errorsAt = async (boundary) => {
      const pager = numbers({ initialKey: 40 }).withSeparators((_, after) => {
        if (after === boundary) throw new Error('bad');
      });
      await visit(await started(pager), 40, 69);
      return statuses(pager);
    };
    expect(await errorsAt(40)).to.eql(['idle', 'error', 'idle']);
    expect(await errorsAt(70)).to.eql(['idle', 'idle', 'error']);
  });

  it('lose only the item that throws, until a retry', async () => {
    let broken = true;
    let runs = 0;
    const pager = numbers().map((n) => {
      runs++;
      if (broken && n === 35) throw new Error('bad item');
      return n;
    });
    await started(pager);
    await visit(pager, 50);
    expect(pager.loadStates.append.error.message).to.equal('bad item');
    expect(pager.snapshot()).to.eql([...range(0, 34), ...range(36, 69)]);
    broken = false;
    pager.retry();
    await settled(pager);
    expect([shape(pager), statuses(pager)[2], runs]).to.eql(['0..69 _30', 'idle', 71]);
  });

  it('keep the items when a separator throws', async () => {
    const pager = await started(numbers().withSeparators(() => Promise.reject(new Error('bad'))));
    expect([shape(pager), statuses(pager)[0]]).to.eql(['0..29 _70', 'error']);
  });

  it('name a bad argument or result', async () => {
    for (const method of ['map', 'filter', 'flatMap', 'withSeparators']) {
      expect(() => numbers()[method]('name')).to.throw(TypeError, `${method}()`);
    }
    for (const result of [1, 'text', null, {}]) {
      const pager = await started(numbers().flatMap(() => result));
      expect(pager.loadStates.refresh.error.message).to.contain('flatMap()');
    }
  });
});

describe('mapPages', () => {
  for (const [kind, wrap] of [
    ['sync', (items) => items],
    ['async', async (items) => items],
  ]) {
    it(`calls a ${kind} function once for each page`, async () => {
      const calls = [];
      const negate = (items) => (calls.push(items), wrap(items.map((item) => -item)));
      const pager = await started(new Pager({ pageSize: 2, source: arraySource(range(1, 9)) }).mapPages(negate));
      await scrollToEnd(pager);
      expect([pager.snapshot(), calls]).to.eql([range(1, 9).map((item) => -item), [range(1, 6), [7, 8], [9]]]);
    });
  }

  it('fails the load when the length differs, and runs again on a retry', async () => {
    let dropped = 1;
    const source = arraySource(range(1, 3));
    const pager = await started(new Pager({ pageSize: 5, source }).mapPages((items) => items.slice(dropped)));
    expect(pager.loadStates.refresh.error.message).to.contain('mapPages() must be 3');
    dropped = 0;
    pager.retry();
    await settled(pager);
    expect(pager.snapshot()).to.eql([1, 2, 3]);
  });

  it('gets only the edited item after an edit', async () => {
    const calls = [];
    const names = (items) => (calls.push(items), items.map(({ id, name }) => name ?? id));
    const pager = await started(
      new Pager({ pageSize: 5, source: arraySource([{ id: 1 }, { id: 2 }]) }).mapPages(names),
    );
    pager.update(2, { id: 2, name: 'two' });
    expect([pager.snapshot(), calls.slice(1)]).to.eql([[1, 'two'], [[{ id: 2, name: 'two' }]]]);
  });
});
