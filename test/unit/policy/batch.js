import { describe, it } from 'node:test';
import { expect } from 'chai';
import { bindBatch } from '../../../src/recycler/policy/batch.ts';
import { FrameBudget } from '../../../src/recycler/policy/frame-budget.ts';
import { RowCosts } from '../../../src/recycler/policy/row-costs.ts';
import { range } from '../scene.js';

/**
 * Rows on a fake clock. `binderAt` gives an object of ms: for `bind`, for `create` too when `createsViews`, for `layout`
 * in the batch, and for rendering `later` than that. A frame has a budget of half its `frameTime`.
 */
function simulate(binderAt, frameTime = 16) {
  let time = 0;
  let unmeasured = [];
  let laterTime = 0;
  const costs = new RowCosts();
  const budget = new FrameBudget(() => time);
  for (const frame of [-4, -3, -2, -1]) budget.noteFrame(frame * frameTime);

  const list = {
    bound: new Set(),
    createsViews: false,
    layouts: 0,
    jobAt: (index) => (list.bound.has(index) ? undefined : { binder: binderAt(index), createsView: list.createsViews }),
    obtain(index) {
      const { bind = 0, create = 0 } = binderAt(index);
      time += bind + (list.createsViews ? create : 0);
      list.bound.add(index);
      unmeasured.push(binderAt(index));
    },
    measure() {
      list.layouts++;
      for (const { layout = 0, later = 0 } of unmeasured) {
        time += layout;
        laterTime += later;
      }
      unmeasured = [];
    },
    /** Runs one frame in which row 1000 alone is visible. Gives the range that it bound, and the time that took. */
    frame({ required = [1000, 1000], wanted = [1000, 1100], direction = 1, bound = [1000] } = {}) {
      const plan = { required: rangeOf(required), wanted: rangeOf(wanted), direction };
      list.bound = new Set(bound);
      list.layouts = laterTime = 0;
      budget.noteFrame((time = (Math.floor(time / frameTime) + 1) * frameTime));
      const start = time;
      const { first, last } = budget.spend(() => bindBatch(plan, list, costs, budget));
      costs.shareBatches(laterTime);
      return { range: [first, last], time: time - start + laterTime };
    },
    /** The same, once the costs have been learnt. */
    warmFrame: (options) => range(1, 40).map(() => list.frame(options))[39],
  };
  return list;
}

const rangeOf = ([first, last]) => ({ first, last });
const allOf = (binder, frameTime) => simulate(() => binder, frameTime);

describe('a batch of rows', () => {
  it('has every cheap row that is wanted, for one layout', () => {
    const list = allOf({ bind: 0.02, layout: 0.04 });
    expect(list.warmFrame().range).to.deep.equal([1000, 1100]);
    expect(list.layouts).to.equal(1);
  });

  for (const where of ['bind', 'layout', 'later']) {
    it(`has as many rows as fit in the budget, when their time goes on "${where}"`, () => {
      expect(allOf({ [where]: 2.5 }).warmFrame()).to.deep.equal({ range: [1000, 1003], time: 7.5 });
    });
  }

  it('has fewer at 120 Hz', () => {
    expect(allOf({ bind: 2.5 }, 8).warmFrame().range).to.deep.equal([1000, 1001]);
  });

  it('has every visible row whatever it costs, and then none ahead', () => {
    expect(allOf({ bind: 5 }).warmFrame({ required: [1000, 1009] })).to.deep.equal({ range: [1000, 1009], time: 45 });
  });

  it('has one row that is too costly for any budget, if it has no other', () => {
    expect(allOf({ bind: 12 }).warmFrame().range).to.deep.equal([1000, 1001]);
  });

  it('serves the direction of travel first, and the other side with what is left', () => {
    const list = allOf({ bind: 2.5 });
    expect(list.warmFrame({ wanted: [900, 1100], direction: -1 }).range).to.deep.equal([997, 1000]);
    expect(list.frame({ wanted: [900, 1002] }).range).to.deep.equal([999, 1002]);
  });

  it('takes in the rows that are bound already, even when it has no time left', () => {
    const { range: bound } = allOf({ bind: 12 }).warmFrame({ wanted: [900, 1100], bound: range(990, 1010) });
    expect(bound).to.deep.equal([990, 1011]);
  });

  it('tells the cost of a new view from that of a recycled one', () => {
    const list = allOf({ bind: 0.5, create: 3 });
    list.warmFrame();
    list.createsViews = true;
    expect(list.warmFrame().range).to.deep.equal([1000, 1002]);
    expect(list.frame({ bound: [], wanted: [1000, 1001] }).range).to.deep.equal([1000, 1001]);
    list.createsViews = false;
    expect(list.frame().range).to.deep.equal([1000, 1016]);
  });

  it('never takes a new view to be cheaper than a recycled one', () => {
    const binder = { layout: 0.01 };
    const list = allOf(binder);
    list.createsViews = true;
    list.warmFrame();
    list.createsViews = false;
    binder.layout = 2.5;
    list.warmFrame();
    list.createsViews = true;
    expect(list.frame().range).to.deep.equal([1000, 1003]);
  });

  it('stops by the clock when rows turn out dearer than they were', () => {
    const binder = { bind: 0.01 };
    const list = allOf(binder);
    list.warmFrame();
    binder.bind = 3;
    expect(list.frame().time).to.be.at.most(9);
  });

  it('is large again soon after one slow frame', () => {
    const binder = { layout: 0.05 };
    const list = allOf(binder);
    list.warmFrame();
    binder.layout = 2;
    list.frame();
    binder.layout = 0.05;
    expect(range(1, 4).map(() => list.frame().range[1])).to.include(1100);
  });

  for (const where of ['bind', 'layout']) {
    it(`learns which of two binders is the costly one, when its time goes on "${where}"`, () => {
      const [cheap, costly] = [{ [where]: 0.1 }, { [where]: 5 }];
      const list = simulate((index) => (index % 7 === 0 || index % 11 === 0 ? costly : cheap));
      let last = 1000;
      const times = range(1, 120).map(() => {
        const frame = list.frame({ required: [last, last], wanted: [last, last + 100], bound: [last] });
        last = frame.range[1];
        return frame.time;
      });
      // Each frame has one costly row, with the cheap ones up to the next.
      for (const time of times.slice(60)) expect(time).to.be.within(5, 5.7);
    });
  }

  it('judges a binder that it has never seen by the others', () => {
    expect(simulate(() => ({ layout: 2.5 })).warmFrame().range).to.deep.equal([1000, 1003]);
  });
});
