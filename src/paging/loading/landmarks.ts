import type { Disturbance } from '../editing/disturbance.js';
import type { Loaded } from './edge.js';

/** The place in a reply where the loaded items end. */
export interface Match {
  /** The index of the first item beyond them. */
  readonly end: number;
  /** How many loaded items lay further out than the last one that the reply has. */
  readonly depth: number;
  /** Whether two loaded items follow each other there. One alone may be an item that somebody has moved. */
  readonly isPair: boolean;
}

/**
 * The loaded items, by which a reply shows where in the server's list it lies. An item that one of the pager's edits
 * has placed is no landmark, since the server may have it in either place. Replies are given in the direction of the load.
 */
export class Landmarks<Item> {
  /** Outermost first. */
  readonly #names: unknown[] = [];
  readonly #items: Item[] = [];
  /** For each landmark, how many items without a name followed it. */
  readonly #namelessAfter: number[] = [];
  readonly #depths = new Map<unknown, number>();

  constructor(
    readonly loaded: Loaded<Item>,
    private readonly nameOf: (item: Item) => unknown,
    private readonly disturbance: () => Disturbance,
  ) {
    let nameless = 0;
    for (const item of loaded.items) {
      const name = nameOf(item);
      if (name === undefined) nameless++;
      else {
        this.#names.push(name);
        this.#items.push(item);
        this.#namelessAfter.push(nameless);
        nameless = 0;
      }
    }
    for (const key of loaded.droppedKeys ?? []) this.#names.push(key);
    this.#names.forEach((name, depth) => this.#depths.has(name) || this.#depths.set(name, depth));
  }

  get count(): number {
    return this.#names.length;
  }

  get areAllNamed(): boolean {
    return this.#items.length === this.loaded.items.length;
  }

  get areDistinct(): boolean {
    return this.#depths.size === this.count;
  }

  /** How many of them no edit has touched, so that the server should still have them. */
  get untouchedCount(): number {
    const { displaced } = this.disturbance();
    return this.#names.filter((name) => !displaced.has(name)).length;
  }

  has(name: unknown): boolean {
    return this.#depths.has(name);
  }

  /** The loaded item with the same name. */
  namesakeOf(item: Item): Item | undefined {
    return this.#items[this.#depths.get(this.nameOf(item)) ?? -1];
  }

  isNew(item: Item): boolean {
    const name = this.nameOf(item);
    return !this.#depths.has(name) && !this.disturbance().placed.has(name);
  }

  /** Whether the first item that no edit has placed is a landmark. */
  begin(items: readonly Item[]): boolean {
    const { placed } = this.disturbance();
    const names = items.map((item) => this.nameOf(item));
    return this.#depths.has(names.find((name) => name !== undefined && !placed.has(name)));
  }

  /** The outermost pair of landmarks in a reply, or else its first landmark. */
  match(items: readonly Item[]): Match | undefined {
    const { placed } = this.disturbance();
    let best: Match | undefined;
    let previous: number | undefined;
    items.forEach((item, index) => {
      const name = this.nameOf(item);
      if (name === undefined || placed.has(name)) return;
      const depth = this.#depths.get(name);
      if (depth !== undefined) {
        const match = { end: index + 1, depth, isPair: previous !== undefined && previous > depth };
        if (!best || (match.isPair && isBetter(match, best))) best = match;
      }
      previous = depth;
    });
    return best;
  }

  /** How many items without a name were loaded after the last landmark of a match. */
  namelessAfter({ depth }: Match): number {
    return this.#namelessAfter[depth] ?? 0;
  }

  /** Whether a match is at the very edge, not counting the items that the pager's edits have taken from there. */
  isAtEdge({ depth }: Match): boolean {
    const { displaced } = this.disturbance();
    return this.#names.slice(0, depth).every((name) => displaced.has(name));
  }
}

export function isBetter(match: Match, other: Match | undefined): boolean {
  return !other || (match.isPair === other.isPair ? match.depth < other.depth : match.isPair);
}
