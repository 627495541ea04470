import type { KeyOf } from '../item-keys.js';
import { SIDES, type Listing } from '../listing.js';
import type { Arrangement } from './arrangement.js';
import type { Edit, Spot } from './edit.js';
import { isSameData } from './fields.js';

/** Tells whether the source's loaded items show that the server has an edit. In doubt, they do not. */
export class Evidence<Item> {
  readonly #listing: Listing<Item>;
  readonly #arrangement: Arrangement<Item>;
  readonly #items = new Map<unknown, Item>();
  readonly #editsByKey = new Map<unknown, Edit<Item>[]>();
  #keysInPlace?: Set<unknown>;

  constructor(
    listing: Listing<Item>,
    arrangement: Arrangement<Item>,
    edits: readonly Edit<Item>[],
    keyOf: KeyOf<Item>,
  ) {
    this.#listing = listing;
    this.#arrangement = arrangement;
    for (const { items } of listing.chunks) for (const item of items) this.#items.set(keyOf(item), item);
    for (const edit of edits) {
      if (!this.#editsByKey.get(edit.key)?.push(edit)) this.#editsByKey.set(edit.key, [edit]);
    }
  }

  shows(edit: Edit<Item>): boolean {
    const { kind, key, fields } = edit;
    const ofItem = this.#editsByKey.get(key)!;
    const earlier = ofItem.slice(0, ofItem.indexOf(edit));
    const item = this.#items.get(key);
    if (item === undefined) {
      // An item that the server never had needs no removal. One that it has deleted cannot be moved.
      if (earlier.some((other) => other.kind === 'insert' && other.isPending)) return kind === 'remove';
      if (kind === 'move') return this.#isLoaded(edit.from) && this.#isLoaded(edit.to);
      return kind === 'remove' && this.#isLoaded(ofItem.findLast(({ from }) => from)?.from);
    }
    if (kind === 'remove') return false;
    if (kind === 'move') return (this.#keysInPlace ??= this.#findKeysInPlace()).has(key);
    // The server's item may be the very one that was removed to make way for this.
    if (kind === 'insert') return !earlier.some(({ isPending }) => isPending) || isSameData(item, edit.item);
    const matches = (version: Item): boolean =>
      fields?.every((field) => isSameData(Object(item)[field], Object(version)[field])) ?? isSameData(item, version);
    // The server may have gone straight on to a later version.
    return ofItem.slice(earlier.length).some((later) => later.kind === 'update' && !!later.item && matches(later.item));
  }

  /** Whether the loaded items reach to both sides of a spot. Without one, only the whole list will do. */
  #isLoaded(spot: Spot | undefined): boolean {
    return SIDES.every((side) => this.#listing.states[side].done || spot?.[side].some((key) => this.#items.has(key)));
  }

  /** The keys that have the same items before them in the source as in the edited list. */
  #findKeysInPlace(): Set<unknown> {
    const shown: unknown[] = [];
    for (let slot = this.#arrangement.first; slot; slot = slot.append) {
      if (!slot.isShown) continue;
      if (this.#items.has(slot.key)) shown.push(slot.key);
      // A move past an item that the server does not have yet would look like no move at all.
      else if (this.#editsByKey.get(slot.key)?.some(({ kind }) => kind === 'insert')) return new Set();
    }
    const common = [...this.#items.keys()].filter((key) => this.#arrangement.find(key));
    const ranks = new Map(common.map((key, rank) => [key, rank]));
    let highest = -1;
    return new Set(
      shown.filter((key, at) => (highest = Math.max(highest, ranks.get(key)!)) === at && common[at] === key),
    );
  }
}
