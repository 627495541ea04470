import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filterItems, loadMore, pagedItems } from '../../../src/extensions.ts';
import { planServerHtml } from '../../../src/frameworks/common/server/server-plan.ts';
import { arraySource, Pager } from '../../../src/paging/index.ts';

class Animal {}
class Dog extends Animal {}

const plan = (props, types = ['*']) =>
  planServerHtml(props, { templates: new Map(types.map((type) => [type, type])), optionsOf: () => undefined });

const rowsOf = (...parameters) => plan(...parameters).rows.map(({ view }) => view);

test('a server row gets the template that a registry would choose', () => {
  const items = [Object.assign(new Dog(), { kind: 7 }), new Dog(), { kind: 'other' }, 'text'];
  const views = rowsOf({ items, serverRows: 9, typeField: 'kind' }, ['*', Animal, '7', String]);
  assert.deepEqual(
    views.map(({ template }) => template),
    ['7', Animal, '*', String],
  );
});

test('the rows stop at an item that no template shows', () => {
  for (const odd of [null, { type: 'other' }]) {
    assert.equal(rowsOf({ items: [{ type: 'a' }, odd, { type: 'a' }], serverRows: 3 }, ['a']).length, 1);
  }
});

test("a row has the list's key, index, environment and selection", () => {
  const items = new Set([
    { id: 1, sku: 'a' },
    { id: 2, sku: 'b' },
  ]);
  const read = (props) => rowsOf({ items, serverRows: 2, environment: 'app', selectedKeys: ['b'], ...props })[1].row;
  const { key, index, environment, selected } = read({ keyField: 'sku' });
  assert.deepEqual([key, index, environment, selected], ['b', 1, 'app', true]);
  assert.deepEqual([read({}).key, read({ keyOf: ({ id }) => id * 10 }).key], [2, 20]);
});

test('a generator is left for the list to read, and is not called empty', () => {
  const items = ['a', 'b'].values();
  const { rows, notice } = plan({ items, serverRows: 2 });
  assert.deepEqual([rows, notice, [...items]], [[], undefined, ['a', 'b']]);
});

test('the notice is the one that the list will show', () => {
  const cases = [
    {},
    { items: ['a'], filter: () => false },
    { hasMore: '' },
    { hasMore: true, loadMore: 'button' },
    { items: ['a'], hasMore: true },
  ];
  assert.deepEqual(
    cases.map((props) => plan(props).notice),
    ['empty', 'empty', 'loading', 'empty', undefined],
  );
});

test('a list on the core is loading if one of its extensions loads items', () => {
  const pager = new Pager({ pageSize: 10, source: arraySource([]) });
  const notices = [pagedItems({ pager }), loadMore(), filterItems({})].map(
    (each) => plan({ extensions: [each] }).notice,
  );
  assert.deepEqual(notices, ['loading', 'loading', 'empty']);
});

test('a bad serverRows is refused by name', () => {
  for (const serverRows of [-1, 2.5, 'many', true, NaN]) {
    assert.throws(() => plan({ serverRows }), /serverRows must be an integer of at least 0/);
  }
  assert.equal(rowsOf({ items: ['a', 'b'], serverRows: '1' }).length, 1);
});

test('no prop can write into the style sheet', () => {
  const text = '1}</style><script>';
  const props = { items: ['a'], serverRows: 1, layout: 'grid', columns: text, minColumnSize: text, orientation: text };
  const { styles } = planServerHtml(props, { templates: new Map([['*', 1]]), optionsOf: () => ({ span: text }) });
  assert.doesNotMatch(styles, /</);
});

test('lists with other layouts are told apart, and a list without serverRows adds nothing to the page', () => {
  const idOf = (columns) => plan({ items: ['a'], serverRows: 1, layout: 'grid', columns }).attributes['server-rows'];
  assert.notEqual(idOf(2), idOf(3));
  const { attributes, styles } = plan({ items: ['a'], layout: 'grid' });
  assert.deepEqual([attributes, styles], [{}, undefined]);
});
