// The accessibility tree, as the browser hands it to any screen reader.
import { expect } from '@open-wc/testing';
import { findInPage } from '../../src/index.ts';
import { open, treeOf } from './reader.js';

const rolesIn = ({ children }) => [...new Set(children.map(({ role }) => role))];
const placeOf = ({ attributes }) => `${attributes.posinset} of ${attributes.setsize}`;
const descendants = (node) => node.children.flatMap((child) => [child, ...descendants(child)]);
const rowNamed = (grid, name) =>
  descendants(grid).find((node) => node.role === 'table row' && node.name.includes(name));

describe('the accessibility tree', () => {
  const lists = {
    'a list': [{}, 'list', 'list item'],
    'a listbox with gestures': [{ selection: 'multiple', swipe: 'end', pullToRefresh: true }, 'list box', 'list item'],
    'a listbox with a header': [{ selection: 'single', html: '<p slot="header">Title</p>' }, 'list box', 'list item'],
    'a feed': [{ attributes: { role: 'feed' } }, 'panel', 'article'],
  };
  for (const [name, [options, role, rowRole]] of Object.entries(lists)) {
    it(`of ${name} has nothing but rows as children`, async () => {
      const list = await open(options);
      list.use(findInPage());
      const tree = await treeOf('Things');
      expect([tree.role, rolesIn(tree), placeOf(tree.children[1])]).to.eql([role, [rowRole], '2 of 200']);
    });
  }

  it('has header cells as the children of their row', async () => {
    const row = '<span role="rowheader">{{name}}</span> <span role="columnheader">Title</span>';
    await open({ attributes: { role: 'grid' }, row });
    expect(rolesIn(rowNamed(await treeOf('Things'), 'Row 1')).join()).to.match(
      /^(table )?row header,(table )?column header$/,
    );
  });

  it('keeps a view that is a link, inside a cell', async () => {
    await open({ reorderable: true, row: '<a href="#">{{name}}</a>' });
    const row = rowNamed(await treeOf('Things'), 'Row 1');
    expect([rolesIn(row), rolesIn(row.children[0])]).to.eql([['table cell'], ['link']]);
  });
});
