/** A scroll position, as `saveState()` returns it and `restoreState()` takes it. It can be stored as JSON. */
export interface SavedState {
  /** The version of this format. Later releases read every earlier version. */
  readonly version: 1;
  /** The key of the first visible item, if it is a string or a finite number. */
  readonly key?: string | number;
  /** The index of that item. It is used when there is no key, or the item is gone. */
  readonly index: number;
  /** The distance in px from the start of the viewport to the start of the item. It is usually 0 or less. */
  readonly offset: number;
  /** Present if a list with `anchor="end"` was at its end. It then returns there, and follows new rows again. */
  readonly end?: true;
}
