// The geometry against naive models, which lay out every item from the first.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { gridLayout } from '../../../src/geometry/grid-layout.ts';
import { listLayout } from '../../../src/geometry/list-layout.ts';
import { masonryLayout } from '../../../src/geometry/masonry-layout.ts';
import { MAX_EXTENT, proportionalMove, toRealPosition } from '../../../src/geometry/scroll-mapping.ts';
import { MAX_RECORDS, SizeStore } from '../../../src/geometry/size-store.ts';
import { Strip } from '../../../src/geometry/strip.ts';
import { arrayItems } from '../../../src/items/array-items.ts';
import { KeyedItems } from '../../../src/items/keyed-items.ts';
import { Relocation } from '../../../src/items/relocation.ts';
import { check } from '../../support/property.js';

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const size = fc.oneof(
  { weight: 1, arbitrary: fc.constant(0) },
  { weight: 9, arbitrary: fc.integer({ min: 4, max: 1200 }).map((quarters) => quarters / 4) },
);
const gap = fc.constantFrom(0, 2.5, 8);

describe('SizeStore', () => {
  it('gives the offsets of an array in which every unmeasured size is the mean', () => {
    check(fc.array(fc.tuple(fc.nat(99), size), { maxLength: 80 }), (measurements) => {
      const store = new SizeStore();
      const known = new Map(measurements);
      for (const [index, each] of measurements) store.set(index, index, each);
      const total = sum([...known.values()]);
      const mean = total ? total / known.size : store.fallback;
      const sizes = Array.from({ length: 100 }, (_, index) => known.get(index) ?? mean);
      sizes.forEach((each, index) => {
        const offset = sum(sizes.slice(0, index));
        expect(store.offsetOf(index)).to.be.closeTo(offset, 1e-6);
        if (each > 0) expect(store.indexAt(offset + each / 2)).to.equal(index);
      });
    });
  });

  it('gives the measured size of an item, and else the estimate', () => {
    const store = new SizeStore();
    expect(store.sizeOf(3)).to.equal(store.fallback);
    store.set(3, 'a', 10);
    store.set(6, 'b', 30);
    expect([2, 3, 4, 6, 7].map((index) => store.sizeOf(index))).to.eql([20, 10, 20, 30, 20]);
  });

  it('takes renumbered records in any order, and keeps its estimate when they are gone', () => {
    const store = new SizeStore();
    store.records = [5, 1, 3].map((index) => ({ index, key: index, size: 10 * index }));
    expect([1, 2, 4, 6].map((index) => store.offsetOf(index))).to.eql([30, 40, 100, 180]);
    store.records = [];
    expect([store.sizeOf(1), store.offsetOf(10)]).to.eql([30, 300]);
  });

  it('gives an offset on a boundary to the item that starts there', () => {
    const store = new SizeStore();
    store.set(2, 'a', 10);
    store.set(3, 'b', 0);
    store.set(4, 'c', 50);
    expect([20, 40, 50, 100].map((offset) => store.indexAt(offset))).to.eql([1, 2, 4, 5]);
  });

  for (const [direction, indexOf] of [
    ['down', (step) => step],
    ['up', (step) => 1e6 - step],
  ]) {
    it(`holds a bounded number of sizes, those nearest the latest, on the way ${direction}`, () => {
      const store = new SizeStore();
      const counts = [];
      for (let step = 0; step <= MAX_RECORDS; step++) {
        store.set(indexOf(step), step, 10 + (step % 7));
        counts.push(store.records.length);
      }
      expect(Math.max(...counts)).to.equal(MAX_RECORDS);
      for (const step of [MAX_RECORDS, MAX_RECORDS - 500]) {
        expect(store.sizeOf(indexOf(step))).to.equal(10 + (step % 7));
      }
    });
  }
});

describe('scroll mapping', () => {
  const length = fc.integer({ min: 2000, max: 2e9 });
  const share = fc.integer({ min: 0, max: 1e6 }).map((parts) => parts / 1e6);

  it('never runs backward, is exact at both ends, and stays within the largest extent', () => {
    check(length, share, share, (full, a, b) => {
      const real = (position) => toRealPosition(position, full, 800);
      const max = full - 800;
      expect(real(0)).to.equal(0);
      expect(real(max)).to.be.closeTo(Math.min(full, MAX_EXTENT) - 800, 1e-3);
      expect(real(Math.min(a, b) * max)).to.be.at.most(real(Math.max(a, b) * max));
    });
  });

  it('moves in the direction of a jump, and reaches an end when the scrollbar does', () => {
    check(length, fc.integer({ min: 1, max: 999 }), share, (max, position, progress) => {
      const real = { position, max: 1000 };
      const full = { position: 1 + progress * (max - 2), max };
      expect(proportionalMove(-position, real, full)).to.be.closeTo(-full.position, 1e-3);
      expect(proportionalMove(1000 - position, real, full)).to.be.closeTo(max - full.position, 1e-3);
      expect(proportionalMove(0.5, real, full)).to.be.above(0);
    });
  });

  it('moves by the real distance when either range has no room left', () => {
    expect(proportionalMove(5, { position: 1000, max: 1000 }, { position: 10, max: 9000 })).to.equal(5);
    expect(proportionalMove(-5, { position: 500, max: 1000 }, { position: 0, max: 9000 })).to.equal(-5);
    expect(proportionalMove(5, { position: 500, max: 1000 }, { position: 9100, max: 9000 })).to.equal(5);
  });

  it('does not compress the stretch next to either end', () => {
    const real = (position) => toRealPosition(position, 1e9, 800);
    expect([real(10_000), real(1e9 - 800) - real(1e9 - 10_800)]).to.eql([10_000, 10_000]);
  });
});

/** Each gives the `{ start, lane }` of every item. */
const models = {
  list: (items, _lanes, space) =>
    items.map((_, at) => ({ lane: 0, start: sum(items.slice(0, at).map((item) => item.size + space)) })),
  grid(items, lanes, space) {
    let [start, tallest, used] = [0, 0, 0];
    return items.map((item) => {
      if (used + item.span > lanes) [start, tallest, used] = [start + tallest + space, 0, 0];
      tallest = Math.max(tallest, item.size);
      used += item.span;
      return { start, lane: used - item.span };
    });
  },
  masonry(items, lanes, space) {
    const ends = Array(lanes).fill(0);
    return items.map((item) => {
      const starts = ends.slice(item.span - 1).map((_, lane) => Math.max(...ends.slice(lane, lane + item.span)));
      const start = Math.min(...starts);
      const lane = starts.indexOf(start);
      ends.fill(start + item.size + space, lane, lane + item.span);
      return { start, lane };
    });
  },
};

function stripOf(layout, items, lanes, space, spanned = { start: 0, end: items.length }) {
  const strip = new Strip({
    count: items.length,
    lanes,
    gap: space,
    atStart: false,
    spanned,
    spanAt: (index) => items[index].span,
  });
  strip.layout = layout;
  const show = ({ first, last }, anchor) =>
    strip.place(
      items.slice(first, last + 1).map((item, at) => ({ ...item, index: first + at, key: first + at })),
      anchor,
    );
  return { strip, show };
}

function expectLike(model, strip) {
  for (const { index, start, lane } of strip.cells) {
    expect(lane, `lane of ${index}`).to.equal(model[index].lane);
    expect(start, `start of ${index}`).to.be.closeTo(model[index].start, 1e-6);
  }
}

describe('layouts', () => {
  const itemsIn = (lanes, sizes = size) =>
    fc.array(fc.record({ size: sizes, span: fc.constantFrom(1, 1, 1, 1, 1, Math.min(2, lanes), lanes) }), {
      minLength: 1,
      maxLength: 300,
      size: 'max',
    });
  const scene = (lanes, sizes) => lanes.chain((count) => fc.tuple(fc.constant(count), itemsIn(count, sizes)));
  const windows = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.nat(12)), { minLength: 1, maxLength: 8 });

  function visit({ strip, show }, model, [pick, before, after]) {
    const index = pick % model.length;
    const first = strip.lineOf(Math.max(0, index - before)).first;
    const last = strip.lineOf(Math.min(model.length - 1, index + after)).last;
    show({ first, last }, { index, position: model[index].start });
    expectLike(model, strip);
  }

  for (const [name, create, lanes] of [
    ['list', listLayout, fc.constant(1)],
    ['grid', gridLayout, fc.integer({ min: 1, max: 5 })],
  ]) {
    it(`places any stretch of a ${name}, in any order, as the model does`, () => {
      check(scene(lanes), gap, windows, ([count, items], space, visits) => {
        const placing = stripOf(create(), items, count, space);
        for (const each of visits) visit(placing, models[name](items, count, space), each);
      });
    });

    it(`knows the exact length of a ${name} that it has measured, wherever it is`, () => {
      check(scene(lanes), gap, windows, ([count, items], space, [each]) => {
        const placing = stripOf(create(), items, count, space);
        const model = models[name](items, count, space);
        placing.show({ first: 0, last: items.length - 1 }, { index: 0, position: 0 });
        visit(placing, model, each);
        const end = Math.max(...model.map(({ start }, index) => start + items[index].size));
        expect(placing.strip.length).to.be.closeTo(end, 1e-6);
      });
    });
  }

  it('breaks a grid the same way when spans are known only for a stretch', () => {
    check(
      scene(fc.integer({ min: 2, max: 5 })),
      fc.nat(150),
      fc.nat(150),
      windows,
      ([lanes, some], start, length, visits) => {
        const spanned = { start: Math.min(start, some.length), end: Math.min(start + length, some.length) };
        const items = some.map((item, at) => (at >= spanned.start && at < spanned.end ? item : { ...item, span: 1 }));
        const placing = stripOf(gridLayout(), items, lanes, 0, spanned);
        for (const each of visits) visit(placing, models.grid(items, lanes, 0), each);
      },
    );
  });

  it('stacks masonry as the model does, and the same way on every return', () => {
    const sizes = fc.integer({ min: 4, max: 1200 }).map((quarters) => quarters / 4);
    const belowWideCell = [1, 1.25, 1, 1].map((size, at) => ({ size, span: at === 2 ? 2 : 1 }));
    // prettier-ignore
    const examples = [[[3, belowWideCell], 0, [[2, 2, 0], [1, 1, 0]]]];
    check(
      scene(fc.integer({ min: 1, max: 5 }), sizes),
      gap,
      windows,
      ([lanes, items], space, visits) => {
        const placing = stripOf(masonryLayout(), items, lanes, space);
        const model = models.masonry(items, lanes, space);
        placing.show({ first: 0, last: items.length - 1 }, { index: 0, position: 0 });
        expectLike(model, placing.strip);
        for (const each of visits) visit(placing, model, each);
      },
      { examples },
    );
  });
});

describe('Relocation', () => {
  it('finds each key where indexOf does', () => {
    const keys = fc.uniqueArray(fc.nat(60), { maxLength: 50 });
    check(keys, keys, fc.nat(60), (before, after, near) => {
      const entries = before.map((key, index) => ({ key, index }));
      const relocation = new Relocation(entries, new KeyedItems(arrayItems(after), (item) => item), [
        0,
        after.length - before.length,
      ]);
      relocation.search(near);
      expect(entries.map((entry) => relocation.found.get(entry) ?? -1)).to.deep.equal(
        before.map((key) => after.indexOf(key)),
      );
    });
  });
});
