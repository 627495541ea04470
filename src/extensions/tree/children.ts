import { expect } from '../../contract/expect.js';

export type ChildrenResult<Item> = Iterable<Item> | null | undefined | void;

/** The most nodes that are taken from one iterator, and that one filter searches inside closed nodes. */
export const MAX_NODES = 2_000_000;

/** The children of one node. Those that come from an iterator are taken from it only as they are needed. */
export class Children<Item> {
  status: 'loading' | 'failed' | 'loaded' = 'loaded';
  items: readonly Item[] = [];
  /** The children do not come as an array, so nobody knows how many there are. */
  isIterated = false;
  #rest?: Iterator<Item>;

  /** `onError` is told when the children turn out to be no iterable, or their iterator throws. */
  constructor(private readonly onError?: (error: unknown) => void) {}

  fill(result: ChildrenResult<Item>): void {
    this.status = 'loaded';
    try {
      if (result == null) return;
      const isIterable = typeof result === 'object' && Symbol.iterator in result;
      expect(isIterable, 'its result', 'an iterable, a promise of one, or nothing', result);
      if (Array.isArray(result)) this.items = result;
      else this.#rest = result[Symbol.iterator]();
      this.isIterated = !!this.#rest;
    } catch (error) {
      this.onError?.(error);
    }
  }

  /** Whether `items` has a child at `position`. Ask for the positions in order. */
  has(position: number): boolean {
    const rest = this.#rest;
    if (rest && position >= this.items.length) {
      this.#rest = undefined;
      try {
        const { done, value } = rest.next();
        if (done) return false;
        if (position >= MAX_NODES)
          throw new RangeError(`it gives more than ${MAX_NODES} children. The rest are left out.`);
        (this.items as Item[]).push(value);
        this.#rest = rest;
      } catch (error) {
        this.onError?.(error);
      }
    }
    return position < this.items.length;
  }
}
