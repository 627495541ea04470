import { describe, expect, expectIndex } from '../../contract/expect.js';
import type { ItemKeys } from '../item-keys.js';
import type { Slot } from './arrangement.js';
import type { Edit, KeyChange } from './edit.js';
import type { Change, EditLog } from './edit-log.js';
import type { EditedFeed } from './edited-feed.js';

/** Takes an edit back. It does nothing a second time, or once a refresh has replaced the edit. */
export type Undo = () => void;

interface Parts<Item> {
  readonly feed: EditedFeed<Item>;
  readonly log: EditLog<Item>;
  readonly keys: ItemKeys<Item>;
  onEdited(change?: KeyChange): void;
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

  update(key: unknown, change: Change<Item>): Undo {
    const { arrangement } = this.#parts.feed;
    const slot = this.#slotOf(key);
    const before = slot && arrangement.itemIn(slot);
    const update = typeof change === 'function' ? (change as (item: Item) => Item) : undefined;
    if (update && before === undefined) return this.#add({ kind: 'update', key }, { update: this.#keepingKey(update) });

    const item = update ? update(before as Item) : (change as Item);
    const newKey = this.#keyOf(item);
    if (newKey === key) return this.#add({ kind: 'update', key, item }, { update, before });
    // An item with another key is another item, as when the server has given a draft its id.
    const index = this.indexOf(key);
    const removal = this.#apply(this.#removalOf(key));
    const insertion = this.#apply({ kind: 'insert', key: newKey, item, ...this.#destination(index) });
    return this.#announce([insertion, removal], { from: key, to: newKey }, { from: newKey, to: key });
  }

  remove(key: unknown): Undo {
    return this.#announce([this.#apply(this.#removalOf(key))], { from: key });
  }

  insert(index: number, item: Item): Undo {
    expectIndex('index', index, this.length);
    const key = this.#keyOf(item);
    if (this.isLoaded(key)) throw new Error(`binder-list: an item with the key ${describe(key)} is there already.`);
    const insertion = this.#apply({ kind: 'insert', key, item, ...this.#destination(index) });
    return this.#announce([insertion], undefined, { from: key });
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

  move(key: unknown, to: number): Undo {
    const slot = this.#loadedSlot(key);
    expectIndex('to', to, this.length - 1);
    if (to === this.indexOf(key)) return () => {};
    const from = this.#parts.feed.arrangement.originOf(slot);
    return this.#add({ kind: 'move', key, item: slot.item, from, ...this.#destination(to, slot) });
  }

  #add(...details: Parameters<EditLog<Item>['add']>): Undo {
    return this.#announce([this.#apply(...details)]);
  }

  /** Returns the edit's id. */
  #apply(...details: Parameters<EditLog<Item>['add']>): string {
    const edit: Edit<Item> = this.#parts.log.add(...details);
    this.#parts.feed.apply(edit);
    return edit.id;
  }

  #announce(ids: readonly string[], change?: KeyChange, changeBack?: KeyChange): Undo {
    const { log, onEdited } = this.#parts;
    onEdited(change);
    return () => {
      if (!ids.filter((id) => log.undo(id)).length) return;
      // An item that the source has too is still there, and keeps its key.
      onEdited(changeBack && !this.isLoaded(changeBack.from) ? changeBack : undefined);
    };
  }

  #removalOf(key: unknown): Omit<Edit<Item>, 'id' | 'time'> {
    const slot = this.#slotOf(key);
    const from = slot && this.#parts.feed.arrangement.originOf(slot);
    return { kind: 'remove', key, from, span: slot && [slot.position, slot.position] };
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
    const { arrangement } = this.#parts.feed;
    expect(key != null, 'key', "an item's key", key);
    const slot = arrangement.find(key);
    if (slot) return slot;
    // These mistakes would otherwise wait for ever, without a word.
    const sample = arrangement.first;
    if (sample?.isFromSource && sample.item != null) {
      const sampleKey = this.#keyOf(sample.item);
      expect(typeof key !== 'object' || typeof sampleKey === 'object', 'key', "an item's key, not the item", key);
    }
    return undefined;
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
