/** What a list shows, whether it comes from an array, a filter or a pager. */
export interface IndexedItems<Item> {
  /** Counts placeholders too. */
  readonly length: number;
  peek(index: number): Item | undefined;
  /** The indices that hold items, `end` excluded. The others are placeholders. Without it, all hold items. */
  readonly loadedRange?: { readonly start: number; readonly end: number };
  /** A first or newer set of items is on its way, so an empty list is not yet known to be empty. */
  readonly pending?: boolean;
  /** `updateComplete` waits for this. */
  readonly ready?: Promise<unknown>;
  /** Earlier items may still be loaded, so index 0 is not the true start. */
  readonly continuesBefore?: boolean;
  /** Later items may still be loaded, so the last index is not the true end. */
  readonly continuesAfter?: boolean;
  /** Absent where the list does not own the items, as with a pager. */
  readonly edits?: ItemEdits<Item>;
}

/** Each edit takes indices of shown items, and returns a new array of all items. */
export interface ItemEdits<Item> {
  splice(index: number, count: number, added: readonly Item[]): Item[];
  move(from: number, to: number): Item[];
}

/** The indices of `items` that are worth looking at, `end` excluded. */
export function loadedRangeOf(items: IndexedItems<unknown>): { start: number; end: number } {
  return items.loadedRange ?? { start: 0, end: items.length };
}
