import type { Awaitable, LoadState, LoadType } from '../types.js';
import { LOADING, type Chunk } from '../view.js';

/** How to compute a chunk: some items for each position. */
export interface Recipe<Item> {
  readonly positions: readonly number[];
  readonly type: LoadType;
  produce(index: number): Awaitable<readonly Item[]>;
  /** What to show when `produce` fails. Nothing, by default. */
  fallback?(index: number): readonly Item[];
}

/** Runs a recipe once. A failure costs its own item alone, and only failures ever run again. */
export class Batch<Item> {
  chunk: Chunk<Item>;
  readonly #recipe: Recipe<Item>;
  readonly #settled: () => void;
  readonly #errors = new Map<number, unknown>();
  #results: (readonly Item[])[] = [];
  #pending = 0;

  constructor(recipe: Recipe<Item>, settled: () => void) {
    this.#recipe = recipe;
    this.#settled = settled;
    this.chunk = { items: [], positions: [], type: recipe.type };
    this.#run(recipe.positions.keys());
  }

  /** Undefined once every item is in. */
  get state(): LoadState | undefined {
    if (this.#pending) return LOADING;
    if (this.#errors.size) return { status: 'error', done: false, error: this.#errors.values().next().value };
  }

  /** Says whether there was anything to retry. */
  retry(): boolean {
    const failed = [...this.#errors.keys()];
    this.#errors.clear();
    if (failed.length) this.#run(failed);
    return failed.length > 0;
  }

  #run(indices: Iterable<number>): void {
    for (const index of indices) {
      const succeed = (items: readonly Item[]): void => {
        this.#results[index] = items;
      };
      const fail = (error: unknown): void => {
        this.#errors.set(index, error);
        succeed(this.#recipe.fallback?.(index) ?? []);
      };
      try {
        const result = this.#recipe.produce(index);
        if (isPromise(result)) void this.#waitFor(result.then(succeed, fail));
        else succeed(result);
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
    this.#settled();
  }

  #assemble(): void {
    const { positions, type } = this.#recipe;
    const results = this.#results;
    this.chunk = {
      items: results.flat(),
      positions: results.flatMap((items, i) => items.map(() => positions[i])),
      type,
    };
    // An array per item is only worth its memory while a retry may need it.
    if (!this.#errors.size) this.#results = [];
  }
}

/** Like `then`, but synchronous for a plain value, so that a synchronous transform shows its page at once. */
export function after<T, U>(value: Awaitable<T>, next: (value: T) => U): Awaitable<U> {
  return isPromise(value) ? value.then(next) : next(value);
}

function isPromise<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | null)?.then === 'function';
}
