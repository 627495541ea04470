// A tree follows a node that opens, closes or loads without walking the other nodes.
import { describe, it } from 'node:test';
import { setImmediate as nextTask } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { traitsOf } from '../../../src/extensions/accessibility/list-traits.ts';
import { readWatchers } from '../../../src/extensions/common/watched-reads.ts';
import { Expansion } from '../../../src/extensions/tree/expansion.ts';
import { OutlineBuilder } from '../../../src/extensions/tree/outline-builder.ts';
import { TreeModel } from '../../../src/extensions/tree/tree-model.ts';
import { arrayItems } from '../../../src/items/array-items.ts';
import { assertProperty } from '../../support/property.js';

/** A model in the least of a list. `pass()` resolves once its outline is up to date. */
function modelOf(roots, options, expanded, keyOf = ({ id }) => id) {
  const host = { keyOf, performUpdate() {} };
  const list = {
    host,
    rows: [],
    signal: new AbortController().signal,
    itemsChanged() {},
    requestPass() {},
    report() {},
  };
  const expansion = new Expansion();
  expansion.assign(expanded);
  const model = new TreeModel(list, options, expansion);
  let source;
  const setRoots = (items) => (source = arrayItems((host.items = items)));
  setRoots(roots);
  return { host, model, expansion, setRoots, pass: () => model.present(source).ready };
}

const range = (length, make) => Array.from({ length }, (_, at) => make(at));

/** Each row as `[key, depth, position, siblings, parent's index]`. */
const rowsOf = (outline) =>
  Array.from({ length: outline.slots.length }, (_, at) => {
    const { depth, size } = outline.familyAt(at);
    return [outline.itemAt(at).id, depth, outline.nodes.positions[outline.slots.at(at)], size, outline.parentOf(at)];
  });

const statesOf = (outline) =>
  rowsOf(outline).map(([key]) => {
    const { isOpen, hasRows, status } = outline.nodes.branches.get(key) ?? {};
    return [isOpen, hasRows, status];
  });

const KEYS = [0, -1, NaN, 'a', 'b', 2.5, 6, 7, 8, 9];
const someNode = fc.nat(KEYS.length - 1);
const some = (each, maxLength) => fc.array(each, { maxLength, size: 'max' });

/** A node may be the child of several, which repeats its key. */
const plans = fc.array(
  fc.record({ children: some(someNode, 3), comes: fc.constantFrom('array', 'array', 'iterator', 'promise') }),
  { minLength: KEYS.length, maxLength: KEYS.length },
);

const changes = fc.oneof(
  { weight: 16, arbitrary: fc.tuple(fc.constant('toggle'), someNode, fc.boolean()) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('settle'), fc.nat(3), fc.boolean()) },
  fc.tuple(fc.constant('filter'), fc.option(some(someNode, 4), { freq: 2 })),
  fc.tuple(fc.constant('assign'), some(someNode, 10)),
  fc.tuple(fc.constant('roots'), some(someNode, 3), fc.boolean()),
);

describe('a tree that changes', () => {
  it('has the outline that a walk of the whole tree gives', async () => {
    const inputs = [plans, fc.boolean(), fc.boolean(), some(someNode, 10), some(some(changes, 3), 30)];
    const property = fc.asyncProperty(...inputs, async (plans, hasCycles, tellsParents, open, batches) => {
      const makeNodes = () => KEYS.map((id, at) => ({ id, at, ...plans[at] }));
      let nodes = makeNodes();
      let filter;
      const loads = [];
      function childrenOf({ at, children, comes }) {
        const items = children.filter((child) => hasCycles || child > at).map((child) => nodes[child]);
        if (comes === 'promise') return new Promise((yes, no) => loads.push((works) => (works ? yes(items) : no())));
        return comes === 'iterator' ? items.values() : items.length ? items : undefined;
      }
      const options = { childrenOf, hasChildren: tellsParents ? ({ children }) => children.length : undefined };
      const keysAt = (indices) => indices.map((at) => KEYS[at]);
      const { host, model, expansion, setRoots, pass } = modelOf(nodes.slice(0, 2), options, keysAt(open));
      const apply = {
        toggle: (at, isOpen) => model.setOpen(KEYS[at], isOpen),
        settle: (at, works) => (loads.splice(at % loads.length, 1)[0]?.(works), nextTask()),
        filter(passing) {
          filter = passing ? ({ at }) => passing.includes(at) : undefined;
          traitsOf(host).filterOptions = { filter };
        },
        assign: (indices) => (expansion.assign(keysAt(indices)), model.invalidate()),
        roots(indices, areCopies) {
          if (areCopies) nodes = makeNodes();
          setRoots([0, ...indices].map((at) => nodes[at]));
        },
      };

      for (const batch of [[], ...batches]) {
        for (const [name, ...parameters] of batch) await apply[name](...parameters);
        await pass();
        const { store, latest } = model;
        const rules = { roots: host.items, store, expansion, keyOf: host.keyOf, matches: filter, onFault() {} };
        const whole = new OutlineBuilder({ ...rules, previous: latest });
        while (whole.step());
        expect(rowsOf(latest)).to.eql(rowsOf(whole.outline));
        // In a cycle, a node's children depend on the way to it, so its key has no one state.
        if (!hasCycles) expect(statesOf(latest)).to.eql(statesOf(whole.outline));
      }
    });
    // With a filter, node 8 has rows inside it in one place and none in another.
    const cyclic = [[3], [], [], [8], [5], [], [0, 4], [], [6], []].map((children) => ({ children, comes: 'array' }));
    const closeInCycle = [[['filter', [8, 4]]], [['roots', [6], false]], [['toggle', 8, false]]];
    await assertProperty(property, { numRuns: 500, examples: [[cyclic, true, false, [], closeInCycle]] });
  });

  it('loses the ancestors of a node whose new children do not pass the filter', async () => {
    let answer;
    const childrenOf = ({ id, children }) => (id === 'lazy' ? new Promise((resolve) => (answer = resolve)) : children);
    const roots = () => [{ id: 'top', children: [{ id: 'lazy' }] }];
    const { host, model, setRoots, pass } = modelOf(roots(), { childrenOf });
    traitsOf(host).filterOptions = { filter: ({ id }) => id === 'match' };
    const shown = [];
    for (const id of ['match', 'other']) {
      setRoots(roots());
      await pass();
      answer([{ id }]);
      await nextTask();
      await pass();
      shown.push(rowsOf(model.latest).map(([key]) => key));
    }
    expect(shown).to.eql([['top', 'lazy', 'match'], []]);
  });

  it('follows a node that changes while the walk for another is under way', async () => {
    const many = range(300_000, (at) => ({ id: `a${at}` }));
    const roots = [
      { id: 'a', children: many },
      { id: 'b', children: [{ id: 'b0' }] },
    ];
    const { model, pass } = modelOf(roots, { childrenOf: ({ children }) => children });
    await pass();
    for (const [isOpen, last] of [
      [true, 'b0'],
      [false, 'b'],
    ]) {
      model.setOpen('a', false);
      await pass();
      model.setOpen('a', true);
      const walking = pass();
      expect(model.latest.slots.length).to.be.below(4);
      model.setOpen('b', isOpen);
      // The first time, the next pass interrupts the walk. The second time, it comes after it.
      if (!isOpen) await walking;
      await pass();
      const { latest } = model;
      expect([latest.itemAt(300_000).id, latest.itemAt(latest.slots.length - 1).id]).to.eql(['a299999', last]);
    }
  });
});

describe('opening or closing a node', () => {
  /** 100 open folders of 100 files. Each file is open too, so that every walk asks it for its children. */
  async function folders(filter) {
    const roots = range(100, (at) => ({ id: `${at}`, children: range(100, (file) => ({ id: `${at}/${file}` })) }));
    const calls = { childrenOf: 0, keyOf: 0 };
    const childrenOf = ({ children }) => (calls.childrenOf++, children);
    const keys = roots.flatMap((root) => [root, ...root.children]).map(({ id }) => id);
    const made = modelOf(roots, { childrenOf }, keys, ({ id }) => (calls.keyOf++, id));
    const watchers = new Set();
    readWatchers.set(made.host, (work) => (work(), watchers.add(work), () => watchers.delete(work)));
    traitsOf(made.host).filterOptions = { filter };
    await made.pass();
    async function toggle(isOpen, ...toggled) {
      Object.assign(calls, { childrenOf: 0, keyOf: 0 });
      for (const key of toggled) made.model.setOpen(key, isOpen);
      await made.pass();
      return { ...calls, rows: made.model.latest.slots.length };
    }
    return { ...made, toggle, watchers };
  }

  it('asks only the nodes that come for their children and keys', async () => {
    const { toggle } = await folders();
    expect(await toggle(false, '50')).to.eql({ childrenOf: 0, keyOf: 0, rows: 10_000 });
    expect(await toggle(false, '50/7')).to.eql({ childrenOf: 0, keyOf: 0, rows: 10_000 });
    expect(await toggle(false, '7', '99')).to.eql({ childrenOf: 0, keyOf: 0, rows: 9800 });
    expect(await toggle(true, '50', '7')).to.eql({ childrenOf: 199, keyOf: 200, rows: 10_000 });
  });

  it('filters only the nodes inside it', async () => {
    const { toggle } = await folders(({ id }) => id.endsWith('/1'));
    expect(await toggle(false, '50')).to.eql({ childrenOf: 100, keyOf: 100, rows: 199 });
  });

  it('does not pile up nodes or watchers', async () => {
    const { model, toggle, watchers } = await folders();
    for (let turn = 0; turn < 4000; turn++) await toggle(turn % 2 === 1, '50');
    expect(model.latest.nodes.items.length).to.be.below(60_000);
    expect(watchers.size).to.be.below(1000);
  });
});
