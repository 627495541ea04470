import type { BinderOf } from './binder.js';
import type { ItemActionDetail, ItemDetail } from './events.js';
import type { IndexedItems } from './indexed-items.js';
import type { IndexRange } from './layout.js';
import type { ListHost } from './list-host.js';
import type { SavedState } from './saved-state.js';
import type { ScrollOptions } from './scroll-options.js';

/** An item's stay on the page. */
export interface ListRow<Item = unknown> extends ItemDetail<Item> {
  /** The `<binder-item>`. The list sets its insets and its size across lanes; `translate` and `transform` are free. */
  readonly element: HTMLElement;
  readonly binder: BinderOf;
  /** It has no item yet, so `item` and `key` are `undefined`. */
  readonly placeholder: boolean;
  /** Along the scroll axis, in px from the start of `content`. It changes when the scrollbar is reconciled. */
  readonly start: number;
  readonly size: number;
  readonly lane: number;
  readonly span: number;
  /** What the binder reads as `row.selected`. */
  selected: boolean;
  /** The user may have left state in the view, so it will never show another item. An extension may set it. */
  touched: boolean;
}

/** The part of `content` that is on screen. Lengths are layout px along the scroll axis, whatever the direction. */
export interface ListViewport {
  readonly start: number;
  readonly end: number;
  readonly size: number;
  readonly crossSize: number;
  /** The length of `content`. */
  readonly extent: number;
  readonly gap: number;
  readonly horizontal: boolean;
  readonly rtl: boolean;
  /** The list itself, an ancestor, or the document's scrolling element. */
  readonly scroller: Element;
}

/** What an extension can see of its list, and do to it. */
export interface ListContext<Item = unknown> {
  readonly host: ListHost<Item>;
  /** The list's shadow root. An absolutely positioned element that is added to it lies over the list's start. */
  readonly root: ShadowRoot;
  /** `#track`, the flex box that lines `head`, `content` and `tail` up. A box that stands in for the rows goes here. */
  readonly track: HTMLElement;
  /** `#content`, the box that the rows are placed in. While items can be selected, its `data-selection` is the mode. */
  readonly content: HTMLElement;
  /** `#head` and `#tail`, the boxes that hold the header and footer slots. What is added to them is measured. */
  readonly head: HTMLElement;
  readonly tail: HTMLElement;
  /** Aborts at tear-down. */
  readonly signal: AbortSignal;
  /** The items that the rows show now. */
  readonly items: IndexedItems<Item>;
  /** Every rendered row, in item order. */
  readonly rows: readonly ListRow<Item>[];
  readonly range: IndexRange;
  readonly viewport: ListViewport;
  readonly lanes: number;
  /** Where the list is scrolled to, as `saveState()` gives it. */
  readonly position: SavedState;

  rowAt(index: number): ListRow<Item> | undefined;
  /** The row of this list that a node is in, through shadow roots and nested lists. */
  rowOf(node: EventTarget | null): ListRow<Item> | undefined;
  keyOf(item: Item): unknown;
  /** Searches outward from `near`. -1 when no shown item has the key. */
  indexOfKey(key: unknown, near?: number): number;
  binderAt(index: number): BinderOf;
  /** Binds and measures a row wherever it is. It lasts until the next pass, unless it is retained. */
  render(index: number): ListRow<Item>;
  /** Renders a run of rows in one batch, and then orders the rows. Each lasts as a row of `render()` does. */
  renderRange(range: IndexRange): ListRow<Item>[];
  /** Puts the rows in document order now. During a scroll the list itself waits until rest. */
  orderRows(): void;
  /** Binds the row again in the next pass. */
  rebind(row: ListRow<Item>): void;
  /** Makes the next pass ask `present` again. */
  itemsChanged(): void;
  /** Asks for a pass in a microtask. */
  requestPass(): void;
  /** Runs a pass now, with rows to spare on both sides, and puts the rows in document order. */
  flush(): void;
  scrollToIndex(index: number, options?: ScrollOptions): Promise<boolean>;
  /**
   * Goes back to a `position` once there are items, unless another scroll request is waiting. Returns the function that
   * calls it off.
   */
  restorePosition(position: SavedState): () => void;
  /** Moves the content by exactly `distance`, at once. */
  scrollBy(distance: number): void;
  /** Sends `item-click` and, unless that is prevented, runs every `rowClicked` and the list's `clickAction`. */
  click(row: ListRow<Item>, event: MouseEvent | KeyboardEvent): void;
  /** Sends `item-long-press` and, unless that is prevented, runs every `rowLongPressed`. */
  longPress(row: ListRow<Item>, event: PointerEvent): void;
  /** Sends `item-action` and, unless that is prevented, calls the environment's method of that name. */
  dispatchAction(detail: ItemActionDetail<Item>): void;
  /**
   * Reserves a press, given by its `pointerdown`, for one gesture. No long press and no built-in gesture, in any list,
   * then starts from it. Returns false if it was claimed already.
   */
  claimPress(down: PointerEvent): boolean;
  isPressClaimed(down: PointerEvent): boolean;
  /** Dispatches a `CustomEvent` from the list, and tells whether its default action should follow. */
  emit(type: string, detail: unknown): boolean;
  /** Sends `binder-error`, once for each cause. `what` names the thing that threw, such as `canSelect`. */
  report(what: string, cause: unknown, at?: { readonly item: Item; readonly index: number }): void;
}
