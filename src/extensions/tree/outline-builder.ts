import type { ChildStore } from './child-store.js';
import { Children } from './children.js';
import type { Expansion } from './expansion.js';
import { Outline, type Family } from './outline.js';
import { SearchBudget } from './search-budget.js';

export interface OutlineRules<Item> {
  readonly roots: readonly Item[];
  readonly store: Pick<ChildStore<Item>, 'of' | 'toSearch'>;
  readonly expansion: Pick<Expansion, 'has' | 'isOpenInSearch'>;
  /** The outline that is on screen. */
  readonly previous: Outline<Item>;
  readonly keyOf: (item: Item) => unknown;
  /** Absent while there is no filter. */
  readonly matches?: (item: Item) => boolean;
  readonly onFault: (what: string, reason: string, item: Item) => void;
  /** Told of each place in a list of children that the outline depends on. */
  readonly onRead?: (items: readonly Item[], position: number) => void;
}

/** A node whose children are being visited. */
interface Visit<Item> {
  readonly key?: unknown;
  readonly status?: Children<Item>['status'];
  readonly children: Children<Item>;
  readonly family: Family;
  /** The node is closed, and visited only for the filter. */
  readonly isSearched?: boolean;
  next: number;
}

/**
 * Walks a tree one node at a time, so that the walk can be spread over several tasks, and no depth overflows the stack.
 * With a filter it looks into closed nodes too, and keeps the matches and their ancestors.
 */
export class OutlineBuilder<Item> {
  readonly outline = new Outline<Item>();
  /** From the roots down to the node that is being visited. */
  readonly #path: Visit<Item>[];
  readonly #keysOnPath = new Set<unknown>();
  readonly #budget = new SearchBudget<Item>((reason, item) => this.rules.onFault('filter()', reason, item));

  constructor(private readonly rules: OutlineRules<Item>) {
    const children = new Children<Item>();
    children.fill(rules.roots);
    this.#path = [{ children, family: { parent: -1, depth: 0, size: 0 }, next: 0 }];
  }

  /** Returns false once the outline is complete. */
  step(): boolean {
    const visit = this.#path.at(-1);
    if (!visit) return false;
    this.rules.onRead?.(visit.children.items, visit.next);
    if (this.#hasNext(visit)) this.#enter(visit.children.items[visit.next++], visit.family);
    else this.#leave(this.#path.pop()!);
    return true;
  }

  #hasNext({ children, next, isSearched, family }: Visit<Item>): boolean {
    if (!isSearched || !children.isIterated) return children.has(next);
    return children.has(next) && this.#budget.take(1, this.outline.items[family.parent]);
  }

  #toSearch(item: Item, depth: number): Children<Item> | undefined {
    const children = this.#budget.isSpent ? undefined : this.rules.store.toSearch(item);
    return children && this.#budget.allows(item, children, depth) ? children : undefined;
  }

  #enter(item: Item, family: Family): void {
    const { outline, rules } = this;
    const { store, expansion, matches } = rules;
    // The list itself reports an item that is missing.
    if (item == null) return matches ? undefined : outline.add(item, family);
    const key = rules.keyOf(item);
    if (this.#keysOnPath.has(key))
      return rules.onFault(
        'childrenOf()',
        'it leads in a cycle: a child has the key of an ancestor.',
        outline.items[family.parent],
      );
    const isSearched = !expansion.has(key);
    const children = isSearched ? matches && this.#toSearch(item, family.depth) : store.of(item);
    if (children || !matches || matches(item)) outline.add(item, family);
    if (!children) return;
    const { status } = children;
    const previous = status === 'loaded' ? undefined : rules.previous.branches.get(key)?.children;
    const own = { parent: outline.items.length - 1, depth: family.depth + 1, size: 0 };
    this.#keysOnPath.add(key);
    this.#path.push({
      key,
      status,
      children: previous?.has(0) ? previous : children,
      family: own,
      isSearched,
      next: 0,
    });
  }

  #leave({ key, status, children, family: { parent, size } }: Visit<Item>): void {
    const { outline } = this;
    const { expansion, matches } = this.rules;
    if (!status) return;
    this.#keysOnPath.delete(key);
    const item = outline.items[parent];
    if (!size && matches?.(item) === false) return outline.cutAt(parent);
    const isOpen = matches && size ? expansion.isOpenInSearch(key) : expansion.has(key);
    if (!isOpen) outline.cutAt(parent + 1);
    outline.branches.set(key, { item, isOpen, hasRows: size > 0, status, children });
  }
}
