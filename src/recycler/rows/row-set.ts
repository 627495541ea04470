import type { BinderOf } from '../../contract/binder.js';
import type { View } from '../../binders/view-pool.js';
import type { IndexRange } from '../../contract/layout.js';
import { describe } from '../../contract/expect.js';
import { chooseBinder, failedBinder, placeholderBinder, spanOf } from './binder-choice.js';
import { Binding } from './binding.js';
import { isInDocumentOrder, restoreDocumentOrder } from './document-order.js';
import type { Recycler } from '../recycler.js';
import { RenderedRow } from './rendered-row.js';
import { RowStates } from './row-states.js';
import { narrowTransitions } from './transitions.js';
import { ViewSupply } from './view-supply.js';

/** The rendered rows: it binds them, measures them and lets them go. Where they belong is not its concern. */
export class RowSet<Item> {
  readonly states = new RowStates();
  readonly supply: ViewSupply<Item>;
  #byIndex = new Map<number, RenderedRow<Item>>();
  readonly #byKey = new Map<unknown, RenderedRow<Item>>();
  readonly #byElement = new Map<unknown, RenderedRow<Item>>();
  /** Their items are gone, and an extension is seeing them out. */
  readonly #leaving = new Set<RenderedRow<Item>>();
  readonly #unflushed = new Set<RenderedRow<Item>>();
  readonly #recycler: Recycler<Item>;

  constructor(recycler: Recycler<Item>) {
    this.#recycler = recycler;
    this.supply = new ViewSupply(recycler);
  }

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
    return this.#recycler.extensions.call('retains', row).length > 0;
  }

  /** The row for an index, bound but perhaps not yet measured. */
  obtain(index: number): RenderedRow<Item> {
    return this.#byIndex.get(index) ?? this.#attach(index);
  }

  /** Lets go of the rows outside `range` that nothing retains. */
  releaseOutside(range: IndexRange): void {
    for (const row of this.outside(range)) if (!this.isRetained(row)) this.#release(row);
  }

  releaseAll(): void {
    for (const row of [...this.#byIndex.values(), ...this.#leaving]) this.#release(row);
    this.supply.clear(0);
  }

  /** Moves the rows to their new indices and rebinds those that changed. A row that has none was removed. */
  renumber(newIndices: ReadonlyMap<RenderedRow<Item>, number>): void {
    const rows = this.all;
    this.#byIndex = new Map();
    for (const row of rows) if (newIndices.has(row)) this.#byIndex.set((row.index = newIndices.get(row)!), row);
    for (const row of rows) {
      if (newIndices.has(row)) this.#refresh(row);
      else this.#remove(row);
    }
  }

  /** Binds what is outdated, then reads what is unmeasured, so that the whole batch costs one layout. */
  measure(): void {
    const { viewport, strip, host, frame, resizes } = this.#recycler;
    const { lanes } = strip.space;
    const due: RenderedRow<Item>[] = [];
    for (const row of this.#byIndex.values()) {
      if (row.outdated) this.#bind(row);
      if (!row.unmeasured) continue;
      // A framework that renders the list's children may have thrown the rows out.
      if (row.element.parentNode !== host) host.append(row.element);
      row.span = spanOf(row.binder, lanes);
      row.writeAcross(lanes, viewport);
      due.push(row);
    }
    for (const row of this.#unflushed) this.#guard(row, 'flush()', () => row.binder.flush?.(row.view.host));
    this.#unflushed.clear();
    if (due.length) narrowTransitions(frame.content, due[0].element);
    for (const row of due) {
      row.size = viewport.sizeOf(row.element);
      row.unmeasured = false;
    }
    resizes.watchMeasured(due);
  }

  /** Writes every position, and puts away the views that this pass had no use for. */
  write(): void {
    const { viewport, strip } = this.#recycler;
    for (const row of this.#byIndex.values()) {
      row.writeAcross(strip.space.lanes, viewport);
      row.writeStart(viewport);
    }
    this.supply.park(this.#byIndex.size);
  }

  /** Makes the list's children its rows, in item order, which is what Tab, copying and screen readers follow. */
  tidy(): void {
    const { host, viewport } = this.#recycler;
    this.supply.clear(!viewport.port && viewport.extent > viewport.size ? this.#byIndex.size : 0);
    const elements = this.all.map((row) => row.element).filter((element) => element.parentNode === host);
    if (isInDocumentOrder(host, elements)) return;
    restoreDocumentOrder(host, elements, (element) => this.isRetained(this.#byElement.get(element)!));
  }

  #attach(index: number): RenderedRow<Item> {
    const { items, errors, extensions } = this.#recycler;
    const item = items.source.peek(index) as Item;
    const binder = chooseBinder(this.#recycler, index, (error) =>
      errors.report('choosing a binder', error, { item, index }),
    );
    const [view, isNew] = this.#provideView(binder, item, index);
    const row = new RenderedRow(view, item, index, items.keyAt(index));
    row.placeholder = items.isPlaceholder(index);
    this.#byIndex.set(index, row);
    this.#byElement.set(row.element, row);
    if (row.key !== undefined) {
      if (!this.#byKey.has(row.key)) this.#byKey.set(row.key, row);
      else errors.report('telling items apart', `the key ${describe(row.key)} is a duplicate.`, row);
    }
    this.#mark(row);
    if (isNew) extensions.call('rowCreated', row);
    extensions.call('rowAttached', row);
    this.#bind(row);
    return row;
  }

  #provideView(binder: BinderOf, item: Item, index: number): [view: View, isNew: boolean] {
    try {
      return this.supply.provide(binder);
    } catch (error) {
      this.#recycler.errors.report('create()', error, { item, index });
      return this.supply.provide(failedBinder);
    }
  }

  #refresh(row: RenderedRow<Item>): void {
    const { items, host } = this.#recycler;
    const { item: previous, index } = row;
    const placeholder = items.isPlaceholder(index);
    if (placeholder !== row.placeholder || chooseBinder(this.#recycler, index) !== row.binder) {
      return this.#discard(row);
    }
    const item = (row.item = items.source.peek(index) as Item);
    this.#mark(row);
    let same = Object.is(previous, item);
    if (!same) this.#guard(row, 'equals()', () => (same = !!host.equals?.(previous, item)));
    // After a new environment or `refresh()`, more than the item may differ, so a partial rebind would not do.
    if (!same) this.#bind(row, row.outdated || row.view.failed ? undefined : previous);
  }

  #mark(row: RenderedRow<Item>): void {
    row.mark('first', row.index === 0);
    row.mark('last', row.index === this.#recycler.items.count - 1);
    row.mark('placeholder', row.placeholder);
  }

  #bind(row: RenderedRow<Item>, previous?: Item): void {
    this.#unbind(row);
    const binding = (row.binding = new Binding(row, this.#recycler.host, this.states, previous));
    row.outdated = false;
    row.unmeasured = true;
    const bound = this.#guard(row, 'bind()', () => row.binder.bind(row.item, row.view.host, binding));
    // A view whose bind threw halfway may still show parts of another item.
    row.mark('failed', !bound || row.binder === failedBinder);
    if (row.binder.flush) this.#unflushed.add(row);
    this.#recycler.extensions.call('rowBound', row);
  }

  #unbind(row: RenderedRow<Item>): void {
    const { binding } = row;
    if (!binding) return;
    row.binding = undefined;
    this.#unflushed.delete(row);
    binding.end();
    if (row.binder.unbind) this.#guard(row, 'unbind()', () => row.binder.unbind!(row.view.host, binding));
    this.#recycler.extensions.call('rowUnbound', row);
  }

  #remove(row: RenderedRow<Item>): void {
    const exits = row.binder === placeholderBinder ? [] : this.#recycler.extensions.call('rowRemoved', row);
    if (!exits.length) return this.#discard(row);
    this.#forget(row);
    this.#leaving.add(row);
    row.element.inert = true;
    void Promise.allSettled(exits).then(() => {
      if (!this.#leaving.has(row)) return;
      this.#discard(row);
      this.#recycler.host.requestUpdate();
    });
  }

  /** Releases a row that may have the focus, which must not pass to the next item in the same view. */
  #discard(row: RenderedRow<Item>): void {
    const focused = (row.element.getRootNode() as Document).activeElement ?? null;
    this.#release(row);
    if (row.element.contains(focused)) row.element.remove();
  }

  #release(row: RenderedRow<Item>): void {
    this.#unbind(row);
    this.#recycler.extensions.call('rowDetached', row);
    this.#forget(row);
    if (this.#leaving.delete(row)) row.element.inert = false;
    this.supply.giveBack(row.view);
  }

  #forget(row: RenderedRow<Item>): void {
    if (this.#byIndex.get(row.index) === row) this.#byIndex.delete(row.index);
    if (this.#byKey.get(row.key) === row) this.#byKey.delete(row.key);
    this.#byElement.delete(row.element);
  }

  /** Runs users' code for a row, and tells whether it went well. */
  #guard(row: RenderedRow<Item>, what: string, run: () => unknown): boolean {
    try {
      run();
      return true;
    } catch (error) {
      this.#recycler.errors.report(what, error, row);
      return false;
    }
  }
}
