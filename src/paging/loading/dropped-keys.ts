const MAX_KEYS = 10_000;

/** The keys of the items that were dropped on one side. They show where the loaded items were, if all are deleted. */
export class DroppedKeys {
  /** Whether they reach the end of the list. */
  reachEnd = false;
  readonly #keys = new Set<unknown>();

  get nearestFirst(): unknown[] {
    return [...this.#keys].reverse();
  }

  /** Takes the keys of a page, outermost first. */
  add(keys: readonly unknown[], isAtEnd: boolean): void {
    this.reachEnd ||= isAtEnd;
    for (const key of keys) {
      // A key that is an object could keep its item in memory.
      if (key !== undefined && typeof key !== 'object') this.#keys.add(key);
    }
    for (const key of this.#keys) {
      if (this.#keys.size <= MAX_KEYS) break;
      this.#keys.delete(key);
      this.reachEnd = false;
    }
  }

  delete(key: unknown): void {
    this.#keys.delete(key);
  }
}
