/** Where a list was scrolled to. Users store these, so every later release must read every version. */
export interface SavedState {
  readonly version: 1;
  /** The first visible item's key, if JSON can hold it. */
  readonly key?: string | number;
  /** That item's index, for when the key is missing. */
  readonly index: number;
  /** In px, from the start of the viewport to the start of the item. */
  readonly offset: number;
  /** The list was following its end, and goes back to doing so. */
  readonly end?: true;
}
