import type { BinderRegistry } from '../binders/binder-registry.js';
import type { Binder, BinderOptions, Row } from '../contract/binder.js';
import { expect, expectFunction } from '../contract/expect.js';
import { toArray } from '../items/to-array.js';
import type { Pager } from '../paging/index.js';
import { RowStates } from '../recycler/rows/row-states.js';
import type { BinderList } from './binder-list.js';
import { InnerList, type Contents } from './inner-list.js';

/** The options of `nestedBinder()`. The binder options apply to the outer row. */
export interface NestedOptions<Model, Inner, Env = unknown> extends BinderOptions {
  /** Returns the inner items of one outer item. */
  items(model: Model): Iterable<Inner> | null | undefined;
  /** The registry of all the inner lists, which therefore share their idle views. */
  binders: BinderRegistry;
  /** Called once for each new inner list, to set its properties. An inner list starts out horizontal. */
  setUp?(list: BinderList<Inner>): void;
  /** Called at each bind, to set whatever else depends on the outer item, such as the list's label. */
  bind?(model: Model, list: BinderList<Inner>, row: Row<Model, Env>): void;
}

/** The options of `nestedBinder()` for inner lists that load their items with a pager. */
interface PagedNestedOptions<Model, Inner, Env> extends Omit<NestedOptions<Model, Inner, Env>, 'items'> {
  /**
   * Returns the pager of one outer item. If it creates a new pager at each call, the first one for the item's key is
   * kept.
   */
  pager(model: Model): Pager<Inner>;
  /** It must be left out, since `pager` takes its place. */
  items?: undefined;
}

/**
 * Makes a binder whose view is another `<binder-list>`. Each inner list gets the outer list's environment. Its scroll
 * position, selection, pager and row states are kept for each outer item, by its key.
 * @shownAs nestedBinder<Model, Inner, Env>(options: NestedOptions | PagedNestedOptions): Binder<Model, BinderList<Inner>, Env>
 */
export function nestedBinder<Model, Inner = unknown, Env = unknown>(
  options: (NestedOptions<Model, Inner, Env> & { pager?: undefined }) | PagedNestedOptions<Model, Inner, Env>,
): Binder<Model, BinderList<Inner>, Env> {
  const { items, pager, binders, setUp, bind, ...rowOptions } = options ?? {};
  if (pager == null) expect(typeof items === 'function', "nestedBinder's items or pager", 'a function', items);
  else {
    expectFunction("nestedBinder's pager", pager);
    expect(items == null, "nestedBinder's items", 'left out when there is a pager', items);
  }
  expect(binders?.register, "nestedBinder's binders", 'a BinderRegistry', binders);
  // The key is `row.state`, because there is one such object for each item of each outer list, and it goes with the item.
  const contentsByItem = new WeakMap<object, Contents<Inner>>();
  const innerLists = new WeakMap<BinderList<Inner>, InnerList<Inner>>();

  function contentsOf(model: Model, state: object): Contents<Inner> {
    const kept = contentsByItem.get(state);
    const chosen = pager && choosePager(() => pager(model), kept?.pager);
    if (kept && kept.pager === chosen) return kept;
    // As in any list that gets another pager, the position starts over, and what goes by key stays.
    const contents = { states: kept?.states ?? new RowStates(), selectedKeys: kept?.selectedKeys, pager: chosen };
    contentsByItem.set(state, contents);
    return contents;
  }

  return {
    ...rowOptions,
    create(): Element {
      const list = document.createElement('binder-list') as BinderList<Inner>;
      list.binders = binders;
      list.orientation = 'horizontal';
      innerLists.set(list, new InnerList(list));
      setUp?.(list);
      return list;
    },
    bind(model, list, row): void {
      const contents = contentsOf(model, row.state);
      innerLists.get(list)!.bind(contents, items && toArray(items(model), 'items'));
      list.environment = row.environment;
      bind?.(model, list, row);
    },
    unbind: (list) => innerLists.get(list)!.unbind(),
    flush: (list) => list.performUpdate(),
    destroy(list): void {
      innerLists.get(list)!.destroy();
      // Like any other member of a binder, one that is among the options is passed on.
      (rowOptions as Partial<Binder<Model, BinderList<Inner>>>).destroy?.(list);
    },
  };
}

/**
 * Tells an item that has another pager from a function that makes one at each call, by calling it twice. A pager loads
 * nothing until a list shows it, so the spare ones cost no request.
 */
function choosePager<Item>(getPager: () => Pager<Item>, kept: Pager<Item> | undefined): Pager<Item> {
  const ask = (): Pager<Item> => {
    const pager = getPager();
    expect(
      typeof pager?.subscribe === 'function' && pager.loadStates,
      "the result of nestedBinder's pager",
      'a Pager',
      pager,
    );
    return pager;
  };
  const first = ask();
  if (!kept || first === kept) return first;
  const second = ask();
  // A transform such as `shelf.pager.map(...)` is new at each call too, but shares the loader of the item's own pager.
  const hasOtherBase = loaderOf(first) === loaderOf(second) && loaderOf(first) !== loaderOf(kept);
  return first === second || hasOtherBase ? first : kept;
}

function loaderOf(pager: Pager): unknown {
  return pager['presenter']().loader;
}
