import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { arrayItems } from '../../../src/items/array-items.ts';
import { KeyedItems } from '../../../src/items/keyed-items.ts';
import { RowStates } from '../../../src/recycler/rows/row-states.ts';

describe('pruning row states', () => {
  it('goes in slices, and keeps those of items that remain or are shown meanwhile', async (test) => {
    let time = 0;
    test.mock.method(performance, 'now', () => time);
    const states = new RowStates();
    for (let key = 0; key < 1000; key++) states.of(key).isOld = true;
    const items = Array.from({ length: 100 }, (_, key) => key);
    states.prune(items, new KeyedItems(arrayItems([]), (key) => (time++, key)));
    expect(time).to.be.below(100);
    items.reverse();
    states.of(500);
    while (time < 100) await setImmediate();
    await setImmediate();
    expect([0, 99, 500, 501].map((key) => !!states.of(key).isOld)).to.eql([true, true, true, false]);
  });

  for (const [name, edits] of Object.entries({ 'a pager': undefined, 'a pager that can be edited': {} })) {
    it(`keeps the loaded items of ${name}, and the newest 10,000 of the others`, (test) => {
      test.mock.method(performance, 'now', () => 0);
      const states = new RowStates();
      for (let key = 0; key < 12_000; key++) states.of(key).isOld = true;
      const source = { length: 50_000, loadedRange: { start: 100, end: 200 }, peek: (index) => index, edits };
      states.prune([], new KeyedItems(source, (key) => key));
      const keys = [99, 100, 199, 200, 1999, 2000, 11_999];
      expect(keys.filter((key) => states.of(key).isOld)).to.eql([100, 199, 2000, 11_999]);
    });
  }
});
