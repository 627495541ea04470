import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';

/** This many of the last keys are remembered, so that it does no harm when the very last are removed or replaced. */
const TAIL = 20;

/** The old last items are looked for among this many of the new. */
const SEARCHED = 1000;

/** An empty log that gets more items than this at once has loaded its history. */
const MAX_OPENING = 3;

/** Tells the items that were appended from those that were prepended, paged in, shown by a filter or swapped in. */
export class AppendedKeys<Item> {
  /** Absent while the last item is unknown. */
  #tail?: ReadonlySet<unknown>;
  readonly #list: ListContext<Item>;

  constructor(list: ListContext<Item>) {
    this.#list = list;
  }

  /** Returns the keys that were appended since the last call, in order. */
  take(): unknown[] {
    const { items } = this.#list;
    const tail = this.#tail;
    const showsEnd = !items.continuesAfter && loadedRangeOf(items).end === items.length;
    const keys = showsEnd ? this.#lastKeys() : [];
    this.#tail = showsEnd && (keys.length || !items.pending) ? new Set(keys.slice(-TAIL)) : undefined;
    if (!tail?.size) return tail && keys.length <= MAX_OPENING ? keys : [];
    const survivor = keys.findIndex((key) => tail.has(key));
    return survivor < 0 ? [] : keys.slice(survivor).filter((key) => !tail.has(key));
  }

  #lastKeys(): unknown[] {
    const { items, host, keyOf } = this.#list;
    const { start, end } = loadedRangeOf(items);
    const first = Math.max(start, end - SEARCHED);
    // An array is read as the app gave it, so that an item does not count as new when a filter lets it through.
    const last = items.edits
      ? host.items.slice(-SEARCHED)
      : Array.from({ length: end - first }, (_, at) => items.peek(first + at));
    return last.filter((item) => item != null).map((item) => keyOf(item));
  }
}
