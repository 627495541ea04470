import type { Cell } from '../../contract/layout.js';
import type { ReadonlyStrip } from '../../geometry/strip.js';

/** The state of a list that decisions are made from. It is read-only, and each member is written by one part. */
export interface Scene<Each extends RowCell = RowCell> {
  readonly viewport: ViewportState;
  readonly strip: ReadonlyStrip<Each>;
  readonly items: { readonly count: number; readonly continuesBefore: boolean; readonly continuesAfter: boolean };
  readonly motion: Motion;
  readonly reading: Reading;
  /** The list has `anchor="end"`. */
  readonly anchoredAtEnd: boolean;
}

export interface RowCell extends Cell {
  readonly placeholder: boolean;
}

/** Lengths are px along the scroll axis, and positions count from the start of the box that holds the rows. */
export interface ViewportState {
  readonly start: number;
  readonly end: number;
  readonly size: number;
  /** The length of the box that holds the rows. */
  readonly extent: number;
  readonly metrics: Surroundings;
  readonly inAncestor: boolean;
  readonly isHidden: boolean;
  /** False in jsdom and happy-dom, where nothing has a size. */
  readonly hasLayout: boolean;
}

/** What can be scrolled through besides the rows, in px. */
export interface Surroundings {
  readonly before: number;
  readonly after: number;
  /** The part of `after` that is the list's own footer and padding. */
  readonly footer: number;
}

/**
 * What is moving the scroller, which decides what may be corrected meanwhile.
 * - `steps`, a wheel or a held key: writing the position loses at most the rest of one step.
 * - `touch`, a finger or its momentum: writing the position would stop the scroll on iOS, but the extent may change.
 * - `thumb`: the scrollbar's thumb would slide out from under the pointer if either changed.
 * - `glide`, such as Home, End or a smooth `scrollTo()`: it aims at a fixed position, and a write would cancel it.
 */
export type ScrollInput = 'steps' | 'touch' | 'thumb' | 'glide';

export interface Motion {
  /** Absent unless a scroll is in flight or about to be. */
  readonly input?: ScrollInput;
  /** True from the first movement until rest. */
  readonly moving: boolean;
  /** Which way the list moved last: -1 toward the start, and otherwise 1. */
  readonly direction: number;
  /** The timer that leads to rest is running. */
  readonly awaitsRest: boolean;
  /** What is left of the user's latest flick. While it is overruled, it moves no row. */
  readonly coast?: { readonly isOverruled: boolean };
}

/** What the user is looking at, and so what must stay in place: a row, the start of the list, or its end. */
export interface Reading {
  /** The start is in view and should stay in view, even if items are put before the first. */
  readonly atStart: boolean;
  readonly atEnd: boolean;
  /** The end of the scrollbar that the latest scroll ran into. The rows must end there too. */
  readonly edge?: 'start' | 'end';
  /** The user scrolled to the end a moment ago, so rows that grow late must not push the end away. */
  readonly justReachedEnd: boolean;
  /** How many px at the viewport's start only just came into view. Rows there may still grow, and are not yet read. */
  readonly revealed: number;
  /** The cell that the user stopped at, which need not stay the first of its line. */
  readonly cell?: Cell;
}
