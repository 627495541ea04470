import type { SavedState } from '../contract/saved-state.js';
import type { AnimationOptions } from '../extensions/animation/animate-items.js';
import type { Messages } from '../extensions/common/messages.js';
import { changeSelection } from '../extensions/selection/change-selection.js';
import { toKeySet } from '../extensions/selection/key-set.js';
import { selectableRange } from '../extensions/selection/selectable.js';
import type { SwipeDirection } from '../extensions/swipe/swiped-row.js';
import type { Pager } from '../paging/index.js';
import { emit } from '../recycler/emit.js';
import { stateOf, targetOf } from '../recycler/saved-state.js';
import { BinderListCore, type EditOptions } from './binder-list-core.js';
import type { BinderListEventMap } from './event-map.js';
import { Features } from './features.js';
import type { TypedListeners } from './listener-types.js';
import { amount, callback, choice, flag, options, pagerSetting, tokens } from './settings.js';
import { upcomingItems } from './upcoming-items.js';

// A list that a `/core` adapter made may get the features later, and cannot get `#private` fields that way.
// Symbols keep the state apart from an app's own properties all the same.
const FEATURES = Symbol('features');
const SELECTED = Symbol('selected keys');

/**
 * A recycling list with every feature. All that it adds to its core is wiring from properties to extensions.
 *
 * @tagname binder-list
 * @slot - `<template>` children, which register themselves as binders. The list puts its rows here too.
 * @slot loading - Shown in place of the rows while a pager's first items load.
 * @slot error - Shown in place of the rows when a pager's first items failed to load.
 * @slot swipe-start - Shown behind a row that is swiped towards the start.
 * @slot swipe-end - Shown behind a row that is swiped towards the end.
 * @csspart load-state - The default row for loading, for an error, and for the button that loads more.
 * @csspart spinner - In the load-state row.
 * @csspart load-message - In the load-state row.
 * @csspart load-button - In the load-state row: Retry, or Load more.
 * @cssprop --binder-list-placeholder-size - The size of a default placeholder. Without it, the size of the rows seen so far.
 * @cssprop --binder-list-placeholder-color - The colour of a default placeholder.
 * @csspart refresh-indicator - Follows a pull. It is also the part `pulling`, `refreshing` or `failed`.
 * @fires {CustomEvent<WaitUntilDetail>} load-more - A list that `hasMore` is near its end. `waitUntil(promise)` drives the loading and error rows.
 * @fires {CustomEvent<CombinedLoadStates>} load-state-change - The pager's load states changed.
 * @fires {CustomEvent<SelectionChangeDetail>} selection-change - The selection changed, other than by assigning `selectedKeys`.
 * @fires {CustomEvent<ItemMoveDetail>} item-move - A row was dropped in another place. By default the list takes `items`, or edits an `editable` pager.
 * @fires {CustomEvent<ItemTransferDetail>} item-transfer - With `transferItems()`: a row of another list was dropped here. By default both lists take their `items`.
 * @fires {CustomEvent<ExpandedChangeDetail>} expanded-change - With `treeItems()`: a node was opened or closed.
 * @fires {CustomEvent<ItemSwipeDetail>} item-swipe - A row was swiped away. By default the list takes `items`, or edits an `editable` pager.
 * @fires {CustomEvent<GestureDetail>} gesture-start - The user began to move or swipe a row, by pointer or by keys.
 * @fires {CustomEvent<GestureEndDetail>} gesture-end - Comes once after each `gesture-start`, however the gesture ended.
 * @fires {CustomEvent<null>} animations-end - The last item animation of an `animated` list is over.
 * @fires {CustomEvent<FilterChangeDetail>} filter-change - A filter that runs in slices began or finished.
 * @fires {CustomEvent<WaitUntilDetail>} refresh-request - The list was pulled. `waitUntil(promise)` keeps the indicator. By default a pager is refreshed.
 * @cssprop --binder-list-swipe-progress - Set by the list on a swiped row and behind it: from 0 to 1, where a release completes the swipe.
 * @cssprop --binder-list-depth - Set by `treeItems()` on each row: 0 for a root, 1 for its children, and so on.
 * @cssprop --binder-list-pull-progress - Set by the list on the refresh indicator: from 0 to 1.5, and a release refreshes from 1.
 * @cssprop [--binder-list-accent=#2f6fde] - The focus ring, checkboxes, the refresh indicator and the tint of selected rows.
 * @cssprop --binder-list-selected-background - Behind a selected row.
 * @cssprop [--binder-list-background=Canvas] - Behind a sticky header, a dragged row, and the refresh indicator.
 * @cssprop [--binder-list-sticky-offset=0px] - How far from the viewport's start sticky headers are pinned.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an element found by its tag can hold any items
export class BinderList<Item = any> extends BinderListCore<Item> {
  static {
    this.defineSettings({
      filter: callback,
      layout: choice('layout', ['list', 'grid', 'masonry', 'pages']),
      columns: amount('columns', 'count'),
      minColumnSize: amount('min-column-size', 'length'),
      scroller: choice('scroller', ['self', 'ancestor']),
      stickyHeader: flag('sticky-header'),
      animated: flag('animated'),
      animation: options,
      pager: pagerSetting,
      hasMore: flag('has-more'),
      loadMore: choice('load-more', ['auto', 'button']),
      messages: options,
      selection: choice('selection', ['none', 'single', 'multiple']),
      checkboxes: flag('checkboxes'),
      canSelect: callback,
      textOf: callback,
      reorderable: flag('reorderable'),
      canMove: callback,
      canDrop: callback,
      swipe: tokens('swipe', ['start', 'end']),
      canSwipe: callback,
      pullToRefresh: flag('pull-to-refresh'),
      refreshing: flag('refreshing'),
    });
  }

  /** Shows only the items that pass. Indices everywhere count shown items. */
  declare filter?: (item: Item) => unknown;
  /**
   * How the items are arranged. `pages` shows one snapped item per viewport.
   * @attr layout
   * @default 'list'
   */
  declare layout: 'list' | 'grid' | 'masonry' | 'pages';
  /**
   * The lanes of a grid or masonry: 2 unless this or `minColumnSize` is set. With both, it is the most there may be.
   * @attr columns
   */
  declare columns?: number;
  /**
   * Makes as many lanes as fit at this many px each.
   * @attr min-column-size
   */
  declare minColumnSize?: number;
  /**
   * With `ancestor`, the list grows with its content, and follows the nearest scrolling ancestor or the window.
   * @attr scroller
   * @default 'self'
   */
  declare scroller: 'self' | 'ancestor';
  /**
   * Pins the `header` slot at the start of the viewport.
   * @attr sticky-header
   * @default false
   */
  declare stickyHeader: boolean;
  /**
   * Animates rows that are added, removed, moved or changed.
   * @attr animated
   * @default false
   */
  declare animated: boolean;
  /** The durations, easing and animator of an `animated` list. */
  declare animation?: AnimationOptions<Item>;
  /** Loads the items page by page, in place of `items`. */
  declare pager?: Pager<Item>;
  /**
   * Asks for more items near the end with `load-more`, without a pager.
   * @attr has-more
   * @default false
   */
  declare hasMore: boolean;
  /**
   * Whether `hasMore` asks by itself, or shows a button.
   * @attr load-more
   * @default 'auto'
   */
  declare loadMore: 'auto' | 'button';
  /** Replaces any of the strings that the list shows or announces. */
  declare messages?: Partial<Messages>;
  /**
   * How many items the user can select.
   * @attr selection
   * @default 'none'
   */
  declare selection: 'none' | 'single' | 'multiple';
  /**
   * Draws a checkbox in each row that can be selected, and makes every click or tap toggle its row.
   * @attr checkboxes
   * @default false
   */
  declare checkboxes: boolean;
  /** Whether the user may select an item. */
  declare canSelect?: (item: Item, index: number) => unknown;
  /** What an item is called, for type-ahead and announcements. Defaults to its `label`, `name`, `title` or `text`. */
  declare textOf?: (item: Item) => string;
  /**
   * Lets the user move items by dragging or with keys; by `[data-drag-handle]` where a row has one. A pager must be
   * `editable`.
   * @attr reorderable
   * @default false
   */
  declare reorderable: boolean;
  /** Whether the user may move an item. */
  declare canMove?: (item: Item, index: number) => unknown;
  /** Whether `item` may take the place of `target`, which is at index `to`. */
  declare canDrop?: (item: Item, target: Item, to: number) => unknown;
  /**
   * Which ways rows can be swiped away: any of `start` and `end`, with a space between.
   * @attr swipe
   * @default ''
   */
  declare swipe: string;
  /** Whether the user may swipe an item in a direction. */
  declare canSwipe?: (item: Item, direction: SwipeDirection) => unknown;
  /**
   * Sends `refresh-request` when a finger pulls the list beyond its start.
   * @attr pull-to-refresh
   * @default false
   */
  declare pullToRefresh: boolean;
  /**
   * Shows the refresh indicator, with or without `pullToRefresh`. The list never changes it.
   * @attr refreshing
   * @default false
   */
  declare refreshing: boolean;
  /** @ignore */
  declare addEventListener: TypedListeners<BinderListEventMap<Item>>;
  /** @ignore */
  declare removeEventListener: TypedListeners<BinderListEventMap<Item>>;

  /** @internal */
  declare private [FEATURES]: Features<Item>;
  /** @internal */
  declare private [SELECTED]: ReadonlySet<unknown>;

  constructor() {
    super();
    BinderList.addFeatures(this);
  }

  /** @internal Sets up all that this class adds to its core. */
  static addFeatures<Item>(list: BinderList<Item>): void {
    list[FEATURES] = new Features(list);
    list[SELECTED] = new Set();
    // The first update finds the templates that exist by then. This listener finds those that are added later.
    const { content } = list.recycler.frame;
    content.addEventListener('slotchange', () => list.hasUpdated && list[FEATURES].followTemplates());
    list.adoptEarlyValues(BinderList.prototype);
  }

  /** The keys of the selected items. Assign any iterable; that sends no `selection-change`. */
  get selectedKeys(): ReadonlySet<unknown> {
    return this[SELECTED];
  }

  set selectedKeys(keys: Iterable<unknown> | null | undefined) {
    if (keys === this[SELECTED]) return;
    this[SELECTED] = toKeySet(keys, this[SELECTED]);
    this.requestUpdate();
  }

  /** Removes `count` items from `index` on, or as many as there are, and deselects them. */
  override removeItems(index: number, count = 1, options?: EditOptions): void {
    this.configure();
    const { recycler } = this;
    const before = recycler.items.present();
    super.removeItems(index, count, options);
    if (!this[SELECTED].size) return;
    const removed = Array.from({ length: Math.min(count, before.length - index) }, (_, at) => before.peek(index + at));
    const keyOf = recycler.items.keyReader(before);
    select(
      this,
      [],
      removed.filter((item) => item != null).map((item) => keyOf(item)),
    );
  }

  /** Selects every shown item that `canSelect` allows, and sends `selection-change`. It needs `selection="multiple"`. */
  selectAll(): void {
    if (this.selection !== 'multiple') return;
    this.configure();
    select(this, selectableRange(upcomingItems(this, this.recycler), this, 0, Infinity).keys, []);
  }

  /** Deselects everything, and sends `selection-change`. */
  clearSelection(): void {
    select(this, [], this[SELECTED]);
  }

  /** Focuses the active row where rows take the focus, and otherwise the list. */
  override focus(options?: FocusOptions): void {
    // A list that was shown a moment ago, as in a dialog, has no rows to focus until it has had a pass.
    if (this.recycler.scene.viewport.isHidden) this.requestUpdate();
    this.performUpdate();
    const row = this.querySelector<HTMLElement>(':scope > binder-item[tabindex="0"]');
    if (row) row.focus(options);
    else super.focus(options);
  }

  /** Where the list is scrolled to, as a value that JSON can hold. */
  saveState(): SavedState {
    this.performUpdate();
    const { scene, requests, run } = this.recycler;
    // A scroll in this same task has not been reported yet.
    if (!requests.pending) run({ kind: 'scroll' });
    return stateOf(scene, requests.pending);
  }

  /**
   * Brings back the same item at the same offset, once there are items. Resolves `true` on arrival, and `false` when
   * interrupted or when there is no state to restore. A state that cannot be read is reported as `binder-error`.
   */
  async restoreState(state: SavedState | null | undefined): Promise<boolean> {
    try {
      return state != null && this.recycler.requests.scrollTo(targetOf(state));
    } catch (error) {
      this.recycler.errors.report('restoreState()', error);
      return false;
    }
  }

  /** @internal */
  protected override configure(): void {
    super.configure();
    this[FEATURES].update();
    if (this.filter && this.pager) {
      this.recycler.errors.report(
        'filter',
        'it has no effect on a pager. Assign pager.filter(test) to list.pager instead.',
      );
    }
  }

  /** @internal */
  protected override settingChanged(name: string): void {
    super.settingChanged(name);
    this[FEATURES].noteSettingChange();
    if (name === 'filter') this.recycler.items.invalidate();
  }
}

function select<Item>(
  list: BinderList<Item>,
  added: readonly unknown[],
  removed: readonly unknown[] | ReadonlySet<unknown>,
): void {
  changeSelection(
    { emit: (type, detail) => emit(list, type, detail), requestPass: () => list.requestUpdate() },
    list,
    added,
    removed,
  );
}
