import { expect } from '../../contract/expect.js';
import type { Awaitable, SeparatorOptions, Side } from '../types.js';
import type { Chunk } from '../listing.js';
import { mapAwaitable, type Recipe } from './batch.js';
import type { Ingredient, Transform } from './stage.js';

/** Replaces each item with any number of others. */
export function expandItems<In, Out>(expand: (item: In) => Awaitable<readonly Out[]>): Transform<In, Out> {
  return ({ chunks }, emit) => {
    for (const chunk of chunks) {
      emit(chunk, chunk, () => ({ ...chunk, produce: (index) => expand(chunk.items[index]) }));
    }
  };
}

/** Replaces the items of each chunk with one call. After an edit, that call gets only the items that are new there. */
export function mapChunks<In, Out>(map: (items: In[]) => Awaitable<readonly Out[]>): Transform<In, Out> {
  function mapSome(items: In[]): Awaitable<readonly Out[]> {
    const { length } = items;
    const checked = (results: readonly Out[]): readonly Out[] => {
      expect(Array.isArray(results), 'The result of mapPages()', 'an array', results);
      expect(results.length === length, 'The length of the result of mapPages()', `${length}`, results.length);
      return results;
    };
    try {
      return mapAwaitable(map(items), checked);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  const recipeFor = (chunk: Chunk<In>): Recipe<Out> => {
    let results: Awaitable<readonly Out[]>;
    let asked = 0;
    return {
      ...chunk,
      produce(index, indices) {
        if (index === indices[0]) [results, asked] = [mapSome(indices.map((at) => chunk.items[at])), 0];
        const at = asked++;
        return mapAwaitable(results, (all) => [all[at]]);
      },
    };
  };
  return ({ chunks }, emit) => {
    for (const chunk of chunks) emit(chunk, chunk, () => recipeFor(chunk));
  };
}

/** Stands for the missing neighbour at an end of the list. */
const NO_CHUNK: Ingredient = { token: {} };

/**
 * Inserts separators. A separator between two chunks, or at an end, gets a chunk of its own. It is then dropped with
 * either neighbour, and adding it does not change the neighbours, which later transforms have cached.
 */
export function insertSeparators<Item, Separator>(
  separate: (before: Item | null, after: Item | null) => Awaitable<Separator | null | undefined>,
  { ends }: SeparatorOptions = {},
): Transform<Item, Item | Separator> {
  const separatorThen = (
    before: Item | null,
    next: Item | null,
    ...following: Item[]
  ): Awaitable<(Item | Separator)[]> =>
    mapAwaitable(separate(before, next), (separator) => (separator == null ? following : [separator, ...following]));

  // The recipes are defined outside the transform so that they do not close over a listing. A listing refers to other
  // chunks, and those to their own recipes, so the chain would keep every dropped page in memory.
  const withinChunk = (chunk: Chunk<Item>): Recipe<Item | Separator> => {
    const { items } = chunk;
    return {
      ...chunk,
      produce: (i) => (i > 0 ? separatorThen(items[i - 1], items[i], items[i]) : [items[i]]),
      neighbour: (i) => items[i - 1],
      fallback: (i) => [items[i]],
    };
  };
  const betweenChunks = (start: number, left?: Chunk<Item>, right?: Chunk<Item>): Recipe<Item | Separator> => ({
    token: {},
    items: [right?.items[0]],
    origins: [undefined],
    neighbour: () => left?.items.at(-1),
    positions: [right?.positions[0] ?? left?.positions.at(-1) ?? start],
    type: (left?.type === 'prepend' ? left : (right ?? left))?.type ?? 'refresh',
    produce: () => separatorThen(left?.items.at(-1) ?? null, right?.items[0] ?? null),
  });

  return ({ chunks, start, states, sourceDone }, emit) => {
    const reached = (side: Side): boolean => (ends === 'source' ? sourceDone[side] : states[side].done);
    const emitBetween = (left?: Chunk<Item>, right?: Chunk<Item>): void =>
      emit(left ?? NO_CHUNK, right ?? NO_CHUNK, () => betweenChunks(start, left, right));

    chunks.forEach((chunk, index) => {
      if (index > 0 || reached('prepend')) emitBetween(chunks[index - 1], chunk);
      emit(chunk, chunk, () => withinChunk(chunk));
    });
    if (reached('append') && (chunks.length || reached('prepend'))) emitBetween(chunks.at(-1));
  };
}
