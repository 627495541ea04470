import type { LoadState, LoadType } from '../types.js';
import { byLoadType, combineStates, EMPTY_LISTING, LOADING, type Chunk, type Feed, type Listing } from '../listing.js';
import { Batch, type Recipe } from './batch.js';

/** One of the two chunks that a recipe is made from. */
export type Ingredient = Pick<Chunk<unknown>, 'token'>;

/** Adds a chunk to the output. The recipe runs once for each pair of `first` and `second`. */
type Emit<Item> = (first: Ingredient, second: Ingredient, recipe: () => Recipe<Item>) => void;

/** Calls `emit` for each chunk of the transformed listing, in order. */
export type Transform<In, Out> = (listing: Listing<In>, emit: Emit<Out>) => void;

interface Cached<Item> {
  readonly first: Ingredient;
  readonly second: Ingredient;
  readonly batch: Batch<Item>;
}

/** A feed that applies a transform to another feed. The transform runs lazily, on `read()`. */
export class TransformStage<In, Out> implements Feed<Out> {
  readonly #upstream: Feed<In>;
  readonly #transform: Transform<In, Out>;
  readonly #onChange: () => void;
  /**
   * By the tokens of the ingredients. Both keys are weak, so that everything computed from a page is freed when the
   * page is dropped.
   */
  readonly #cache = new WeakMap<object, WeakMap<object, Cached<Out>>>();
  #batches: Batch<Out>[] = [];
  #input?: Listing<In>;
  #output: Listing<Out> = EMPTY_LISTING;

  constructor(upstream: Feed<In>, transform: Transform<In, Out>, onChange: () => void) {
    this.#upstream = upstream;
    this.#transform = transform;
    this.#onChange = onChange;
  }

  read(): Listing<Out> {
    const input = this.#upstream.read();
    if (input !== this.#input) {
      // The input is set first, so that a transform that reads its own pager sees the old items and does not recurse.
      this.#input = input;
      this.#output = this.#apply(input);
    }
    return this.#output;
  }

  retry(): void {
    if (this.#batches.filter((batch) => batch.retry()).length) this.#invalidate();
    this.#upstream.retry();
  }

  readonly #invalidate = (): void => {
    this.#input = undefined;
    this.#onChange();
  };

  #apply(input: Listing<In>): Listing<Out> {
    const batches: Batch<Out>[] = (this.#batches = []);
    this.#transform(input, (first, second, recipe) => {
      const bySecond = this.#cache.get(first.token) ?? new WeakMap<object, Cached<Out>>();
      const cached = bySecond.get(second.token);
      const isCurrent = cached?.first === first && cached.second === second;
      const batch = isCurrent ? cached.batch : new Batch(recipe(), this.#invalidate, cached?.batch);
      this.#cache.set(first.token, bySecond.set(second.token, { first, second, batch }));
      batches.push(batch);
    });

    const batchStates: Partial<Record<LoadType, LoadState>> = {};
    for (const { state, chunk } of batches)
      if (state && batchStates[chunk.type] !== LOADING) batchStates[chunk.type] = state;
    const isTransforming = Object.values(batchStates).includes(LOADING);
    const combined = byLoadType((type) => {
      const state = input.states[type];
      if (state.status !== 'idle') return state;
      // A side must not become done while its last items are still being transformed.
      if (isTransforming) return batchStates[type] ?? { ...state, done: state.done && this.#output.states[type].done };
      return batchStates[type] ? { ...batchStates[type], done: state.done } : state;
    });
    const states = combineStates(combined, input.states);
    if (isTransforming) return { ...this.#output, states, isTransforming };
    return { ...input, states, chunks: batches.map(({ chunk }) => chunk).filter(({ items }) => items.length) };
  }
}
