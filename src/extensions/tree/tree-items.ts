import { expect, expectFunction } from '../../contract/expect.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { liveRegionFor } from '../accessibility/announce.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { focusedRow } from '../common/live-rows.js';
import { styleTree } from '../common/style-tree.js';
import type { ChildOptions } from './child-store.js';
import { notePlace } from './closing-place.js';
import { Expansion } from './expansion.js';
import { HeldRows } from './held-rows.js';
import { KeptInView } from './kept-in-view.js';
import { listenToTree } from './tree-input.js';
import { TreeModel } from './tree-model.js';
import { NOTICE_STYLES, TreeRows } from './tree-rows.js';

/** The options of `treeItems()`. */
export interface TreeOptions<Item> extends ChildOptions<Item> {
  /** The keys of the nodes that start open. */
  readonly expanded?: Iterable<unknown>;
}

/** The extension that `treeItems()` returns, through which the app opens and closes nodes. */
export interface Tree<Item = unknown> extends Extension<Item> {
  /**
   * The keys of the open nodes, as a new set after each change. Assign any iterable; that sends no `expanded-change`.
   */
  get expandedKeys(): ReadonlySet<unknown>;
  set expandedKeys(keys: Iterable<unknown> | null | undefined);
  /**
   * Opens the node with a key, whether or not it is shown. Its ancestors stay as they are. Children that failed to load
   * are asked for again.
   */
  expand(key: unknown): void;
  /** Closes the node with a key, whether or not it is shown. */
  collapse(key: unknown): void;
}

/** The detail of `expanded-change`. */
export interface ExpandedChangeDetail<Key = unknown> {
  /** The node's key. */
  readonly key: Key;
  /** Whether the node is now open. */
  readonly expanded: boolean;
}

/**
 * Shows the list's items as the roots of a tree whose nodes open and close. Every node needs a key that is unique in
 * the whole tree. On `BinderListCore`, the keyboard needs `keyboardNavigation()` too.
 */
export function treeItems<Item>(options: TreeOptions<Item>): Tree<Item> {
  expect(options && typeof options === 'object', 'the options of treeItems()', 'an object', options);
  expectFunction('childrenOf', options.childrenOf);
  if (options.hasChildren != null) expectFunction('hasChildren', options.hasChildren);
  const expansion = new Expansion();
  expansion.assign(options.expanded, 'expanded');
  let list: ListContext<Item>;
  /** Absent while no list uses the extension. */
  let model: TreeModel<Item> | undefined;
  let rows: TreeRows<Item>;
  let held: HeldRows<Item>;
  let kept: KeptInView<Item>;
  let keepPlace: ReturnType<typeof notePlace<Item>> | undefined;

  function setOpen(key: unknown, expanded: boolean): void {
    if (!model) return expansion.set(key, expanded);
    if (model.setOpen(key, expanded)) tellOfChange(key, expanded);
  }

  function tellOfChange(key: unknown, expanded: boolean): void {
    if (expanded && focusedRow(list)?.key === key) held.hold();
    // A binder may show whether its node is open.
    for (const row of list.rows) if (row.key === key) list.rebind(row);
    list.emit('expanded-change', { key, expanded } satisfies ExpandedChangeDetail);
  }

  function openSiblings(row: ListRow<Item>): void {
    kept.keep(row);
    const parents = rows.outline.siblingsOf(row.index).filter((item) => item != null && model!.store.isParent(item));
    // All are opened before the first event, or a listener that reads `expandedKeys` would have it copied for each.
    const opened = parents.map((item) => list.keyOf(item)).filter((key) => model!.setOpen(key, true));
    for (const key of opened) if (expansion.has(key)) tellOfChange(key, true);
  }

  return {
    name: 'tree',
    get expandedKeys(): ReadonlySet<unknown> {
      return expansion.keys;
    },
    set expandedKeys(keys: Iterable<unknown> | null | undefined) {
      expansion.assign(keys, 'expandedKeys');
      model?.invalidate();
      if (model) for (const row of list.rows) list.rebind(row);
    },
    expand: (key) => setOpen(key, true),
    collapse: (key) => setOpen(key, false),

    setUp(context): void {
      list = context;
      model = new TreeModel(list, options, expansion);
      rows = new TreeRows(list, model.store);
      held = new HeldRows(list);
      kept = new KeptInView(list);
      Object.assign(traitsOf(list.host), { neededRole: 'tree', filtersItself: true });
      listenToTree(list, rows, {
        open: ({ key }) => setOpen(key, true),
        close: ({ key }) => setOpen(key, false),
        openSiblings,
      });
      const { host, signal } = list;
      host.addEventListener('keydown', () => model!.hurry(), { signal, capture: true });
      host.addEventListener('focusin', () => liveRegionFor(host), { signal });
    },
    connected(signal): void {
      signal.addEventListener('abort', styleTree(list.host, NOTICE_STYLES));
    },
    present: (items) => model!.present(items),
    beforePass({ itemsChanged }): void {
      if (!itemsChanged) return;
      keepPlace = notePlace(list, rows.outline);
      kept.beforeChange();
      rows.outline = model!.latest;
    },
    seek: ({ isPlaced }) => (isPlaced ? undefined : model!.outlook),
    rowAttached: (row) => rows.label(row),
    rowDetached: (row) => rows.unlabel(row),
    retains: (row) => held.has(row),
    afterPass({ reachedScrollTarget }): void {
      if (list.items.length && !list.items.placeOf)
        list.report('treeItems()', 'its roots must be in items. A pager cannot hold a tree.');
      for (const row of list.rows) rows.label(row);
      keepPlace?.(rows.outline, !reachedScrollTarget);
      keepPlace = undefined;
      kept.afterPass();
    },
    tearDown(): void {
      Object.assign(traitsOf(list.host), { neededRole: undefined, filtersItself: false });
      model = undefined;
    },
  };
}
