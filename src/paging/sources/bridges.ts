import { sharedCount } from '../page.js';
import type { Overlap, Side } from '../types.js';

/** An API is taken to ignore or refuse other sizes once this many bridges have failed, and none has worked. */
const MAX_FAILURES = 2;
/** Among the sizes up to this, one nearly always has two items on each side of any boundary. */
const SMALL_SIZE = 9;

type Read<Item> = (index: number, size: number, signal: AbortSignal) => Promise<{ readonly items: readonly Item[] }>;

/**
 * Pages of one size never overlap, so an item can slip from one to the other between any two requests. A bridge is a
 * page of another size that lies across the boundary between them, and shows both sides of it at one moment.
 */
export class Bridges<Item> {
  haveWorked = false;
  #failures = 0;

  constructor(private readonly read: Read<Item>) {}

  /** Adds to a page the items that lie next to it towards the loaded ones, if a bridge shows them. */
  async extend(
    { items, index, length }: { items: readonly Item[]; index: number; length: number },
    side: Side,
    { nameOf }: Overlap,
    signal: AbortSignal,
  ): Promise<readonly Item[]> {
    const boundary = (side === 'append' ? index : index + 1) * length;
    if (!boundary || (!this.haveWorked && (!items.length || this.#failures >= MAX_FAILURES))) return items;
    const size = sizeAcross(boundary, length);
    try {
      signal.throwIfAborted();
      const bridge = (await this.read(Math.floor(boundary / size), size, signal)).items;
      // The list ends in the bridge, before the boundary or at it.
      if (!items.length) return side === 'append' && bridge.length <= boundary % size ? bridge : items;
      const [first, second] = side === 'append' ? [bridge, items] : [items, bridge];
      const shared = sharedCount(first, second, nameOf);
      if (shared && shared < bridge.length) {
        this.haveWorked = true;
        return [...first, ...second.slice(shared)];
      }
    } catch (error) {
      // The join can do without a bridge, and meets the error again if the API is down.
      if (signal.aborted) throw error;
    }
    this.#failures++;
    return items;
  }
}

/** The page size that puts a boundary furthest from both ends of its page. It is below `length`, unless that is tiny. */
function sizeAcross(boundary: number, length: number): number {
  const marginOf = (size: number): number => Math.min(boundary % size, size - (boundary % size));
  let best = length;
  for (let size = 2; size < length || (size <= SMALL_SIZE && marginOf(best) < 2) || !marginOf(best); size++) {
    if (marginOf(size) > marginOf(best)) best = size;
  }
  return best;
}
