// What masonry does when it cannot stack from the first item: after a jump, and after the items change.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { masonryLayout } from '../../../src/geometry/masonry-layout.ts';
import { check } from '../../support/property.js';

const GAP = 10;

/** Items named a, b, c and so on. Each is given as its size, or as `[size, span]`. */
const named = (...sizes) =>
  sizes.map((each, at) => {
    const [size, span = 1] = [each].flat();
    return { key: String.fromCharCode(97 + at), size, span };
  });

/** Places items from the index `first`, with `items[anchor]` at `position`. `where` lists each `key lane start`. */
function place(layout, items, { first = 0, anchor = 0, position = 0, ...space } = {}) {
  const cells = items.map((item, at) => ({ ...item, index: first + at }));
  cells[anchor].start = position;
  const whole = { count: 1e6, lanes: 2, gap: GAP, atStart: false, spanAt: () => 1, ...space };
  const placement = layout.place(cells, cells[anchor], whole);
  return { ...placement, cells, where: cells.map(({ key, lane, start }) => `${key} ${lane} ${start}`).join(', ') };
}

describe('masonry', () => {
  const items = named(10, 50, 20, 40, 60, 80);
  const fromBelow = { anchor: 4, position: 1000 };

  it('stacks upward from the anchor, each item into the lane that reaches least far up', () => {
    const { where } = place(masonryLayout(), items, { first: 10, ...fromBelow });
    expect(where).to.equal('a 0 930, b 1 910, c 1 970, d 0 950, e 0 1000, f 1 1000');
  });

  it('stacks a wide item above all the lanes that it spans', () => {
    const { where } = place(masonryLayout(), named([20, 2], 40, 60), {
      first: 10,
      anchor: 2,
      position: 1000,
      lanes: 3,
    });
    expect(where).to.equal('a 1 970, b 0 950, c 0 1000');
  });

  it('stacks downward from an item across all lanes, which begins a section', () => {
    const { where } = place(masonryLayout(), named([20, 2], 40, 60), { first: 10, anchor: 2, position: 1000 });
    expect(where).to.equal('a 0 970, b 0 1000, c 1 1000');
  });

  it('is bounded by the mean of its lanes, filled as far as the shortest, and ends with the longest', () => {
    const { bounds, filled } = place(masonryLayout(), items, { first: 10, ...fromBelow });
    expect(bounds).to.eql({ start: 920, end: 1070 });
    expect(filled).to.eql({ start: 930, end: 1060 });
    expect(place(masonryLayout(), items, { first: 10, count: 16, ...fromBelow }).bounds.end).to.equal(1080);
  });

  it('gives each item its share of the length', () => {
    const { cells } = place(masonryLayout(), named(30, [30, 2]), { lanes: 4 });
    expect(cells.map(({ advance }) => advance)).to.eql([10, 20]);
  });

  it('spreads items without a size over the lanes', () => {
    const { cells } = place(masonryLayout(), named(0, 0, 0), { lanes: 3, gap: 0 });
    expect(cells.map(({ lane }) => lane)).to.eql([0, 1, 2]);
  });

  it('rests a wide item on no item that has gone, also far from the start', () => {
    const layout = masonryLayout();
    const [tall, short, anchor, wide, banner] = named(300, 20, 50, [40, 2], [30, 2]);
    place(layout, [tall, short, anchor, wide], { first: 500 });
    layout.reset(-1);
    const { where } = place(layout, [banner, anchor, wide], { first: 500, anchor: 1, position: 1000 });
    expect(where).to.equal('e 0 960, c 1 1000, d 0 1060');
  });

  describe('on reaching the first item from below', () => {
    /** Shows the last two items far enough from the start, and then all of them. */
    function reach(all, layout = masonryLayout()) {
      const anchor = all.length - 2;
      place(layout, all.slice(anchor), { first: anchor, position: 1000, continuesBefore: true });
      return place(layout, all, { anchor, position: 1000 });
    }

    it('stacks from the first item if the user has seen nothing yet', () => {
      const { where } = place(masonryLayout(), items, fromBelow);
      expect(where).to.equal('a 0 940, b 1 940, c 0 960, d 0 990, e 1 1000, f 0 1040');
    });

    it('moves items that are out of sight to other lanes, and nothing in view', () => {
      const { where, bounds, filled } = reach(items);
      expect(where).to.equal('a 1 920, b 1 940, c 0 920, d 0 950, e 0 1000, f 1 1000');
      expect([bounds.start, filled.start]).to.eql([920, 920]);
    });

    it('spreads what is left over the gaps, and keeps it there', () => {
      const layout = masonryLayout();
      const all = named(100, 100, 100, 108, 20, 20);
      const { cells, where } = reach(all, layout);
      expect(cells.map(({ start }) => start).sort((a, b) => a - b)).to.eql([772, 772, 882, 886, 1000, 1000]);
      expect(place(layout, all, { position: 772, atStart: true }).where).to.equal(where);
    });

    it('closes a hole that it could not hide, once the start is on screen', () => {
      const layout = masonryLayout();
      const all = named(100, 20, 50, 50);
      expect(reach(all, layout).where).to.equal('a 1 890, b 0 890, c 0 1000, d 1 1000');
      expect(place(layout, all, { position: 0, atStart: true }).where).to.equal('a 1 0, b 0 0, c 0 30, d 1 110');
    });

    it('leaves no gap that anyone would see, given the items that it asks for', () => {
      const size = fc.integer({ min: 60, max: 240 });
      check(fc.integer({ min: 2, max: 6 }), fc.array(size, { minLength: 200, maxLength: 200 }), (lanes, sizes) => {
        const layout = masonryLayout();
        const all = sizes.map((each, key) => ({ key, size: each, span: 1 }));
        const anchor = 32 * lanes;
        const seen = place(layout, all.slice(anchor), { first: anchor, lanes, continuesBefore: true });
        expect(place(layout, all.slice(anchor), { first: anchor, lanes }).wants).to.eql({ first: 0, now: false });
        const { cells, wants } = place(layout, all, { anchor, lanes });
        expect([wants, cells.slice(anchor)]).to.eql([undefined, seen.cells]);
        const ends = Array(lanes).fill(cells[0].start);
        for (const { lane, start, size } of cells) {
          expect(start - ends[lane]).to.be.within(-0.001, 8);
          ends[lane] = start + size + GAP;
        }
      });
    });

    it('leaves no overlap, and no empty band above the anchor, even when items there were removed', () => {
      const item = fc.tuple(fc.integer({ min: 1, max: 300 }), fc.constantFrom(1, 1, 1, 2, 3));
      const sizes = fc.array(item, { minLength: 8, maxLength: 16 });
      // prettier-ignore
      const examples = [
        [[1, 105, [17, 2], 1, 1], 2, 1],
        [[1, 1, [24, 2], 1, [1, 2], 1, 1], 3, 1],
        [[1, 1, [1, 2], [1, 2], [1, 2], 1, [1, 3], 1], 3, 1],
        [[1, 1, 1, [1, 2], [2, 2], [1, 2], 1, 1, [1, 2], [1, 2]], 4, 2],
      ];
      check(
        sizes,
        fc.nat(4),
        fc.integer({ min: 1, max: 3 }),
        (all, removed, anchor) => {
          const layout = masonryLayout();
          place(layout, named(...all), { lanes: 3 });
          layout.reset(-removed);
          const { cells } = place(layout, named(...all).slice(removed), { lanes: 3, anchor, position: 1000 });
          expect(cells[anchor].start).to.equal(1000);
          const top = Math.min(...cells.map(({ start }) => start));
          const endOf = ({ start, size }) => start + size + GAP;
          for (const cell of cells) {
            const sharesLane = ({ lane, span }) => lane < cell.lane + cell.span && cell.lane < lane + span;
            const above = cells.slice(0, cell.index).filter(sharesLane);
            expect(cell.start, `start of ${cell.key}`).to.be.at.least(Math.max(...above.map(endOf)));
            if (cell.index > anchor) continue;
            const follows = (other) => other.start < cell.start && endOf(other) >= cell.start;
            expect(cell.start === top || cells.some(follows), `${cell.key} follows another item`).to.equal(true);
          }
        },
        { examples },
      );
    });
  });

  describe('after the items change', () => {
    /** Stacks a, b and c from the index 10: a is tall, so that c goes under b. */
    function stacked() {
      const layout = masonryLayout();
      place(layout, named(100, 20, 20), { first: 10 });
      return layout;
    }
    // With these sizes, an item that is placed anew goes under a.
    const resized = named(20, 100, 20);
    const laneOfLast = (layout, cells, options) => place(layout, cells, options).cells.at(-1).lane;

    it('keeps an item in its lane when sizes change', () => {
      expect(laneOfLast(stacked(), resized, { first: 10 })).to.equal(1);
    });

    it('keeps the lanes through each prepend', () => {
      const layout = stacked();
      layout.reset(5);
      expect(laneOfLast(layout, resized, { first: 15 })).to.equal(1);
      place(layout, named(100, 20, 20), { first: 50 });
      layout.reset(2);
      expect(laneOfLast(layout, resized, { first: 52 })).to.equal(1);
    });

    it('forgets the lanes when nothing known still holds', () => {
      const layout = stacked();
      layout.reset();
      expect(laneOfLast(layout, resized, { first: 10 })).to.equal(0);
    });

    it('chooses a lane for another item at the same index, and for one that no longer fits its lane', () => {
      expect(laneOfLast(stacked(), resized.with(2, { ...resized[2], key: 'new' }), { first: 10 })).to.equal(0);
      expect(laneOfLast(stacked(), resized.with(2, { ...resized[2], span: 2 }), { first: 10 })).to.equal(0);
    });

    for (const [name, keys, start] of [
      ['keeps the lanes as they stood around an item that has its earlier neighbour', 'bcy', 80],
      ['keeps the lanes as they stood around an item that has its later neighbour', 'xcd', 80],
      ['starts with level lanes around an item that has lost both neighbours', 'xcy', 0],
    ]) {
      it(name, () => {
        const layout = masonryLayout();
        place(layout, named(100, 20, 200, 20), { first: 10 });
        const cells = [...keys].map((key) => ({ key, size: key === 'c' ? 200 : 20, span: 1 }));
        expect(place(layout, cells, { first: 11, anchor: 1 }).cells[2].start).to.equal(start);
      });
    }

    it('remembers the lanes of a bounded number of items', () => {
      const layout = stacked();
      place(layout, Array(20_000).fill({ size: 10, span: 1 }), { first: 100 });
      expect(laneOfLast(layout, resized, { first: 10 })).to.equal(0);
    });
  });
});
