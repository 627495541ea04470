import type { BinderOf } from '../../contract/binder.js';
import type { BinderList, BinderOptions, ItemType, ListContext, ListRow, Row } from '../../index.js';
import { rowSnapshot, type RowState } from './row-snapshot.js';
import { typeOf } from './type-of.js';

/** One view, for a framework to render. It never changes: when anything in it would, there is a new one. */
export interface RowView<Template> {
  /** Lasts for as long as the framework should keep what it rendered, whichever items come and go. */
  readonly id: number;
  /** What to render into. */
  readonly container: HTMLElement;
  readonly template: Template;
  readonly item: unknown;
  readonly row: Row;
  /** False while the view is idle. */
  readonly isBound: () => boolean;
  /** Takes what the template threw. The view starts afresh, under a new `id`, when it next changes. */
  readonly fail: (error: unknown) => void;
}

/** All that differs from one framework to the next. */
export interface RowRenderer<Template> {
  /** Makes these the views to render. An idle one is among them, still with its last item. */
  show(views: readonly RowView<Template>[]): void;
  /** Runs `change`, and brings the DOM up to date with it before returning. */
  flush(change: () => void): void;
  /** Makes `row.state` reactive. */
  observe?(state: RowState): RowState;
}

interface Slot<Template> {
  readonly container: HTMLElement;
  readonly type: ItemType;
  /** Absent while the view is idle. */
  binding?: Row;
  view?: RowView<Template>;
  failure?: { readonly error: unknown };
}

/**
 * Turns binding into data. The binders that it makes only note which item each view has, and the framework renders
 * all that changed in one go, before the list measures. A view that is reused is an update, never a new mount.
 */
export class RowViews<Template> {
  templates: ReadonlyMap<ItemType, Template> = new Map();
  /** The framework has let go of the list, and must not be asked to render. Changes keep. */
  released = false;
  readonly #slots = new Map<Element, Slot<Template>>();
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

  binder(type: ItemType, options?: BinderOptions): BinderOf {
    return {
      ...options,
      create: () => {
        const container = document.createElement('div');
        // The template's own root is then laid out as the child of the <binder-item>.
        container.style.display = 'contents';
        this.#slots.set(container, { container, type });
        return container;
      },
      host: (container) => this.#slots.get(container),
      bind: (item, slot: Slot<Template>, binding) => {
        slot.binding = binding;
        this.#fill(slot, item, rowSnapshot(binding, this.#renderer.observe));
      },
      unbind: (slot: Slot<Template>) => {
        slot.binding = undefined;
      },
      // Runs for each row of a batch. The first call leaves nothing for the others to do.
      flush: () => this.#changed && this.commit(),
      destroy: (slot: Slot<Template>) => {
        this.#slots.delete(slot.container);
        this.#changed = true;
        // A list that was disconnected destroys its views outside of any pass.
        queueMicrotask(() => this.#changed && this.commit());
      },
    };
  }

  /** Renders, at once, whatever has changed. */
  commit(): void {
    if (this.released) return;
    this.#catchUp();
    if (this.#changed) this.#renderer.flush(() => this.#show());
  }

  /** For the end of a pass, which has dropped what does not matter: a view whose item has left may well throw. */
  reportFailures(): void {
    if (this.#context.items.ready) return;
    for (const row of this.#context.rows) {
      const failure = this.#slotOf(row)?.failure;
      if (failure) this.#context.report('the row template', failure.error, row);
    }
  }

  /** Brings new templates to the rows, as part of the framework's own update. */
  templatesChanged(): void {
    // A new template may depend on the new items, and fail on an old one, so it waits for the pass that is coming.
    if (this.#list.isUpdatePending) this.#catchUpTextField();
    else this.#catchUp();
    if (this.#changed) this.#show();
  }

  #show(): void {
    this.#changed = false;
    this.#renderer.show([...this.#slots.values()].flatMap(({ view }) => view ?? []));
  }

  /** An index and a template can both change without a rebind. */
  #catchUp(): void {
    for (const row of this.#context.rows) {
      const slot = this.#slotOf(row);
      if (!slot?.binding || !slot.view) continue;
      const { binding, view, type } = slot;
      if (view.row.index !== binding.index) this.#fill(slot, view.item, rowSnapshot(binding, this.#renderer.observe));
      else if (view.template !== (this.templates.get(type) ?? view.template)) this.#fill(slot, view.item, view.row);
    }
  }

  /** A controlled field whose value comes back after its input event has ended loses its caret, so it cannot wait. */
  #catchUpTextField(): void {
    const { items, pager } = this.#list;
    const focused = (this.#list.getRootNode() as Document).activeElement;
    const row = focused?.matches('input, textarea') ? this.#context.rowOf(focused) : undefined;
    const slot = row && this.#slotOf(row);
    if (!row || !slot?.view) return;
    const hasKey = (item: unknown): boolean => item != null && this.#context.keyOf(item) === row.key;
    const item = pager ? row.item : hasKey(items[row.index]) ? items[row.index] : items.find(hasKey);
    if (item === undefined || typeOf(this.#list, item) !== typeOf(this.#list, row.item)) return;
    const isNew = item !== slot.view.item || slot.view.template !== this.templates.get(slot.type);
    if (isNew) this.#fill(slot, item, slot.view.row);
  }

  #slotOf(row: ListRow): Slot<Template> | undefined {
    return this.#slots.get(row.element.firstElementChild!);
  }

  #fill(slot: Slot<Template>, item: unknown, row: Row): void {
    const { container, view, failure } = slot;
    slot.view = {
      id: view && !failure ? view.id : ++this.#lastId,
      container,
      template: this.templates.get(slot.type) ?? view!.template,
      item,
      row,
      isBound: () => !!slot.binding,
      fail: (error) => this.#fail(slot, error),
    };
    slot.failure = undefined;
    this.#changed = true;
  }

  #fail(slot: Slot<Template>, error: unknown): void {
    slot.failure = { error };
    this.#context.requestPass();
  }
}
