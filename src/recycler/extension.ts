import type { CSSResult } from 'lit';
import type { BinderOf } from '../binders/binder.js';
import type { IndexRange, Layout } from '../geometry/layout.js';
import type { IndexedItems } from '../items/indexed-items.js';
import type { ItemDetail } from './events.js';
import type { ListHost } from './list-host.js';
import type { ScrollOptions } from './scroll-requests.js';

/**
 * A feature that plugs into a list through `use()`. Every member is optional, and one that throws turns its extension
 * off. A row goes through: created (new views only), attached, bound, unbound, detached, with further bound and
 * unbound pairs in between when it is rebound.
 */
export interface Extension<Item = unknown> {
  /** For error messages. */
  readonly name?: string;
  /** Added to the list's shadow root while the extension is in use. */
  readonly styles?: CSSResult;
  /** Arranges the rows. Of several, the one that was added last does. */
  readonly layout?: Layout;
  /** Runs once, in `use()`. The row hooks then run for the rows that exist already. */
  setUp?(list: ListContext<Item>): void;
  /** The list is in a document until `signal` aborts. Listen to anything outside the list from here. */
  connected?(signal: AbortSignal): void;
  /** Replaces the items to show. Runs after `itemsChanged()` and before edits, so it should be quick to repeat. */
  present?(items: IndexedItems<Item>): IndexedItems<Item>;
  /** Something other than the list that scrolls it. */
  scrollport?(): Scrollport;
  /** The scroll position is read, and the rows are still as they were. */
  beforePass?(pass: Pass): void;
  rowCreated?(row: ListRow<Item>): void;
  /** The row is about to be bound for the first time. */
  rowAttached?(row: ListRow<Item>): void;
  rowBound?(row: ListRow<Item>): void;
  /** The row's item left the list. It stays on the page, bound and inert, until a returned promise settles. */
  rowRemoved?(row: ListRow<Item>): Promise<unknown> | void;
  rowUnbound?(row: ListRow<Item>): void;
  /** The element goes back to its pool. Take off it whatever was put on it. */
  rowDetached?(row: ListRow<Item>): void;
  /** The default action of `item-click`. */
  rowClicked?(row: ListRow<Item>, event: MouseEvent | KeyboardEvent): void;
  /** The default action of `item-long-press`. The pointer is still down. */
  rowLongPressed?(row: ListRow<Item>, event: PointerEvent): void;
  /** Keeps a row from being recycled or moved in the document, however far it is scrolled away. */
  retains?(row: ListRow<Item>): boolean;
  /** How many px at the start of the viewport would be covered if `index` were scrolled there. */
  inset?(index: number): number;
  /** The list is about to set the scroll position, and will move its rows only after that. */
  beforeScroll?(): void;
  /** Every row is bound, measured and in place. */
  afterPass?(pass: Pass): void;
  /** Runs on every scrolled frame, most of which have no pass, and after every pass. Keep it cheap. */
  scrolled?(): void;
  /** Scrolling has stopped, and no finger or thumb holds the list. */
  rested?(): void;
  /** Runs once, when the extension is removed or has thrown. `rowDetached` has run for every row. */
  tearDown?(): void;
}

/** One round of bringing the rows in line with the items and the viewport. */
export interface Pass {
  readonly itemsChanged: boolean;
  /** Known after the pass: it went where `scrollToIndex()` or the like asked. */
  readonly commanded: boolean;
}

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

/** An element that scrolls the list from outside. */
export interface Scrollport {
  readonly element: Element;
  /** From the start of its scrolled content to the start of the list's padding, in the list's px. */
  readonly offset: number;
  /** How many of the list's px one of its px is. */
  readonly scale: number;
  /** When one of these changes size, the above may have changed. */
  readonly watched: readonly Element[];
}

/** What an extension can see of its list, and do to it. */
export interface ListContext<Item = unknown> {
  readonly host: ListHost<Item>;
  /** The box in the shadow root that the rows are placed in. */
  readonly content: HTMLElement;
  /** The boxes before and after `content`, which hold the header and footer slots. What is added to them is measured. */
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

  rowAt(index: number): ListRow<Item> | undefined;
  /** The row of this list that a node is in, through shadow roots and nested lists. */
  rowOf(node: EventTarget | null): ListRow<Item> | undefined;
  keyOf(item: Item): unknown;
  /** Searches outward from `near`. -1 when no shown item has the key. */
  indexOfKey(key: unknown, near?: number): number;
  binderAt(index: number): BinderOf;
  /** Binds and measures a row wherever it is. It lasts until the next pass, unless it is retained. */
  render(index: number): ListRow<Item>;
  /** Binds the row again in the next pass. */
  rebind(row: ListRow<Item>): void;
  /** Makes the next pass ask `present` again. */
  itemsChanged(): void;
  /** Asks for a pass in a microtask. */
  requestPass(): void;
  /** Runs a pass now, with rows to spare on both sides, and puts the rows in document order. */
  flush(): void;
  scrollToIndex(index: number, options?: ScrollOptions): Promise<boolean>;
  /** Moves the content by exactly `distance`, at once. */
  scrollBy(distance: number): void;
  /** Sends `item-click` and, unless that is prevented, runs every `rowClicked`. */
  click(row: ListRow<Item>, event: MouseEvent | KeyboardEvent): void;
  /** Sends `item-long-press` and, unless that is prevented, runs every `rowLongPressed`. */
  longPress(row: ListRow<Item>, event: PointerEvent): void;
  /** Dispatches a `CustomEvent` from the list, and tells whether its default action should follow. */
  emit(type: string, detail: unknown): boolean;
  /** Sends `binder-error`, once for each cause. `what` names the thing that threw, such as `canSelect`. */
  report(what: string, cause: unknown, at?: { readonly item: Item; readonly index: number }): void;
}
