import { describe, expect, expectIndex } from '../../contract/expect.js';
import type { ItemKeys } from '../item-keys.js';
import type { Edit } from './edit.js';
import type { Draft } from './edit-log.js';
import type { EditedFeed } from './edited-feed.js';
import type { Change } from './entry.js';
import { changedFields } from './fields.js';
import type { KeyCheck } from './key-check.js';
import type { PagerEditOptions } from './pending-edits.js';
import type { Recorder, Undo } from './recorder.js';
import type { Slot } from './slots.js';

interface Parts<Item> {
  readonly feed: EditedFeed<Item>;
  readonly recorder: Recorder<Item>;
  readonly keys: ItemKeys<Item>;
  readonly keyCheck: KeyCheck;
}

/** Checks what the app asks for, and turns it into edits. Indices count the source's items, placeholders included. */
export class Editor<Item> {
  readonly #parts: Parts<Item>;

  constructor(parts: Parts<Item>) {
    this.#parts = parts;
  }

  get length(): number {
    const { placeholders, arrangement } = this.#parts.feed;
    return placeholders.prepend + arrangement.shownCount + placeholders.append;
  }

  isLoaded(key: unknown): boolean {
    return !!this.#parts.feed.arrangement.find(key);
  }

  /** The index of a loaded item. Throws for any other. */
  indexOf(key: unknown): number {
    const { feed } = this.#parts;
    return feed.placeholders.prepend + feed.arrangement.offsetOf(this.#loadedSlot(key));
  }

  update(key: unknown, change: Change<Item>, options?: PagerEditOptions): Undo {
    return this.#parts.recorder.record(options, (add, isPending) => {
      const slot = this.#slotOf(key);
      const before = slot && this.#parts.feed.arrangement.itemIn(slot);
      const update = typeof change === 'function' ? (change as (item: Item) => Item) : undefined;
      if (update && before === undefined) {
        return add({ details: { kind: 'update', key }, change: this.#keepingKey(update) });
      }
      const item = update ? update(before as Item) : (change as Item);
      const newKey = this.#keyOf(item);
      if (newKey === key) {
        const fields = isPending ? changedFields(before ?? {}, item) : undefined;
        return add({ details: { kind: 'update', key, item, fields }, change, before });
      }
      // An item with another key is another item, as when the server has given a draft its id.
      const distantPlace = slot ? undefined : this.#parts.recorder.placeOf(key);
      const index = distantPlace ? NaN : this.indexOf(key);
      const removal = add(this.#removal(key));
      return add(this.#insertion(item, distantPlace ?? this.#destination(index), removal.id));
    });
  }

  remove(key: unknown, options?: PagerEditOptions): Undo {
    return this.#parts.recorder.record(options, (add) => add(this.#removal(key)));
  }

  insert(index: number, item: Item, options?: PagerEditOptions): Undo {
    expectIndex('index', index, this.length);
    const key = this.#keyOf(item);
    if (this.isLoaded(key)) throw new Error(`binder-list: an item with the key ${describe(key)} is there already.`);
    return this.#parts.recorder.record(options, (add) => add(this.#insertion(item, this.#destination(index))));
  }

  /** Inserts all of the items, or none if one is refused. */
  insertAll(index: number, items: readonly Item[]): void {
    const undos: Undo[] = [];
    try {
      for (const item of items) undos.push(this.insert(index + undos.length, item));
    } catch (error) {
      for (const undo of undos) undo();
      throw error;
    }
  }

  move(key: unknown, to: number, options?: PagerEditOptions): Undo {
    const slot = this.#loadedSlot(key);
    expectIndex('to', to, this.length - 1);
    return this.#parts.recorder.record(options, (add) => {
      if (to === this.indexOf(key)) return;
      const from = this.#parts.feed.arrangement.originOf(slot);
      add({ details: { kind: 'move', key, item: slot.item, from, ...this.#destination(to, slot) } });
    });
  }

  #removal(key: unknown): Draft<Item> {
    const slot = this.#slotOf(key);
    const from = slot && this.#parts.feed.arrangement.originOf(slot);
    return { details: { kind: 'remove', key, from, span: slot && [slot.position, slot.position] } };
  }

  #insertion(item: Item, place: Pick<Edit, 'to' | 'span'>, replaces?: string): Draft<Item> {
    const key = this.#keyOf(item);
    this.#parts.keyCheck.noteInserted(key);
    return { details: { kind: 'insert', key, item, replaces, ...place } };
  }

  /** Where an index is. With `moving`, it counts as if that slot were gone. */
  #destination(index: number, moving?: Slot<Item>): Pick<Edit, 'to' | 'span'> {
    const { feed } = this.#parts;
    const offset = index - feed.placeholders.prepend;
    const found = feed.arrangement.spotAt(offset, moving?.key);
    if (found) {
      const { position } = moving ?? found;
      return { to: found.spot, span: [Math.min(position, found.position), Math.max(position, found.position)] };
    }
    const isAtEnd = index > 0 && index === this.length - (moving ? 1 : 0);
    const sourceIndex = index && Math.max(0, feed.sourcePlaceholders.prepend + offset);
    return { to: { prepend: [], append: [], index: isAtEnd ? Infinity : sourceIndex } };
  }

  /** Undefined for an item that is not loaded, which an edit then waits for. */
  #slotOf(key: unknown): Slot<Item> | undefined {
    const { feed, recorder, keyCheck } = this.#parts;
    expect(key != null && !Number.isNaN(key), 'key', "an item's key", key);
    const slot = feed.arrangement.find(key);
    if (!slot && !recorder.hasInserted(key)) keyCheck.expectPossible(key, feed.arrangement);
    return slot;
  }

  #loadedSlot(key: unknown): Slot<Item> {
    const slot = this.#slotOf(key);
    if (!slot) throw new RangeError(`binder-list: no loaded item has the key ${describe(key)}.`);
    return slot;
  }

  #keyOf(item: Item): unknown {
    const key = this.#parts.keys.of(item);
    expect(key !== undefined, 'An item that is edited', 'one with a key (its id, or the result of keyOf)', item);
    return key;
  }

  #keepingKey(update: (item: Item) => Item): (item: Item) => Item {
    return (item) => {
      const [key, updated] = [this.#keyOf(item), update(item)];
      expect(this.#keyOf(updated) === key, 'The key of an updated item', describe(key), this.#keyOf(updated));
      return updated;
    };
  }
}
