import { expect } from '@open-wc/testing';
import { treeItems } from '../../src/extensions.ts';
import { sizedBinder, until } from '../support/list.js';
import { clickRow, element, evenItems, mount, press, ROW, selected, span } from './helpers.js';

const idsOf = ({ selectedItems }) => selectedItems.map(({ id }) => id);

/** Keeps a filter busy for longer than one slice. */
const slowly = (test) => (item) => {
  for (const end = performance.now() + 0.2; performance.now() < end;);
  return test(item);
};

describe('selectedItems', () => {
  for (const hidden of [false, true]) {
    it(`are those that a ${hidden ? 'hidden' : 'shown'} list has now and that pass its filter, in order`, async () => {
      const list = await mount({ selection: 'multiple', selectedKeys: [90, 3, 2, 1] });
      expect(list.selectedItems).to.eql([1, 2, 3, 90].map((id) => list.items[id]));
      list.hidden = hidden;
      list.items = list.items.filter(({ id }) => id !== 1);
      list.filter = slowly(({ id }) => id !== 2);
      expect([idsOf(list), selected(list)]).to.eql([
        [3, 90],
        [1, 2, 3, 90],
      ]);
    });
  }
});

describe('in a filtered tree', () => {
  const isMatch = ({ id }) => id % 2 === 1;

  /** Folders 0, 10, 20 and so on, each with three files. */
  async function mountTree(count = 2) {
    const items = span(0, count - 1).map((at) => ({
      id: at * 10,
      size: ROW,
      children: evenItems(3, { firstId: at * 10 + 1 }),
    }));
    const list = await mount({ selection: 'multiple', items });
    list.use(treeItems({ childrenOf: ({ children }) => children }));
    await list.updateComplete;
    element(list, 0).focus();
    return list;
  }

  for (const [how, selectAll] of Object.entries({
    key: () => press('Control+a'),
    method: (list) => list.selectAll(),
  })) {
    it(`select all by ${how} takes the matches, and not their folders`, async () => {
      const list = await mountTree();
      list.filter = isMatch;
      await selectAll(list);
      await until(() => selected(list).length);
      expect(selected(list)).to.eql([1, 3, 11, 13]);
    });
  }

  it('select all waits for a search that is still running', async () => {
    const list = await mountTree(50);
    list.filter = slowly(isMatch);
    list.selectAll();
    await list.updateComplete;
    expect(selected(list)).to.eql(span(0, 49).flatMap((at) => [at * 10 + 1, at * 10 + 3]));
  });

  it('a range skips the folders, and selectedItems leaves out one that was clicked', async () => {
    const list = await mountTree();
    list.filter = isMatch;
    await list.updateComplete;
    await clickRow(list, 3);
    await clickRow(list, 11, 'Shift');
    await press('Shift+ArrowDown');
    expect(selected(list)).to.eql([3, 11, 13]);
    await clickRow(list, 0, 'Control');
    expect([selected(list), idsOf(list)]).to.eql([
      [0, 3, 11, 13],
      [3, 11, 13],
    ]);
  });
});

describe('in a filtered list', () => {
  it('select all by key goes by a filter that is still running, and skips the headers that it keeps', async () => {
    const items = [{ id: -1, type: 'header', size: ROW }, ...evenItems(200)];
    const list = await mount({ selection: 'multiple', items, filter: ({ id }) => id < 5 });
    list.binders.register('header', sizedBinder({ sticky: true }));
    await list.updateComplete;
    element(list, 0).focus();
    const refilter = () => (list.filter = slowly(({ id }) => id === -1 || id === 0 || id > 197));
    list.addEventListener('keydown', ({ key }) => key === 'a' && refilter(), { capture: true });
    await press('Control+a');
    await list.updateComplete;
    expect(selected(list)).to.eql([0, 198, 199]);
  });
});
