import { SlotRuns } from './slot-runs.js';
import { WalkedNodes, type Family } from './walked-nodes.js';

/** Puts the nodes in the slots from `first` to `last` in place of the rows from `start` to `end`. Ends are excluded. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly first: number;
  last: number;
}

/**
 * The rows of a tree at one moment, from top to bottom. An outline that is made from another shares its nodes, so that
 * the rows that stay cost nothing.
 */
export class Outline<Item> {
  constructor(
    readonly nodes = new WalkedNodes<Item>(),
    readonly slots = new SlotRuns(),
  ) {}

  itemAt(index: number): Item {
    return this.nodes.items[this.slots.at(index)];
  }

  familyAt(index: number): Family | undefined {
    return this.nodes.families[this.slots.at(index)];
  }

  /** The index of a row's parent, or -1. */
  parentOf(index: number): number {
    const family = this.familyAt(index);
    return family?.depth ? this.slots.indexOf(family.parent, index) : -1;
  }

  /** The indices of a row's ancestors, nearest first. */
  ancestorsOf(index: number): number[] {
    const ancestors: number[] = [];
    for (let at = this.parentOf(index); at >= 0; at = this.parentOf(at)) ancestors.push(at);
    return ancestors;
  }

  /** The items in a row's family, its own included. */
  siblingsOf(index: number): Item[] {
    const family = this.familyAt(index);
    const { items, families, count } = this.nodes;
    return items.filter((_, slot) => slot < count && families[slot] === family);
  }

  /** The index after the last row inside a row's node. */
  endOf(index: number): number {
    const { slots, nodes } = this;
    const { depth } = this.familyAt(index)!;
    while (++index < slots.length && nodes.families[slots.at(index)].depth > depth);
    return index;
  }

  /** The indices of all the rows that have one of `wanted` as their key, in order. */
  indicesOf(wanted: ReadonlySet<unknown>): number[] {
    const { keys } = this.nodes;
    const [key] = wanted;
    // The browser finds one key many times as fast as a loop does, but never finds NaN.
    if (wanted.size === 1 && !Number.isNaN(key)) {
      const slot = keys.indexOf(key);
      if (slot < 0) return [];
      if (keys.indexOf(key, slot + 1) < 0) return [this.slots.indexOf(slot)].filter((index) => index >= 0);
    }
    const indices: number[] = [];
    for (let index = 0; index < this.slots.length; index++)
      if (wanted.has(keys[this.slots.at(index)])) indices.push(index);
    return indices;
  }

  /** Returns the outline that follows this one. The splices are in order, and do not overlap. */
  with(splices: readonly Splice[]): Outline<Item> {
    const { nodes, slots: old } = this;
    const slots = new SlotRuns();
    let from = 0;
    for (const { start, end, first, last } of splices) {
      slots.copy(old, from, start);
      slots.add(first, last - first);
      // A node that comes back gets a new slot, and its key would then be found twice. Any other value will do here.
      for (from = start; from < end; from++) nodes.keys[old.at(from)] = -1;
    }
    slots.copy(old, from, old.length);
    return new Outline(nodes, slots);
  }
}
