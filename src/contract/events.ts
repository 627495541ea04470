import type { IndexRange } from './layout.js';

/** An item with its index and its key, as `rowOf()` returns it. The details of most events have these fields too. */
export interface ItemDetail<Item, Key = unknown> {
  /** The item that the row shows. */
  readonly item: Item;
  /** The item's index among the shown items. */
  readonly index: number;
  /** The item's key. */
  readonly key: Key;
}

/** The detail of `item-click` and `item-long-press`. */
export interface ItemClickDetail<Item, Key = unknown> extends ItemDetail<Item, Key> {
  /** The click or the key press that caused it. For a long press, it is the `pointerdown`. */
  readonly originalEvent: MouseEvent | KeyboardEvent;
}

/**
 * The detail of `item-action`. If your own `load-state` row sends it, `item` is that row's `LoadStateItem` and `index` is -1.
 * If your own placeholder calls `row.dispatch()`, there is no `item`.
 */
export interface ItemActionDetail<Item, Key = unknown> extends ItemDetail<Item, Key> {
  /** The name of the action: the value of `data-action`, or the first argument of `row.dispatch()`. */
  readonly action: string;
  /** The second argument of `row.dispatch()`. It is `undefined` for a click. */
  readonly data: unknown;
  /** The `[data-action]` element that was clicked. It is absent for `row.dispatch()`. */
  readonly source?: Element;
}

/** The detail of `items-change`. */
export interface ItemsChangeDetail<Item> {
  /** The array that the list showed before. */
  readonly previous: readonly Item[];
  /** The array that it shows now. */
  readonly items: readonly Item[];
}

/** The detail of `binder-error`. */
export interface BinderErrorDetail<Item> {
  /** Its message says what failed and why, with the item's index and type. Its `cause` is what was thrown. */
  readonly error: Error;
  /** The item, if the error is about one. */
  readonly item?: Item;
  /** The index of that item. */
  readonly index?: number;
}

/** Like `BinderListEventMap`, for the events that `BinderListCore` sends without any extension. */
export interface BinderListCoreEventMap<Item, Key = unknown> {
  'item-click': CustomEvent<ItemClickDetail<Item, Key>>;
  'item-long-press': CustomEvent<ItemClickDetail<Item, Key>>;
  'item-action': CustomEvent<ItemActionDetail<Item, Key>>;
  'range-change': CustomEvent<IndexRange>;
  'items-change': CustomEvent<ItemsChangeDetail<Item>>;
  'binder-error': CustomEvent<BinderErrorDetail<Item>>;
}
