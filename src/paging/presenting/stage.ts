import type { LoadState, LoadType } from '../types.js';
import { byLoadType, EMPTY_VIEW, LOADING, type Feed, type View } from '../view.js';
import { Batch, type Recipe } from './batch.js';

/** Adds a chunk to the output. It depends on two inputs, and is computed once for as long as both exist. */
type Emit<Item> = (first: object, second: object, recipe: () => Recipe<Item>) => void;

/** Lists the chunks that a transform makes of a view, in order. */
export type Transform<In, Out> = (view: View<In>, emit: Emit<Out>) => void;

/** Applies a transform to a feed, when it is read. */
export class Stage<In, Out> implements Feed<Out> {
  readonly #upstream: Feed<In>;
  readonly #transform: Transform<In, Out>;
  readonly #wake: () => void;
  /** Weak on both inputs, so that a dropped page takes all that was made of it along. */
  readonly #cache = new WeakMap<object, WeakMap<object, Batch<Out>>>();
  #batches: Batch<Out>[] = [];
  #input?: View<In>;
  #output: View<Out> = EMPTY_VIEW;

  constructor(upstream: Feed<In>, transform: Transform<In, Out>, wake: () => void) {
    this.#upstream = upstream;
    this.#transform = transform;
    this.#wake = wake;
  }

  read(): View<Out> {
    const input = this.#upstream.read();
    if (input !== this.#input) {
      // Set first, so that a transform that reads its own pager sees the previous items and does not recurse.
      this.#input = input;
      this.#output = this.#apply(input);
    }
    return this.#output;
  }

  retry(): void {
    if (this.#batches.filter((batch) => batch.retry()).length) this.#outdate();
    this.#upstream.retry();
  }

  readonly #outdate = (): void => {
    this.#input = undefined;
    this.#wake();
  };

  #apply(input: View<In>): View<Out> {
    const batches: Batch<Out>[] = (this.#batches = []);
    this.#transform(input, (first, second, recipe) => {
      const row = this.#cache.get(first) ?? new WeakMap<object, Batch<Out>>();
      const batch = row.get(second) ?? new Batch(recipe(), this.#outdate);
      this.#cache.set(first, row.set(second, batch));
      batches.push(batch);
    });

    const own: Partial<Record<LoadType, LoadState>> = {};
    for (const { state, chunk } of batches) if (state && own[chunk.type] !== LOADING) own[chunk.type] = state;
    const outdated = Object.values(own).includes(LOADING);
    const states = byLoadType((type) => {
      const state = input.states[type];
      if (state.status !== 'idle') return state;
      // The end of the source is not the end of the items until they are all shown.
      if (outdated) return own[type] ?? { ...state, done: state.done && this.#output.states[type].done };
      return own[type] ? { ...own[type], done: state.done } : state;
    });
    if (outdated) return { ...this.#output, states, outdated };
    return { ...input, states, chunks: batches.map(({ chunk }) => chunk).filter(({ items }) => items.length) };
  }
}
