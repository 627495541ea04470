import type { IndexedItems } from './indexed-items.js';
import type { Layout } from './layout.js';
import type { ListContext, ListRow } from './list-context.js';
import type { SavedState } from './saved-state.js';

/**
 * A feature that is added to a list with `use()`. Every member is optional. If a hook throws, the list removes the
 * extension and sends `binder-error`.
 *
 * The hooks of a row run in this order: `rowCreated` (for a new view only), `rowAttached`, `rowBound`, `rowUnbound`,
 * `rowDetached`. Each rebind adds another `rowUnbound` and `rowBound`.
 */
export interface Extension<Item = unknown> {
  /** The name by which error messages refer to the extension. */
  readonly name?: string;
  /**
   * A Lit `css` template that is added to the list's shadow root while the extension is in use. It can select `#track`,
   * `#head`, `#content` and `#tail`, which `ListContext` describes.
   * @shownAs CSSResult
   */
  // Vue's type for a value in a `ref` drops the private members of Lit's class, so this names only public ones.
  readonly styles?: { readonly cssText: string; readonly styleSheet: object | undefined };
  /** Arranges the rows. If several extensions have a layout, the one that was added last is used. */
  readonly layout?: Layout;
  /** Called once, from `use()`. The row hooks are then called for the rows that already exist. */
  setUp?(list: ListContext<Item>): void;
  /**
   * Called each time the list is connected to a document, and after `setUp` if it already is. `signal` aborts when the
   * list is disconnected or the extension is removed. Add listeners outside the list here.
   */
  connected?(signal: AbortSignal): void;
  /**
   * Returns the items to show in place of `items`, as a filter does. It is called whenever the items may have changed,
   * including after `list.itemsChanged()` and before each edit, so it should be cheap to repeat.
   */
  present?(items: IndexedItems<Item>): IndexedItems<Item>;
  /** Returns the element that scrolls the list, for a list that does not scroll itself. */
  scrollport?(): Scrollport;
  /** @internal While it returns a promise, the list stays as it is. The passes that were due run when that resolves. */
  delaysPass?(): Promise<unknown> | undefined;
  /** Called at the start of a pass, when the scroll position has been read and the rows are still unchanged. */
  beforePass?(pass: Pass): void;
  /** Called when a new view has been created for a row, and not when a view is reused. */
  rowCreated?(row: ListRow<Item>): void;
  /** Called before a row is bound for the first time. */
  rowAttached?(row: ListRow<Item>): void;
  /** Called after each `bind` of a row. */
  rowBound?(row: ListRow<Item>): void;
  /**
   * Called when the row's item has left the list. If it returns a promise, the row stays on the page, bound and inert,
   * until that settles.
   */
  rowRemoved?(row: ListRow<Item>): Promise<unknown> | void;
  /** Called after each `unbind` of a row. */
  rowUnbound?(row: ListRow<Item>): void;
  /**
   * Called when the list releases a row, whose element may then be reused. Undo here whatever the extension did to the
   * element.
   */
  rowDetached?(row: ListRow<Item>): void;
  /** Called when `list.rekey()` says that an item has another key, or with `to` undefined that it is gone for good. */
  rekeyed?(from: unknown, to: unknown): void;
  /** Called after `item-click`, unless that was prevented. */
  rowClicked?(row: ListRow<Item>, event: MouseEvent | KeyboardEvent): void;
  /** Called after `item-long-press`, unless that was prevented. The pointer is still down. */
  rowLongPressed?(row: ListRow<Item>, event: PointerEvent): void;
  /** Return true to keep a row from being recycled or moved in the document, however far it is scrolled away. */
  retains?(row: ListRow<Item>): boolean;
  /**
   * Returns how many px the extension would cover at the start of the viewport if the item at `index` were there.
   * Scrolling to an item keeps it clear of them.
   */
  inset?(index: number): number;
  /** Returns how many px the extension covers at the end of the viewport. */
  endInset?(): number;
  /**
   * Called before `afterPass` while a saved state is being restored, or `scrollToKey()` has not found its item. An
   * extension that loads items starts what may help, and returns `loading` to make the scroll wait. It must ask for a
   * pass when that load ends, and return `failed` if it has.
   */
  seek?(search: Search): 'loading' | 'failed' | undefined;
  /** Called just before the list sets the scroll position. It moves its rows only after that. */
  beforeScroll?(): void;
  /** Called at the end of a pass, when every row is bound, measured and in place. */
  afterPass?(pass: Pass): void;
  /**
   * Called after every pass, and on every frame of a scroll unless the list is far out of view. Most such frames have no
   * pass, so keep it cheap.
   */
  scrolled?(): void;
  /**
   * Called when scrolling has stopped, and the user holds neither the list nor its scrollbar. A list that was far out
   * of view throughout is not told.
   */
  rested?(): void;
  /** Called once, when the extension is removed or has thrown. `rowDetached` has by then been called for every row. */
  tearDown?(): void;
}

/** What `beforePass` and `afterPass` are told about the pass. */
export interface Pass {
  /** Whether the items have changed since the previous pass. */
  readonly itemsChanged: boolean;
  /**
   * Whether this pass scrolled to a position that was asked for, as by `scrollToIndex()`. It is always false in
   * `beforePass`.
   */
  readonly reachedScrollTarget: boolean;
}

/** What `seek` is told about the scroll that waits. */
export interface Search {
  /** The state that is being restored. It is absent for `scrollToKey()`. */
  readonly state?: SavedState;
  /** The index of the state's item, or else of one of its `nearby` rows. It is -1 if the list has none of them. */
  readonly index: number;
  /** Whether the state's own item is on screen at its offset. */
  readonly isPlaced: boolean;
}

/** What an extension's `scrollport` returns: an element outside the list that scrolls it. */
export interface Scrollport {
  /** The element that scrolls. */
  readonly element: Element;
  /**
   * The distance from the start of that element's scrolled content to the start of the list's padding, in the list's
   * px.
   */
  readonly offset: number;
  /** How many of the list's px equal one px of that element. It is 1 unless the two have a different CSS `zoom`. */
  readonly scale: number;
  /** The elements whose resizing may change `offset` or `scale`. The list observes their sizes. */
  readonly watched: readonly Element[];
  /**
   * Returns whether the list is far out of view, on the side where it was out of view when this object was made. The
   * list then ignores scrolling. It is called on every frame of a scroll, so keep it cheap.
   */
  isFar?(): boolean;
}
