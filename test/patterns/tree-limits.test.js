import { expect } from '@open-wc/testing';
import { press } from '../interaction/helpers.js';
import { record, until } from '../support/list.js';
import { leaves, mountTree, node, rowOf, shown } from './tree-helpers.js';

describe('a filter on an endless tree', function () {
  this.timeout(60_000);
  let made;
  const next = () => ({ id: ++made });
  const some = (length) => Array.from({ length }, next);
  function* endless() {
    for (;;) yield next();
  }

  const shapes = {
    'a chain': [() => some(1), '50000 levels', 50_001],
    'branches that all go on': [() => some(2), '50000 levels', 100_002],
    'wide branches that all go on': [() => some(1000), '2000000 nodes', 2_001_000],
    'one endless iterator': [({ id }) => (id ? undefined : endless()), '2000000', 2_000_001],
    'endless iterators that all go on': [endless, '50000 levels', 100_002],
  };
  for (const [name, [childrenOf, limit, mostMade]] of Object.entries(shapes)) {
    it(`ends with the matches so far, and says why: ${name}`, async () => {
      made = 0;
      const { list } = await mountTree({ items: [{ id: 0 }, { id: 'last' }], childrenOf });
      const errors = record(list, 'binder-error');
      const before = made;
      list.filter = ({ id }) => id === 1 || id === 'last';
      await list.updateComplete;
      await until(() => errors.length);
      expect([shown(list), list.ariaBusy]).to.eql(['0 1 last', null]);
      expect(errors[0].error.message).to.contain(limit);
      expect(made - before).to.be.at.most(mostMade);
    });
  }
});

describe('a tree within the limits', function () {
  this.timeout(60_000);

  it('is searched to the bottom of 50,000 levels', async () => {
    const childrenOf = ({ id }) => (id < 50_000 ? [{ id: id + 1 }] : []);
    const { list } = await mountTree({ items: [{ id: 0 }], childrenOf });
    const errors = record(list, 'binder-error');
    list.filter = ({ id }) => id === 50_000;
    expect([await list.scrollToKey(50_000), errors]).to.eql([true, []]);
  });

  it('is searched to the last of 2 million nodes', async () => {
    const childrenOf = (id) => (id < 0 ? Array.from({ length: 1000 }, (_, at) => (-id - 1) * 1000 + at) : undefined);
    const { list } = await mountTree({ items: Array.from({ length: 2000 }, (_, at) => -1 - at), childrenOf });
    const errors = record(list, 'binder-error');
    list.filter = (id) => id === 1_999_999;
    await list.updateComplete;
    expect([shown(list), errors]).to.eql(['-2000 1999999', []]);
  });
});

describe('a node with endless children', function () {
  this.timeout(60_000);

  it('opens with the first 2 million, and says so', async () => {
    function* numbers() {
      for (let id = 1; ; id++) yield id;
    }
    const { list, tree } = await mountTree({ items: [0], childrenOf: (id) => (id ? undefined : numbers()) });
    const errors = record(list, 'binder-error');
    tree.expand(0);
    await list.updateComplete;
    await until(() => errors.length);
    expect(rowOf(list, 1).element.ariaSetSize).to.equal('2000000');
    expect(errors[0].error.message).to.contain('more than 2000000 children');
  });
});

describe('the * key', () => {
  const folders = (count) => leaves('folder', count).map(({ id }) => node(id, node(`${id}.file`)));

  it('copies expandedKeys once, although a listener reads it for each node', async () => {
    const { list, tree } = await mountTree({ items: folders(500) });
    const copies = new Set();
    const changes = record(list, 'expanded-change');
    list.addEventListener('expanded-change', () => copies.add(tree.expandedKeys));
    rowOf(list, 'folder0').element.focus();
    await press('*');
    expect([changes.length, [...copies].map(({ size }) => size)]).to.eql([500, [500]]);
  });

  it('does not report a node as open after a listener has closed it', async () => {
    const { list, tree } = await mountTree({ items: folders(3) });
    const changes = record(list, 'expanded-change');
    list.addEventListener('expanded-change', () => tree.collapse('folder2'), { once: true });
    rowOf(list, 'folder0').element.focus();
    await press('*');
    expect(changes.map(({ key, expanded }) => `${key} ${expanded}`)).to.eql([
      'folder0 true',
      'folder2 false',
      'folder1 true',
    ]);
  });
});
