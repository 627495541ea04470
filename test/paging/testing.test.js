import { expect } from '@open-wc/testing';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { pagerSnapshot, stepSource } from '../../src/testing/index.ts';
import { integers, range, rejection } from './helpers.js';

describe('pagerSnapshot', () => {
  const numbers = (options) => new Pager({ pageSize: 10, source: arraySource(range(0, 99)), ...options });

  /** A pager whose appends fail a number of times. */
  function flaky(failures) {
    const { load } = integers();
    const failing = (request) => request.type === 'append' && failures-- > 0;
    return numbers({
      source: { load: (request) => (failing(request) ? Promise.reject(new Error('offline')) : load(request)) },
    });
  }

  it('scrolls to an index, and refreshes there', async () => {
    expect(await pagerSnapshot(numbers(), (user) => user.scrollTo(45))).to.eql(range(0, 59));
    const refreshed = await pagerSnapshot(numbers(), async (user) => {
      await user.scrollTo(45);
      await user.refresh();
    });
    expect(refreshed).to.eql(range(30, 59));
  });

  it('keeps going without placeholders, and stops at the end of the data', async () => {
    const options = { placeholders: false, initialKey: 50, maxSize: 40 };
    expect(await pagerSnapshot(numbers(options), (user) => user.scrollTo(-1000))).to.eql(range(0, 39));
    expect(await pagerSnapshot(numbers(options), (user) => user.flingTo(1000))).to.eql(range(50, 99));
    expect(await pagerSnapshot(numbers(options), (user) => user.prependWhile((n) => n > 35))).to.eql(range(20, 49));
  });

  it('scrolls through a filter', async () => {
    const pager = numbers({ prefetchDistance: 0 }).filter((n) => n % 30 === 0);
    expect(await pagerSnapshot(pager, (user) => user.appendWhile(() => true))).to.eql([0, 30, 60, 90]);
  });

  it('rejects, retries or returns on an error', async () => {
    const script = (user) => user.scrollTo(25);
    expect((await rejection(pagerSnapshot(flaky(1), script))).message).to.equal('offline');
    expect(await pagerSnapshot(flaky(3), script, { onError: 'retry' })).to.eql(range(0, 39));
    expect(await pagerSnapshot(flaky(1), script, { onError: 'return' })).to.eql(range(0, 29));
    expect((await rejection(pagerSnapshot(flaky(Infinity), script, { onError: 'retry' }))).message).to.equal('offline');
  });
});

describe('stepSource', () => {
  it('loads a page a step, and applies maxSize', async () => {
    const stepper = stepSource(integers(8), { pageSize: 2, initialLoadSize: 2, maxSize: 6 });
    expect((await rejection(stepper.append())).message).to.contain('refresh()');
    expect((await stepper.refresh(2)).items).to.eql([2, 3]);
    expect((await stepper.prepend()).items).to.eql([0, 1]);
    expect(await stepper.prepend()).to.equal(null);
    await stepper.append();
    await stepper.append();
    expect(stepper.pages.flatMap(({ items }) => items)).to.eql(range(2, 7));
  });

  it('builds the state for refreshKey', async () => {
    const stepper = stepSource(integers(), { pageSize: 10 });
    await stepper.refresh(40);
    expect(stepper.state((item) => item === 45)).to.include({ anchorPosition: 45, anchorOffset: 5 });
    expect(stepper.state(3)).to.include({ anchorPosition: 3, anchorOffset: -37 });
    expect(() => stepper.state(100)).to.throw(RangeError);
    expect(() => stepper.state(() => false)).to.throw(RangeError);
  });
});
