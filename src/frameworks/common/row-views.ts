import type { BinderOf } from '../../contract/binder.js';
import { isSameKey } from '../../contract/is-same-key.js';
import type { BinderList, BinderOptions, ItemType, ListContext, ListRow, Row } from '../../index.js';
import { rowSnapshot, type RowState } from './row-snapshot.js';
import type { RowView } from './row-view.js';
import type { ServerRow } from './server/server-row.js';
import { typeOf } from './type-of.js';

/** The part of rendering rows that differs between frameworks. */
export interface RowRenderer<Template> {
  /** Sets the views to render. Idle views are included, and still have their last item. */
  show(views: readonly RowView<Template>[]): void;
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
  view?: RowView<Template>;
  failure?: { readonly error: unknown };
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
  readonly #list: BinderList;
  readonly #context: ListContext;
  readonly #renderer: RowRenderer<Template>;
  #lastId = 0;
  #changed = false;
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
        options[hook]!(container, rowSnapshot(binding, this.#renderer.observe)));
    return {
      ...options,
      show: forward('show'),
      hide: forward('hide'),
      endsWithList: true,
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
        this.#fill(entry, item, rowSnapshot(binding, this.#renderer.observe));
      },
      unbind: (entry: ViewEntry<Template>) => {
        entry.binding = undefined;
      },
      // Runs for each row of a batch. The first call leaves nothing for the others to do.
      flush: () => this.#changed && this.commit(),
      destroy: (entry: ViewEntry<Template>) => {
        this.#entries.delete(entry.container);
        this.#changed = true;
        // A list that was disconnected destroys its views outside of any pass.
        queueMicrotask(() => this.#changed && this.commit());
      },
    };
  }

  /** Offers the list the views that the framework has hydrated. */
  addServerRows(rows: readonly ServerRow<Template>[]): void {
    const containers = this.#list.querySelectorAll<HTMLElement>(':scope > binder-item > div');
    for (const row of rows) {
      const { type, view } = row;
      row.list = this.#context;
      this.#serverRows.set(this.#add({ container: containers[view.place!], type, view }), row);
    }
  }

  beforePass(): void {
    this.#awaitsPass = false;
  }

  /** Renders, at once, whatever has changed. */
  commit(): void {
    if (this.released) return;
    if (!this.#awaitsPass) this.#syncRows();
    if (this.#changed) this.#renderer.flush(() => this.#show());
  }

  /**
   * Reports the templates that threw. Call it after a pass, when the rows of removed items are gone: a template may
   * well throw for such an item, and that is no error.
   */
  reportFailures(): void {
    if (this.#awaitsPass || this.#context.items.ready) return;
    for (const row of this.#context.rows) {
      const failure = this.#entryOf(row)?.failure;
      if (failure) this.#context.report('the row template', failure.error, row);
    }
  }

  /** Applies new templates to the rows, as part of the framework's own update. */
  templatesChanged(): void {
    this.#awaitsPass = this.#list.isUpdatePending;
    if (this.#awaitsPass) this.#syncFocusedField();
    else this.#syncRows();
    if (this.#changed) this.#show();
  }

  #add(entry: ViewEntry<Template>): ViewEntry<Template> {
    // With `contents`, the template's root is laid out as if it were the child of the <binder-item>.
    entry.container.style.display = 'contents';
    this.#entries.set(entry.container, entry);
    return entry;
  }

  #endServerRow(entry: ViewEntry<Template>): void {
    const row = this.#serverRows.get(entry);
    this.#serverRows.delete(entry);
    row?.end();
    // A view that is mounted again throws again, and then the list is there to report it.
    if (row?.hasFailed) entry.failure = { error: undefined };
  }

  /** Drops the server rows that the list has removed. The others may wait long, as for a pager, and get new templates. */
  #syncServerRows(): void {
    for (const entry of this.#serverRows.keys()) {
      if (this.#list.contains(entry.container)) this.#syncTemplate(entry);
      else {
        this.#endServerRow(entry);
        this.#entries.delete(entry.container);
        this.#changed = true;
      }
    }
  }

  #syncTemplate(entry: ViewEntry<Template>): void {
    const { template, item, row } = entry.view!;
    if (template !== (this.templates.get(entry.type) ?? template)) this.#fill(entry, item, row);
  }

  #show(): void {
    this.#changed = false;
    this.#renderer.show([...this.#entries.values()].flatMap(({ view }) => view ?? []));
  }

  /** Updates the views whose index or template has changed, since neither change causes a rebind. */
  #syncRows(): void {
    this.#syncServerRows();
    for (const row of this.#context.rows) {
      const entry = this.#entryOf(row);
      if (!entry?.binding || !entry.view) continue;
      const { binding, view } = entry;
      if (view.row.index !== binding.untrackedIndex)
        this.#fill(entry, view.item, rowSnapshot(binding, this.#renderer.observe));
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

  #fill(entry: ViewEntry<Template>, item: unknown, row: Row): void {
    const { container, view, failure } = entry;
    entry.view = {
      id: view && !failure ? view.id : ++this.#lastId,
      container: view?.place === undefined ? container : undefined,
      place: view?.place,
      template: this.templates.get(entry.type) ?? view!.template,
      item,
      row,
      isBound: () => !!entry.binding,
      fail: (error) => this.#fail(entry, error),
    };
    entry.failure = undefined;
    this.#changed = true;
  }

  #fail(entry: ViewEntry<Template>, error: unknown): void {
    entry.failure = { error };
    this.#context.requestPass();
  }
}
