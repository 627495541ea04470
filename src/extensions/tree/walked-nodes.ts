import type { Children } from './children.js';

/** The rows that are children of one node, or the roots. */
export interface Family {
  /** The parent's slot, or -1. */
  readonly parent: number;
  readonly depth: number;
  size: number;
}

/**
 * The nodes that walks have given a row. Each has a slot, which stays the same while rows come and go around it. Four
 * arrays are far smaller than an object for each node.
 */
export class WalkedNodes<Item> {
  readonly items: Item[];
  readonly keys: unknown[];
  readonly families: Family[];
  /** Each node's position in its family. */
  readonly positions: number[];
  /** By key. Those of nodes that have lost their rows stay, and are replaced when the nodes are walked again. */
  branches = new Map<unknown, Branch<Item> | undefined>();
  /** The slots in use. Until `trim` is called, the arrays may be longer. */
  count = 0;

  /** Making room for the `expected` number of nodes at once is much quicker than letting the arrays grow. */
  constructor(expected = 0) {
    // The rest is for nodes that open later.
    const room = Math.ceil(1.25 * expected);
    this.items = Array(room);
    this.keys = Array(room);
    this.families = Array(room);
    this.positions = Array(room);
  }

  add(item: Item, key: unknown, family: Family): void {
    const slot = this.count++;
    this.items[slot] = item;
    this.keys[slot] = key;
    this.families[slot] = family;
    this.positions[slot] = family.size++;
  }

  /** Removes the node in `slot` and all after it. */
  cutAt(slot: number): void {
    if (slot < this.count) this.families[slot].size = this.positions[slot];
    this.count = slot;
  }

  trim(): void {
    this.items.length = this.keys.length = this.families.length = this.positions.length = this.count;
  }
}

/** A node whose children were looked at. */
export interface Branch<Item> {
  readonly item: Item;
  readonly isOpen: boolean;
  /** Some of its children have a row, or would have one if it were open. */
  readonly hasRows: boolean;
  /** The state of the latest request for its children. */
  readonly status: Children<Item>['status'];
  /** While its children load again, these are the previous ones. */
  readonly children: Children<Item>;
}
