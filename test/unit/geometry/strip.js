import { describe, it } from 'node:test';
import { expect } from 'chai';
import { gridLayout } from '../../../src/geometry/grid-layout.ts';
import { masonryLayout } from '../../../src/geometry/masonry-layout.ts';
import { Strip } from '../../../src/geometry/strip.ts';

/**
 * Items `first` to `last` of 1,000, in lines that are 40 px tall and 10 px apart. The first of them is at 2000, which
 * is not the sum of the sizes before it, as happens after estimates have changed.
 */
function stripOf(first, last, { lanes = 1, layout = lanes > 1 && gridLayout(), sizeOf = () => 40, anchor } = {}) {
  const strip = new Strip({
    count: 1000,
    lanes,
    gap: 10,
    atStart: false,
    spanAt: () => 1,
    spanned: { start: 0, end: 0 },
  });
  if (layout) strip.layout = layout;
  const cells = [];
  for (let index = first; index <= last; index++) cells.push({ index, key: index, size: sizeOf(index), span: 1 });
  strip.place(cells, anchor ?? { index: first, position: 2000 });
  return strip;
}

const interval = ([start, end]) => ({ start, end });
const ends = ({ first, last }) => [first, last];

describe('Strip', () => {
  describe('place', () => {
    it('puts the given fraction of the anchor at its position', () => {
      const strip = stripOf(100, 102, { anchor: { index: 101, position: 500, fraction: 0.25 } });
      expect([strip.cells.map(({ start }) => start), strip.start, strip.end]).to.eql([[440, 490, 540], 440, 580]);
    });

    it('aligns the longest lane with the end of the last item, and of no other', () => {
      const endOf = (index) =>
        stripOf(index - 1, index, {
          lanes: 2,
          sizeOf: (each) => (each === index ? 40 : 100),
          anchor: { index, position: 500, fraction: 1 },
        }).end;
      expect([endOf(999), endOf(501)]).to.eql([500, 560]);
    });

    it('collapses to the position when there are no cells', () => {
      const strip = stripOf(100, 109);
      strip.place([], { index: 0, position: 70 });
      expect([strip.first, strip.last, strip.start, strip.end]).to.eql([0, -1, 70, 70]);
    });
  });

  it('shifts its cells, its bounds and what it covers together', () => {
    const strip = stripOf(100, 109);
    strip.shift(-300);
    expect([strip.cells[1].start, strip.start, strip.end]).to.eql([1750, 1700, 2190]);
    const covers = (...range) => strip.covers(interval(range));
    expect([covers(1700, 2190), covers(1699, 2190), covers(1700, 2191)]).to.eql([true, false, false]);
  });

  describe('positionOf', () => {
    it('is exact inside the strip, and continues from its ends outside', () => {
      const strip = stripOf(100, 109, { sizeOf: (index) => (index < 105 ? 20 : 60) });
      const positions = [0, 99, 100, 105, 109, 110, 120].map((index) => strip.positionOf(index));
      expect(positions).to.eql([-3000, 1950, 2000, 2150, 2430, 2500, 3000]);
    });

    it('keeps to the placed items when their sizes have been forgotten', () => {
      const strip = stripOf(100, 109, { sizeOf: (index) => (index < 105 ? 20 : 60) });
      strip.sizes.records = [];
      strip.sizes.fallback = 80;
      expect([99, 101, 109, 110].map((index) => strip.positionOf(index))).to.eql([1920, 2030, 2430, 2500]);
    });

    it('gives every item of a grid line the same position', () => {
      const strip = stripOf(100, 107, { lanes: 4 });
      const positions = [96, 99, 103, 107, 108, 111].map((index) => strip.positionOf(index));
      expect(positions).to.eql([1950, 1950, 2000, 2050, 2100, 2100]);
    });
  });

  describe('covers and touches', () => {
    // Ten items reach from 2000 to 2490.
    for (const [name, first, range, covers, touches] of [
      ['its own bounds', 100, [2000, 2490], true, true],
      ['an interval that starts before it', 100, [1999, 2100], false, true],
      ['an interval that ends after it', 100, [2100, 2491], false, true],
      ['an interval wholly before it', 100, [1000, 1999], false, false],
      ['an interval wholly after it', 100, [2491, 3000], false, false],
      ['the space before the first item', 0, [1000, 1999], true, true],
      ['the space after the last item', 990, [2491, 3000], true, true],
    ]) {
      it(`${name}: ${covers} and ${touches}`, () => {
        const strip = stripOf(first, first + 9);
        expect([strip.covers(interval(range)), strip.touches(interval(range))]).to.eql([covers, touches]);
      });
    }

    it('covers only as far as the shortest lane', () => {
      const strip = stripOf(100, 101, { lanes: 2, layout: masonryLayout(), sizeOf: (index) => (index % 2 ? 40 : 200) });
      expect([2040, 2041].map((end) => strip.covers({ start: 2000, end }))).to.eql([true, false]);
    });
  });

  describe('rangeWithin', () => {
    for (const [name, range, expected] of [
      ['includes items that show in part', [2039, 2101], [100, 102]],
      ['ignores half a pixel of an item', [2039.5, 2100.5], [101, 101]],
      ['finds nothing in a gap', [2041, 2049], [-1, -1]],
    ]) {
      it(name, () => expect(ends(stripOf(100, 109).rangeWithin(interval(range)))).to.eql(expected));
    }
  });

  describe('anchorAt', () => {
    for (const [name, lanes, position, expected] of [
      ['finds the item at a later position', 1, 7020, { index: 200, position: 7000 }],
      ['stops at the first item', 1, -1e6, { index: 0, position: -3000 }],
      ['stops at the last item', 1, 1e6, { index: 999, position: 46_950 }],
      ['finds the first item of a grid line', 4, 2549, { index: 140, position: 2500 }],
    ]) {
      it(name, () => {
        const known = { index: 100 + lanes - 1, position: 2000 };
        expect(stripOf(100, 107, { lanes }).anchorAt(position, known)).to.eql(expected);
      });
    }
  });

  describe('rangeAround', () => {
    for (const [name, lanes, anchor, range, expected] of [
      ['fills the interval and no more', 1, { index: 500 }, [900, 1200], [498, 503]],
      ['adds an item for one more pixel', 1, { index: 500 }, [899, 1201], [497, 504]],
      ['measures from a point inside the anchor', 1, { index: 500, fraction: 0.5 }, [975, 1025], [500, 500]],
      ['stops at the first item', 1, { index: 1 }, [0, 1050], [0, 1]],
      ['stops at the last item', 1, { index: 998 }, [1000, 2000], [998, 999]],
      ['takes whole lines of a grid', 4, { index: 501 }, [999, 1100], [496, 507]],
      ['adds at most 64 lines to a side', 4, { index: 500 }, [-1e6, 1e6], [244, 759]],
    ]) {
      it(name, () => {
        const strip = stripOf(100, 107, { lanes });
        expect(ends(strip.rangeAround({ position: 1000, ...anchor }, interval(range)))).to.eql(expected);
      });
    }
  });

  describe('rangeFor', () => {
    // Items 100 to 109 reach from 2000 to 2490.
    for (const [name, wanted, kept, anchor, expected] of [
      ['grows on both sides to fill what is wanted', [1900, 2590], [1900, 2590], 105, [98, 111]],
      ['keeps items that are not wanted but reach into the kept interval', [2200, 2300], [2090, 2400], 105, [101, 108]],
      ['drops items outside the kept interval', [2200, 2300], [2091, 2399], 105, [102, 107]],
      ['never drops the anchor', [2200, 2300], [2200, 2300], 100, [100, 106]],
      ['grows on one side while it drops from the other', [2300, 2500], [2300, 2500], 107, [106, 110]],
    ]) {
      it(name, () => {
        expect(ends(stripOf(100, 109).rangeFor(interval(wanted), interval(kept), anchor))).to.eql(expected);
      });
    }

    it('keeps whole lines of a grid', () => {
      const only = interval([2030, 2040]);
      const strip = stripOf(100, 111, { lanes: 4, sizeOf: (index) => (index === 105 ? 40 : 5) });
      expect(ends(strip.rangeFor(only, only, 105))).to.eql([104, 107]);
    });

    it('lets a long strip grow by its own length', () => {
      const everything = interval([-1e6, 1e6]);
      expect(ends(stripOf(400, 500).rangeFor(everything, everything, 400))).to.eql([300, 600]);
    });
  });
});
