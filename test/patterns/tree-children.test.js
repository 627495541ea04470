// A tree's children: those that load, those that a filter finds, and those that are wrong.
import { expect } from '@open-wc/testing';
import { treeItems } from '../../src/index.ts';
import { expectAccessible } from '../support/axe.js';
import { click } from '../support/input.js';
import { frames, record, until } from '../support/list.js';
import { announced, focusedId, mount, press } from '../interaction/helpers.js';
import { pagerOf, sizedSource } from '../paging/list-helpers.js';
import { expanderOf, lazyChildren, leaves, mountTree, node, rowOf, sample, shown } from './tree-helpers.js';

const noticeOf = (list, key) => rowOf(list, key).element.querySelector('[data-load-state]')?.textContent;
const named = (text) => (item) => item.name.includes(text);

describe('scrollToKey(), while children load,', () => {
  /** Opens `a` and, before that is known, `a20` inside it. */
  async function opening(options) {
    const loads = {};
    const childrenOf = ({ id }) =>
      new Promise(
        (resolve, fail) => (loads[id] = { reply: () => resolve(leaves(id.length > 1 ? 'b' : 'a', 50)), fail }),
      );
    const hasChildren = ({ id }) => ['a', 'a20'].includes(id);
    const { list, tree } = await mountTree({ items: [...leaves('r', 50), node('a')], childrenOf, hasChildren });
    tree.expand('a');
    tree.expand('a20');
    const arrived = list.scrollToKey('b25', options);
    (await until(() => loads.a)).reply();
    return { list, arrived, load: await until(() => loads.a20) };
  }

  for (const behavior of ['auto', 'smooth']) {
    it(`waits for several levels, and then scrolls: ${behavior}`, async () => {
      const { list, arrived, load } = await opening({ align: 'end', behavior });
      expect(list.range.first).to.equal(0);
      load.reply();
      expect(await arrived).to.equal(true);
      expect(rowOf(list, 'b25').end).to.be.closeTo(list.clientHeight, 1);
    });
  }

  it('resolves to false if a load fails', async () => {
    const { list, arrived, load } = await opening();
    load.fail(new Error('offline'));
    expect([await arrived, list.range.first]).to.eql([false, 0]);
  });

  it('resolves to false once the children have come without the key', async () => {
    const { list, load } = await opening();
    const arrived = list.scrollToKey('nowhere');
    load.reply();
    expect([await arrived, list.range.first]).to.eql([false, 0]);
  });

  it('does not wait for a key that is there', async () => {
    const { list } = await opening();
    expect(await list.scrollToKey('r30')).to.equal(true);
  });

  it('gives way to a scroll', async () => {
    const { list, arrived, load } = await opening();
    list.scrollTop = 80;
    expect(await arrived).to.equal(false);
    load.reply();
    await frames(2);
    expect(list.range.first).to.equal(2);
  });
});

describe('children that load', () => {
  it('show that they are loading, then an error, and come after a retry', async () => {
    const { requests, childrenOf } = lazyChildren('salt');
    const { list } = await mountTree({ childrenOf, messages: { retry: 'Again' } });
    const clicks = record(list, 'item-click');
    expect([rowOf(list, 'salt').element.ariaExpanded, noticeOf(list, 'salt')]).to.eql(['false', undefined]);
    await click(expanderOf(list, 'salt'));
    expect([noticeOf(list, 'salt'), rowOf(list, 'salt').element.ariaBusy]).to.eql(['Loading…', 'true']);
    requests[0].reject(new Error('offline'));
    await until(() => noticeOf(list, 'salt') === 'Could not load. Again' && announced().includes('Could not load'));
    await expectAccessible(list);
    await click(list.querySelector('[data-load-state] button'));
    expect([noticeOf(list, 'salt'), focusedId(list), clicks.length]).to.eql(['Loading…', 'salt', 0]);
    requests[1].resolve(new Set(leaves('s', 2)));
    await until(() => shown(list) === 'fruit nuts salt s0 s1' && announced().includes('Items loaded: 2'));
    expect([noticeOf(list, 'salt'), rowOf(list, 'salt').element.ariaBusy, requests.length]).to.eql([
      undefined,
      null,
      2,
    ]);
  });

  it('are asked for again by the arrow that opens', async () => {
    const { requests, childrenOf } = lazyChildren('fruit');
    const { list } = await mountTree({ childrenOf, expanded: ['fruit'] });
    requests[0].reject(new Error('offline'));
    await until(() => noticeOf(list, 'fruit').includes('Could not'));
    list.focus();
    await press('ArrowRight');
    expect([requests.length, noticeOf(list, 'fruit')]).to.eql([2, 'Loading…']);
  });

  it('are asked for again when their node is closed and opened', async () => {
    const { requests, childrenOf } = lazyChildren('fruit');
    const { list } = await mountTree({ childrenOf, expanded: ['fruit'] });
    requests[0].reject(new Error('offline'));
    await until(() => noticeOf(list, 'fruit').includes('Could not'));
    list.focus();
    await press('ArrowLeft');
    expect([requests.length, noticeOf(list, 'fruit')]).to.eql([1, undefined]);
    await press('ArrowRight');
    expect([requests.length, noticeOf(list, 'fruit')]).to.eql([2, 'Loading…']);
  });

  it('stay hidden if their node has closed meanwhile, and make a leaf of it if there are none', async () => {
    const { requests, childrenOf } = lazyChildren('fruit');
    const { list, tree } = await mountTree({ childrenOf, expanded: ['fruit'] });
    tree.collapse('fruit');
    requests[0].resolve(leaves('f', 2));
    await frames(2);
    expect([shown(list), noticeOf(list, 'fruit')]).to.eql(['fruit nuts salt', undefined]);
    list.items = sample();
    await list.updateComplete;
    requests[1].resolve([]);
    await until(() => rowOf(list, 'fruit').element.ariaExpanded === null);
  });

  it('stay on screen while those of a new item with the same key load', async () => {
    const { requests, childrenOf } = lazyChildren('salt');
    const { list } = await mountTree({ childrenOf, expanded: ['salt'] });
    requests[0].resolve([node('old')]);
    await until(() => shown(list).endsWith('old'));
    list.items = [...list.items];
    await list.updateComplete;
    expect(requests.length).to.equal(1);
    list.items = sample();
    await list.updateComplete;
    expect([shown(list), noticeOf(list, 'salt')]).to.eql(['fruit nuts salt old', undefined]);
    requests[1].resolve([node('new')]);
    await until(() => shown(list).endsWith('salt new'));
  });

  it('are asked for only when a node opens, given hasChildren', async () => {
    const asked = [];
    const childrenOf = async ({ id, children }) => asked.push(id) && children;
    const { list, tree } = await mountTree({ childrenOf, hasChildren: ({ children }) => children });
    expect([asked, ...['nuts', 'salt'].map((key) => rowOf(list, key).element.ariaExpanded)]).to.eql([
      [],
      'false',
      null,
    ]);
    tree.expand('nuts');
    await until(() => shown(list).includes('almond'));
    expect(asked).to.eql(['nuts']);
  });
});

describe("a tree's filter", () => {
  it('shows the matches under their ancestors, and leaves the open nodes as they were', async () => {
    const { list, tree } = await mountTree({ expanded: ['nuts'] });
    list.filter = named('mon');
    await list.updateComplete;
    expect(shown(list)).to.equal('fruit citrus lemon nuts almond');
    const { ariaExpanded, ariaPosInSet, ariaSetSize } = rowOf(list, 'citrus').element;
    expect([ariaExpanded, ariaPosInSet, ariaSetSize, rowOf(list, 'nuts').element.ariaSetSize]).to.eql([
      'true',
      '1',
      '1',
      '2',
    ]);
    list.filter = undefined;
    await list.updateComplete;
    expect([shown(list), [...tree.expandedKeys]]).to.eql(['fruit nuts almond pecan salt', ['nuts']]);
  });

  it('works if it was set before the tree, and shows the empty slot without a match', async () => {
    const { list } = await mountTree({ items: sample(), filter: named('lime'), html: '<p slot="empty">None</p>' });
    expect(shown(list)).to.equal('fruit citrus lime');
    list.filter = named('zzz');
    await list.updateComplete;
    expect([shown(list), list.querySelector('[slot=empty]').checkVisibility()]).to.eql(['', true]);
  });

  it('lets the user close an ancestor, until the filter changes', async () => {
    const { list } = await mountTree({ filter: named('mon') });
    const changes = record(list, 'expanded-change');
    await click(expanderOf(list, 'fruit'));
    expect([shown(list), changes]).to.eql(['fruit nuts almond', [{ key: 'fruit', expanded: false }]]);
    list.filter = named('lemon');
    await list.updateComplete;
    expect(shown(list)).to.equal('fruit citrus lemon');
  });

  it('runs in slices over many nodes, and says so', async () => {
    const { list } = await mountTree({ items: [{ ...node('big'), children: leaves('child', 300_000) }] });
    const changes = record(list, 'filter-change');
    list.filter = named('child299999');
    await until(() => changes.length === 2);
    expect([shown(list), changes.map(({ busy }) => busy), list.ariaBusy]).to.eql([
      'big child299999',
      [true, false],
      null,
    ]);
  });

  it('does not load a lazy tree that has no end', async () => {
    let requests = 0;
    const childrenOf = async ({ id }) => ++requests && leaves(`${id}.`, 100);
    const { list } = await mountTree({ items: [node('root')], childrenOf, filter: named('root.7.7.7.7.7') });
    await frames(10);
    expect([shown(list), requests]).to.eql(['', 10]);
  });
});

describe('a fault in a tree', () => {
  async function errorsWith(childrenOf, expanded) {
    const { list, tree } = await mountTree({ items: [], childrenOf });
    const errors = record(list, 'binder-error');
    tree.expandedKeys = expanded;
    list.items = sample();
    await until(() => errors.length);
    return [shown(list), errors.length, errors[0].item.id, errors[0].index, errors[0].error.message];
  }

  const faults = {
    'a childrenOf that throws': [() => JSON.parse('{'), /childrenOf\(\) failed.*JSON/],
    'a result that is no iterable': [() => 7, /must be an iterable, a promise of one, or nothing, but is 7/],
    'a node that is its own child': [(item) => [item], /cycle/],
    'a cycle of copies': [() => [node('fruit')], /cycle/],
  };
  for (const [name, [fault, message]] of Object.entries(faults)) {
    it(`costs one node its children: ${name}`, async () => {
      const childrenOf = (item) => (item.id === 'citrus' ? fault(item) : item.children);
      const found = await errorsWith(childrenOf, ['fruit', 'citrus', 'nuts']);
      expect(found.slice(0, 4)).to.eql(['fruit apple citrus pear nuts almond pecan salt', 1, 'citrus', 2]);
      expect(found[4]).to.match(message);
    });
  }

  it('has the index of its node in a tree that takes several tasks to walk', async () => {
    const many = leaves('nut', 200_000);
    const childrenOf = (item) => ({ citrus: [item], nuts: many })[item.id] ?? item.children;
    const found = await errorsWith(childrenOf, ['fruit', 'citrus', 'nuts']);
    expect(found.slice(1, 4)).to.eql([1, 'citrus', 2]);
  });

  it('has the index of its node when the last of those tasks finds it', async () => {
    const roots = [...leaves('nut', 2), { ...node('big'), children: leaves('leaf', 200_000) }, node('last')];
    const childrenOf = (item) => (item.id === 'last' ? [item] : item.children);
    const { list, tree } = await mountTree({ items: [], childrenOf });
    const errors = record(list, 'binder-error');
    tree.expandedKeys = ['big', 'last'];
    list.items = roots;
    void list.scrollToKey('last');
    await until(() => errors.length);
    expect(errors[0].index).to.equal(200_003);
  });

  it('keeps the children that an iterator gave before it threw', async () => {
    function* failing() {
      yield node('first');
      throw new Error('broken');
    }
    const [rows] = await errorsWith(({ id }) => (id === 'salt' ? failing() : undefined), ['salt']);
    expect(rows).to.equal('fruit nuts salt first');
  });

  it('is reported if the roots come from a pager, which goes on as a list', async () => {
    const list = await mount({ items: undefined, pager: pagerOf(sizedSource(100)) });
    const errors = record(list, 'binder-error');
    list.use(treeItems({ childrenOf: () => undefined }));
    await until(() => errors.length && shown(list).startsWith('0 1 2'));
    expect(errors[0].error.message).to.match(/pager cannot hold a tree/);
  });
});
