import type { Awaitable, LoadState, LoadType } from '../types.js';
import { LOADING, type Chunk } from '../listing.js';

/** Describes how to compute a chunk. `produce(index)` returns the items for `positions[index]`. */
export interface Recipe<Item> {
  readonly positions: readonly number[];
  readonly type: LoadType;
  produce(index: number): Awaitable<readonly Item[]>;
  /** What to show when `produce` fails. Nothing, by default. */
  fallback?(index: number): readonly Item[];
}

/** Computes a chunk from a recipe. An error affects only its own item, and a retry runs only the items that failed. */
export class Batch<Item> {
  chunk: Chunk<Item>;
  readonly #recipe: Recipe<Item>;
  readonly #onSettled: () => void;
  readonly #errors = new Map<number, unknown>();
  #results: (readonly Item[])[] = [];
  #pending = 0;

  constructor(recipe: Recipe<Item>, onSettled: () => void) {
    this.#recipe = recipe;
    this.#onSettled = onSettled;
    this.chunk = { items: [], positions: [], type: recipe.type };
    this.#run(recipe.positions.keys());
  }

  /** The loading or error state, or undefined once every item has succeeded. */
  get state(): LoadState | undefined {
    if (this.#pending) return LOADING;
    if (this.#errors.size) return { status: 'error', done: false, error: this.#errors.values().next().value };
  }

  /** Runs the failed items again. Returns whether there were any. */
  retry(): boolean {
    const failed = [...this.#errors.keys()];
    this.#errors.clear();
    if (failed.length) this.#run(failed);
    return failed.length > 0;
  }

  #run(indices: Iterable<number>): void {
    for (const index of indices) {
      const setResult = (items: readonly Item[]): void => {
        this.#results[index] = items;
      };
      const fail = (error: unknown): void => {
        this.#errors.set(index, error);
        setResult(this.#recipe.fallback?.(index) ?? []);
      };
      try {
        const result = this.#recipe.produce(index);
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
    const { positions, type } = this.#recipe;
    const results = this.#results;
    this.chunk = {
      items: results.flat(),
      positions: results.flatMap((items, i) => items.map(() => positions[i])),
      type,
    };
    // Only a retry needs the results of single items, so they are freed when nothing has failed.
    if (!this.#errors.size) this.#results = [];
  }
}

/** Like `then`, but synchronous for a plain value, so that a synchronous transform shows its page at once. */
export function mapAwaitable<T, U>(value: Awaitable<T>, next: (value: T) => U): Awaitable<U> {
  return isPromise(value) ? value.then(next) : next(value);
}

function isPromise<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | null)?.then === 'function';
}
