import { loadedRangeOf, type IndexedItems } from '../../contract/indexed-items.js';
import { runInSlices } from '../../contract/run-in-slices.js';
import type { KeyedItems } from '../../items/keyed-items.js';

type State = Record<string, unknown>;

/** Fewer states than this are not worth a walk over all the items. */
const PRUNE_FROM = 1000;

/** An item that a pager has not loaded may still exist, so this many of the newest such states are kept. */
const MAX_UNLOADED = 10_000;

/** Whether the items come from the list's array, so that an item which is neither there nor shown has been removed. */
export function isWholeArray({ edits, loadedRange }: IndexedItems<unknown>): boolean {
  return !!edits && !loadedRange;
}

/** Each key's `row.state`. */
export class RowStates {
  readonly #byValue = new Map<unknown, State>();
  readonly #byObject = new WeakMap<object, State>();
  #pruneAt = PRUNE_FROM;
  /** While the items are being walked, the keys that have been neither met nor used. */
  #unseen?: Set<unknown>;

  of(key: unknown): State {
    const states = this.#mapFor(key);
    this.#unseen?.delete(key);
    if (!states.has(key)) states.set(key, {});
    return states.get(key)!;
  }

  rekey(from: unknown, to: unknown): void {
    const state = this.#mapFor(from).get(from);
    if (!state) return;
    this.#mapFor(from).delete(from);
    this.#mapFor(to).set(to, state);
    this.#unseen?.delete(to);
  }

  /**
   * Drops the states of items that are gone, each time their number has doubled. An item is not gone while it is
   * `shown`, as a pager's loaded items are, or among those `given` by the app, which a filter may hide.
   */
  prune<Item>(given: readonly Item[], shown: KeyedItems<Item>): void {
    const states = this.#byValue;
    if (this.#unseen || states.size < this.#pruneAt) return;
    const unseen = (this.#unseen = new Set(states.keys()));
    const { source, keyOf } = shown;
    const { start, end } = loadedRangeOf(source);
    const knowsAll = isWholeArray(source);
    // The app may change its array in place between two slices.
    const copy = given.slice();
    const see = (at: number): unknown =>
      unseen.delete(at < copy.length ? keyOf(copy[at]) : shown.keyAt(start + at - copy.length));
    const drop = (): void => {
      for (const key of [...unseen].slice(0, knowsAll ? undefined : -MAX_UNLOADED)) states.delete(key);
      this.#unseen = undefined;
      this.#pruneAt = Math.max(PRUNE_FROM, 2 * states.size);
    };
    const walk = runInSlices(copy.length + (knowsAll ? 0 : end - start), see);
    if (walk) void walk.then(drop);
    else drop();
  }

  #mapFor(key: unknown): Map<unknown, State> {
    return (Object(key) === key ? this.#byObject : this.#byValue) as Map<unknown, State>;
  }
}
