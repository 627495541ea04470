import { bisect } from '../../contract/bisect.js';
import type { Loader } from '../loading/loader.js';
import type { Side } from '../types.js';
import { EMPTY_LISTING, type Feed, type Listing, type Consumer } from '../listing.js';
import { ListLinker, type Derivation } from './list-link.js';

/** Gives the items of a feed their indices, and translates between those and the loader's positions. */
export class Presenter<Item> implements Consumer {
  readonly loader: Loader<unknown, unknown>;
  readonly feed: Feed<Item>;
  readonly linker: ListLinker;
  #listing: Listing<Item> = EMPTY_LISTING;
  /** The number of items before each chunk, followed by the total. */
  #chunkOffsets = [0];

  constructor(
    loader: Loader<unknown, unknown>,
    feed: Feed<Item>,
    readonly derivation: Derivation,
  ) {
    this.loader = loader;
    this.feed = feed;
    this.linker = new ListLinker(loader, derivation);
  }

  get listing(): Listing<Item> {
    const listing = this.feed.read();
    if (listing.chunks !== this.#listing.chunks) {
      let loadedCount = 0;
      this.#chunkOffsets = [0, ...listing.chunks.map(({ items }) => (loadedCount += items.length))];
    }
    return (this.#listing = listing);
  }

  get loadedRange(): { start: number; end: number } {
    const start = this.listing.placeholders.prepend;
    return { start, end: start + this.#loadedCount };
  }

  get length(): number {
    const { prepend, append } = this.listing.placeholders;
    return prepend + this.#loadedCount + append;
  }

  peek(index: number): Item | undefined {
    const offset = index - this.listing.placeholders.prepend;
    return offset >= 0 && offset < this.#loadedCount ? this.#at(offset, 'items') : undefined;
  }

  access(index: number): void {
    const { length } = this;
    if (!length || !Number.isInteger(index)) return;
    const { placeholders, generation } = this.#listing;
    const offset = Math.max(0, Math.min(index, length - 1)) - placeholders.prepend;
    this.loader.access({ position: this.#positionAt(offset), consumer: this }, generation);
  }

  furthestNeeded(position: number, side: Side): number {
    const { start, end } = this.listing;
    const { prefetchDistance } = this.loader.config;
    const forward = side === 'append';
    let offset;
    if (position < start) offset = position - start;
    else if (position >= end) offset = this.#loadedCount + position - end;
    // Transforms may turn one position into many items, so the prefetch counts from the outermost one on that side.
    else offset = forward ? this.#countBefore(position + 1) - 1 : this.#countBefore(position);
    return this.#positionAt(forward ? offset + prefetchDistance : offset - prefetchDistance);
  }

  isEmpty(): boolean {
    return !this.listing.isTransforming && !this.#loadedCount;
  }

  get #loadedCount(): number {
    return this.#chunkOffsets[this.#chunkOffsets.length - 1];
  }

  /** The position of the item `offset` items after the first loaded one. A placeholder counts as one position. */
  #positionAt(offset: number): number {
    if (offset < 0) return this.#listing.start + offset;
    return offset < this.#loadedCount ? this.#at(offset, 'positions') : this.#listing.end + offset - this.#loadedCount;
  }

  #countBefore(position: number): number {
    return bisect(this.#loadedCount, (offset) => this.#at(offset, 'positions') >= position);
  }

  #at(offset: number, column: 'items'): Item;
  #at(offset: number, column: 'positions'): number;
  #at(offset: number, column: 'items' | 'positions'): Item | number {
    const chunkOffsets = this.#chunkOffsets;
    const chunk = bisect(chunkOffsets.length, (index) => chunkOffsets[index] > offset) - 1;
    return this.#listing.chunks[chunk][column][offset - chunkOffsets[chunk]];
  }
}
