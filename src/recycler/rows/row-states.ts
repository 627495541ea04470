type State = Record<string, unknown>;

/** Fewer states than this are not worth a walk over all the items. */
const PRUNE_FROM = 1000;

/** Each key's `row.state`. */
export class RowStates {
  #byValue = new Map<unknown, State>();
  readonly #byObject = new WeakMap<object, State>();
  #pruneAt = PRUNE_FROM;

  of(key: unknown): State {
    const states = (Object(key) === key ? this.#byObject : this.#byValue) as Map<unknown, State>;
    if (!states.has(key)) states.set(key, {});
    return states.get(key)!;
  }

  /** Drops the states of items that are gone, each time their number has doubled. */
  prune<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): void {
    const old = this.#byValue;
    if (old.size < this.#pruneAt) return;
    this.#byValue = new Map();
    for (const item of items) {
      const key = keyOf(item);
      if (old.has(key)) this.#byValue.set(key, old.get(key)!);
    }
    this.#pruneAt = Math.max(PRUNE_FROM, 2 * this.#byValue.size);
  }
}
