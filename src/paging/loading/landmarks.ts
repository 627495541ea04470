import type { Disturbance } from '../editing/disturbance.js';
import type { Loaded } from './edge.js';

/** How many loaded items in a row prove a place. Two often come together by moves, as to the end of the list. */
const PROOF_LENGTH = 3;

/** The place in a reply where the loaded items end. */
export interface Match {
  /** The index of the first item beyond them. */
  readonly end: number;
  /** How many loaded items lay further out than the last one that the reply has. */
  readonly depth: number;
  /** Whether two loaded items follow each other there. One alone may be an item that somebody has moved. */
  readonly isPair: boolean;
  /** Whether so many follow each other there that they have hardly all been moved. */
  readonly isProof: boolean;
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

  /** The end of the best run of landmarks in a reply, or else its first landmark. */
  match(items: readonly Item[]): Match | undefined {
    const { placed } = this.disturbance();
    const named = items
      .map((item, index) => ({ name: this.nameOf(item), end: index + 1 }))
      .filter(({ name }) => name !== undefined && !placed.has(name));
    const enough = Math.min(PROOF_LENGTH, named.length, this.untouchedCount);
    let best: Match | undefined;
    let previous = -1;
    let run = 0;
    named.forEach(({ name, end }, index) => {
      const depth = this.#depths.get(name) ?? -1;
      run = previous > depth ? run + 1 : 1;
      previous = depth;
      if (depth < 0) return;
      const isPair = run > 1;
      // Two are enough where an overlapping request expects them.
      const isProof = isPair && (run >= enough || (index === 1 && this.isAtEdge({ depth })));
      const match = { end, depth, isPair, isProof };
      if (!best || (isPair && isBetter(match, best))) best = match;
    });
    return best;
  }

  /** Whether a match is at the very edge, and its reply has nothing new before it. */
  leadsToEdge(items: readonly Item[], match: Match): boolean {
    const isKnown = (item: Item): boolean => this.nameOf(item) === undefined || !this.isNew(item);
    return this.isAtEdge(match) && items.slice(0, match.end).every(isKnown);
  }

  /** How many items without a name were loaded after the last landmark of a match. */
  namelessAfter({ depth }: Match): number {
    return this.#namelessAfter[depth] ?? 0;
  }

  /** Whether a match is at the very edge, not counting the items that the pager's edits have taken from there. */
  isAtEdge({ depth }: Pick<Match, 'depth'>): boolean {
    const { displaced } = this.disturbance();
    return this.#names.slice(0, depth).every((name) => displaced.has(name));
  }
}

export function isBetter(match: Match, other: Match | undefined): boolean {
  return !other || (+match.isProof - +other.isProof || +match.isPair - +other.isPair || other.depth - match.depth) > 0;
}
