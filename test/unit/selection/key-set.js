import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { changeSelection } from '../../../src/extensions/selection/change-selection.ts';
import { assertProperty } from '../../support/property.js';

const keys = fc.array(fc.constantFrom(0, 1, 2, 3, '1', 'a', NaN), { maxLength: 6 });

describe('a change of selection', () => {
  it('reports each key that it adds or removes once, and leaves earlier sets alone', async () => {
    const property = fc.property(fc.array(fc.tuple(keys, fc.option(keys))), (changes) => {
      const holder = { selectedKeys: new Set() };
      for (const [select, deselect] of changes) {
        const earlier = holder.selectedKeys;
        const before = [...earlier];
        let sent = { added: [], removed: [] };
        changeSelection(
          { emit: (_, detail) => (sent = detail), requestPass() {} },
          holder,
          select,
          deselect ?? earlier,
        );

        const added = [...new Set(select)].filter((key) => !before.includes(key));
        const removed = [...new Set(deselect ?? before)].filter((key) => before.includes(key) && !select.includes(key));
        const after = [...before.filter((key) => !removed.includes(key)), ...added];
        expect([sent.added, sent.removed, [...earlier]]).to.eql([added, removed, before]);
        expect([...holder.selectedKeys]).to.have.deep.members(after);
      }
    });
    await assertProperty(property, { numRuns: 200 });
  });
});
