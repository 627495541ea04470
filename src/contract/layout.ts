/** A stretch of the scroll axis, in px. */
export interface Interval {
  start: number;
  end: number;
}

/** A run of indices, both ends included. */
export interface IndexRange {
  readonly first: number;
  readonly last: number;
}

/** One rendered item, as a layout sees it. */
export interface Cell {
  readonly index: number;
  readonly key: unknown;
  /** Measured along the scroll axis. */
  readonly size: number;
  /** How many lanes wide it is. */
  readonly span: number;
  /** Where it begins along the scroll axis. */
  start: number;
  /** The first lane it is in. */
  lane: number;
  /** Its share of the list's length, gap included. Summed, these estimate the scrollbar. */
  advance: number;
}

/** What a layout may know of the list. */
export interface LayoutSpace {
  readonly count: number;
  readonly lanes: number;
  readonly gap: number;
  /** The very start of the list is on screen. */
  readonly atStart: boolean;
  /** Outside these indices (`end` excluded) every span is 1, so there is no need to ask. */
  readonly spanned: { readonly start: number; readonly end: number };
  spanAt(index: number): number;
}

export interface Placement {
  /** Where the items before these cells end, and where those after them begin. */
  readonly bounds: Interval;
  /** The part that has no lane left empty. Defaults to `bounds`. */
  readonly filled?: Interval;
}

/** Arranges a run of measured cells. It is arithmetic only, and never sees the whole list. */
export interface Layout {
  /** How many lanes fit across the list. Defaults to 1. */
  lanes?(crossSize: number, gap: number): number;
  /** The items that must be rendered together with `index`. Defaults to that item alone. */
  lineOf?(index: number, space: LayoutSpace): IndexRange;
  /** Sets `start`, `lane` and `advance` of consecutive `cells`. `anchor` is one of them, and keeps its `start`. */
  place(cells: readonly Cell[], anchor: Cell, space: LayoutSpace): Placement;
  /** The items changed, and those on screen moved by `shift` indices. Without `shift`, nothing known still holds. */
  reset?(shift?: number): void;
}
