import type { LoadState, LoadStates, LoadType, Side } from './types.js';

/*
 * The vocabulary that loading and presenting share.
 *
 * A position numbers the source's items. It stays put while pages come and go, until a refresh starts a new generation.
 * An index numbers what one pager shows, after its transforms and with its placeholders.
 */

export const SIDES = ['prepend', 'append'] as const;
export const LOAD_TYPES = ['refresh', ...SIDES] as const;

/** A run of items that never changes, so whatever is computed from it can be cached by its identity. */
export interface Chunk<Item> {
  readonly items: readonly Item[];
  /** The position that each item stems from, in ascending order. */
  readonly positions: readonly number[];
  /** The load that brought it. */
  readonly type: LoadType;
}

/** Everything a pager shows at one moment. Any change makes a new one. */
export interface View<Item> {
  readonly generation: number;
  /** None is empty. */
  readonly chunks: readonly Chunk<Item>[];
  /** The loaded positions; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  readonly placeholders: Readonly<Record<Side, number>>;
  readonly sourceDone: Readonly<Record<Side, boolean>>;
  readonly states: LoadStates;
  /** An asynchronous transform is at work, so these are the items from before the latest load. */
  readonly outdated?: boolean;
}

/** A stage of the pipeline: the loader, or a transform of an earlier stage. */
export interface Feed<Item> {
  read(): View<Item>;
  retry(): void;
}

/** A pager as the loader sees it. Only the pager knows how many rows its transforms make of the loaded items. */
export interface Viewer {
  /** The furthest position on one side that an access at `position` needs. */
  reach(position: number, side: Side): number;
  /** It shows no item, so there is none whose access could ask for more. */
  isStarved(): boolean;
}

export const IDLE: LoadState = { status: 'idle', done: false };
export const LOADING: LoadState = { status: 'loading', done: false };
export const DONE: LoadState = { status: 'idle', done: true };

export const EMPTY_VIEW: View<never> = {
  generation: 0,
  chunks: [],
  start: 0,
  end: 0,
  placeholders: { prepend: 0, append: 0 },
  sourceDone: { prepend: false, append: false },
  states: { refresh: IDLE, prepend: IDLE, append: IDLE },
};

export function byLoadType<T>(make: (type: LoadType) => T): Record<LoadType, T> {
  return { refresh: make('refresh'), prepend: make('prepend'), append: make('append') };
}

export function opposite(side: Side): Side {
  return side === 'append' ? 'prepend' : 'append';
}
