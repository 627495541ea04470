import type { ChildStore } from './child-store.js';
import { Children } from './children.js';
import type { Expansion } from './expansion.js';
import type { Outline } from './outline.js';
import { SearchBudget } from './search-budget.js';
import type { Family, WalkedNodes } from './walked-nodes.js';

export interface WalkRules<Item> {
  readonly store: Pick<ChildStore<Item>, 'of' | 'toSearch'>;
  readonly expansion: Pick<Expansion, 'has' | 'isOpenInSearch'>;
  /** The newest complete outline. */
  readonly previous: Outline<Item>;
  readonly keyOf: (item: Item) => unknown;
  /** Absent while there is no filter. */
  readonly matches?: (item: Item) => boolean;
  readonly onFault: (what: string, reason: string, item: Item) => void;
  /** Told of each place in a list of children that the outline depends on. */
  readonly onRead?: (items: readonly Item[], position: number) => void;
}

/** A node whose children are being visited. It is their family too. */
interface Visit<Item> extends Family {
  readonly status: Children<Item>['status'];
  readonly children: Children<Item>;
  /** The node is closed, and visited only for the filter. */
  readonly isSearched: boolean;
  /** The slot of its first child. */
  readonly first: number;
  next: number;
}

/**
 * Walks a tree one node at a time, so that the walk can be spread over several tasks, and no depth overflows the stack.
 * It adds the nodes that get a row to `nodes`. With a filter it looks into closed nodes too, and keeps the matches and
 * their ancestors.
 */
export class TreeWalk<Item> {
  readonly branches: WalkedNodes<Item>['branches'] = new Map();
  /** A node that a walk began in no longer passes the filter, so its ancestors may not either. */
  hasLostStart = false;
  /** From where the walk began down to the node that is being visited. */
  readonly #path: Visit<Item>[] = [];
  readonly #keysOnPath = new Set<unknown>();
  /** The slots of the ancestors of the node that the walk began in, by depth. */
  readonly #above: number[] = [];
  readonly #budget = new SearchBudget<Item>((reason, item) => this.rules.onFault('filter()', reason, item));

  constructor(
    private readonly rules: WalkRules<Item>,
    private readonly nodes: WalkedNodes<Item>,
  ) {}

  beginAtRoots(roots: readonly Item[]): void {
    const children = new Children<Item>();
    children.fill(roots);
    this.#visit(-1, 0, 'loaded', children, false);
  }

  /** Begins with the children of a node that has a row already. Call it for nodes from top to bottom. */
  beginIn(slot: number): void {
    const { items, keys, families } = this.nodes;
    const { depth } = families[slot];
    // Only the ancestors that the node before did not have are visited, or many deep nodes would take quadratic time.
    const added: number[] = [];
    for (let at = families[slot]; at.depth && this.#above[at.depth - 1] !== at.parent; at = families[at.parent])
      added.push(at.parent);
    for (const gone of this.#above.splice(depth - added.length)) this.#keysOnPath.delete(keys[gone]);
    for (const ancestor of added.reverse()) {
      this.#above.push(ancestor);
      this.#keysOnPath.add(keys[ancestor]);
    }
    const isClosed = !this.rules.expansion.has(keys[slot]);
    const children = this.#childrenOf(items[slot], isClosed, depth);
    if (children) this.#descend(slot, children, isClosed);
    else if (this.rules.matches?.(items[slot]) === false) this.hasLostStart = true;
  }

  /** Returns false once all that lies inside the beginning has been visited. */
  step(): boolean {
    const visit = this.#path.at(-1);
    if (!visit) return false;
    this.rules.onRead?.(visit.children.items, visit.next);
    if (this.#hasNext(visit)) this.#enter(visit.children.items[visit.next++], visit);
    else this.#leave(this.#path.pop()!);
    return true;
  }

  #hasNext({ children, next, isSearched, parent }: Visit<Item>): boolean {
    if (!isSearched || !children.isIterated) return children.has(next);
    return children.has(next) && this.#budget.take(1, this.nodes.items[parent]);
  }

  #childrenOf(item: Item, isClosed: boolean, depth: number): Children<Item> | undefined {
    const { store, matches } = this.rules;
    if (!isClosed) return store.of(item);
    const children = matches && !this.#budget.isSpent ? store.toSearch(item) : undefined;
    return children && this.#budget.allows(item, children, depth) ? children : undefined;
  }

  #enter(item: Item, family: Family): void {
    const { nodes, rules } = this;
    const { matches } = rules;
    // The list itself reports an item that is missing. It has no key that a node could be opened by.
    if (item == null) return matches ? undefined : nodes.add(item, Symbol(), family);
    const key = rules.keyOf(item);
    const isClosed = !rules.expansion.has(key);
    // Without a filter all the ancestors are open, so a closed node has the key of none.
    if ((matches || !isClosed) && this.#keysOnPath.has(key))
      return rules.onFault(
        'childrenOf()',
        'it leads in a cycle: a child has the key of an ancestor.',
        nodes.items[family.parent],
      );
    const children = this.#childrenOf(item, isClosed, family.depth);
    if (!children && matches?.(item) === false) return;
    nodes.add(item, key, family);
    if (children) this.#descend(nodes.count - 1, children, isClosed);
    // An earlier walk may have got further, and looked into this node.
    else if (this.#budget.isSpent) this.branches.set(key, undefined);
  }

  #descend(slot: number, children: Children<Item>, isSearched: boolean): void {
    const { keys, families } = this.nodes;
    const { status } = children;
    const previous = status === 'loaded' ? undefined : this.rules.previous.nodes.branches.get(keys[slot])?.children;
    this.#keysOnPath.add(keys[slot]);
    this.#visit(slot, families[slot].depth + 1, status, previous?.has(0) ? previous : children, isSearched);
  }

  #visit(
    parent: number,
    depth: number,
    status: Visit<Item>['status'],
    children: Children<Item>,
    isSearched: boolean,
  ): void {
    this.#path.push({ parent, depth, size: 0, status, children, isSearched, first: this.nodes.count, next: 0 });
  }

  #leave({ parent, size, status, children, first }: Visit<Item>): void {
    if (parent < 0) return;
    const { nodes } = this;
    const { expansion, matches } = this.rules;
    const item = nodes.items[parent];
    const key = nodes.keys[parent];
    this.#keysOnPath.delete(key);
    if (!size && matches?.(item) === false) {
      // The outline on screen still needs the node that the walk began in.
      if (this.#path.length) nodes.cutAt(parent);
      else this.hasLostStart = true;
      return;
    }
    const isOpen = matches && size ? expansion.isOpenInSearch(key) : expansion.has(key);
    if (!isOpen) nodes.cutAt(first);
    this.branches.set(key, { item, isOpen, hasRows: size > 0, status, children });
  }
}
