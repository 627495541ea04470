import { emptyView, filteredItems, include, type FilteredView } from '../items/filtered-view.js';
import type { IndexedItems, ItemEdits } from '../contract/indexed-items.js';
import type { Extension } from '../contract/extension.js';
import type { ListContext } from '../contract/list-context.js';
import { runInSlices } from '../contract/run-in-slices.js';
import { traitsOf } from './accessibility/list-traits.js';
import { setAttribute } from './common/set-attribute.js';
import { WatchedReads } from './common/watched-reads.js';

/** The options of `filterItems()`. */
export interface FilterOptions<Item> {
  /** Returns whether to show an item. It is read at every update of the list, so it may change. */
  readonly filter?: (item: Item) => unknown;
}

/** The detail of `filter-change`. */
export interface FilterChangeDetail {
  /** True when the filtering has begun, and false when it is over. */
  readonly busy: boolean;
}

/** One run of one filter over one set of items. */
interface Run<Item> {
  /**
   * Identifies the filtered items. `edits` stays the same object when another extension wraps the items in each pass.
   */
  readonly edits: ItemEdits<Item>;
  readonly filter: FilterOptions<Item>['filter'];
  readonly controller: AbortController;
  /** Set while the run continues in later tasks. */
  ready?: Promise<void>;
}

/**
 * Shows only the items that pass a filter. A long list is filtered over several tasks, and the previous result stays on
 * screen until that is done. `<binder-list>` adds it for `filter`.
 */
export function filterItems<Item>(options: FilterOptions<Item>): Extension<Item> {
  let list: ListContext<Item>;
  let reads: WatchedReads;
  let run: Run<Item> | undefined;
  let view: FilteredView<Item> | undefined;
  let edited: { items: readonly Item[]; view: FilteredView<Item>; finishedWith: unknown } | undefined;
  /** True when this extension set the list's `aria-busy`. A value that the author set is never overwritten. */
  let markedBusy = false;
  let isBusy = false;

  function passes(item: Item, index = -1): boolean {
    try {
      return !run?.filter || !!run.filter(item);
    } catch (error) {
      list.report('filter()', error, index < 0 ? undefined : { item, index });
      return false;
    }
  }

  function start(edits: ItemEdits<Item>): Run<Item> {
    const all = list.host.items;
    const started: Run<Item> = { edits, filter: options.filter, controller: new AbortController() };
    run?.controller.abort();
    run = started;
    const known = edited?.items === all ? edited : undefined;
    edited = undefined;
    view = known?.view ?? view;
    // A filter that follows reactive state runs again after an edit, to learn what it reads for the new items.
    if (known && known.finishedWith === started.filter && !reads.isOn) return started;

    reads.forget();
    const result = emptyView(all);
    const step = (position: number): unknown => passes(all[position], position) && include(result, position);
    started.ready = runInSlices(all.length, step, started.controller.signal, reads.run)?.then(() => {
      if (started.controller.signal.aborted) return;
      started.ready = undefined;
      view = result;
      list.itemsChanged();
    });
    if (!started.ready) view = result;
    return started;
  }

  /** The items that were shown before the first run. They stay visible until that run has finished. */
  function viewOfShownItems(): FilteredView<Item> {
    const { items } = list;
    return { ...emptyView([]), shown: items.edits?.splice(0, 0, []) ?? [] };
  }

  function markBusy(busy: boolean): void {
    // The event waits until the pass is over, so that a listener sees its result and may change the filter.
    if (busy !== isBusy) queueMicrotask(() => list.emit('filter-change', { busy } satisfies FilterChangeDetail));
    isBusy = busy;
    if (!markedBusy && list.host.hasAttribute('aria-busy')) return;
    setAttribute(list.host, 'aria-busy', busy && 'true');
    markedBusy = busy;
  }

  function runAgain(): void {
    run?.controller.abort();
    run = undefined;
    list.itemsChanged();
  }

  function stop(): void {
    reads.forget();
    run?.controller.abort();
    run = undefined;
    markBusy(false);
  }

  return {
    name: 'filter',
    setUp(context): void {
      list = context;
      reads = new WatchedReads(list.host, runAgain);
      traitsOf(list.host).filterOptions = options;
    },
    present(items): IndexedItems<Item> {
      const { edits, pending } = items;
      if (traitsOf(list.host).filtersItself) return items;
      if (!edits) {
        stop();
        return items;
      }
      const { ready, filter } = run?.edits === edits && run.filter === options.filter ? run : start(edits);
      markBusy(!!ready);
      // Empty items are not wrapped, because other extensions compare the object to learn that the app has given none
      // yet.
      if (!items.length) return items;
      const shown = filteredItems((view ??= viewOfShownItems()), {
        all: list.host.items,
        keyOf: list.keyOf,
        passes: (item) => passes(item),
        onEdited: (all, result) => (edited = { items: all, view: result, finishedWith: ready ? undefined : filter }),
      });
      return { ...shown, ready, pending: pending || !!ready };
    },
    afterPass(): void {
      if (traitsOf(list.host).filtersItself) markBusy(!!options.filter && !!list.items.ready);
    },
    tearDown(): void {
      traitsOf(list.host).filterOptions = undefined;
      stop();
    },
  };
}
