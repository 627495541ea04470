import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { ChildStore } from '../../../src/extensions/tree/child-store.ts';
import { Expansion } from '../../../src/extensions/tree/expansion.ts';
import { OutlineBuilder } from '../../../src/extensions/tree/outline-builder.ts';
import { Outline } from '../../../src/extensions/tree/outline.ts';
import { check } from '../../support/property.js';

/** Each node is its own key. Its `state` says whether the user has opened it, closed it, or left it alone. */
const { forest } = fc.letrec((tie) => ({
  forest: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constant([]),
    fc.array(
      fc.record({ matches: fc.boolean(), state: fc.constantFrom(true, false, undefined), children: tie('forest') }),
      { maxLength: 4 },
    ),
  ),
}));

const everyNode = (nodes) => nodes.flatMap((node) => [node, ...everyNode(node.children)]);

/** Each row as `[node, depth, position, siblings, parent]`, by plain recursion. */
function expectedRows(nodes, isFiltered, depth = 0, parent = undefined) {
  const kept = nodes.filter((node) => !isFiltered || everyNode([node]).some(({ matches }) => matches));
  return kept.flatMap((node, position) => [
    [node, depth, position, kept.length, parent],
    ...((node.state ?? isFiltered) ? expectedRows(node.children, isFiltered, depth + 1, node) : []),
  ]);
}

describe('the outline of a tree', () => {
  it('has the rows that a plain recursion gives, with and without a filter', () => {
    check(forest, fc.boolean(), (roots, isFiltered) => {
      const expansion = new Expansion();
      for (const node of everyNode(roots)) if (node.state !== undefined) expansion.set(node, node.state);
      const builder = new OutlineBuilder({
        roots,
        store: new ChildStore(
          { childrenOf: ({ children }) => (children.length % 2 ? new Set(children) : children) },
          {},
        ),
        expansion,
        previous: new Outline(),
        keyOf: (node) => node,
        matches: isFiltered ? ({ matches }) => matches : undefined,
      });
      while (builder.step());
      const { outline } = builder;
      const rows = Array.from({ length: outline.slots.length }, (_, at) => [
        outline.itemAt(at),
        outline.familyAt(at).depth,
        outline.nodes.positions[outline.slots.at(at)],
        outline.familyAt(at).size,
        outline.itemAt(outline.parentOf(at)),
      ]);
      expect(rows).to.eql(expectedRows(roots, isFiltered));
    });
  });
});
