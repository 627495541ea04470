import { expect } from '@open-wc/testing';
import { treeItems } from '../../src/index.ts';
import { needsSpareItems } from '../../src/recycler/rows/views/spare-items.ts';
import { expectAccessible } from '../support/axe.js';
import { click, keyboard } from '../support/input.js';
import { frames, painted, prepared, record, recordMoves, until, visibleRows } from '../support/list.js';
import { focusedId, press, readAfterEach } from '../interaction/helpers.js';
import { expanderOf, leaves, mountTree, node, rowOf, sample, shown } from './tree-helpers.js';

function ariaOf(list, key) {
  const { element } = rowOf(list, key);
  const { role, ariaLevel, ariaExpanded, ariaPosInSet, ariaSetSize } = element;
  const depth = getComputedStyle(element.firstChild).getPropertyValue('--binder-list-depth');
  return `${role} level ${ariaLevel} depth ${depth}, ${ariaPosInSet} of ${ariaSetSize}, ${ariaExpanded}`;
}

async function tabInto(options) {
  const mounted = await mountTree(options);
  document.querySelector('#before').focus();
  await press('Tab');
  return mounted;
}

const walk = async (list, ...keys) => (await readAfterEach(() => focusedId(list), ...keys)).join(' ');

describe('a tree', () => {
  it('tells each row its level, its state and its place among its siblings', async () => {
    const { list } = await mountTree({ expanded: ['fruit', 'citrus'] });
    expect([list.role, shown(list)]).to.eql(['tree', 'fruit apple citrus lemon lime pear nuts salt']);
    expect(['fruit', 'lime', 'pear', 'nuts'].map((key) => ariaOf(list, key))).to.eql([
      'treeitem level 1 depth 0, 1 of 3, true',
      'treeitem level 3 depth 2, 2 of 2, null',
      'treeitem level 2 depth 1, 3 of 3, null',
      'treeitem level 1 depth 0, 2 of 3, false',
    ]);
    await expectAccessible(list);
  });

  it('is accessible with a header and a selection', async () => {
    const { list } = await mountTree({ selection: 'multiple', html: '<h2 slot="header">Food</h2>' });
    await until(() => list.role === 'group');
    await expectAccessible(list);
  });

  it('opens and closes by its methods, and reports each change once', async () => {
    const { list, tree } = await mountTree();
    const changes = record(list, 'expanded-change');
    const before = tree.expandedKeys;
    for (const key of ['citrus', 'fruit', 'fruit']) tree.expand(key);
    tree.collapse('nuts');
    await list.updateComplete;
    expect(shown(list)).to.equal('fruit apple citrus lemon lime pear nuts salt');
    tree.collapse('fruit');
    await list.updateComplete;
    expect([shown(list), [...tree.expandedKeys], before.size]).to.eql(['fruit nuts salt', ['citrus'], 0]);
    tree.expandedKeys = ['nuts'];
    await list.updateComplete;
    expect(shown(list)).to.equal('fruit nuts almond pecan salt');
    expect(changes.map(({ key, expanded }) => `${key} ${expanded}`)).to.eql([
      'citrus true',
      'fruit true',
      'fruit false',
    ]);
  });

  it('toggles by a click on an expander, which neither clicks nor selects the row', async () => {
    const { list } = await mountTree({ selection: 'single' });
    const clicks = record(list, 'item-click');
    await click(expanderOf(list, 'nuts'));
    expect([shown(list), focusedId(list)]).to.eql(['fruit nuts almond pecan salt', 'nuts']);
    await click(expanderOf(list, 'nuts'));
    expect([shown(list), clicks.length, list.selectedKeys.size]).to.eql(['fruit nuts salt', 0, 0]);
    await click(expanderOf(list, 'salt'));
    expect([...list.selectedKeys]).to.eql(['salt']);
  });

  it('follows new roots, children changed in place, and another key field', async () => {
    const { list, tree } = await mountTree({ expanded: ['nuts'] });
    list.items = sample().slice(1);
    list.items[0].children = [node('walnut')];
    await list.updateComplete;
    expect(shown(list)).to.equal('nuts walnut salt');
    list.items[0].children = [node('hazel')];
    list.refresh();
    await list.updateComplete;
    expect(shown(list)).to.equal('nuts hazel salt');
    list.keyOf = ({ id }) => id.toUpperCase();
    tree.expand('NUTS');
    await list.updateComplete;
    expect(shown(list)).to.equal('NUTS HAZEL SALT');
  });

  it('is a plain list again once the extension is removed', async () => {
    const { list, remove } = await mountTree({ expanded: ['fruit'] });
    remove();
    await list.updateComplete;
    expect([list.role, shown(list)]).to.eql(['list', 'fruit nuts salt']);
    expect(ariaOf(list, 'nuts')).to.equal('listitem level null depth , 2 of 3, null');
  });

  it('names what is wrong with its options, and refuses edits by index', async () => {
    expect(() => treeItems({})).to.throw(TypeError, /childrenOf must be a function/);
    expect(() => treeItems({ childrenOf() {}, expanded: 'a' })).to.throw(TypeError, /expanded must be an array/);
    const { list } = await mountTree();
    expect(() => list.removeItems(0)).to.throw(/rows of a tree cannot be edited/);
  });
});

describe("a tree's keys", () => {
  it('open, enter, leave and close a node', async () => {
    const { list } = await tabInto();
    const arrows = 'Right Right Right Down Right Right Left Left Left Left Left'.split(' ').map((way) => `Arrow${way}`);
    expect(await walk(list, ...arrows)).to.equal(
      'fruit apple apple citrus citrus lemon citrus citrus fruit fruit fruit',
    );
    expect([shown(list), await walk(list, 'End', 'Home')]).to.eql(['fruit nuts salt', 'salt fruit']);
  });

  // A screen reader takes a move for a removal, and loses its place.
  for (const count of [3, 1000]) {
    it(`open a node of ${count} children without moving a row`, async function () {
      // In WebKit, the rows that idle time prepares start out in spare elements, which do have to be moved.
      if (count > 3 && needsSpareItems()) this.skip();
      const { list } = await tabInto({ items: [node('a', ...leaves('a', count)), node('b'), node('c')] });
      const moves = recordMoves(list);
      await press('ArrowRight');
      await until(() => rowOf(list, 'a0'));
      await prepared(list);
      expect(moves.flat().map((element) => list.rowOf(element)?.key)).to.eql([]);
    });
  }

  it('are mirrored right to left', async () => {
    const { list } = await tabInto({ attributes: { dir: 'rtl' } });
    expect(await walk(list, 'ArrowLeft', 'ArrowLeft', 'ArrowRight')).to.equal('fruit apple fruit');
  });

  describe('keep the focused row on screen after the asterisk', () => {
    const items = ['a', 'b', 'c', 'd'].map((id) => node(id, ...leaves(id, 30)));
    const startOf = (list, key) => visibleRows(list).find((row) => row.key === key)?.start;

    it('at its old place', async () => {
      const { list } = await tabInto({ items });
      await press('ArrowDown', 'ArrowDown', '*');
      await painted();
      expect([focusedId(list), startOf(list, 'c'), startOf(list, 'c0')]).to.eql(['c', 80, 120]);
    });

    it('without scrolling, if it stays in view', async () => {
      const { list } = await tabInto();
      await press('ArrowDown', '*');
      expect([startOf(list, 'fruit'), startOf(list, 'nuts')]).to.eql([0, 160]);
    });

    it('if it had been scrolled away', async () => {
      const { list } = await tabInto({ items, expanded: ['b'] });
      await press('End');
      await list.scrollToIndex(0);
      await press('*');
      await painted();
      expect(startOf(list, 'd')).to.be.within(0, 360);
    });

    it('as the children load, until the user scrolls away', async () => {
      const answers = {};
      const childrenOf = ({ id, children }) => new Promise((resolve) => (answers[id] = () => resolve(children)));
      const { list } = await tabInto({ items, childrenOf, hasChildren: ({ children }) => children });
      await press('End', '*');
      answers.d();
      await frames(2);
      const start = startOf(list, 'd');
      for (const id of ['a', 'b']) {
        answers[id]();
        await frames(2);
        expect(startOf(list, 'd')).to.be.closeTo(start, 1);
      }
      await list.scrollToIndex(5);
      answers.c();
      await frames(2);
      expect(startOf(list, 'a4')).to.be.closeTo(0, 1);
    });
  });

  it('open all siblings with the asterisk, and find a shown node by its name', async () => {
    const { list, tree } = await tabInto();
    await keyboard.type('*');
    await list.updateComplete;
    expect([...tree.expandedKeys]).to.eql(['fruit', 'nuts']);
    await keyboard.type('pec');
    expect(focusedId(list)).to.equal('pecan');
  });

  it('select a range of shown nodes', async () => {
    const { list } = await tabInto({ selection: 'multiple', expanded: ['fruit'] });
    await press('ArrowDown', 'Space', 'Shift+ArrowDown', 'Shift+ArrowDown');
    expect([...list.selectedKeys]).to.eql(['apple', 'citrus', 'pear']);
    expect([list.ariaMultiSelectable, rowOf(list, 'pear').element.ariaSelected]).to.eql(['true', 'true']);
  });
});

describe('a large tree', () => {
  const large = () => [
    ...leaves('before', 3),
    { ...node('big'), children: leaves('child', 100_000) },
    ...leaves('after', 50),
  ];

  it('opens a node in several tasks, and keeps the old rows meanwhile', async () => {
    let taken = 0;
    function* children() {
      for (; taken < 300_000; taken++) yield node(`child${taken}`);
    }
    const { list, tree } = await mountTree({
      items: [node('big')],
      childrenOf: ({ id }) => (id === 'big' ? children() : undefined),
    });
    tree.expand('big');
    list.performUpdate();
    expect([shown(list), taken < 300_000]).to.eql(['big', true]);
    await list.updateComplete;
    expect(ariaOf(list, 'child2')).to.equal('treeitem level 2 depth 1, 3 of 300000, null');
  });

  it('gives a key that follows an opening to the new rows', async () => {
    const { list, tree } = await mountTree({ items: large() });
    const { element } = rowOf(list, 'big');
    element.focus();
    // Only from inside the key's own event is the opening sure to be still under way.
    const open = () => (tree.expand('big'), list.performUpdate());
    document.addEventListener('keydown', open, { capture: true, once: true });
    await press('ArrowDown');
    expect(focusedId(list)).to.equal('child0');
  });

  it('goes from a far child to its parent', async () => {
    const { list } = await mountTree({ items: large(), expanded: ['big'] });
    await list.scrollToKey('child70000');
    await click(rowOf(list, 'child70001').element);
    await press('ArrowLeft');
    expect([focusedId(list), visibleRows(list)[0].key]).to.eql(['big', 'big']);
  });

  for (const animated of [false, true]) {
    it(`takes the reader and the focus to a node that closes around them, animated: ${animated}`, async () => {
      const { list, tree } = await mountTree({ items: large(), expanded: ['big'], animated });
      await list.scrollToKey('child70000');
      await click(rowOf(list, 'child70001').element);
      tree.collapse('big');
      await until(() => rowOf(list, 'big')?.start === 0 && focusedId(list) === 'big');
    });
  }

  it('keeps the rows in view still when a node above them closes or opens', async () => {
    const { list, tree } = await mountTree({ items: large(), expanded: ['big'] });
    await list.scrollToKey('after20', { align: 'center' });
    const { start } = rowOf(list, 'after20');
    for (const change of [tree.collapse, tree.expand]) {
      change('big');
      await list.updateComplete;
      await frames(2);
      expect(rowOf(list, 'after20').start).to.be.closeTo(start, 1);
    }
  });

  it('keeps a node still when it is toggled, and animates what follows', async () => {
    const { list } = await mountTree({ items: [...leaves('a', 20), ...sample(), ...leaves('z', 20)], animated: true });
    await list.scrollToKey('fruit', { align: 'center' });
    const { start } = rowOf(list, 'fruit');
    const ends = record(list, 'animations-end');
    for (const count of [1, 2]) {
      await click(expanderOf(list, 'fruit'));
      await until(() => ends.length === count);
      expect(rowOf(list, 'fruit').start).to.be.closeTo(start, 1);
    }
  });

  it('closes a group by its pinned header, which stays where it is', async () => {
    const group = (id) => ({ ...node(id, ...leaves(id, 500)), type: 'group' });
    const items = Array.from({ length: 30 }, (_, at) => group(`g${at}-`));
    const html =
      '<template data-type="group" data-sticky><div data-expander style="height: 30px">{{name}}</div></template>';
    const { list } = await mountTree({ items, html, expanded: items.map(({ id }) => id) });
    await list.scrollToKey('g7-300');
    await painted();
    await click(expanderOf(list, 'g7-'));
    await until(() => rowOf(list, 'g8-')?.start === 30);
    expect([rowOf(list, 'g7-').start, rowOf(list, 'g7-').element.ariaExpanded]).to.eql([0, 'false']);
  });

  it('can be 20,000 levels deep', async () => {
    const expanded = Array.from({ length: 20_000 }, (_, id) => id);
    const { list } = await mountTree({ items: [{ id: 0 }], expanded, childrenOf: ({ id }) => [{ id: id + 1 }] });
    await list.scrollToKey(20_000);
    expect(ariaOf(list, 20_000)).to.equal('treeitem level 20001 depth 20000, 1 of 1, false');
  });
});
