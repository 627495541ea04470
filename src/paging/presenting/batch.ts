import type { Awaitable, LoadState } from '../types.js';
import { LOADING, type Chunk } from '../listing.js';

/** Describes how to compute a chunk. `produce(index)` returns the items for `positions[index]`. */
export interface Recipe<Item> extends Chunk<unknown> {
  /** `indices` are all those that this run will ask for, in order. */
  produce(index: number, indices: readonly number[]): Awaitable<readonly Item[]>;
  /** What the result depends on besides `items[index]`. */
  neighbour?(index: number): unknown;
  /** What to show when `produce` fails. Nothing, by default. */
  fallback?(index: number): readonly Item[];
}

/** Computes a chunk from a recipe. An error affects only its own item, and a retry runs only the items that failed. */
export class Batch<Item> {
  chunk: Chunk<Item>;
  readonly #recipe: Recipe<Item>;
  readonly #onSettled: () => void;
  readonly #errors = new Map<number, unknown>();
  #results: (readonly Item[] | undefined)[] = [];
  /**
   * Where each item's results end in `chunk`. It takes less memory than `#results`, and replaces it when all is well.
   */
  #ends?: number[];
  #pending = 0;

  /** `earlier` is the batch of the same page before an edit. Its results are kept for the items that are unchanged. */
  constructor(recipe: Recipe<Item>, onSettled: () => void, earlier?: Batch<Item>) {
    this.#recipe = recipe;
    this.#onSettled = onSettled;
    this.chunk = { items: [], positions: [], type: recipe.type, token: earlier?.chunk.token ?? recipe.token };
    if (earlier) this.#results = earlier.#resultsFor(recipe);
    this.#run([...recipe.positions.keys()].filter((index) => !this.#results[index]));
  }

  /** The loading or error state, or undefined once every item has succeeded. */
  get state(): LoadState | undefined {
    if (this.#pending) return LOADING;
    if (this.#errors.size) return { status: 'error', done: false, error: this.#errors.values().next().value };
  }

  /** Runs the failed items again. Returns whether there were any. */
  retry(): boolean {
    const failed = [...this.#errors.keys()].sort((a, b) => a - b);
    this.#errors.clear();
    if (failed.length) this.#run(failed);
    return failed.length > 0;
  }

  #resultsFor(recipe: Recipe<Item>): (readonly Item[] | undefined)[] {
    const indices = new Map(this.#recipe.items.map((item, index) => [item, index]));
    return recipe.items.map((item, at) => {
      const index = indices.get(item);
      if (index === undefined || this.#errors.has(index)) return undefined;
      if (recipe.neighbour?.(at) !== this.#recipe.neighbour?.(index)) return undefined;
      return this.#ends ? this.chunk.items.slice(this.#ends[index - 1], this.#ends[index]) : this.#results[index];
    });
  }

  #run(indices: readonly number[]): void {
    for (const index of indices) {
      const setResult = (items: readonly Item[] | undefined): void => {
        this.#results[index] = items;
      };
      const fail = (error: unknown): void => {
        this.#errors.set(index, error);
        setResult(this.#recipe.fallback?.(index) ?? []);
      };
      try {
        setResult(undefined);
        const result = this.#recipe.produce(index, indices);
        if (isPromise(result)) void this.#waitFor(result.then(setResult, fail));
        else setResult(result);
      } catch (error) {
        fail(error);
      }
    }
    if (!this.#pending) this.#assemble();
  }

  async #waitFor(result: PromiseLike<void>): Promise<void> {
    this.#pending++;
    await result;
    if (--this.#pending) return;
    this.#assemble();
    this.#onSettled();
  }

  #assemble(): void {
    const recipe = this.#recipe;
    const { type, token } = this.chunk;
    const chunk = { items: [] as Item[], positions: [] as number[], origins: [] as unknown[], type, token };
    const ends = this.#results.map((results = [], index) => {
      for (const item of results) {
        // Of several results, only the item itself can stand for the source item.
        const standsForInput = results.length === 1 || item === recipe.items[index];
        chunk.items.push(item);
        chunk.positions.push(recipe.positions[index]);
        chunk.origins.push(standsForInput ? (recipe.origins ?? recipe.items)[index] : undefined);
      }
      return chunk.items.length;
    });
    this.chunk = chunk;
    if (this.#errors.size) return;
    this.#ends = ends;
    this.#results = [];
  }
}

/** Like `then`, but synchronous for a plain value, so that a synchronous transform shows its page at once. */
export function mapAwaitable<T, U>(value: Awaitable<T>, next: (value: T) => U): Awaitable<U> {
  return isPromise(value) ? value.then(next) : next(value);
}

function isPromise<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | null)?.then === 'function';
}
