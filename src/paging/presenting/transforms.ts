import type { Awaitable, SeparatorOptions, Side } from '../types.js';
import type { Chunk } from '../view.js';
import { after, type Recipe } from './batch.js';
import type { Transform } from './stage.js';

/** Replaces each item with any number of others. */
export function expandItems<In, Out>(expand: (item: In) => Awaitable<readonly Out[]>): Transform<In, Out> {
  return ({ chunks }, emit) => {
    for (const chunk of chunks) {
      emit(chunk, chunk, () => ({ ...chunk, produce: (index) => expand(chunk.items[index]) }));
    }
  };
}

/** Stands in for the missing neighbour at an end of the list. */
const NOTHING = {};

/**
 * Inserts separators. One between two chunks, or at an end, is a chunk of its own: it goes when either neighbour does,
 * and its arrival leaves the neighbours as they are for the transforms that follow.
 */
export function insertSeparators<Item, Separator>(
  separate: (before: Item | null, after: Item | null) => Awaitable<Separator | null | undefined>,
  { ends }: SeparatorOptions = {},
): Transform<Item, Item | Separator> {
  const between = (before: Item | null, next: Item | null, ...following: Item[]): Awaitable<(Item | Separator)[]> =>
    after(separate(before, next), (separator) => (separator == null ? following : [separator, ...following]));

  // The recipes are made out here so that they do not close over a view. Through its other chunks, and their recipes
  // in turn, each would keep every dropped page alive.
  const inside = (chunk: Chunk<Item>): Recipe<Item | Separator> => {
    const { items } = chunk;
    return {
      ...chunk,
      produce: (i) => (i > 0 ? between(items[i - 1], items[i], items[i]) : [items[i]]),
      fallback: (i) => [items[i]],
    };
  };
  const joint = (start: number, left?: Chunk<Item>, right?: Chunk<Item>): Recipe<Item | Separator> => ({
    positions: [right?.positions[0] ?? left?.positions.at(-1) ?? start],
    type: (left?.type === 'prepend' ? left : (right ?? left))?.type ?? 'refresh',
    produce: () => between(left?.items.at(-1) ?? null, right?.items[0] ?? null),
  });

  return ({ chunks, start, states, sourceDone }, emit) => {
    const reached = (side: Side): boolean => (ends === 'source' ? sourceDone[side] : states[side].done);
    const join = (left?: Chunk<Item>, right?: Chunk<Item>): void =>
      emit(left ?? NOTHING, right ?? NOTHING, () => joint(start, left, right));

    chunks.forEach((chunk, index) => {
      if (index > 0 || reached('prepend')) join(chunks[index - 1], chunk);
      emit(chunk, chunk, () => inside(chunk));
    });
    if (reached('append') && (chunks.length || reached('prepend'))) join(chunks.at(-1));
  };
}
