/** The part of `Messages` that is about reordering, swiping, selecting, refreshing, copying, printing and logs. */
export interface InteractionMessages {
  /**
   * Announced when a row is picked up.
   * @default 'Picked up {item}, {position} of {count}. Arrow keys move it, Space drops it, Escape cancels.'
   */
  pickedUp: string;
  /**
   * Announced when the row that was picked up reaches another place.
   * @default 'Position {position} of {count}.'
   */
  movedTo: string;
  /**
   * Announced when the row is dropped.
   * @default 'Dropped {item} at position {position} of {count}.'
   */
  dropped: string;
  /**
   * Announced when a move is cancelled.
   * @default 'Move cancelled.'
   */
  moveCancelled: string;
  /**
   * Announced when a row has been swiped away.
   * @default 'Removed {item}.'
   */
  swiped: string;
  /**
   * Announced when a key has swiped several selected rows away. `{count}` is how many.
   * @default 'Items removed: {count}.'
   */
  swipedMany?: string;
  /**
   * Announced when the refresh indicator starts to spin.
   * @default 'Refreshing…'
   */
  refreshing: string;
  /**
   * Announced when a refresh that was started by a pull has succeeded.
   * @default 'Refreshed.'
   */
  refreshed: string;
  /**
   * Announced, and shown in the refresh indicator, when such a refresh has failed.
   * @default 'Could not refresh.'
   */
  refreshFailed: string;
  /**
   * Added to copied text, and announced, when items were left out of it. `{count}` is how many.
   * @default 'Items not copied: {count}.'
   */
  notCopied?: string;
  /**
   * Printed after the last row when items were left out. `{count}` is how many.
   * @default 'Items not printed: {count}.'
   */
  notPrinted?: string;
  /**
   * Announced when a row is picked up by a click or a tap on its handle.
   * @default 'Picked up {item}, {position} of {count}. Click the place where it should go.'
   */
  pickedUpByClick?: string;
  /**
   * Announced when the user selects all items, when a range has loaded, and when items stay selected after Delete.
   * `{count}` is how many are selected.
   * @default 'Items selected: {count}.'
   */
  selectedAll?: string;
  /**
   * Announced when select all or a range leaves out rows that are not loaded. `{count}` is how many are selected.
   * @default 'Items selected: {count}. Items that are not loaded were left out.'
   */
  selectedPartly?: string;
  /**
   * Announced when the user clears the selection.
   * @default 'Selection cleared.'
   */
  selectionCleared?: string;
  /**
   * Announced when too many items were appended to a `role="log"` list to read each one. `{count}` is how many.
   * @default 'New items: {count}.'
   */
  newItems?: string;
}

/** The options of `copyRows()`. Other extensions have the same one. */
export interface MessageOptions {
  /** Replaces any of the `Messages` that the extension shows or announces. */
  readonly messages?: Partial<InteractionMessages>;
}

const english: Required<InteractionMessages> = {
  pickedUp: 'Picked up {item}, {position} of {count}. Arrow keys move it, Space drops it, Escape cancels.',
  movedTo: 'Position {position} of {count}.',
  dropped: 'Dropped {item} at position {position} of {count}.',
  moveCancelled: 'Move cancelled.',
  swiped: 'Removed {item}.',
  swipedMany: 'Items removed: {count}.',
  refreshing: 'Refreshing…',
  refreshed: 'Refreshed.',
  refreshFailed: 'Could not refresh.',
  notCopied: 'Items not copied: {count}.',
  notPrinted: 'Items not printed: {count}.',
  pickedUpByClick: 'Picked up {item}, {position} of {count}. Click the place where it should go.',
  selectedAll: 'Items selected: {count}.',
  selectedPartly: 'Items selected: {count}. Items that are not loaded were left out.',
  selectionCleared: 'Selection cleared.',
  newItems: 'New items: {count}.',
};

/** Returns the app's wording of a message, or else the English one, with each `{name}` replaced from `values`. */
export function message(
  { messages }: MessageOptions,
  name: keyof InteractionMessages,
  values: Readonly<Record<string, string | number>> = {},
): string {
  return fillIn(messages?.[name] ?? english[name], values);
}

/** Replaces each `{name}` in a message from `values`. */
export function fillIn(wording: string, values: Readonly<Record<string, string | number>>): string {
  return String(wording).replace(/{(\w+)}/g, (blank, key: string) => String(values[key] ?? blank));
}
