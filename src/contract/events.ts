import type { IndexRange } from './layout.js';

/** An item, with where and what it is in the list. */
export interface ItemDetail<Item> {
  readonly item: Item;
  readonly index: number;
  readonly key: unknown;
}

export interface ItemClickDetail<Item> extends ItemDetail<Item> {
  readonly originalEvent: MouseEvent | KeyboardEvent;
}

export interface ItemActionDetail<Item> extends ItemDetail<Item> {
  readonly action: string;
  readonly data: unknown;
  /** The `[data-action]` element that was clicked. Absent for `row.dispatch()`. */
  readonly source?: Element;
}

export interface ItemsChangeDetail<Item> {
  readonly previous: readonly Item[];
  readonly items: readonly Item[];
}

export interface BinderErrorDetail<Item> {
  /** Its message names the index, the type and the cause. Its `cause` is what was thrown. */
  readonly error: Error;
  readonly item?: Item;
  readonly index?: number;
}

export interface BinderListCoreEventMap<Item> {
  'item-click': CustomEvent<ItemClickDetail<Item>>;
  'item-long-press': CustomEvent<ItemClickDetail<Item>>;
  'item-action': CustomEvent<ItemActionDetail<Item>>;
  'range-change': CustomEvent<IndexRange>;
  'items-change': CustomEvent<ItemsChangeDetail<Item>>;
  'binder-error': CustomEvent<BinderErrorDetail<Item>>;
}
