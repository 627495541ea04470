import type { CSSResult } from 'lit';
import type { IndexedItems } from './indexed-items.js';
import type { Layout } from './layout.js';
import type { ListContext, ListRow } from './list-context.js';

/**
 * A feature that plugs into a list through `use()`. Every member is optional, and one that throws turns its extension
 * off. A row goes through: created (new views only), attached, bound, unbound, detached, with further bound and
 * unbound pairs in between when it is rebound.
 */
export interface Extension<Item = unknown> {
  /** For error messages. */
  readonly name?: string;
  /** Added to the list's shadow root while the extension is in use. It may select the boxes of `ListContext` by id. */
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
  /** How many px at the end of the viewport are covered. */
  endInset?(): number;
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
  /** The pass went where `scrollToIndex()` or the like asked. It is always false in `beforePass`. */
  readonly reachedScrollTarget: boolean;
  /** @deprecated Another name for `reachedScrollTarget`. */
  readonly commanded: boolean;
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
