import { expect } from '@open-wc/testing';
import { open, press, rows, rowsIn } from './reader.js';

const HANDLE = '<p><button data-drag-handle>Move</button> {{name}}</p>';
const order = (list) => list.items.slice(0, 3).map(({ id }) => id);

describe('with Orca, a selection', () => {
  it('tells the options that are selected from the others', async () => {
    await open({ selection: 'multiple' });
    await press('Tab', /200 items.*Row 1\b.*not selected.*1 of 200/);
    await press('space', /selected/);
    await press('Down', /Row 2\b.*not selected/);
    expect(await press('Up', /Row 1\b/)).not.to.include('not selected');
  });

  for (const role of ['listbox', 'grid']) {
    it(`is counted after Ctrl+A in a ${role}, and said to be cleared after Escape`, async () => {
      await open({ selection: 'multiple', attributes: { role } });
      await press('Tab', /Row 1\b/);
      await press('Down', /Row 2\b/);
      expect(rowsIn(await press('ctrl+a', /Items selected: 200/))).to.eql([]);
      await press('Escape', /Selection cleared/);
    });
  }

  it('has sticky headers as the labels of groups', async () => {
    const header = (name) => ({ id: name, name, type: 'header' });
    const items = [header('Fruit'), ...rows(2), header('Nuts'), ...rows(98, 3)];
    const html = '<template data-type="header" data-sticky><h3>{{name}}</h3></template>';
    await open({ selection: 'multiple', items, html });
    expect(await press('Tab', /100 items.*Row 1\b.*1 of 100/)).to.include('Fruit');
    expect(await press('Down', /Row 2\b/)).not.to.include('Fruit');
    expect(await press('Down', /Row 3\b.*3 of 100/)).to.include('Nuts');
    expect(await press('Up', /Row 2\b/)).to.include('Fruit');
  });
});

describe('with Orca, a row', () => {
  async function expectToMove(list) {
    await press('space', /Picked up Row 1, 1 of 200/);
    await press('Down', /Position 2 of 200/);
    await press('space', /Dropped Row 1 at position 2/);
    expect(order(list)).to.eql([2, 1, 3]);
  }

  it('is moved by Space and the arrows', async () => {
    const list = await open({ reorderable: true });
    await press('Tab', /Row 1\b/);
    await expectToMove(list);
  });

  for (const selection of ['none', 'multiple']) {
    it(`is moved from its handle, with selection="${selection}"`, async () => {
      const list = await open({ reorderable: true, selection, row: HANDLE });
      await press('Tab', /Row 1\b/);
      await press('Tab', /Move push button/);
      await expectToMove(list);
    });
  }

  it('is swiped away by Delete, and by a button', async () => {
    const list = await open({ swipe: 'end', row: '<p>{{name}} <button data-swipe="end">Archive</button></p>' });
    await press('Tab', /Row 1\b/);
    await press('Delete', /Removed Row 1\b/);
    await press('Right', /Archive push button/);
    await press('space', /Removed Row 2\b/);
    expect(order(list)).to.eql([3, 4, 5]);
  });

  it('of a grid is never counted among the rendered rows alone', async () => {
    await open({ items: rows(10_000), attributes: { role: 'grid' } });
    await press('Tab', /10000 rows.*Row 1\b/);
    expect(await press('Down', /Row 2\b/)).not.to.match(/\d of (?!10000)/);
    await press('End', /Row 10000\b.*10000 of 10000/);
  });
});
