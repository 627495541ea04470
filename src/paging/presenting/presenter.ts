import type { Loader } from '../loading/loader.js';
import type { Side } from '../types.js';
import { EMPTY_VIEW, type Feed, type View, type Viewer } from '../view.js';

/** The loader, whatever it loads. */
type Engine = Omit<Loader<unknown, unknown>, 'read'>;

/** Gives the items of a feed their indices, and translates between those and the loader's positions. */
export class Presenter<Item> implements Viewer {
  readonly engine: Engine;
  readonly feed: Feed<Item>;
  #view: View<Item> = EMPTY_VIEW;
  /** How many items precede each chunk, and lastly how many there are. */
  #offsets = [0];

  constructor(engine: Engine, feed: Feed<Item>) {
    this.engine = engine;
    this.feed = feed;
  }

  get view(): View<Item> {
    const view = this.feed.read();
    if (view.chunks !== this.#view.chunks) {
      let count = 0;
      this.#offsets = [0, ...view.chunks.map(({ items }) => (count += items.length))];
    }
    return (this.#view = view);
  }

  get loadedRange(): { start: number; end: number } {
    const start = this.view.placeholders.prepend;
    return { start, end: start + this.#count };
  }

  get length(): number {
    const { prepend, append } = this.view.placeholders;
    return prepend + this.#count + append;
  }

  peek(index: number): Item | undefined {
    const offset = index - this.view.placeholders.prepend;
    return offset >= 0 && offset < this.#count ? this.#at(offset, 'items') : undefined;
  }

  access(index: number): void {
    const { length } = this;
    if (!length || !Number.isInteger(index)) return;
    const { placeholders, generation } = this.#view;
    const offset = Math.max(0, Math.min(index, length - 1)) - placeholders.prepend;
    this.engine.access({ position: this.#positionAt(offset), viewer: this }, generation);
  }

  reach(position: number, side: Side): number {
    const { start, end } = this.view;
    const { prefetchDistance } = this.engine.config;
    const forward = side === 'append';
    let offset;
    if (position < start) offset = position - start;
    else if (position >= end) offset = this.#count + position - end;
    // Transforms may have made any number of items of this position. Measure from the one nearest to that side.
    else offset = forward ? this.#countBefore(position + 1) - 1 : this.#countBefore(position);
    return this.#positionAt(forward ? offset + prefetchDistance : offset - prefetchDistance);
  }

  isStarved(): boolean {
    return !this.view.outdated && !this.#count;
  }

  get #count(): number {
    return this.#offsets[this.#offsets.length - 1];
  }

  /** An offset counts from the first loaded item. Outside the loaded items, each step is one position. */
  #positionAt(offset: number): number {
    if (offset < 0) return this.#view.start + offset;
    return offset < this.#count ? this.#at(offset, 'positions') : this.#view.end + offset - this.#count;
  }

  #countBefore(position: number): number {
    return bisect(this.#count, (offset) => this.#at(offset, 'positions') >= position);
  }

  #at(offset: number, column: 'items'): Item;
  #at(offset: number, column: 'positions'): number;
  #at(offset: number, column: 'items' | 'positions'): Item | number {
    const offsets = this.#offsets;
    const chunk = bisect(offsets.length, (index) => offsets[index] > offset) - 1;
    return this.#view.chunks[chunk][column][offset - offsets[chunk]];
  }
}

/** The first index below `length` that passes a test which never turns false again, or else `length`. */
function bisect(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
