import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { gridLayout } from '../../../src/geometry/grid-layout.ts';
import { check } from '../../support/property.js';

/** A space that counts in `asked` how often a span is read. */
function spaceOf(count, lanes, spanOf, spanned = { start: 0, end: count }) {
  const space = { count, lanes, spanned, asked: 0, spanAt: (index) => (space.asked++, spanOf(index)) };
  return space;
}

/** The line of each item, found by walking from the first. */
function linesOf({ count, lanes, spanAt }) {
  const lines = [];
  for (let index = 0, used = lanes, line; index < count; index++) {
    if (used + spanAt(index) > lanes) [line, used] = [{ first: index }, 0];
    line.last = index;
    used += spanAt(index);
    lines.push(line);
  }
  return lines;
}

describe('the lines of a grid', () => {
  it('are those of a walk from the first item, in whatever order they are asked for', () => {
    const spans = fc.array(fc.constantFrom(1, 1, 2, 3), { maxLength: 200, size: 'max' });
    const picks = fc.array(fc.nat(), { minLength: 10, maxLength: 30 });
    check(fc.integer({ min: 3, max: 6 }), fc.nat(20), spans, fc.nat(20), picks, (lanes, start, wide, rest, indices) => {
      const end = start + wide.length;
      const space = spaceOf(end + rest + 1, lanes, (index) => wide[index - start] ?? 1, { start, end });
      const expected = linesOf(space);
      const layout = gridLayout();
      for (const index of [...indices.map((pick) => pick % space.count), space.count - 1]) {
        expect(layout.lineOf(index, space), `line of ${index}`).to.eql(expected[index]);
      }
    });
  });

  it('are those of that walk in a long grid too, whether its wide items are many, few or regular', () => {
    const pattern = fc.array(fc.constantFrom(1, 1, 1, 2, 3), { minLength: 1, maxLength: 40 });
    const picks = fc.array(fc.nat(5999), { minLength: 5, maxLength: 10 });
    check(
      fc.integer({ min: 3, max: 6 }),
      pattern,
      fc.constantFrom(1, 37, 700),
      picks,
      (lanes, spans, step, indices) => {
        const space = spaceOf(6000, lanes, (index) => (index % step ? 1 : spans[(index / step) % spans.length]));
        const expected = linesOf(space);
        const layout = gridLayout();
        for (const index of indices) expect(layout.lineOf(index, space), `line of ${index}`).to.eql(expected[index]);
      },
    );
  });

  it('are found without a walk from the first item, when wide items bring them into step', () => {
    const space = spaceOf(100_000, 4, (index) => (index % 6 ? 1 : 2));
    const line = gridLayout().lineOf(90_000, space);
    expect(space.asked).to.be.below(200);
    expect(line).to.eql(linesOf(space)[90_000]);
  });

  const ragged = (index) => (index % 5 ? 1 : 2);

  for (const [name, spanOf, spanned, earlier] of [
    ['outside the items that may span', () => 1, { start: 100, end: 110 }],
    ['before the items that may span', () => 1, { start: 9000, end: 10_000 }],
    ['after an item that spans all lanes', (index) => (index === 4990 ? 4 : ragged(index))],
    ['in a stretch that has been walked before', ragged, undefined, 9999],
  ]) {
    it(`are found with few reads ${name}`, () => {
      const space = spaceOf(10_000, 4, spanOf, spanned);
      const layout = gridLayout();
      if (earlier) layout.lineOf(earlier, space);
      space.asked = 0;
      const line = layout.lineOf(5000, space);
      expect(space.asked).to.be.below(50);
      expect(line).to.eql(linesOf(space)[5000]);
    });
  }

  it('are broken again after a reset', () => {
    const layout = gridLayout();
    layout.lineOf(
      199,
      spaceOf(200, 4, () => 1),
    );
    layout.reset();
    const changed = spaceOf(200, 4, (index) => (index ? 1 : 2));
    expect(layout.lineOf(130, changed)).to.eql({ first: 127, last: 130 });
  });
});

describe('the number of lanes', () => {
  // The gap is 10.
  for (const [options, crossSize, expected] of [
    [{}, 1000, 2],
    [{ columns: 5 }, 1000, 5],
    [{ minColumnSize: 100 }, 320, 3],
    [{ minColumnSize: 100 }, 319, 2],
    [{ minColumnSize: 100 }, 0, 1],
    [{ minColumnSize: 100, columns: 4 }, 1000, 4],
    [{ minColumnSize: 1 }, 1e6, 500],
    [{ columns: 1e6 }, 1000, 500],
  ]) {
    it(`is ${expected} for ${JSON.stringify(options)} in ${crossSize} px`, () => {
      expect(gridLayout(options).lanes(crossSize, 10)).to.equal(expected);
    });
  }

  it('names a bad option', () => {
    for (const columns of [0, 1.5, '3']) expect(() => gridLayout({ columns })).to.throw(TypeError, 'columns must');
    for (const minColumnSize of [0, NaN]) {
      expect(() => gridLayout({ minColumnSize })).to.throw(TypeError, 'minColumnSize must');
    }
  });
});
