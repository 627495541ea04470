import { isSameKey } from '../contract/is-same-key.js';
import { sieveOf } from './key-sieve.js';
import type { KeyedItems } from './keyed-items.js';

/** An entry, such as a row, with the key and the index that it had before the items changed. */
interface Located {
  readonly index: number;
  readonly key: unknown;
}

/** Finds where a few keys went when the items changed, without comparing the whole lists. */
export class Relocation<Entry extends Located, Item> {
  /** The new index of each entry that was found. No two share one. */
  readonly found = new Map<Entry, number>();
  readonly #missing = new Map<unknown, Entry>();
  readonly #taken = new Set<number>();
  readonly #items: KeyedItems<Item>;

  /** Looks for each entry at its likely indices: shifted as far as the previous entry was, or by one of `shifts`. */
  constructor(entries: Iterable<Entry>, items: KeyedItems<Item>, shifts: readonly number[]) {
    this.#items = items;
    let lastShift = shifts[0];
    for (const entry of entries) {
      const fits = (shift: number): boolean => {
        const index = entry.index + shift;
        return items.has(index) && isSameKey(items.keyAt(index), entry.key) && this.#take(entry, index);
      };
      const shift = fits(lastShift) ? lastShift : shifts.find(fits);
      if (shift !== undefined) lastShift = shift;
      else if (entry.key !== undefined) this.#missing.set(entry.key, entry);
    }
  }

  /**
   * Looks for the entries that are still missing, up to `reach` items either side of `near`. With `needed`, the search
   * stops as soon as those entries are found.
   */
  search(near: number, reach?: number, needed?: readonly Entry[]): void {
    const missing = this.#missing;
    const isDone = (): boolean => (needed ? needed.every(({ key }) => !missing.has(key)) : !missing.size);
    if (isDone()) return;
    const mayBeMissing = sieveOf(missing.keys());
    const findsLast = (key: unknown, index: number): boolean => {
      const entry = mayBeMissing(key) && missing.get(key);
      return !!entry && this.#take(entry, index) && missing.delete(key) && isDone();
    };
    this.#items.search(near, findsLast, reach);
  }

  #take(entry: Entry, index: number): boolean {
    if (this.#taken.has(index)) return false;
    this.#taken.add(index);
    this.found.set(entry, index);
    return true;
  }
}
