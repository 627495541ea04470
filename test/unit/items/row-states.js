import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import { RowStates } from '../../../src/recycler/rows/row-states.ts';

describe('pruning row states', () => {
  it('goes in slices, and keeps those of items that remain or are shown meanwhile', async (test) => {
    let time = 0;
    test.mock.method(performance, 'now', () => time);
    const states = new RowStates();
    for (let key = 0; key < 1000; key++) states.of(key).isOld = true;
    const items = Array.from({ length: 100 }, (_, key) => key);
    states.prune(items, (key) => (time++, key));
    expect(time).to.be.below(100);
    items.reverse();
    states.of(500);
    while (time < 100) await setImmediate();
    await setImmediate();
    expect([0, 99, 500, 501].map((key) => !!states.of(key).isOld)).to.eql([true, true, true, false]);
  });
});
