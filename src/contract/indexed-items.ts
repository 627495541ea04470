/**
 * The items of a list, read by index, whether they come from an array, a filter or a pager. An extension's `present`
 * receives one and returns one.
 */
export interface IndexedItems<Item> {
  /** The number of items, placeholders included. */
  readonly length: number;
  /** Returns the item at an index, or `undefined` for a placeholder. It loads nothing. */
  peek(index: number): Item | undefined;
  /**
   * The indices that hold items, with `end` excluded. The others are placeholders. Without it, every index holds an
   * item.
   */
  readonly loadedRange?: { readonly start: number; readonly end: number };
  /**
   * True while the first items, or newer ones, are on their way, so that a list without items does not yet count as
   * empty.
   */
  readonly pending?: boolean;
  /** True if the `pending` items are not coming for now, as after a failed load. A scroll that waits for them gives up. */
  readonly stalled?: boolean;
  /** A promise for work on the items that is still under way. The list's `updateComplete` waits for it. */
  readonly ready?: Promise<unknown>;
  /** True if earlier items may still be loaded, so that index 0 is not the real start. */
  readonly continuesBefore?: boolean;
  /** True if later items may still be loaded, so that the last index is not the real end. */
  readonly continuesAfter?: boolean;
  /** Makes edits to the list's own array. It is absent if the items come from elsewhere, such as a pager. */
  readonly edits?: ItemEdits<Item>;
  /** Makes edits to items that are held elsewhere, such as in an `editable` pager. */
  readonly owner?: ItemOwner<Item>;
  /**
   * Returns an item's key, for a list that sets neither `keyOf` nor `keyField`. If it returns nothing, the item's `id`
   * is the key.
   */
  keyOf?(item: Item): unknown;
  /**
   * Returns an item's place among its siblings, if the items are nested as in a tree. Screen readers are told this in
   * place of the index.
   */
  placeOf?(index: number): PlaceAmongSiblings;
  /** Returns the indices of an item's ancestors, nearest first, if the items are nested. */
  ancestorsOf?(index: number): number[];
  /**
   * Returns an item's place in its source, which unlike its index does not depend on what is loaded. Positions ascend,
   * and may repeat. A saved state holds one.
   */
  positionOf?(index: number): number;
  /** Returns whether an item only stands between others, as a separator does. A saved state names another item. */
  isDivider?(index: number): boolean;
}

/** Where an item is among the children of its parent. */
export interface PlaceAmongSiblings {
  /** Its position, counted from 0. */
  readonly position: number;
  /** The number of siblings, the item included, or -1 if that is unknown. */
  readonly siblings: number;
}

/**
 * Edits items that the list does not hold. Each method takes indices of shown items. If it throws, it has changed
 * nothing.
 */
export interface ItemOwner<Item> {
  /** Returns false for a row that is not one of the owner's items, such as a separator. */
  canEdit(index: number): boolean;
  /** Returns why `splice` would refuse to insert an item, if it would. The item may be there already, but not shown. */
  refusalOf?(item: Item): string | undefined;
  /** Removes `count` items at `index`, and inserts `added` there. */
  splice(index: number, count: number, added: readonly Item[]): void;
  /** Moves the item at `from`, so that it is at `to` afterwards. */
  move(from: number, to: number): void;
}

/** What a list needs of a pager besides its public members. It holds for the pager's items at one moment. */
export interface PagerLink<Item> extends Pick<IndexedItems<Item>, 'owner' | 'keyOf' | 'isDivider'> {
  /** Goes up whenever a reload replaces the loaded items. */
  readonly generation: number;
  /** The position of a row among the source's items. Indices beyond the loaded rows count on from there. */
  positionOf(index: number): number;
  /** Whether the pager has not changed since. */
  isCurrent(): boolean;
  /**
   * The index of the loaded row that stands for the source item with a key. A transform, or the list's own rule, may give
   * that row another key.
   */
  indexOfSourceKey(key: unknown): number | undefined;
  /** Offers the list's rule for keys to a pager that has none. */
  offerKeyOf(keyOf: (item: Item) => unknown): void;
}

/**
 * Computes edits of the list's array. Each method takes indices of shown items, and returns a new array of all items,
 * including those that a filter hides.
 */
export interface ItemEdits<Item> {
  /** Returns the array with `count` items removed at `index`, and `added` inserted there. */
  splice(index: number, count: number, added: readonly Item[]): Item[];
  /** Returns the array with the item at `from` moved to `to`. */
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
