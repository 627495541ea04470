import type { KeyOf } from '../item-keys.js';
import { SIDES, type Listing } from '../listing.js';
import { Arrangement } from './arrangement.js';
import type { Edit, Spot } from './edit.js';
import { endedAmong, outlasting } from './ending.js';
import { isSameData } from './fields.js';

/** Tells whether the source's loaded items show that the server has an edit. In doubt, they do not. */
export class Evidence<Item> {
  readonly #listing: Listing<Item>;
  readonly #arrangement: Arrangement<Item>;
  readonly #edits: readonly Edit<Item>[];
  readonly #keyOf: KeyOf<Item>;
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
    this.#edits = edits;
    this.#keyOf = keyOf;
    for (const { items } of listing.chunks) for (const item of items) this.#items.set(keyOf(item), item);
    for (const edit of edits) {
      if (!this.#editsByKey.get(edit.key)?.push(edit)) this.#editsByKey.set(edit.key, [edit]);
    }
  }

  shownAmong(candidates: readonly Edit<Item>[]): Set<Edit> {
    const shown = new Set<Edit>(candidates.filter((edit) => this.#shows(edit)));
    const moves = [...shown].filter(({ kind, key }) => kind === 'move' && this.#items.has(key));
    if (!moves.length) return shown;
    // An item may be in its place only because other moves have passed it, and those would go wrong without its own.
    const ended = endedAmong(this.#edits, (edit) => shown.has(edit) || edit.isPending === false);
    // A move that has to wait for an earlier edit of its item is judged again then, since other moves may rest on it.
    for (const move of moves) if (!ended.has(move.id)) shown.delete(move);
    const others = this.#edits
      .filter(({ id }) => !ended.has(id))
      .map(outlasting(this.#edits.filter(({ id }) => ended.has(id))));
    const without = new Arrangement(this.#listing, others, this.#keyOf);
    if (!isSameData(keysIn(without), keysIn(this.#arrangement))) for (const move of moves) shown.delete(move);
    return shown;
  }

  #shows(edit: Edit<Item>): boolean {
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
    const all = keysIn(this.#arrangement);
    const shown = all.filter((key) => this.#items.has(key));
    // A move past an item that the server does not have yet would look like no move at all.
    const isUnsaved = (key: unknown): unknown =>
      !this.#items.has(key) && this.#editsByKey.get(key)?.some(({ kind }) => kind === 'insert');
    if (all.some(isUnsaved)) return new Set();
    const common = [...this.#items.keys()].filter((key) => this.#arrangement.find(key));
    const ranks = new Map(common.map((key, rank) => [key, rank]));
    let highest = -1;
    return new Set(
      shown.filter((key, at) => (highest = Math.max(highest, ranks.get(key)!)) === at && common[at] === key),
    );
  }
}

function keysIn<Item>(arrangement: Arrangement<Item>): unknown[] {
  const keys = [];
  for (let slot = arrangement.first; slot; slot = slot.append) if (slot.isShown) keys.push(slot.key);
  return keys;
}
