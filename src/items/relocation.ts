import { isSameKey } from '../contract/is-same-key.js';
import { sieveOf } from './key-sieve.js';
import type { KeyedItems } from './keyed-items.js';

/** Each look for an item goes through the array, so for more items than this, one search by key is quicker. */
const MAX_LOOKS = 8;

/** An entry, such as a row, with the key and the index that it had before the items changed. */
interface Located {
  readonly index: number;
  readonly key: unknown;
  readonly item?: unknown;
}

/** Finds where a few keys went when the items changed, without comparing the whole lists. */
export class Relocation<Entry extends Located, Item> {
  /** The new index of each entry that was found. No two share one. */
  readonly found = new Map<Entry, number>();
  readonly #missing = new Map<unknown, Entry>();
  readonly #taken = new Set<number>();
  readonly #items: KeyedItems<Item>;
  #looksLeft = MAX_LOOKS;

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

  /** Looks for the entries that are still missing, up to `reach` items either side of `near`. */
  search(near: number, reach?: number): void {
    this.#searchUntil(() => !this.#missing.size, near, reach);
  }

  /** Looks for `entries` anywhere, from `near` outward. Others that are missing may be found on the way. */
  find(entries: readonly Entry[], near: number): void {
    const isMissing = ({ key }: Entry): boolean => this.#missing.has(key);
    for (const entry of entries) {
      if (!this.#looksLeft || !isMissing(entry)) continue;
      const index = this.#items.indexByItem(entry.item, entry.key);
      if (index >= 0) this.#note(entry.key, index);
      // Where one item was replaced, the others are likely to be new objects too.
      this.#looksLeft = index < 0 ? 0 : this.#looksLeft - 1;
    }
    this.#searchUntil(() => !entries.some(isMissing), near);
  }

  #searchUntil(isDone: () => boolean, near: number, reach = Infinity): void {
    if (isDone()) return;
    const mayBeMissing = sieveOf(this.#missing.keys());
    const last = this.#items.search(
      near,
      (key, index) => mayBeMissing(key) && this.#note(key, index) && isDone(),
      reach,
    );
    // What a search of the whole list has not met is gone.
    if (last < 0 && reach === Infinity) this.#missing.clear();
  }

  /** Returns whether a missing entry has this key, and so was found. */
  #note(key: unknown, index: number): boolean {
    const entry = this.#missing.get(key);
    return !!entry && this.#take(entry, index) && this.#missing.delete(key);
  }

  #take(entry: Entry, index: number): boolean {
    if (this.#taken.has(index)) return false;
    this.#taken.add(index);
    this.found.set(entry, index);
    return true;
  }
}
