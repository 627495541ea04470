import { sharedCount } from '../page.js';
import type { LoadRequest } from '../types.js';

/** An API is taken to ignore or refuse other sizes once this many bridges have failed, and none has worked. */
const MAX_FAILURES = 2;
/** Among the sizes up to this, one nearly always has two items on each side of any boundary. */
const SMALL_SIZE = 9;

type Read<Item> = (index: number, size: number, signal: AbortSignal) => Promise<{ readonly items: readonly Item[] }>;

/** A page that has been read. `index` counts from 0, and `length` is that of a full page. */
interface NumberedPage<Item> {
  readonly items: readonly Item[];
  readonly index: number;
  readonly length: number;
}

/**
 * Pages of one size never overlap, so an item can slip from one to the other between any two requests. A bridge is a
 * page of another size that lies across the boundary between them, and shows both sides of it at one moment.
 */
export class Bridges<Item> {
  #haveWorked = false;
  #failures = 0;

  constructor(private readonly read: Read<Item>) {}

  /** If the request is for an overlap, adds the items that a bridge shows between the page and the loaded ones. */
  async extend(
    { items, index, length }: NumberedPage<Item>,
    request: LoadRequest,
  ): Promise<{ items: readonly Item[]; overlaps?: boolean }> {
    const { type, overlap, pageSize, signal } = request;
    const isAppend = type === 'append';
    const boundary = (isAppend ? index : index + 1) * length;
    // An API that has capped the page would cap a larger bridge too.
    const size = sizeAcross(boundary, length, length < pageSize ? length : SMALL_SIZE);
    const mayWork = this.#haveWorked || (items.length > 0 && this.#failures < MAX_FAILURES);
    if (!overlap || !size || !mayWork) return { items };
    try {
      signal.throwIfAborted();
      const bridge = (await this.read(Math.floor(boundary / size), size, signal)).items;
      // The list ends in the bridge, before the boundary or at it.
      const isEnd = isAppend && size < length && bridge.length <= boundary % size;
      if (!items.length) return isEnd ? { items: bridge, overlaps: true } : { items };
      const [first, second] = isAppend ? [bridge, items] : [items, bridge];
      const shared = sharedCount(first, second, overlap.nameOf);
      if (shared && shared < bridge.length) {
        this.#haveWorked = true;
        return { items: [...first, ...second.slice(shared)], overlaps: true };
      }
      // The API has kept to the size, so it is the list that has changed between the two replies.
      if (bridge.length === size) return { items, overlaps: true };
    } catch (error) {
      // The join can do without a bridge, and meets the error again if the API is down.
      if (signal.aborted) throw error;
    }
    this.#failures++;
    return { items, overlaps: this.#haveWorked };
  }
}

/**
 * The page size that puts a boundary furthest from both ends of its page, or 0 if there is none. It is below `length`,
 * unless that leaves fewer than two items on a side.
 */
function sizeAcross(boundary: number, length: number, maxSize: number): number {
  const marginOf = (size: number): number => size && Math.min(boundary % size, size - (boundary % size));
  let best = 0;
  for (let size = 2; size < length || (size <= maxSize && marginOf(best) < 2); size++) {
    if (marginOf(size) > marginOf(best)) best = size;
  }
  return best;
}
