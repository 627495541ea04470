import type { KeyOf } from '../item-keys.js';
import { opposite, SIDES, type Listing } from '../listing.js';
import type { Side } from '../types.js';
import { disturbanceBy } from './disturbance.js';
import { isEditId, type Edit, type Spot } from './edit.js';
import { patched } from './fields.js';
import { around, hasNeighbours, namesFrom, NEIGHBOURS, originOf, type Slot } from './slots.js';

/**
 * The loaded items with the edits applied. The source's pages may or may not reflect an edit already, so the order from
 * before the edits is restored first, and then every edit is applied to that.
 */
export class Arrangement<Item> {
  shownCount = 0;
  readonly #listing: Listing<Item>;
  /** Comes before the first slot, and holds no item. */
  readonly #head: Slot<Item>;
  readonly #byName = new Map<unknown, Slot<Item>>();
  /** The latest slot that an edit has made for each key. Any other item's slot is named by its key. */
  readonly #placedByKey = new Map<unknown, Slot<Item>>();
  /** The source's own slots for the items that edits have placed. They are not shown. */
  readonly #copies = new Map<unknown, Slot<Item>>();
  readonly #updated = new Map<unknown, Item>();
  readonly #displaced: ReadonlySet<unknown>;
  /** Whether every loaded item was edited at some time, so that some spots lead to no item of the source. */
  readonly #hasLooseSpots: boolean;

  constructor(listing: Listing<Item>, edits: readonly Edit<Item>[], keyOf: KeyOf<Item>) {
    const { placed, displaced } = disturbanceBy(edits);
    this.#listing = listing;
    this.#displaced = displaced;
    this.#hasLooseSpots = edits.some(({ from }) => from && (from.end || !hasNeighbours(from)));
    this.#head = { chunk: listing.chunks[0], position: listing.start } as Slot<Item>;
    let last = this.#head;
    for (const chunk of listing.chunks) {
      chunk.items.forEach((item, index) => {
        const key = keyOf(item);
        const isShown = !placed.has(key);
        const name = isShown ? key : undefined;
        last = this.#add(last, {
          name,
          key,
          item,
          chunk,
          position: chunk.positions[index],
          isFromSource: true,
          isShown,
        });
        if (!isShown) this.#copies.set(key, last);
      });
    }
    // Only an item that is placed needs landmarks, and they cost time after many removals.
    if (placed.size) {
      // An edit names neighbours that later edits took away, so those are put back first, and hidden again in turn.
      for (const { key, from } of edits.toReversed()) {
        if (!from || this.#byName.has(key)) continue;
        const fields = { name: key, key, item: this.#copies.get(key)?.item as Item, isShown: true };
        if (this.#place(from, fields)) continue;
        // When every loaded item has been edited, the last of them is at the start, or else where the source has it.
        if (from.end) {
          if (listing.states.prepend.done) this.#addAt({ before: this.#head, neighbour: this.#head }, fields);
        } else if (!hasNeighbours(from)) this.#placeLoosely(fields);
      }
    }
    for (const edit of edits) {
      this.apply(edit);
      if (placed.size) this.#learnNeighbours(edit);
    }
  }

  apply(edit: Edit<Item>): void {
    const { id, kind, key, item, to, span } = edit;
    const current = this.find(key);
    const latest = current?.item ?? this.#copies.get(key)?.item;
    if (kind === 'update') {
      if (item !== undefined) this.#updated.set(key, patched(this.#updated.get(key) ?? latest, edit)!);
      return;
    }
    if (kind === 'insert') this.#updated.delete(key);
    if (current) {
      current.isShown = false;
      this.shownCount--;
    }
    if (!to) return;
    // A move may outlast a refresh, which brings a newer version of its item.
    const fields = { name: id, key, item: (kind === 'move' ? (latest ?? item) : item) as Item, isShown: true };
    // A spot whose neighbours have all been edited may never be found, and its item must not be lost.
    const isLoose = this.#hasLooseSpots && [...to.prepend, ...to.append].every((name) => this.#isEdited(name));
    const isUnsaved = edit.isPending !== undefined && (kind === 'insert' || latest !== undefined);
    // An end of the list says more about the place than a distant neighbour does.
    if (isUnsaved && to.end && !this.#nextToNeighbour(to, true)) this.#placeAnyhow(to, fields);
    if (this.find(key) || this.#place(to, fields)) return;
    if (isLoose) this.#placeLoosely(fields, span?.[0]);
    if (isUnsaved && !this.find(key)) this.#placeAnyhow(to, fields, span?.[0]);
  }

  get first(): Slot<Item> | undefined {
    return this.#head.append;
  }

  /** The shown slot with a key. */
  find(key: unknown): Slot<Item> | undefined {
    const slot = this.#placedByKey.get(key) ?? this.#byName.get(key);
    return slot?.isShown ? slot : undefined;
  }

  /** What a slot shows, updates included. */
  itemIn({ key, item }: Slot<Item>): Item {
    return this.#updated.get(key) ?? item;
  }

  /** How many slots are shown before this one. */
  offsetOf(slot: Slot<Item>): number {
    let offset = 0;
    for (let other = slot.prepend; other; other = other.prepend) if (other.isShown) offset++;
    return offset;
  }

  /** The spot after `offset` shown slots, not counting that of `movingKey`. Undefined if there are too few, or none. */
  spotAt(offset: number, movingKey?: unknown): { spot: Spot; position: number } | undefined {
    const moving = this.find(movingKey);
    const counts = (slot: Slot<Item>): boolean => slot.isShown && slot !== moving;
    const before = this.#slotBefore(offset, counts);
    if (!before) return undefined;
    const spot = { prepend: namesFrom(before, 'prepend', counts), append: namesFrom(before.append, 'append', counts) };
    if (!hasNeighbours(spot)) return undefined;
    // What is put after the last stored item belongs there, and not after all that the network still has.
    const isEnd = { prepend: this.#listing.sourceDone.prepend, append: this.#listing.states.append.done };
    const end = SIDES.find((side) => !spot[side].length && isEnd[side]);
    return { spot: end ? { ...spot, end } : spot, position: before.position };
  }

  /** Where a slot is among those of the source's items. Undefined for one that an edit has placed. */
  originOf(slot: Slot<Item>): Spot | undefined {
    return isEditId(slot.name) ? undefined : originOf(slot, this.#listing.states.prepend.done);
  }

  /** A spot at the edge of the loaded items, or beyond it, gains its neighbours once they have loaded. */
  #learnNeighbours({ id, key, from, to }: Edit<Item>): void {
    const learn = (spot: Spot | undefined, slot: Slot<Item> | undefined, spotOf: (slot: Slot<Item>) => Spot): void => {
      if (!spot || !slot || SIDES.every((side) => spot[side].length >= NEIGHBOURS)) return;
      const known = spotOf(slot);
      for (const side of SIDES) if (known[side].length > spot[side].length) spot[side] = known[side];
    };
    learn(from, this.#byName.get(key), (slot) => this.originOf(slot)!);
    learn(to, this.#byName.get(id), (slot) => around(slot, ({ isShown }) => isShown));
  }

  /** Adds a slot at a spot. Returns false if that lies outside the loaded items. */
  #place(spot: Spot, fields: Contents<Item>): boolean {
    const found = this.#nextToNeighbour(spot, true) ?? this.#nextToNeighbour(spot, false) ?? this.#atIndex(spot);
    if (found) this.#addAt(found, fields);
    return !!found;
  }

  /** Adds a slot whose neighbours cannot be found: where the source has its item, or else at a loaded `position`. */
  #placeLoosely(fields: Contents<Item>, position = NaN): void {
    let before = this.#copies.get(fields.key);
    if (!before && position >= this.#listing.start) {
      for (before = this.first; before && before.position < position;) before = before.append;
    }
    if (before) this.#addAt({ before, neighbour: before }, fields);
  }

  /**
   * Adds the item of an edit that has outlasted its neighbours. The list may hold the only copy, so a place that may be
   * wrong is better than none, where no further page can bring the right one.
   */
  #placeAnyhow(spot: Spot, fields: Contents<Item>, position = 0): void {
    const { sourceDone, states } = this.#listing;
    const isStuck = (side: Side): boolean =>
      states[side].done ||
      (sourceDone[side] && [states.refresh, states[side]].some(({ status }) => status === 'error'));
    const isAtEnd = spot.end === 'prepend' ? sourceDone.prepend : !!spot.end && isStuck('append');
    if (!isAtEnd && !SIDES.every(isStuck)) return;
    const limit = spot.end ? (spot.end === 'append' ? Infinity : -Infinity) : position;
    let before = this.#head;
    while (before.append && before.append.position <= limit) before = before.append;
    this.#addAt({ before, neighbour: before }, fields);
    // It stays at the start when its old neighbours load further down, below newer items.
    if (spot.end === 'prepend')
      Object.assign(
        spot,
        around(this.find(fields.key)!, ({ isShown }) => isShown),
      );
  }

  #addAt({ before, neighbour: { chunk, position } }: Place<Item>, fields: Contents<Item>): void {
    this.#add(before, { ...fields, chunk, position, isFromSource: false });
  }

  #isEdited(name: unknown): boolean {
    return isEditId(name) || this.#displaced.has(name);
  }

  /**
   * Finds the nearest of a spot's neighbours. If one that no edit has touched is missing, it may be deleted or just not
   * loaded, so the next one counts only with `mustTouch` off, and not at the edge of the loaded items.
   */
  #nextToNeighbour(spot: Spot, mustTouch: boolean): Place<Item> | undefined {
    for (const side of SIDES) {
      const isLast = (name: unknown): boolean => this.#byName.has(name) || (mustTouch && !this.#isEdited(name));
      const neighbour = this.#byName.get(spot[side].find(isLast));
      if (!neighbour || (!mustTouch && this.#isAtOpenEdge(neighbour, opposite(side)))) continue;
      return { neighbour, before: side === 'prepend' ? neighbour : neighbour.prepend! };
    }
    return undefined;
  }

  /**
   * Whether too few of the source's items lie beyond a slot to tell that the missing neighbours are not still to come.
   */
  #isAtOpenEdge(slot: Slot<Item>, side: Side): boolean {
    const beyond = namesFrom(slot[side], side, ({ key }) => !this.#displaced.has(key));
    return beyond.length < NEIGHBOURS && !this.#listing.states[side].done;
  }

  #atIndex(spot: Spot): Place<Item> | undefined {
    const { index } = spot;
    if (index === undefined || hasNeighbours(spot)) return undefined;
    const { placeholders } = this.#listing;
    let before = this.#slotBefore(index - placeholders.prepend, (slot) => slot.isShown);
    if (!before && index >= placeholders.prepend && !placeholders.append) {
      for (before = this.#head; before.append;) before = before.append;
    }
    return before && { before, neighbour: before };
  }

  /** The slot that `offset` counted slots end with: the head for 0, and undefined if there are too few. */
  #slotBefore(offset: number, counts: (slot: Slot<Item>) => boolean): Slot<Item> | undefined {
    let slot = offset < 0 ? undefined : this.#head;
    for (let left = offset; slot && left > 0; left -= slot && counts(slot) ? 1 : 0) slot = slot.append;
    return slot;
  }

  #add(before: Slot<Item>, fields: Omit<Slot<Item>, Side>): Slot<Item> {
    // This runs for every loaded item, and a spread is several times slower.
    const { name, key, item, chunk, position, isFromSource, isShown } = fields;
    const slot = { name, key, item, chunk, position, isFromSource, isShown, prepend: before, append: before.append };
    if (before.append) before.append.prepend = slot;
    before.append = slot;
    if (name !== undefined) this.#byName.set(name, slot);
    if (isShown) this.shownCount++;
    if (isShown && name !== key) this.#placedByKey.set(key, slot);
    return slot;
  }
}

type Contents<Item> = Pick<Slot<Item>, 'name' | 'key' | 'item' | 'isShown'>;

/** Where a new slot goes: after `before`, and in the chunk of `neighbour`. */
interface Place<Item> {
  readonly before: Slot<Item>;
  readonly neighbour: Slot<Item>;
}
