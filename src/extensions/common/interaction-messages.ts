/** What the list announces. `{item}` is an item's text, `{position}` counts from 1, and `{count}` is of all items. */
export interface InteractionMessages {
  pickedUp: string;
  movedTo: string;
  dropped: string;
  moveCancelled: string;
  swiped: string;
  refreshing: string;
  refreshed: string;
  /** The refresh indicator shows this message too. */
  refreshFailed: string;
  /** These two also stand in the copied text and on the paper. Their `{count}` is of the items that are left out. */
  notCopied?: string;
  notPrinted?: string;
  /** A row was picked up by a click or a tap on its handle. */
  pickedUpByClick?: string;
  /** Its `{count}` is of the selected items. */
  selectedAll?: string;
  selectionCleared?: string;
  /** Too many items were appended to a log to speak each. Its `{count}` is of those. */
  newItems?: string;
}

export interface MessageOptions {
  readonly messages?: Partial<InteractionMessages>;
}

const english: Required<InteractionMessages> = {
  pickedUp: 'Picked up {item}, {position} of {count}. Arrow keys move it, Space drops it, Escape cancels.',
  movedTo: 'Position {position} of {count}.',
  dropped: 'Dropped {item} at position {position} of {count}.',
  moveCancelled: 'Move cancelled.',
  swiped: 'Removed {item}.',
  refreshing: 'Refreshing…',
  refreshed: 'Refreshed.',
  refreshFailed: 'Could not refresh.',
  notCopied: 'Items not copied: {count}.',
  notPrinted: 'Items not printed: {count}.',
  pickedUpByClick: 'Picked up {item}, {position} of {count}. Click the place where it should go.',
  selectedAll: 'Items selected: {count}.',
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
