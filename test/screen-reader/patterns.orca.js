import { expect } from '@open-wc/testing';
import { combobox, transferItems, treeItems } from '../../src/index.ts';
import { createList, prepared } from '../support/list.js';
import { forget, open, overhear, press, rows, treeOf } from './reader.js';

const descendants = (node) => node.children.flatMap((child) => [child, ...descendants(child)]);

describe('with Orca, a table', () => {
  const table = (role) => ({
    attributes: { role, 'sticky-header': '' },
    html: '<div slot="header" style="display: flex; gap: 1em"><p>Title</p><p>Price</p></div>',
    row: '<div style="display: flex; gap: 1em"><p>{{name}}</p><p>{{id}} euros</p></div>',
  });

  it('has rows of cells under a row of column headers', async () => {
    await open(table('table'));
    const found = descendants(await treeOf('Things')).filter(({ role }) => role === 'table row');
    const rolesOf = ({ children }) => children.map(({ role }) => role.replace('table ', '')).join();
    expect(found.slice(0, 2).map(rolesOf)).to.eql(['column header,column header', 'cell,cell']);
  });

  it('is announced with all its rows, and read on from its header', async () => {
    await open(table('table'));
    await press('t', /201 rows 2 columns/);
    await press('Down', /Row 1\b/);
  });

  it('is walked cell by cell as a grid, with the header of each new column', async () => {
    await open(table('grid'));
    await press('Tab', /Row 1\b/);
    await press('Right', /Title.*Row 1\b/);
    await press('Right', /Price.*1 euros/);
    await press('Down', /2 euros.*row 3/);
    await press('ctrl+End', /200 euros.*row 201/);
  });
});

describe('with Orca, a tree', () => {
  async function openTree(childrenOf) {
    const list = await open({ items: [] });
    list.use(treeItems({ childrenOf }));
    list.items = rows(3);
    await prepared(list);
    await forget();
  }

  it('tells the state, the level and the place of a node', async () => {
    await openTree(({ id }) => (id === 1 ? rows(100_000, 101) : undefined));
    await press('Tab', /Row 1\b.*collapsed/);
    await press('Right', /expanded/i);
    await press('Right', /Row 101\b.*1 of 100000.*level 2/);
    await press('Down', /Row 102\b/);
    await press('Left', /Row 1\b.*level 1/);
    await press('Left', /collapsed/i);
  });

  it('says that children are loading, that they failed, and how many came', async () => {
    const requests = [];
    await openTree(({ id }) =>
      id === 1 ? new Promise((resolve, reject) => requests.push({ resolve, reject })) : undefined,
    );
    await press('Tab', /Row 1\b/);
    await press('Right', /Loading/);
    await overhear(() => requests[0].reject(new Error('offline')), /Could not load/);
    await press('Right', /Loading/);
    await overhear(() => requests[1].resolve(rows(5, 101)), /Items loaded: 5/);
  });
});

describe('with Orca, a board', () => {
  it('names the list that a row is taken to, and where it is dropped', async () => {
    const list = await open({ reorderable: true, items: rows(3), style: 'display: inline-block; width: 200px' });
    const other = createList({
      binder: null,
      html: '<template><p>{{name}}</p></template>',
      items: rows(2, 11),
      reorderable: true,
      attributes: { 'aria-label': 'Done' },
      style: 'display: inline-block; width: 200px; height: 320px',
    });
    list.after(other);
    for (const each of [list, other]) each.use(transferItems({ group: 'rows' }));
    await prepared(other);
    await forget();
    await press('Tab', /Row 1\b/);
    await press('space', /Picked up Row 1/);
    await press('Right', /Done, position 1 of 3/);
    await press('Down', /Done, position 2 of 3/);
    await press('space', /Dropped Row 1 in Done at position 2 of 3/);
    await press('Down', /Row 12\b/);
    expect(other.items.map(({ id }) => id)).to.eql([11, 1, 12]);
  });
});

describe('with Orca, a combobox', () => {
  it('speaks each active option with its place, and says when nothing matches', async () => {
    const list = await open({
      items: rows(100_000),
      attributes: { popover: '' },
      html: '<p slot="empty">Nothing matches</p>',
    });
    const input = Object.assign(document.createElement('input'), { ariaLabel: 'Place' });
    input.addEventListener('input', () => (list.filter = ({ name }) => name.includes(input.value)));
    list.before(input);
    list.use(combobox({ input }));
    await forget();
    await press('Tab', /Place.*combo box/);
    await press('Down', /Row 1\b.*1 of 100000/);
    await press('Down', /Row 2\b/);
    await press('Up', /Row 1\b/);
    await press('Up', /Row 100000\b/);
    await press('Return', /Place/);
    expect(input.value).to.equal('Row 100000');
    await press('x', /Nothing matches/);
  });
});
