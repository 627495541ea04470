import { Outline, type Splice } from './outline.js';
import { TreeWalk, type WalkRules } from './tree-walk.js';
import { WalkedNodes } from './walked-nodes.js';

export interface OutlineRules<Item> extends WalkRules<Item> {
  readonly roots: readonly Item[];
  /** The keys of the nodes that have opened, closed or loaded since `previous`. Absent if more than that has changed. */
  readonly changed?: ReadonlySet<unknown>;
}

/** Makes the next outline in small steps. It walks only what is inside the changed nodes, or else the whole tree. */
export class OutlineBuilder<Item> {
  /** Set by the last step. */
  outline?: Outline<Item>;
  /** The outline whose rows are being replaced. For the whole tree, it is an empty one. */
  #base: Outline<Item>;
  #walk!: TreeWalk<Item>;
  /** The indices of the changed rows that have not been walked, from bottom to top. */
  #waiting: number[] = [];
  #splices: Splice[] = [];

  constructor(private readonly rules: OutlineRules<Item>) {
    const { previous, changed, matches } = rules;
    this.#base = previous;
    const indices = changed && previous.indicesOf(changed);
    const found = (): number => new Set(indices!.map((index) => previous.nodes.keys[previous.slots.at(index)])).size;
    // With a filter, a node that has no row may come to need one, and so may its ancestors.
    if (!indices || (matches && found() < changed.size)) this.#beginAtRoots();
    else {
      this.#walk = new TreeWalk(rules, previous.nodes);
      this.#waiting = indices.reverse();
      for (const key of changed) this.#walk.branches.set(key, undefined);
    }
  }

  /** Returns false once the outline is complete. */
  step(): boolean {
    return this.#walk.step() || this.#beginNext();
  }

  #beginAtRoots(): void {
    this.#base = new Outline(new WalkedNodes(this.rules.previous.slots.length));
    this.#walk = new TreeWalk(this.rules, this.#base.nodes);
    this.#waiting = [];
    this.#splices = [{ start: 0, end: 0, first: 0, last: 0 }];
    this.#walk.beginAtRoots(this.rules.roots);
  }

  #beginNext(): boolean {
    const base = this.#base;
    const { nodes } = base;
    const first = nodes.count;
    const done = this.#splices.at(-1);
    if (done) done.last = first;
    let index = this.#waiting.pop();
    // A node inside the one before has been walked with it.
    while (done && index! < done.end) index = this.#waiting.pop();
    if (this.#walk.hasLostStart) this.#beginAtRoots();
    else if (index !== undefined) {
      this.#splices.push({ start: index + 1, end: base.endOf(index), first, last: first });
      this.#walk.beginIn(base.slots.at(index));
    } else {
      const { branches } = this.#walk;
      if (nodes.branches.size) branches.forEach((branch, key) => nodes.branches.set(key, branch));
      else nodes.branches = branches;
      nodes.trim();
      this.outline = base.with(this.#splices);
    }
    return !this.outline;
  }
}
