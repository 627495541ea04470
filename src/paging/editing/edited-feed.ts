import type { ItemKeys } from '../item-keys.js';
import type { Chunk, Feed, Listing } from '../listing.js';
import type { Side } from '../types.js';
import { Arrangement } from './arrangement.js';
import type { Edit } from './edit.js';
import type { EditLog } from './edit-log.js';
import { PlaceholderCounts } from './placeholder-counts.js';

/** Holds the items that were inserted into a pager that has no others. */
const NO_PAGE: Chunk<never> = { items: [], positions: [], type: 'refresh', token: {} };

/** Lays the edits over the source's items. Those stay as they came, so an edit outlasts its page and can be undone. */
export class EditedFeed<Item> implements Feed<Item> {
  readonly #source: Feed<Item>;
  readonly #log: EditLog<Item>;
  readonly #keys: ItemKeys<Item>;
  readonly #placeholders = new PlaceholderCounts();
  /** The latest edited form of each of the source's chunks. Transforms keep their results while it stays the same. */
  readonly #editedChunks = new WeakMap<Chunk<Item>, Chunk<Item>>();
  #arranged?: { readonly arrangement: Arrangement<Item>; readonly inputs: readonly unknown[] };
  #chunks?: Chunk<Item>[];
  #counts?: Record<Side, number>;
  #input?: Listing<Item>;
  #output?: Listing<Item>;

  constructor(source: Feed<Item>, log: EditLog<Item>, keys: ItemKeys<Item>) {
    this.#source = source;
    this.#log = log;
    this.#keys = keys;
  }

  read(): Listing<Item> {
    const input = this.#source.read();
    if (this.#log.isEmpty) {
      this.#arranged = this.#chunks = this.#input = this.#output = undefined;
      return input;
    }
    // Every edit makes the source give a new listing.
    if (input === this.#input) return this.#output!;
    const { arrangement } = this;
    if (!this.#chunks) {
      this.#chunks = this.#chunksOf(arrangement);
      // Counting also notes where the edits are, which must happen before their pages are dropped.
      this.#counts = undefined;
    }
    this.#input = input;
    return (this.#output = { ...input, chunks: this.#chunks, placeholders: this.placeholders });
  }

  retry(): void {
    this.#source.retry();
  }

  get placeholders(): Readonly<Record<Side, number>> {
    const { arrangement } = this;
    return (this.#counts ??= this.#placeholders.count(this.#source.read(), arrangement, this.#log.edits));
  }

  /** The number of placeholders on each side before edits. */
  get sourcePlaceholders(): Readonly<Record<Side, number>> {
    return this.#source.read().placeholders;
  }

  get arrangement(): Arrangement<Item> {
    const listing = this.#source.read();
    const { chunks, placeholders, states } = listing;
    const inputs = [
      chunks,
      this.#log.revision,
      ...Object.values(placeholders),
      states.prepend.done,
      states.append.done,
    ];
    if (this.#arranged?.inputs.every((input, index) => input === inputs[index])) return this.#arranged.arrangement;

    const arrangement = new Arrangement(listing, this.#log.edits, this.#keys.of);
    this.#arranged = { arrangement, inputs };
    this.#chunks = this.#counts = undefined;
    const completed = this.#log.runWaitingUpdates((key) => {
      const slot = arrangement.find(key);
      return slot && arrangement.itemIn(slot);
    });
    for (const edit of completed) arrangement.apply(edit);
    return arrangement;
  }

  /** Applies an edit that was just added to the log. This is quicker than arranging all the items again. */
  apply(edit: Edit<Item>): void {
    this.#arranged?.arrangement.apply(edit);
    this.#chunks = undefined;
    if (edit.to?.index !== undefined) this.#counts = undefined;
  }

  #chunksOf(arrangement: Arrangement<Item>): Chunk<Item>[] {
    const contents = new Map<Chunk<Item>, { items: Item[]; positions: number[] }>();
    for (let slot = arrangement.first; slot; slot = slot.append) {
      if (!slot.isShown) continue;
      const { chunk = NO_PAGE, position } = slot;
      const content = contents.get(chunk) ?? contents.set(chunk, { items: [], positions: [] }).get(chunk)!;
      content.items.push(arrangement.itemIn(slot));
      content.positions.push(position);
    }
    return Array.from(contents, ([chunk, { items, positions }]) => {
      const latest = this.#editedChunks.get(chunk) ?? chunk;
      if (areEqual(latest.items, items) && areEqual(latest.positions, positions)) return latest;
      const edited = { ...chunk, items, positions };
      this.#editedChunks.set(chunk, edited);
      return edited;
    });
  }
}

function areEqual(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}
