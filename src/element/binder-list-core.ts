import type { PropertyValues } from '@lit/reactive-element';
import { BinderRegistry } from '../binders/binder-registry.js';
import { animationHintsOf, dropAnimationHints } from '../extensions/animation/animation-hints.js';
import { keepFocus } from '../extensions/rows/keep-focus.js';
import { followReader } from '../extensions/accessibility/follow-reader.js';
import { listRoles } from '../extensions/accessibility/list-roles.js';
import { rowEvents } from '../extensions/rows/row-events.js';
import { skipFormRestoration } from '../extensions/rows/skip-form-restoration.js';
import { editedRows } from '../extensions/rows/edited-rows.js';
import { keepWideRow } from '../extensions/rows/keep-wide-row.js';
import { touchedRows } from '../extensions/rows/touched-rows.js';
import { keepTextSelection } from '../extensions/text/keep-text-selection.js';
import type { IndexRange } from '../contract/layout.js';
import type { ItemEdits, ItemOwner } from '../contract/indexed-items.js';
import { isSameKey } from '../contract/is-same-key.js';
import type { KeyArgument } from '../contract/keys.js';
import { SERVER_ROWS, showsServerRows } from '../contract/list-host.js';
import { toArray } from '../items/to-array.js';
import { adoptStyles } from './adopt-styles.js';
import type { BinderListCoreEventMap, ItemDetail } from '../contract/events.js';
import { emit } from '../recycler/emit.js';
import type { Extension } from '../contract/extension.js';
import { createFrame, frameStyles, horizontalStyles } from '../recycler/frame.js';
import { createRecycler, type Recycler } from '../recycler/recycler.js';
import { serverRowStyles, sortInitialRows } from '../recycler/server/server-rows.js';
import type { ScrollOptions } from '../contract/scroll-options.js';
import { expect, expectExtension, expectIndex } from '../contract/expect.js';
import type { TypedListeners } from './listener-types.js';
import { CoreSettings } from './core-settings.js';
import { UpdateBrake } from './update-brake.js';

const BUILT_IN = [
  rowEvents,
  touchedRows,
  editedRows,
  keepFocus,
  keepTextSelection,
  keepWideRow,
  skipFormRestoration,
  listRoles,
  followReader,
];

/** The settings that can change which binder, key or contents a row has. */
const ITEM_SETTINGS = ['environment', 'typeField', 'keyField', 'keyOf'];

/** The last argument of `insertItems()`, `removeItems()`, `moveItem()` and `replaceItem()`. */
export interface EditOptions {
  /**
   * With `false`, an `animated` list shows the result at once. That holds for every change in the same update.
   * @default true
   */
  readonly animate?: boolean;
}

/**
 * A recycling list with nothing but items, binders, scrolling and row events. Import it from `binder-list/core`, which
 * defines no tag. Define a subclass under a tag of your own, and add features with `use()`.
 *
 * @attr {boolean} server-rows - Set it in HTML to say that the list's children are rows that the server rendered. They are shown until the list has items, and it then removes the attribute.
 * @rowAttr {string} data-action - A click on this element sends `item-action` with the attribute's value, in place of `item-click`.
 * @rowAttr {string} data-key - On a `<binder-item>` that the server rendered: the key of its item. Without it, such rows are taken for the first items, or with `anchor="end"` for the last.
 * @slot header - Shown before the first row. It scrolls with the rows, unless `sticky-header` pins it.
 * @slot footer - Shown after the last row. It scrolls with the rows.
 * @slot empty - Shown when there are no items.
 * @csspart content - The box that the rows are placed in.
 * @csspart empty - The box around the `empty` slot, which fills the list.
 * @cssprop [--binder-list-gap=0] - The space between rows, and between columns.
 * @fires {CustomEvent<ItemClickDetail>} item-click - A row was clicked, or activated with the keyboard. A click on a `[data-action]` element does not count, and neither does the end of a drag, a swipe or a long press. Default action: the list updates the selection, and calls the method that `clickAction` names.
 * @fires {CustomEvent<ItemClickDetail>} item-long-press - A row was pressed, other than on a control, for 400 ms or `gestures.longPressDelay` without moving 8 px. Default action: a list with `selection` selects the row, and a `reorderable` list lets a finger drag it.
 * @fires {CustomEvent<ItemActionDetail>} item-action - A `[data-action]` element in a row was clicked, or a binder called `row.dispatch()`. Default action: the list calls `environment[action](item, data)`, if there is such a method.
 * @fires {CustomEvent<IndexRange>} range-change - The first or the last visible index has changed.
 * @fires {CustomEvent<ItemsChangeDetail>} items-change - A new array of items is on screen, after an assignment, an edit or a gesture.
 * @fires {CustomEvent<BinderErrorDetail>} binder-error - An item could not be shown, an attribute has a bad value, or a binder, a selector, a callback or an extension threw. It is sent once for each cause, however many rows share it. Default action: the list logs the error to the console.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an element found by its tag can hold any items
export class BinderListCore<Item = any, Key = unknown> extends CoreSettings<Item, Key> {
  static {
    // A change made during a pass asks for a second update on purpose, so Lit need not warn of it.
    this.disableWarning?.('change-in-update');
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, SERVER_ROWS];
  }

  /** @ignore */
  declare addEventListener: TypedListeners<BinderListCoreEventMap<Item, Key>>;
  /** @ignore */
  declare removeEventListener: TypedListeners<BinderListCoreEventMap<Item, Key>>;

  /** @internal */
  protected readonly recycler: Recycler<Item> = createRecycler<Item>(
    this,
    createFrame(this.attachShadow({ mode: 'open' })),
  );
  readonly #brake = new UpdateBrake();
  #binders = new BinderRegistry();
  #items: readonly Item[] = [];
  #announcedItems = this.#items;

  constructor() {
    super();
    for (const builtIn of BUILT_IN) this.use(builtIn<Item>());
    this.adoptEarlyValues(CoreSettings.prototype);
    this.adoptEarlyValues(BinderListCore.prototype);
  }

  /**
   * The registry that decides which binder shows which item. Assign one registry to several lists to share its binders
   * and idle views.
   */
  get binders(): BinderRegistry {
    return this.#binders;
  }

  set binders(binders: BinderRegistry) {
    const registry = binders ?? new BinderRegistry();
    // `instanceof` would refuse a registry from a second copy of this package.
    expect(registry[Symbol.toStringTag] === 'BinderRegistry', 'binders', 'a BinderRegistry', binders);
    if (registry === this.#binders) return;
    this.#binders = registry;
    this.recycler.items.invalidate();
  }

  /**
   * The items to show. Assign an array or any other iterable; `null` and `undefined` mean none. The list never changes
   * the array, and does not copy it.
   */
  get items(): readonly Item[] {
    return this.#items;
  }

  set items(items: Iterable<Item> | null | undefined) {
    this.#items = toArray(items, 'items');
    this.recycler.items.give(items == null ? undefined : this.#items);
  }

  /** The first and last visible index. Both are -1 when no row is visible. */
  get range(): IndexRange {
    return this.recycler.range;
  }

  /** Scrolls to an index, clamped to the list. Resolves `true` on arrival and `false` when interrupted. */
  scrollToIndex(index: number, options?: ScrollOptions): Promise<boolean> {
    expect(typeof index === 'number' && !Number.isNaN(index), 'index', 'a number', index);
    return this.recycler.requests.scrollTo({ index: Math.floor(index) }, options);
  }

  /** Scrolls to the item with a key. Resolves `true` on arrival, and `false` when interrupted or when there is none. */
  scrollToKey<Given>(key: KeyArgument<Given, Key>, options?: ScrollOptions): Promise<boolean> {
    return this.recycler.requests.scrollTo({ key }, options);
  }

  /**
   * Inserts items before `index`. Like the other edit methods, it assigns a new array to `items`, or edits an
   * `editable` pager.
   */
  insertItems(index: number, items: Iterable<Item>, options?: EditOptions): void {
    this.#edit(options, (edits, length) => {
      expectIndex('index', index, length);
      return edits.splice(index, 0, toArray(items, 'the items to insert'));
    });
  }

  /** Removes `count` items from `index` on, or as many as there are. */
  removeItems(index: number, count = 1, options?: EditOptions): void {
    this.#edit(options, (edits, length) => {
      expectIndex('index', index, length - 1);
      expectIndex('count', count === Infinity ? length : count, Infinity);
      return edits.splice(index, count, []);
    });
  }

  /** Moves the item at `from`, so that it is at `to` afterwards. */
  moveItem(from: number, to: number, options?: EditOptions): void {
    this.#edit(options, (edits, length) => {
      expectIndex('from', from, length - 1);
      expectIndex('to', to, length - 1);
      return edits.move(from, to);
    });
  }

  /** Puts `item` in place of the one at `index`. */
  replaceItem(index: number, item: Item, options?: EditOptions): void {
    this.#edit(options, (edits, length) => {
      expectIndex('index', index, length - 1);
      return edits.splice(index, 1, [item]);
    });
  }

  /**
   * Rebinds the row with `key`, or every row. Call it after changing items in place. The binder gets `payload` as
   * `row.payload`.
   */
  refresh<Given>(key?: KeyArgument<Given, Key>, payload?: unknown): void {
    const { rows, items } = this.recycler;
    for (const row of rows.all) {
      if (key !== undefined && !isSameKey(row.key, key)) continue;
      rows.rebind(row, { payload, refreshed: true });
      if (key !== undefined) animationHintsOf(this).refreshed.add(row);
    }
    items.refresh();
  }

  /** Returns the item whose row contains a node. Use it to handle any DOM event that comes from a row. */
  rowOf(node: EventTarget | null): ItemDetail<Item, Key> | undefined {
    const row = this.recycler.rows.of(node);
    return row && !row.placeholder ? { item: row.item, index: row.index, key: row.key as Key } : undefined;
  }

  /** Adds an extension, and returns the function that removes it. */
  use(extension: Extension<Item>): () => void {
    expectExtension(extension);
    const { extensions, install } = this.recycler;
    if (!extensions.has(extension)) install(extension, () => this.#adoptStyles());
    return () => extensions.remove(extension);
  }

  /** @ignore */
  override connectedCallback(): void {
    super.connectedCallback();
    this.recycler.connection.connect();
    this.requestUpdate();
  }

  /** @ignore */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.recycler.connection.disconnect();
  }

  /** @ignore */
  override attributeChangedCallback(attribute: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(attribute, old, value);
    if (attribute === SERVER_ROWS) this.#adoptStyles();
  }

  /** @ignore */
  adoptedCallback(): void {
    this.#adoptStyles();
  }

  /** @ignore */
  override performUpdate(): void {
    if (this.isConnected || this.hasUpdated) super.performUpdate();
  }

  protected override createRenderRoot(): ShadowRoot {
    this.#adoptStyles(true);
    return this.shadowRoot!;
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const pause = this.#brake.pause();
    return pause ? pause.then(() => super.performUpdate()) : super.performUpdate();
  }

  protected override willUpdate(changes: PropertyValues): void {
    super.willUpdate(changes);
    if (!this.hasUpdated) sortInitialRows(this);
    this.configure();
  }

  /** The pass runs here, after Lit's update, so that a change made from inside it asks for another. */
  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    const { recycler } = this;
    recycler.run({ kind: 'update' });
    if (!recycler.items.changed) dropAnimationHints(this);
    const previous = this.#announcedItems;
    const items = this.#items;
    const waiting = !recycler.scene.viewport.isHidden && (recycler.items.changed || recycler.items.shown.source.ready);
    if (items === previous || waiting) return;
    this.#announcedItems = items;
    emit(this, 'items-change', { previous, items });
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const { recycler } = this;
    for (;;) {
      if (!(await super.getUpdateComplete())) continue;
      const ready = !recycler.scene.viewport.isHidden && recycler.items.shown.source.ready;
      if (!ready) return true;
      await ready;
    }
  }

  /** @internal Brings the engine in line with the settings, before a pass or an edit. */
  protected configure(): void {
    this.recycler.connection.followRegistry();
  }

  /** @internal */
  protected settingChanged(name: string): void {
    const { recycler } = this;
    if (name === 'environment') for (const row of recycler.rows.all) recycler.rows.rebind(row);
    if (name === 'orientation') this.#adoptStyles();
    if (name === 'anchor') recycler.reading.noteAnchorSetting();
    if (ITEM_SETTINGS.includes(name)) recycler.items.invalidate();
  }

  /** @internal */
  protected settingRefused(what: string, error: unknown): void {
    this.recycler.errors.report(what, error);
  }

  #edit(
    options: EditOptions | undefined,
    change: (edits: ItemEdits<Item> | ItemOwner<Item>, length: number) => Item[] | void,
  ): void {
    expect(options == null || typeof options === 'object', "an edit's options", 'an object', options);
    const animate = options?.animate ?? true;
    expect(typeof animate === 'boolean', 'animate', 'true or false', animate);
    this.configure();
    const { owner, edits = owner, length } = this.recycler.items.present();
    if (!edits) {
      throw new Error(
        'binder-list: a pager owns these items. Give it editable: true, or change its source and call pager.invalidate().',
      );
    }
    const items = change(edits, length);
    if (items) this.items = items;
    if (!animate) animationHintsOf(this).isSkipped = true;
  }

  #adoptStyles(first = false): void {
    if (!first && !this.renderRoot) return;
    const { elementStyles } = this.constructor as typeof BinderListCore;
    const own = this.orientation === 'horizontal' ? [frameStyles, horizontalStyles] : [frameStyles];
    const layout = showsServerRows(this) ? [serverRowStyles] : own;
    adoptStyles(this.shadowRoot!, [...layout, ...this.recycler.extensions.styles, ...elementStyles]);
  }
}
