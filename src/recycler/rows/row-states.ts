import { runInSlices } from '../../contract/run-in-slices.js';

type State = Record<string, unknown>;

/** Fewer states than this are not worth a walk over all the items. */
const PRUNE_FROM = 1000;

/** Each key's `row.state`. */
export class RowStates {
  readonly #byValue = new Map<unknown, State>();
  readonly #byObject = new WeakMap<object, State>();
  #pruneAt = PRUNE_FROM;
  /** While the items are being walked, the keys that have been neither met nor used. */
  #unseen?: Set<unknown>;

  of(key: unknown): State {
    const states = (Object(key) === key ? this.#byObject : this.#byValue) as Map<unknown, State>;
    this.#unseen?.delete(key);
    if (!states.has(key)) states.set(key, {});
    return states.get(key)!;
  }

  /** Drops the states of items that are gone, each time their number has doubled. */
  prune<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): void {
    const states = this.#byValue;
    if (this.#unseen || states.size < this.#pruneAt) return;
    const unseen = (this.#unseen = new Set(states.keys()));
    // The app may change its array in place between two slices.
    const copy = items.slice();
    const drop = (): void => {
      for (const key of unseen) states.delete(key);
      this.#unseen = undefined;
      this.#pruneAt = Math.max(PRUNE_FROM, 2 * states.size);
    };
    const walk = runInSlices(copy.length, (index) => unseen.delete(keyOf(copy[index])));
    if (walk) void walk.then(drop);
    else drop();
  }
}
