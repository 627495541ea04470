import type { ViewMark } from '../../binders/view-pool.js';
import type { BinderOf } from '../../contract/binder.js';
import type { ItemDetail } from '../../contract/events.js';
import { describe } from '../../contract/expect.js';
import { isSameKey } from '../../contract/is-same-key.js';
import type { IndexRange, LayoutSpace } from '../../contract/layout.js';
import type { ListRow, ListViewport } from '../../contract/list-context.js';
import type { ListHost } from '../../contract/list-host.js';
import type { ErrorReporter } from '../error-reporter.js';
import type { Frame } from '../frame.js';
import type { ShownItems } from '../list-items.js';
import type { ExtensionSet } from '../plugins/extension-set.js';
import type { RowJob } from '../policy/row-costs.js';
import type { ResizeSubscription } from '../scroller/resize-subscription.js';
import type { Viewport } from '../scroller/viewport.js';
import type { BindReason } from './binding.js';
import { chooseBinder, failedBinder, placeholderBinder, spanOf } from './binder-choice.js';
import { EmptyRows } from './empty-rows.js';
import type { ItemMemory } from './item-memory.js';
import { RenderedRow } from './rendered-row.js';
import type { RowBindings } from './row-bindings.js';
import type { RowPress } from './row-press.js';
import { narrowTransitions } from './transitions.js';
import type { Departure, ProvidedView, ViewSupply } from './views/view-supply.js';

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly frame: Pick<Frame, 'content'>;
  readonly viewport: ListViewport & Pick<Viewport, 'sizeOf'>;
  readonly space: Pick<LayoutSpace, 'lanes'>;
  readonly items: ShownItems<Item>;
  readonly bindings: RowBindings<Item>;
  readonly memory: ItemMemory<Item>;
  readonly press: Pick<RowPress<Item>, 'row'>;
  readonly supply: ViewSupply<Item>;
  readonly resizes: Pick<ResizeSubscription, 'watchRows'>;
  readonly extensions: Pick<ExtensionSet<Item>, 'call'>;
  readonly errors: ErrorReporter<Item>;
}

/** Attaches, measures and releases the rendered rows. It does not decide which there are, or where they go. */
export class RowSet<Item> {
  #byIndex = new Map<number, RenderedRow<Item>>();
  readonly #byKey = new Map<unknown, RenderedRow<Item>>();
  readonly #byElement = new Map<unknown, RenderedRow<Item>>();
  /** The rows whose items are gone, but which an extension keeps on the page, as for an animation. */
  readonly #leaving = new Set<RenderedRow<Item>>();
  /** The rows whose items were said to be gone for good, which a pager's missing items otherwise are not. */
  readonly #deleted = new WeakSet<ListRow<Item>>();
  /** The rows whose `size` still holds. */
  readonly #measured = new WeakSet<ListRow<Item>>();
  readonly #empty = new EmptyRows<Item>(
    (rows) => {
      this.forgetSizes(rows);
      this.parts.host.requestUpdate();
    },
    () => this.parts.viewport.start,
  );

  constructor(private readonly parts: Parts<Item>) {}

  /** In item order. */
  get all(): RenderedRow<Item>[] {
    return [...this.#byIndex.values()].sort((a, b) => a.index - b.index);
  }

  /** The rows that are kept outside `range`. Most often there are none. */
  outside({ first, last }: IndexRange): RenderedRow<Item>[] {
    const rows = [];
    for (const row of this.#byIndex.values()) if (row.index < first || row.index > last) rows.push(row);
    return rows;
  }

  at(index: number): RenderedRow<Item> | undefined {
    return this.#byIndex.get(index);
  }

  of(node: EventTarget | null): RenderedRow<Item> | undefined {
    for (let at = node as Node | null; at; at = at.parentNode ?? (at as ShadowRoot).host) {
      const row = this.#byElement.get(at);
      if (row) return row;
    }
    return undefined;
  }

  isRetained(row: RenderedRow<Item>): boolean {
    return row === this.parts.press.row || this.parts.extensions.call('retains', row).length > 0;
  }

  isMeasured(row: RenderedRow<Item>): boolean {
    return this.#measured.has(row);
  }

  /** The size of a row's element when it was measured, which is not its `size` while room is held for it. */
  contentSizeOf(row: RenderedRow<Item>): number {
    return this.#empty.ownSizeOf(row) ?? row.size;
  }

  /** The rows that have changed size since they were measured, or that were taken out of the list by other code. */
  findResized(): RenderedRow<Item>[] {
    return this.all.filter((row) => this.isResized(row) || !row.element.parentNode);
  }

  isResized(row: RenderedRow<Item>): boolean {
    return this.#readSize(row) !== this.contentSizeOf(row);
  }

  /** Has the next `measure()` read these rows again, or all rows. */
  forgetSizes(rows: Iterable<RenderedRow<Item>> = this.#byIndex.values()): void {
    for (const row of rows) this.#measured.delete(row);
  }

  /** Has the next pass bind a row again, or release it if it is out of sight and the frame has no time for it. */
  rebind(row: ListRow<Item>, reason: BindReason<Item> = {}): void {
    this.parts.bindings.outdate(row, reason);
  }

  /** Gives an item's row, and what is remembered for it, to another key. Without `to`, the item is gone for good. */
  rekey(from: unknown, to: unknown): void {
    this.parts.memory.rekey(from, to);
    const row = this.#byKey.get(from);
    if (!row || this.#byKey.has(to)) return;
    if (to === undefined) return void this.#deleted.add(row);
    this.#byKey.delete(from);
    this.#byKey.set((row.key = to), row);
  }

  /** What `obtain` would have to do, if anything. */
  jobAt(index: number): RowJob | undefined {
    const row = this.#byIndex.get(index);
    if (row) return this.parts.bindings.isOutdated(row) ? { binder: row.binder, createsView: false } : undefined;
    const binder = chooseBinder(this.parts.items, index);
    return { binder, createsView: !this.parts.supply.hasIdleView(binder) };
  }

  /** The row for an index, bound but perhaps not yet measured. */
  obtain(index: number): RenderedRow<Item> {
    const row = this.#byIndex.get(index);
    if (row && this.parts.bindings.isOutdated(row)) this.#bind(row);
    return row ?? this.#attach(index);
  }

  /** Releases the rows outside `range` that nothing retains, except those in `spared` that are up to date. */
  releaseOutside(range: IndexRange, spared: IndexRange): void {
    for (const row of this.outside(range)) {
      const isSpared = row.index >= spared.first && row.index <= spared.last && !this.parts.bindings.isOutdated(row);
      if (!isSpared && !this.isRetained(row)) this.#release(row, 'away');
    }
  }

  /** Releases every row as if it had scrolled out of sight, even one that is retained. */
  setAside(): void {
    for (const row of this.#leaving) this.#release(row, 'hidden');
    for (const row of this.all) this.#release(row, 'away');
  }

  releaseAll(): void {
    for (const row of [...this.#byIndex.values(), ...this.#leaving]) this.#release(row, 'hidden');
    this.parts.supply.clear(0);
  }

  /** Moves the rows to their new indices and notes which changed. A row without a new index was removed. */
  renumber(newIndices: ReadonlyMap<RenderedRow<Item>, number>): void {
    const rows = this.all;
    this.#byIndex = new Map();
    for (const row of rows) if (newIndices.has(row)) this.#byIndex.set((row.index = newIndices.get(row)!), row);
    for (const row of rows) {
      if (newIndices.has(row)) this.#refresh(row);
      else this.#remove(row);
    }
  }

  /** Binds the retained rows that are outdated, then reads what is unmeasured, so that the batch costs one layout. */
  measure(): void {
    const { viewport, space, host, frame, resizes, bindings } = this.parts;
    const { lanes } = space;
    const due: RenderedRow<Item>[] = [];
    for (const row of this.#byIndex.values()) {
      if (bindings.isOutdated(row) && this.isRetained(row)) this.#bind(row);
      if (this.#measured.has(row)) continue;
      // A framework that renders the list's children may have thrown the rows out.
      if (row.element.parentNode !== host) host.append(row.element);
      row.span = spanOf(row.binder, lanes);
      row.writeAcross(lanes, viewport);
      due.push(row);
    }
    bindings.flush();
    if (due.length) narrowTransitions(frame.content, due[0].element);
    for (const row of due) {
      const { size } = row;
      row.size = this.#readSize(row);
      if (size && row.size > size) row.grewAt = performance.now();
      this.#measured.add(row);
    }
    this.#empty.noteSizes(due);
    resizes.watchRows(due);
  }

  /** Writes every position, and puts away the views that this pass had no use for. */
  write(): void {
    const { viewport, space, supply } = this.parts;
    for (const row of this.#byIndex.values()) {
      row.writeAcross(space.lanes, viewport);
      row.writeStart(viewport);
    }
    supply.park(this.#byIndex.size);
  }

  /** An element in full screen takes no room in its row, but it will be back. */
  #readSize(row: RenderedRow<Item>): number {
    const { host, viewport } = this.parts;
    const isAway =
      host.ownerDocument.fullscreenElement && this.of((host.getRootNode() as Document).fullscreenElement) === row;
    return isAway ? row.size : viewport.sizeOf(row.element);
  }

  #attach(index: number): RenderedRow<Item> {
    const { errors, extensions } = this.parts;
    const items = this.parts.items.shown;
    const item = items.source.peek(index) as Item;
    const binder = chooseBinder(this.parts.items, index, (error) =>
      errors.report('choosing a binder', error, { item, index }),
    );
    const key = items.keyAt(index);
    // An item that is back before its row has finished leaving gets the view with what the user entered.
    for (const row of this.#leaving) if (row.touched && isSameKey(row.key, key)) this.#discard(row, 'hidden');
    const { view, isNew, isResumed, isEdited } = this.#provideView(binder, { item, index, key });
    const row = new RenderedRow(view, item, index, key);
    row.touched = isResumed;
    row.edited = isEdited;
    row.placeholder = items.isPlaceholder(index);
    this.#byIndex.set(index, row);
    this.#byElement.set(row.element, row);
    if (row.key !== undefined) {
      if (!this.#byKey.has(row.key)) this.#byKey.set(row.key, row);
      else errors.report('telling items apart', `the key ${describe(row.key)} is a duplicate.`, row);
    }
    this.#markPlace(row);
    if (isNew) extensions.call('rowCreated', row);
    extensions.call('rowAttached', row);
    this.#bind(row, isResumed);
    return row;
  }

  #provideView(binder: BinderOf, { item, index, key }: ItemDetail<Item>): ProvidedView {
    // The next row need not have the next index, since a retained row can be any distance away.
    const next = this.at(index + 1) ?? this.#byElement.get(this.at(index - 1)?.element.nextElementSibling);
    try {
      return this.parts.supply.provide(binder, key, next?.element);
    } catch (error) {
      this.parts.errors.report('create()', error, { item, index });
      return this.parts.supply.provide(failedBinder, key);
    }
  }

  #refresh(row: RenderedRow<Item>): void {
    const items = this.parts.items.shown;
    const { item: previous, index } = row;
    const placeholder = items.isPlaceholder(index);
    if (placeholder !== row.placeholder || chooseBinder(this.parts.items, index) !== row.binder) {
      return this.#discard(row, 'unwanted');
    }
    this.#deleted.delete(row);
    row.item = items.source.peek(index) as Item;
    this.#markPlace(row);
    this.parts.bindings.noteItem(row, previous);
  }

  #markPlace(row: RenderedRow<Item>): void {
    this.#mark(row, 'first', row.index === 0);
    this.#mark(row, 'last', row.index === this.parts.items.shown.count - 1);
    this.#mark(row, 'placeholder', row.placeholder);
  }

  /** Styles may depend on a state attribute, so the row is measured again when one changes. */
  #mark(row: RenderedRow<Item>, name: ViewMark, on: boolean): void {
    if (row.mark(name, on)) this.#measured.delete(row);
  }

  #bind(row: RenderedRow<Item>, isResumed = false): void {
    this.#measured.delete(row);
    this.parts.bindings.bind(row, this.parts.memory.states, isResumed);
  }

  #remove(row: RenderedRow<Item>): void {
    const exits = row.binder === placeholderBinder ? [] : this.parts.extensions.call('rowRemoved', row);
    if (!exits.length) return this.#discard(row, 'hidden');
    this.#forget(row);
    this.#leaving.add(row);
    row.element.inert = true;
    void Promise.allSettled(exits).then(() => {
      if (!this.#leaving.has(row)) return;
      this.#discard(row, 'hidden');
      this.parts.memory.prune();
      this.parts.host.requestUpdate();
    });
  }

  /** Releases a row that may have the focus, which must not pass to the next item in the same view. */
  #discard(row: RenderedRow<Item>, departure: Departure): void {
    const focused = (row.element.getRootNode() as Document).activeElement ?? null;
    this.#release(row, departure);
    if (row.element.contains(focused)) row.element.remove();
  }

  /** Every row ends here. */
  #release(row: RenderedRow<Item>, departure: Departure): void {
    this.parts.bindings.unbind(row);
    this.parts.extensions.call('rowDetached', row);
    this.#forget(row);
    if (this.#leaving.delete(row)) row.element.inert = false;
    this.parts.supply.giveBack(row, this.#deleted.has(row) ? 'unwanted' : departure);
  }

  #forget(row: RenderedRow<Item>): void {
    if (this.#byIndex.get(row.index) === row) this.#byIndex.delete(row.index);
    if (this.#byKey.get(row.key) === row) this.#byKey.delete(row.key);
    this.#byElement.delete(row.element);
    this.#empty.forget(row);
  }
}
