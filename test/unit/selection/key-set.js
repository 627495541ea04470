import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { changeSelection } from '../../../src/extensions/selection/change-selection.ts';
import { fillOf, MAX_HASHED } from '../../../src/extensions/selection/filling-set.ts';
import { assertProperty } from '../../support/property.js';

const COUNT = 2.5 * MAX_HASHED;
const span = (from, to) => Array.from({ length: Math.abs(to - from) + 1 }, (_, at) => from + (to < from ? -at : at));
const isSame = (a, b) => a.length === b.length && a.every((key, at) => key === b[at]);

const key = fc.oneof(fc.nat(3), fc.nat(COUNT), fc.constant(COUNT));
const keys = fc.oneof(
  fc.tuple(fc.constant('few'), fc.uniqueArray(key, { maxLength: 3 })),
  fc.tuple(fc.constant('run'), key, key, fc.constantFrom(1, 1, 2)),
  fc.constantFrom(['run', 0, COUNT, 1], ['run', COUNT, 0, 1], ['shuffled']),
);

function expand([kind, from, to, step]) {
  if (kind === 'few') return from;
  if (kind === 'run') return span(from, to).filter((each) => each % step === 0);
  return span(0, COUNT).map((each) => (each * 7919) % (COUNT + 1));
}

describe('a change of selection', () => {
  it('gives the keys, their order and the event that a plain Set would, filled or not', async () => {
    const names = span(0, COUNT).map((each) => (each % 3 ? `key ${each}` : each));
    const steps = fc.array(fc.tuple(keys, fc.option(keys), fc.boolean()), { minLength: 3, maxLength: 4 });
    const property = fc.asyncProperty(steps, async (changes) => {
      const holder = { selectedKeys: new Set() };
      const model = new Set();
      for (const [selected, deselected, waits] of changes) {
        // Only one key ever replaces the whole selection.
        const select = expand(selected)
          .map((each) => names[each])
          .slice(0, deselected ? Infinity : 1);
        const deselect = deselected ? expand(deselected).map((each) => names[each]) : holder.selectedKeys;
        const staying = new Set(select);
        const added = select.filter((each) => !model.has(each));
        const removed = [...deselect].filter((each) => !staying.has(each) && model.delete(each));
        for (const each of added) model.add(each);

        let sent = { added: [], removed: [] };
        changeSelection({ emit: (_, detail) => (sent = detail), requestPass() {} }, holder, select, deselect);
        const set = holder.selectedKeys;
        expect([isSame(sent.added, added), isSame(sent.removed, removed)]).to.eql([true, true]);
        sent.added.length = sent.removed.length = 0;
        if (waits) while (fillOf(set)) await setImmediate();
        expect([set instanceof Set, set.size, isSame([...set], [...model])]).to.eql([true, model.size, true]);
        for (const each of [0, 1, 70_000, 70_001, COUNT]) expect(set.has(names[each])).to.equal(model.has(names[each]));
      }
    });
    await assertProperty(property, { numRuns: 20, endOnFailure: true });
  });
});
