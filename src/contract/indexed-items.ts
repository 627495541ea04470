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
  /** Present where something else holds the items and lets the list edit them, as an `editable` pager does. */
  readonly owner?: ItemOwner<Item>;
  /** The key of an item, for a list that has no rule of its own. Where it gives none, the `id` is the key. */
  keyOf?(item: Item): unknown;
  /** Present where the items are nested, as in a tree. Screen readers are told this in place of the index. */
  placeOf?(index: number): PlaceAmongSiblings;
}

export interface PlaceAmongSiblings {
  /** Counts from 0. */
  readonly position: number;
  /** How many there are, the item included, or -1 if that is unknown. */
  readonly siblings: number;
}

/** Edits items in place. Each method takes indices of shown items, and throws before it changes anything. */
export interface ItemOwner<Item> {
  /** False for a row that is none of the owner's items, such as a separator. */
  canEdit(index: number): boolean;
  splice(index: number, count: number, added: readonly Item[]): void;
  move(from: number, to: number): void;
}

/** What a list needs of a pager besides its public members. It holds for the pager's items at one moment. */
export interface PagerLink<Item> extends Pick<IndexedItems<Item>, 'owner' | 'keyOf'> {
  /** Goes up whenever a reload replaces the loaded items. */
  readonly generation: number;
  /** Whether the pager has not changed since. */
  isCurrent(): boolean;
  /** Offers the list's rule for keys to a pager that has none. */
  offerKeyOf(keyOf: (item: Item) => unknown): void;
}

/** Each edit takes indices of shown items, and returns a new array of all items. */
export interface ItemEdits<Item> {
  splice(index: number, count: number, added: readonly Item[]): Item[];
  move(from: number, to: number): Item[];
}

/** No items, while the real ones are on their way. */
export const NOTHING_YET: IndexedItems<never> = { length: 0, peek: () => undefined, pending: true };

/** The default key of an item: its `id` field, if it has one. */
export function idOf(item: unknown): unknown {
  return (item as { id?: unknown } | null | undefined)?.id;
}

/** An item's key: by the app's rule if there is one, else the source's, else its `id`. Without any, it is its own key. */
export function itemKey<Item>(
  item: Item,
  ownRule: ((item: Item) => unknown) | undefined,
  source: Pick<IndexedItems<Item>, 'keyOf'>,
): unknown {
  return (ownRule ? ownRule(item) : (source.keyOf?.(item) ?? idOf(item))) ?? item;
}

/** Whether the list can move or remove the item at an index. */
export function canEdit({ edits, owner }: IndexedItems<unknown>, index: number): boolean {
  return !!edits || !!owner?.canEdit(index);
}

/** The indices of `items` that are worth looking at, `end` excluded. */
export function loadedRangeOf(items: IndexedItems<unknown>): { start: number; end: number } {
  return items.loadedRange ?? { start: 0, end: items.length };
}
