import type { BinderRegistry } from '../binders/binder-registry.js';
import type { Binder, BinderOptions, Row } from '../contract/binder.js';
import { expect, expectFunction } from '../contract/expect.js';
import type { SavedState } from '../contract/saved-state.js';
import { initialState } from '../recycler/saved-state.js';
import type { BinderList } from './binder-list.js';

export interface NestedOptions<Model, Inner, Env = unknown> extends BinderOptions {
  /** The inner items of one row. */
  items(model: Model): Iterable<Inner> | null | undefined;
  /** Shared by all the inner lists, and with it their pools. */
  binders: BinderRegistry;
  /** Runs once for each new inner list, which starts out horizontal. */
  setUp?(list: BinderList<Inner>): void;
  /** Runs at each bind, for whatever else depends on the row, such as the list's label. */
  bind?(model: Model, list: BinderList<Inner>, row: Row<Model, Env>): void;
}

/** A binder whose view is a list. Each inner list gets the outer environment, and its position and selection follow the row's key. */
export function nestedBinder<Model, Inner = unknown, Env = unknown>(
  options: NestedOptions<Model, Inner, Env>,
): Binder<Model, BinderList<Inner>, Env> {
  const { items, binders, setUp, bind, ...rowOptions } = options ?? {};
  expectFunction("nestedBinder's items", items);
  expect(binders?.register, "nestedBinder's binders", 'a BinderRegistry', binders);
  // These two maps are keyed by `row.state`, because there is one such object for each item of each outer list.
  const saved = new WeakMap<object, SavedState>();
  const selections = new WeakMap<object, ReadonlySet<unknown>>();
  const lastSavedBy = new WeakMap<BinderList<Inner>, SavedState>();

  return {
    ...rowOptions,
    create(): Element {
      const list = document.createElement('binder-list') as BinderList<Inner>;
      list.binders = binders;
      list.orientation = 'horizontal';
      setUp?.(list);
      return list;
    },
    bind(model, list, row): void {
      const state = saved.get(row.state);
      list.environment = row.environment;
      list.items = items(model) ?? [];
      list.selectedKeys = selections.get(row.state);
      // A row that is only rebound is where it should be, and may be in the middle of a scroll.
      if (!state || state !== lastSavedBy.get(list)) void list.restoreState(state ?? initialState(list.anchor));
      bind?.(model, list, row);
    },
    unbind(list, row): void {
      const state = list.saveState();
      saved.set(row.state, state);
      selections.set(row.state, list.selectedKeys);
      lastSavedBy.set(list, state);
    },
    flush: (list) => list.performUpdate(),
  };
}
