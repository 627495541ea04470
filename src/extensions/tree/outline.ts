import type { Children } from './children.js';

/** The rows that are children of one node, or the roots. */
export interface Family {
  /** The index of the parent's row, or -1. */
  readonly parent: number;
  readonly depth: number;
  size: number;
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

/** The rows of a tree at one moment, from top to bottom. Three arrays are far smaller than an object for each row. */
export class Outline<Item> {
  readonly items: Item[] = [];
  readonly families: Family[] = [];
  /** Each row's position in its family. */
  readonly positions: number[] = [];
  /** By key. */
  readonly branches = new Map<unknown, Branch<Item>>();

  add(item: Item, family: Family): void {
    this.items.push(item);
    this.families.push(family);
    this.positions.push(family.size++);
  }

  /** Removes the row at `index` and all after it. */
  cutAt(index: number): void {
    if (index < this.items.length) this.families[index].size = this.positions[index];
    this.items.length = this.families.length = this.positions.length = index;
  }

  /** The indices of a row's ancestors, nearest first. */
  ancestorsOf(index: number): number[] {
    const ancestors: number[] = [];
    for (let at = this.families[index]?.parent ?? -1; at >= 0; at = this.families[at].parent) ancestors.push(at);
    return ancestors;
  }

  /** The items in a row's family, its own included. */
  siblingsOf(index: number): Item[] {
    return this.items.filter((_, at) => this.families[at] === this.families[index]);
  }
}
