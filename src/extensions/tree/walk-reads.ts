import { WatchedReads } from '../common/watched-reads.js';

/**
 * Lets a framework see which reactive state a walk through a tree depends on. The walk itself is not watched, because
 * `childrenOf` may set state or create some. Its nodes are read and filtered once more instead, in the same task.
 */
export class WalkReads<Item> {
  readonly #reads: WatchedReads;
  readonly #noted: [items: readonly Item[], position: number][] = [];
  #filter?: (item: Item) => unknown;

  constructor(host: object, onChange: () => void) {
    this.#reads = new WatchedReads(host, onChange);
  }

  /**
   * Begins a walk, and returns the function that notes each read. Without a framework there is none. The reads of
   * earlier walks are watched until `forget` is called.
   */
  start(filter?: (item: Item) => unknown): ((items: readonly Item[], position: number) => void) | undefined {
    this.#filter = filter;
    return this.#reads.isOn ? (...read): void => void this.#noted.push(read) : undefined;
  }

  readonly around = (steps: () => void): void => {
    steps();
    if (this.#noted.length) this.#reads.run(() => this.#noted.splice(0).forEach(this.#repeat));
  };

  forget(): void {
    this.#reads.forget();
  }

  readonly #repeat = ([items, position]: [readonly Item[], number]): void => {
    const item = position < items.length ? items[position] : undefined;
    try {
      if (item != null) this.#filter?.(item);
    } catch {
      // The walk reports the error.
    }
  };
}
