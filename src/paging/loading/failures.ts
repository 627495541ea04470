import type { Lead } from './edge.js';

/** After this many joins in a row have failed, the source's pages are taken never to line up, as in a random order. */
const MAX_IN_A_ROW = 3;

const bySource = new WeakMap<object, Failures>();

/** The joins of one source that have failed. They keep a source that cannot be joined from costing endless requests. */
export class Failures {
  #inARow = 0;
  readonly #places = new Set<unknown>();

  static of(source: object): Failures {
    return bySource.get(source) ?? bySource.set(source, new Failures()).get(source)!;
  }

  get isHopeless(): boolean {
    return this.#inARow >= MAX_IN_A_ROW;
  }

  noteSuccess(): void {
    this.#inARow = 0;
  }

  /** Returns whether a reload may help. It has not if a join has failed at the same place before. */
  note({ query, origin }: Lead<unknown>, isHopeless: boolean): boolean {
    this.#inARow = isHopeless ? MAX_IN_A_ROW : this.#inARow + 1;
    const place = `${query.type} ${String(query.key)} ${String(origin)}`;
    if (isHopeless || this.#places.has(place)) return false;
    this.#places.add(place);
    return true;
  }
}
