import type { BinderOf } from '../../contract/binder.js';
import { isSameKey } from '../../contract/is-same-key.js';
import type { BinderList, BinderOptions, ItemType, ListContext, ListRow, Row } from '../../index.js';
import { rowContainersOf } from './row-containers.js';
import { rowSnapshot, type RowSnapshot, type RowState } from './row-snapshot.js';
import type { RowView } from './row-view.js';
import type { ServerRow } from './server/server-row.js';
import { typeOf } from './type-of.js';

/** The part of rendering rows that differs between frameworks. */
export interface RowRenderer<Template> {
  /** Takes the views that are new or have changed, and the ids of those that are gone. An idle view keeps its item. */
  show(changed: readonly RowView<Template>[], removedIds: readonly number[]): void;
  /** Runs `change`, and brings the DOM up to date with it before returning. */
  flush(change: () => void): void;
  /** Makes `row.state` reactive. */
  observe?(state: RowState): RowState;
}

interface ViewEntry<Template> {
  readonly container: HTMLElement;
  readonly type: ItemType;
  /** Absent while the view is idle. */
  binding?: Row;
  snapshot?: RowSnapshot;
  view?: RowView<Template>;
  isLoading?: boolean;
}

/**
 * Makes binders that only record which item each view has. The framework then renders all changed views in one batch,
 * before the list measures them. Reusing a view is an update for the framework, never a new mount.
 */
export class RowViews<Template> {
  templates: ReadonlyMap<ItemType, Template> = new Map();
  /**
   * True while the component is unmounted, when the framework must not be asked to render. Changes wait until it is
   * mounted again.
   */
  released = false;
  readonly #entries = new Map<Element, ViewEntry<Template>>();
  /** The hydrated rows that the list has neither bound nor removed. */
  readonly #serverRows = new Map<ViewEntry<Template>, ServerRow<Template>>();
  /** What the templates threw, for each view that has not changed since. */
  readonly #failures = new Map<ViewEntry<Template> | undefined, unknown>();
  readonly #list: BinderList;
  readonly #context: ListContext;
  readonly #renderer: RowRenderer<Template>;
  #lastId = 0;
  /** What the framework has not been told yet, by `id`. A view that is gone is `undefined`. */
  readonly #changes = new Map<number, RowView<Template> | undefined>();
  /** The items or the templates have changed, which may concern rows that are not bound again. */
  #mustSyncRows = false;
  /**
   * True until the next pass begins, if the templates came with other changes. A new template may expect the new items
   * and throw on an old one. A pass that is already running still has the old items, and React can render during it.
   */
  #awaitsPass = false;

  constructor(list: BinderList, context: ListContext, renderer: RowRenderer<Template>) {
    this.#list = list;
    this.#context = context;
    this.#renderer = renderer;
  }

  binder(type: ItemType, options: BinderOptions): BinderOf {
    const forward = (hook: 'show' | 'hide'): BinderOf['show'] =>
      options[hook] &&
      (({ container }: ViewEntry<Template>, binding): void =>
        options[hook]!(container, rowSnapshot(binding, this.#renderer.observe).row));
    return {
      ...options,
      show: forward('show'),
      hide: forward('hide'),
      endsWithList: true,
      isLoading: (entry: ViewEntry<Template>) => !!entry.isLoading,
      create: () => this.#add({ container: document.createElement('div'), type }).container,
      hydratedView: (key) => {
        for (const [{ container }, row] of this.#serverRows) {
          if (row.type === type && isSameKey(row.view.row.key, key)) return container;
        }
      },
      host: (container) => this.#entries.get(container),
      bind: (item, entry: ViewEntry<Template>, binding) => {
        this.#endServerRow(entry);
        entry.binding = binding;
        this.#fillFrom(entry, item, binding);
      },
      unbind: (entry: ViewEntry<Template>) => {
        entry.binding = undefined;
      },
      // Runs for each row of a batch. The first call leaves nothing for the others to do.
      flush: () => this.#commitChanges(),
      destroy: (entry: ViewEntry<Template>) => {
        this.#remove(entry);
        // A list that was disconnected destroys its views outside of any pass.
        queueMicrotask(() => this.#commitChanges());
      },
    };
  }

  /** Offers the list the views that the framework has hydrated. */
  addServerRows(rows: readonly ServerRow<Template>[]): void {
    const containers = rowContainersOf(this.#list);
    for (const row of rows) {
      const { type, view } = row;
      row.list = this.#context;
      this.#serverRows.set(this.#add({ container: containers[view.place!], type, view }), row);
    }
  }

  beforePass(itemsChanged: boolean): void {
    this.#awaitsPass = false;
    this.#mustSyncRows ||= itemsChanged;
  }

  afterPass(): void {
    this.#commit();
    // Only now is it certain that the rows have their new indices.
    if (!this.released && !this.#awaitsPass) this.#mustSyncRows = false;
    this.#reportFailures();
  }

  /** Applies new templates to the rows, as part of the framework's own update. */
  templatesChanged(): void {
    this.#mustSyncRows = true;
    this.#awaitsPass = this.#list.isUpdatePending;
    if (this.#awaitsPass) this.#syncFocusedField();
    else this.#syncRows();
    if (this.#changes.size) this.#show();
  }

  #commitChanges(): void {
    if (this.#changes.size) this.#commit();
  }

  /** Renders, at once, whatever has changed. */
  #commit(): void {
    if (this.released) return;
    if (!this.#awaitsPass) this.#syncRows();
    if (this.#changes.size) this.#renderer.flush(() => this.#show());
  }

  /**
   * Reports the templates that threw. It runs after a pass, when the rows of removed items are gone: a template may
   * well throw for such an item, and that is no error.
   */
  #reportFailures(): void {
    if (!this.#failures.size || this.#awaitsPass || this.#context.items.ready) return;
    for (const row of this.#context.rows) {
      const entry = this.#entryOf(row);
      if (this.#failures.has(entry)) this.#context.report('the row template', this.#failures.get(entry), row);
    }
  }

  #add(entry: ViewEntry<Template>): ViewEntry<Template> {
    // With `contents`, the template's root is laid out as if it were the child of the <binder-item>.
    entry.container.style.display = 'contents';
    this.#entries.set(entry.container, entry);
    return entry;
  }

  #remove(entry: ViewEntry<Template>): void {
    this.#entries.delete(entry.container);
    this.#failures.delete(entry);
    if (entry.view) this.#changes.set(entry.view.id, undefined);
  }

  #endServerRow(entry: ViewEntry<Template>): void {
    const row = this.#serverRows.get(entry);
    this.#serverRows.delete(entry);
    row?.end();
    // A view that is mounted again throws again, and then the list is there to report it.
    if (row?.hasFailed) this.#failures.set(entry, undefined);
  }

  /** Drops the server rows that the list has removed. The others may wait long, as for a pager, and get new templates. */
  #syncServerRows(): void {
    for (const entry of this.#serverRows.keys()) {
      if (this.#list.contains(entry.container)) this.#syncTemplate(entry);
      else {
        this.#endServerRow(entry);
        this.#remove(entry);
      }
    }
  }

  #syncTemplate(entry: ViewEntry<Template>): void {
    const { template, item, row } = entry.view!;
    if (template !== (this.templates.get(entry.type) ?? template)) this.#fill(entry, item, row);
  }

  #show(): void {
    const changed: RowView<Template>[] = [];
    const removedIds: number[] = [];
    this.#changes.forEach((view, id) => (view ? changed.push(view) : removedIds.push(id)));
    this.#changes.clear();
    this.#renderer.show(changed, removedIds);
  }

  /** Updates the views that show an old index or have an old template, since neither causes a rebind. */
  #syncRows(): void {
    this.#syncServerRows();
    if (!this.#mustSyncRows) return;
    for (const row of this.#context.rows) {
      const entry = this.#entryOf(row);
      if (!entry?.binding || !entry.view) continue;
      if (entry.snapshot!.hasStaleIndex()) this.#fillFrom(entry, entry.view.item, entry.binding);
      else this.#syncTemplate(entry);
    }
  }

  /**
   * Updates the row with the focused text field without waiting for the pass. A controlled field loses its caret
   * position if its value is set after the `input` event has ended.
   */
  #syncFocusedField(): void {
    const { items } = this.#list;
    const focused = (this.#list.getRootNode() as Document).activeElement;
    const row = focused?.matches('input, textarea') ? this.#context.rowOf(focused) : undefined;
    const entry = row && this.#entryOf(row);
    if (!row || !entry?.view) return;
    const hasKey = (item: unknown): boolean => item != null && isSameKey(this.#context.keyOf(item), row.key);
    const isPaged = !this.#context.items.edits;
    const item = isPaged ? row.item : hasKey(items[row.index]) ? items[row.index] : items.find(hasKey);
    if (item === undefined || typeOf(this.#list, item) !== typeOf(this.#list, row.item)) return;
    const isNew = item !== entry.view.item || entry.view.template !== this.templates.get(entry.type);
    if (isNew) this.#fill(entry, item, entry.view.row);
  }

  #entryOf(row: ListRow): ViewEntry<Template> | undefined {
    return this.#entries.get(row.element.firstElementChild!);
  }

  #fillFrom(entry: ViewEntry<Template>, item: unknown, binding: Row): void {
    entry.snapshot = rowSnapshot(binding, this.#renderer.observe);
    this.#fill(entry, item, entry.snapshot.row);
  }

  #fill(entry: ViewEntry<Template>, item: unknown, row: Row): void {
    const { container, view } = entry;
    const hasFailed = this.#failures.delete(entry);
    if (view && hasFailed) this.#changes.set(view.id, undefined);
    entry.view = {
      id: view && !hasFailed ? view.id : ++this.#lastId,
      container: view?.place === undefined ? container : undefined,
      place: view?.place,
      template: this.templates.get(entry.type) ?? view!.template,
      item,
      row,
      isBound: () => !!entry.binding,
      setLoading: (isLoading) => (entry.isLoading = isLoading),
      fail: (error) => this.#fail(entry, error),
    };
    this.#changes.set(entry.view.id, entry.view);
  }

  #fail(entry: ViewEntry<Template>, error: unknown): void {
    // React tells of an error later, when the view may be gone.
    if (this.#entries.has(entry.container)) this.#failures.set(entry, error);
    this.#context.requestPass();
  }
}
