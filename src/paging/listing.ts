import type { CombinedLoadStates, LoadState, LoadStates, LoadType, Side } from './types.js';

export const SIDES = ['prepend', 'append'] as const;
export const LOAD_TYPES = ['refresh', ...SIDES] as const;

/** Consecutive items. A chunk never changes, so whatever is computed from it can be cached by its identity. */
export interface Chunk<Item> {
  readonly items: readonly Item[];
  /** For each item, the position of the source item that it was made from. Positions ascend, and may repeat. */
  readonly positions: readonly number[];
  /** The type of the load that fetched the items. */
  readonly type: LoadType;
  /** Stands for the page that the items are from. An edit makes a new chunk with the same token. */
  readonly token: object;
  /** After a transform, the source item that each item stands for, or `undefined` for one such as a separator. */
  readonly origins?: readonly unknown[];
}

/** Everything that a pager shows at one moment. Any change makes a new listing, so they compare by identity. */
export interface Listing<Item> {
  readonly generation: number;
  /** The loaded items, in order. No chunk is empty. */
  readonly chunks: readonly Chunk<Item>[];
  /** The loaded positions; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  readonly placeholders: Readonly<Record<Side, number>>;
  readonly sourceDone: Readonly<Record<Side, boolean>>;
  readonly states: CombinedLoadStates;
  /** True while an asynchronous transform is running. The items are then those from before the latest load. */
  readonly isTransforming?: boolean;
}

/** Produces listings. The loader is the first feed, and each transform wraps a feed in another. */
export interface Feed<Item> {
  read(): Listing<Item>;
  retry(): void;
}

/** What the loader asks of a pager, since only the pager knows how many items its transforms produce. */
export interface Consumer {
  /** The furthest position on one side that must be loaded for an access at `position`, prefetch included. */
  furthestNeeded(position: number, side: Side): number;
  /** Whether the pager has no loaded item to access, in which case the loader must load more without being asked. */
  isEmpty(): boolean;
}

export const IDLE: LoadState = { status: 'idle', done: false };
export const LOADING: LoadState = { status: 'loading', done: false };
export const DONE: LoadState = { status: 'idle', done: true };

const ALL_IDLE = byLoadType(() => IDLE);

export const EMPTY_LISTING: Listing<never> = {
  generation: 0,
  chunks: [],
  start: 0,
  end: 0,
  placeholders: { prepend: 0, append: 0 },
  sourceDone: { prepend: false, append: false },
  states: combineStates(ALL_IDLE, { source: ALL_IDLE, mediator: undefined }),
};

export function byLoadType<T>(make: (type: LoadType) => T): Record<LoadType, T> {
  return { refresh: make('refresh'), prepend: make('prepend'), append: make('append') };
}

/** Adds the states of each part as properties that are not enumerable, so that a walk over the result sees three. */
export function combineStates(
  states: LoadStates,
  { source, mediator }: Pick<CombinedLoadStates, 'source' | 'mediator'>,
): CombinedLoadStates {
  const parts = { source: { value: source }, mediator: { value: mediator } };
  return Object.defineProperties({ ...states }, parts) as CombinedLoadStates;
}

export function opposite(side: Side): Side {
  return side === 'append' ? 'prepend' : 'append';
}
