/** A stretch of the scroll axis. */
export interface Interval {
  /** Where it begins, in px. */
  start: number;
  /** Where it ends, in px. */
  end: number;
}

/** A range of indices, with both ends included. */
export interface IndexRange {
  /** The first index in the range. */
  readonly first: number;
  /** The last index in the range. */
  readonly last: number;
}

/** One rendered item, as a layout sees it. The layout sets its `start`, `lane` and `advance`. */
export interface Cell {
  /** The item's index. */
  readonly index: number;
  /** The item's key. */
  readonly key: unknown;
  /** Its measured size along the scroll axis, in px. */
  readonly size: number;
  /** How many lanes wide it is. */
  readonly span: number;
  /** Where it begins along the scroll axis, in px. */
  start: number;
  /** The first lane that it occupies, counted from 0. */
  lane: number;
  /**
   * How many px it adds to the length of the list, gap included. Cells that lie side by side share the length of their
   * line. The list estimates its total length from these values.
   */
  advance: number;
}

/** What a layout is told about the list. */
export interface LayoutSpace {
  /** The number of items. */
  readonly count: number;
  /** The number of lanes. */
  readonly lanes: number;
  /** The space between rows and between lanes, in px. */
  readonly gap: number;
  /** The size of the list across its scroll axis, in px. */
  readonly crossSize: number;
  /** Whether more items may be loaded before the first. */
  readonly continuesBefore: boolean;
  /** The user is looking at what lies beyond this position, in px, going by where the cells were last placed. */
  readonly readFrom: number;
  /** Whether the very start of the list is on screen. */
  readonly atStart: boolean;
  /** The indices whose items may span several lanes, with `end` excluded. All others have a span of 1. */
  readonly spanned: { readonly start: number; readonly end: number };
  /** Returns how many lanes wide the item at an index is. */
  spanAt(index: number): number;
}

/** What a layout's `place` returns: the room that the cells take up. */
export interface Placement {
  /** From where the items before these cells end, to where those after them begin. */
  readonly bounds: Interval;
  /**
   * The part in which every lane is covered by cells.
   * @default bounds
   */
  readonly filled?: Interval;
  /**
   * Asks to be given the cells from the index `first` as well, as when their sizes decide where the others go. With
   * `now`, that happens before the next paint. Otherwise it is done as frames have time, unless the user is
   * scrolling away from them.
   */
  readonly wants?: { readonly first: number; readonly now: boolean };
}

/**
 * Computes the positions of rows from their measured sizes. It is given only the rendered rows, and does not touch the
 * DOM. Add one to a list with `list.use({ layout })`.
 */
export interface Layout {
  /** Returns how many lanes fit in `crossSize` px. Without it, there is one lane. */
  lanes?(crossSize: number, gap: number): number;
  /**
   * Returns the items that must be rendered together with `index`, such as its line of a grid. Without it, each item is
   * rendered by itself.
   */
  lineOf?(index: number, space: LayoutSpace): IndexRange;
  /**
   * Sets the `start`, `lane` and `advance` of consecutive `cells`. `anchor` is one of them, and must keep its `start`.
   */
  place(cells: readonly Cell[], anchor: Cell, space: LayoutSpace): Placement;
  /**
   * Called when the items have changed, and those on screen have moved by `shift` indices. Without a `shift`, the
   * layout must discard whatever it has cached.
   */
  reset?(shift?: number): void;
}
