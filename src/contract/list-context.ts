import type { BinderOf } from './binder.js';
import type { ItemActionDetail, ItemDetail } from './events.js';
import type { IndexedItems } from './indexed-items.js';
import type { IndexRange } from './layout.js';
import type { ListHost } from './list-host.js';
import type { SavedState } from './saved-state.js';
import type { ScrollOptions } from './scroll-options.js';

/** A rendered row, from `rowAttached` to `rowDetached`. */
export interface ListRow<Item = unknown> extends ItemDetail<Item> {
  /**
   * The `<binder-item>`. The list sets its insets and its size across the lanes. An extension may use `translate` and
   * `transform`.
   */
  readonly element: HTMLElement;
  /** The binder that shows the item. */
  readonly binder: BinderOf;
  /** Whether the row is a placeholder. If so, `item` and `key` are `undefined`. */
  readonly placeholder: boolean;
  /**
   * Where the row begins along the scroll axis, in px from the start of `content`. It changes whenever the list
   * corrects its estimates of the rows before it, so remember keys rather than positions.
   */
  readonly start: number;
  /** Its measured size along the scroll axis, in px. */
  readonly size: number;
  /** The first lane that it occupies, counted from 0. */
  readonly lane: number;
  /** How many lanes wide it is. */
  readonly span: number;
  /** What the binder reads as `row.selected`. An extension may set it, and then rebind the row. */
  selected: boolean;
  /**
   * Whether the user may have left state in the view, such as typed text. Such a view is never reused for another item.
   * An extension may set it.
   */
  touched: boolean;
  /**
   * Whether the user has changed a field in the view. Such a view is kept for as long as its item may come back. An
   * extension may set it.
   */
  edited: boolean;
}

/**
 * The part of `content` that is on screen. Lengths are in CSS px before any transform, and positions count from the
 * start of `content` along the scroll axis, whatever its direction.
 */
export interface ListViewport {
  /** Where the visible part begins. */
  readonly start: number;
  /** Where the visible part ends. */
  readonly end: number;
  /** The length of the viewport along the scroll axis. */
  readonly size: number;
  /** The room for the rows across the scroll axis, which in a vertical list is their width. */
  readonly crossSize: number;
  /** The length of `content`. */
  readonly extent: number;
  /** The space between rows, from `--binder-list-gap`. */
  readonly gap: number;
  /** Whether the list scrolls sideways. */
  readonly horizontal: boolean;
  /** Whether the list's direction is right to left. */
  readonly rtl: boolean;
  /** The element that scrolls: the list itself, an ancestor, or the document's scrolling element. */
  readonly scroller: Element;
  /** @internal Whether the list was not laid out when it last looked. */
  readonly isHidden: boolean;
}

/** What an extension can read from its list and do to it. `setUp` receives it. */
export interface ListContext<Item = unknown> {
  /** The list element. */
  readonly host: ListHost<Item>;
  /** The list's shadow root. An absolutely positioned element that is added to it lies over the list's start. */
  readonly root: ShadowRoot;
  /**
   * `#track`, the flex container of `head`, `content` and `tail`. Add an element here to show it in place of the rows.
   */
  readonly track: HTMLElement;
  /**
   * `#content`, the element that the rows are placed in. While items can be selected, its `data-selection` attribute is
   * `single` or `multiple`.
   */
  readonly content: HTMLElement;
  /** `#head`, the element that holds the `header` slot. The list makes room for whatever is added to it. */
  readonly head: HTMLElement;
  /** `#tail`, the element that holds the `footer` slot. The list makes room for whatever is added to it. */
  readonly tail: HTMLElement;
  /** Aborts when the extension is removed. */
  readonly signal: AbortSignal;
  /** The items that the list shows now, after every extension's `present`. */
  readonly items: IndexedItems<Item>;
  /** Every rendered row, in item order. */
  readonly rows: readonly ListRow<Item>[];
  /** The first and last visible index. */
  readonly range: IndexRange;
  /** The position and size of the visible part of the list. */
  readonly viewport: ListViewport;
  /** The number of lanes. */
  readonly lanes: number;
  /** Where the list is scrolled to, as `saveState()` returns it. */
  readonly position: SavedState;

  /** Returns the row at an index, if it is rendered. */
  rowAt(index: number): ListRow<Item> | undefined;
  /** Returns the row of this list that contains a node, even from inside a shadow root or a nested list. */
  rowOf(node: EventTarget | null): ListRow<Item> | undefined;
  /** Returns an item's key. */
  keyOf(item: Item): unknown;
  /** Returns the index of the shown item with a key, or -1. The search starts at `near`, and works outward. */
  indexOfKey(key: unknown, near?: number): number;
  /** Returns the binder for the item at an index, whether or not it is rendered. */
  binderAt(index: number): BinderOf;
  /**
   * Binds and measures the row at an index, however far it is from the viewport. The row lasts until the next pass,
   * unless an extension's `retains` keeps it.
   */
  render(index: number): ListRow<Item>;
  /** Like `render`, for a range of rows in one batch. It also calls `orderRows`. */
  renderRange(range: IndexRange): ListRow<Item>[];
  /**
   * Sorts the row elements into item order in the DOM now. During a scroll, the list itself puts that off until
   * scrolling has stopped.
   */
  orderRows(): void;
  /** Binds the row again in the next pass. */
  rebind(row: ListRow<Item>): void;
  /**
   * Says that an item's key has changed, so that it keeps its view and its `row.state`, and runs every `rekeyed`. With
   * `to` undefined, the item is gone for good. Call it before the pass that shows the change.
   */
  rekey(from: unknown, to: unknown): void;
  /** Makes the next pass call every extension's `present` again. */
  itemsChanged(): void;
  /** Asks for a pass in a microtask. */
  requestPass(): void;
  /** Runs a pass now, renders extra rows on both sides of the viewport, and calls `orderRows`. */
  flush(): void;
  /** Scrolls to an index. Resolves `true` on arrival, and `false` when interrupted. */
  scrollToIndex(index: number, options?: ScrollOptions): Promise<boolean>;
  /**
   * Scrolls back to a `position` as `restoreState()` does, unless another scroll request is waiting. Returns a
   * function that cancels it.
   */
  restorePosition(position: SavedState): () => void;
  /** Scrolls by exactly `distance` px, at once. */
  scrollBy(distance: number): void;
  /** Sends `item-click` and, unless that is prevented, runs every `rowClicked` and the list's `clickAction`. */
  click(row: ListRow<Item>, event: MouseEvent | KeyboardEvent): void;
  /** Sends `item-long-press` and, unless that is prevented, runs every `rowLongPressed`. */
  longPress(row: ListRow<Item>, event: PointerEvent): void;
  /** Sends `item-action` and, unless that is prevented, calls the environment's method of that name. */
  dispatchAction(detail: ItemActionDetail<Item>): void;
  /**
   * Reserves a press, given by its `pointerdown` event, for the extension's own gesture. No long press and no built-in
   * gesture, in any list, then starts from it. Returns false if it was already claimed.
   */
  claimPress(down: PointerEvent): boolean;
  /** Returns whether a gesture has claimed the press. */
  isPressClaimed(down: PointerEvent): boolean;
  /**
   * Dispatches a `CustomEvent` on the list, and returns false if a listener prevented it. An event whose name ends in
   * `-change` cannot be prevented.
   */
  emit(type: string, detail: unknown): boolean;
  /**
   * Sends `binder-error`, once for each distinct cause. `what` names the thing that threw, such as `canSelect`, and
   * `at` is the item that it threw for.
   */
  report(what: string, cause: unknown, at?: { readonly item: Item; readonly index: number }): void;
}
