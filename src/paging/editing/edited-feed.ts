import type { ItemKeys } from '../item-keys.js';
import type { Chunk, Feed, Listing } from '../listing.js';
import type { LoadStates, Side } from '../types.js';
import { Arrangement } from './arrangement.js';
import type { Edit } from './edit.js';
import type { EditLog } from './edit-log.js';
import { Evidence } from './evidence.js';
import type { KeyCheck } from './key-check.js';
import { PlaceholderCounts } from './placeholder-counts.js';

/** Holds the items that were inserted into a pager that has no others. */
const NO_PAGE: Chunk<never> = { items: [], positions: [], type: 'refresh', token: {} };

/** Lays the edits over the source's items. Those stay as they came, so an edit outlasts its page and can be undone. */
export class EditedFeed<Item> implements Feed<Item> {
  /** The source's items were asked for after the edits up to this time, so they can show that the server has those. */
  askedAfter = 0;
  /** The edits up to this time stay in the log, but are not shown. */
  hiddenUpTo = 0;
  readonly #source: Feed<Item>;
  readonly #keyCheck: KeyCheck;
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

  constructor(source: Feed<Item>, log: EditLog<Item>, keys: ItemKeys<Item>, keyCheck: KeyCheck) {
    this.#keyCheck = keyCheck;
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
    return (this.#counts ??= this.#placeholders.count(this.#source.read(), arrangement, this.#edits));
  }

  /** The number of placeholders on each side before edits. */
  get sourcePlaceholders(): Readonly<Record<Side, number>> {
    return this.#source.read().placeholders;
  }

  get sourceStates(): LoadStates {
    return this.#source.read().states;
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
      ...Object.values(states).map(({ status }) => status === 'error'),
    ];
    if (this.#arranged?.inputs.every((input, index) => input === inputs[index])) return this.#arranged.arrangement;

    const edits = this.#edits;
    const arrangement = new Arrangement(listing, edits, this.#keys.of);
    this.#arranged = { arrangement, inputs };
    this.#chunks = this.#counts = undefined;
    this.#keyCheck.reportMistaken(edits, arrangement);
    const find = (key: unknown): Item | undefined => {
      const slot = arrangement.find(key);
      return slot && arrangement.itemIn(slot);
    };
    if (!this.#log.runWaitingUpdates(find) && !this.#settleShownEdits(listing, arrangement)) return arrangement;
    this.#arranged = undefined;
    return this.arrangement;
  }

  get #edits(): Edit<Item>[] {
    return this.#log.edits.filter(({ time }) => time > this.hiddenUpTo);
  }

  /** Returns whether the source's items show any pending edit. One that waits for its promise is left to that. */
  #settleShownEdits(listing: Listing<Item>, arrangement: Arrangement<Item>): boolean {
    const candidates = this.#log.entries.filter(
      ({ edit, isAwaited }) => edit.isPending && !isAwaited && edit.time <= this.askedAfter,
    );
    if (!candidates.length || this.hiddenUpTo) return false;
    const evidence = new Evidence(listing, arrangement, this.#edits, this.#keys.of);
    const shown = evidence.shownAmong(candidates.map(({ edit }) => edit));
    if (shown.size) this.#log.settle(shown, this.askedAfter);
    return shown.size > 0;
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
