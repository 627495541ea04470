import { MAX_NODES, type Children } from './children.js';

/** A filter looks no deeper than this into closed nodes. */
const MAX_DEPTH = 50_000;

/**
 * Ends a filter's search through closed nodes in a tree that seems endless. Giving up only the one branch would not
 * do, because an endless tree may have endless branches.
 */
export class SearchBudget<Item> {
  isSpent = false;
  #nodes = 0;

  constructor(private readonly onSpent: (reason: string, item: Item) => void) {}

  /**
   * Returns whether to look through the children of `item`, which is closed. An array counts whole, since its nodes
   * take memory before they are visited.
   */
  allows(item: Item, children: Children<Item>, depth: number): boolean {
    if (!children.has(0)) return true;
    if (depth >= MAX_DEPTH) this.#spend(`${MAX_DEPTH} levels`, item);
    return this.take(children.isIterated ? 0 : children.items.length, item);
  }

  /** Returns whether `count` more children of `item` may be searched. */
  take(count: number, item: Item): boolean {
    if (this.#nodes >= MAX_NODES) this.#spend(`${MAX_NODES} nodes`, item);
    this.#nodes += count;
    return !this.isSpent;
  }

  #spend(limit: string, item: Item): void {
    const advice = 'With hasChildren, it searches only the nodes that have been opened.';
    if (!this.isSpent)
      this.onSpent(`it stopped searching closed nodes after ${limit}, so matches may be missing. ${advice}`, item);
    this.isSpent = true;
  }
}
