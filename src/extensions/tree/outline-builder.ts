import type { ChildStore } from './child-store.js';
import { Children } from './children.js';
import type { Expansion } from './expansion.js';
import { Outline, type Family } from './outline.js';

export interface OutlineRules<Item> {
  readonly roots: readonly Item[];
  readonly store: Pick<ChildStore<Item>, 'of' | 'toSearch'>;
  readonly expansion: Pick<Expansion, 'has' | 'isOpenInSearch'>;
  /** The outline that is on screen. */
  readonly previous: Outline<Item>;
  readonly keyOf: (item: Item) => unknown;
  /** Absent while there is no filter. */
  readonly matches?: (item: Item) => boolean;
  readonly onCycle: (parent: Item) => void;
}

/** A node whose children are being visited. */
interface Visit<Item> {
  readonly key?: unknown;
  readonly status?: Children<Item>['status'];
  readonly children: Children<Item>;
  readonly family: Family;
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

  constructor(private readonly rules: OutlineRules<Item>) {
    const children = new Children<Item>();
    children.fill(rules.roots);
    this.#path = [{ children, family: { parent: -1, depth: 0, size: 0 }, next: 0 }];
  }

  /** Returns false once the outline is complete. */
  step(): boolean {
    const visit = this.#path.at(-1);
    if (!visit) return false;
    if (visit.children.has(visit.next)) this.#enter(visit.children.items[visit.next++], visit.family);
    else this.#leave(this.#path.pop()!);
    return true;
  }

  #enter(item: Item, family: Family): void {
    const { outline, rules } = this;
    const { store, expansion, matches } = rules;
    // The list itself reports an item that is missing.
    if (item == null) return matches ? undefined : outline.add(item, family);
    const key = rules.keyOf(item);
    if (this.#keysOnPath.has(key)) return rules.onCycle(outline.items[family.parent]);
    const children = expansion.has(key) ? store.of(item) : matches && store.toSearch(item);
    if (children || !matches || matches(item)) outline.add(item, family);
    if (!children) return;
    const { status } = children;
    const previous = status === 'loaded' ? undefined : rules.previous.branches.get(key)?.children;
    const own = { parent: outline.items.length - 1, depth: family.depth + 1, size: 0 };
    this.#keysOnPath.add(key);
    this.#path.push({ key, status, children: previous?.has(0) ? previous : children, family: own, next: 0 });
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
