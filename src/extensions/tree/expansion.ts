import { toArray } from '../../items/to-array.js';

/** Which nodes of a tree are open. */
export class Expansion {
  #keys = new Set<unknown>();
  /** A filter shows the ancestors of its matches as open, except for these, which were closed since it was set. */
  readonly #closedInSearch = new Set<unknown>();
  #snapshot?: ReadonlySet<unknown>;

  /** A set that never changes. It is copied only when it is read, so that opening many nodes one by one stays quick. */
  get keys(): ReadonlySet<unknown> {
    return (this.#snapshot ??= new Set(this.#keys));
  }

  has(key: unknown): boolean {
    return this.#keys.has(key);
  }

  isOpenInSearch(key: unknown): boolean {
    return !this.#closedInSearch.has(key);
  }

  assign(keys: Iterable<unknown> | null | undefined, name: string): void {
    this.#keys = new Set(toArray(keys, name));
    this.#snapshot = undefined;
    this.startSearch();
  }

  set(key: unknown, isOpen: boolean): void {
    if (this.has(key) !== isOpen) this.#snapshot = undefined;
    this.#keys[isOpen ? 'add' : 'delete'](key);
    this.#closedInSearch[isOpen ? 'delete' : 'add'](key);
  }

  startSearch(): void {
    this.#closedInSearch.clear();
  }
}
