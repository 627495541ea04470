import type { BinderOf } from '../../contract/binder.js';
import { isSameKey } from '../../contract/is-same-key.js';
import type { BinderList, BinderOptions, ItemType, ListContext, ListRow, Row } from '../../index.js';
import { rowSnapshot, type RowState } from './row-snapshot.js';
import { typeOf } from './type-of.js';

/** One view, for a framework to render. It is immutable: each change makes a new `RowView`. */
export interface RowView<Template> {
  /** The framework's key for the view. It stays the same when the view is reused for another item. */
  readonly id: number;
  /** What to render into. */
  readonly container: HTMLElement;
  readonly template: Template;
  readonly item: unknown;
  readonly row: Row;
  /** False while the view is idle. */
  readonly isBound: () => boolean;
  /** Call this with what the template threw. At its next change the view gets a new `id`, and so is mounted again. */
  readonly fail: (error: unknown) => void;
}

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
  readonly #list: BinderList;
  readonly #context: ListContext;
  readonly #renderer: RowRenderer<Template>;
  #lastId = 0;
  #changed = false;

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
      create: () => {
        const container = document.createElement('div');
        // With `contents`, the template's root is laid out as if it were the child of the <binder-item>.
        container.style.display = 'contents';
        this.#entries.set(container, { container, type });
        return container;
      },
      host: (container) => this.#entries.get(container),
      bind: (item, entry: ViewEntry<Template>, binding) => {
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

  /** Renders, at once, whatever has changed. */
  commit(): void {
    if (this.released) return;
    this.#syncRows();
    if (this.#changed) this.#renderer.flush(() => this.#show());
  }

  /**
   * Reports the templates that threw. Call it after a pass, when the rows of removed items are gone: a template may
   * well throw for such an item, and that is no error.
   */
  reportFailures(): void {
    if (this.#context.items.ready) return;
    for (const row of this.#context.rows) {
      const failure = this.#entryOf(row)?.failure;
      if (failure) this.#context.report('the row template', failure.error, row);
    }
  }

  /** Applies new templates to the rows, as part of the framework's own update. */
  templatesChanged(): void {
    // A new template may expect the new items and throw on an old item, so it waits for the pending pass.
    if (this.#list.isUpdatePending) this.#syncFocusedField();
    else this.#syncRows();
    if (this.#changed) this.#show();
  }

  #show(): void {
    this.#changed = false;
    this.#renderer.show([...this.#entries.values()].flatMap(({ view }) => view ?? []));
  }

  /** Updates the views whose index or template has changed, since neither change causes a rebind. */
  #syncRows(): void {
    for (const row of this.#context.rows) {
      const entry = this.#entryOf(row);
      if (!entry?.binding || !entry.view) continue;
      const { binding, view, type } = entry;
      if (view.row.index !== binding.index) this.#fill(entry, view.item, rowSnapshot(binding, this.#renderer.observe));
      else if (view.template !== (this.templates.get(type) ?? view.template)) this.#fill(entry, view.item, view.row);
    }
  }

  /**
   * Updates the row with the focused text field without waiting for the pass. A controlled field loses its caret
   * position if its value is set after the `input` event has ended.
   */
  #syncFocusedField(): void {
    const { items, pager } = this.#list;
    const focused = (this.#list.getRootNode() as Document).activeElement;
    const row = focused?.matches('input, textarea') ? this.#context.rowOf(focused) : undefined;
    const entry = row && this.#entryOf(row);
    if (!row || !entry?.view) return;
    const hasKey = (item: unknown): boolean => item != null && isSameKey(this.#context.keyOf(item), row.key);
    const item = pager ? row.item : hasKey(items[row.index]) ? items[row.index] : items.find(hasKey);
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
      container,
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
