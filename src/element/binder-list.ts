import { isSameKey } from '../contract/is-same-key.js';
import { traitsOf } from '../extensions/accessibility/list-traits.js';
import { focusEmptyList } from '../extensions/keyboard/focus-empty-list.js';
import type { KeySet } from '../contract/keys.js';
import type { SavedState } from '../contract/saved-state.js';
import type { AnimationOptions } from '../extensions/animation/animate-items.js';
import type { Messages } from '../extensions/common/messages.js';
import { announceCount } from '../extensions/selection/announce-count.js';
import { changeSelection } from '../extensions/selection/change-selection.js';
import { toKeySet } from '../extensions/selection/key-set.js';
import { selectAll } from '../extensions/selection/select-all.js';
import { selectedIndices } from '../extensions/selection/selectable.js';
import type { SwipeDirection } from '../extensions/swipe/swiped-row.js';
import type { Pager } from '../paging/index.js';
import { emit } from '../recycler/emit.js';
import { targetOf } from '../recycler/saved-state.js';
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
 * The class of `<binder-list>`, a recycling list with every feature. It extends `BinderListCore` with properties that
 * each turn a built-in extension on.
 *
 * @tagname binder-list
 * @attr {boolean} receiving - Set by `transferItems()` on the list that would receive the row that is being moved.
 * @slot - `<template>` children, which register themselves as binders. The list puts its rows here too.
 * @slot loading - Shown in place of the rows while the first items load, from a pager or through `load-more`.
 * @slot error - Shown in place of the rows when the first items have failed to load.
 * @slot swipe-start - Shown behind a row that is swiped towards the start.
 * @slot swipe-end - Shown behind a row that is swiped towards the end.
 * @csspart load-state - The built-in row that shows a load in progress, a failed load, or the Load more button.
 * @csspart spinner - The spinner in the `load-state` part.
 * @csspart load-message - The text in the `load-state` part.
 * @csspart load-button - The Retry or Load more button in the `load-state` part.
 * @cssprop --binder-list-placeholder-size - The size of a built-in placeholder. By default it is the typical size of the rows seen so far.
 * @cssprop --binder-list-placeholder-color - The colour of a built-in placeholder.
 * @csspart refresh-indicator - The pull-to-refresh indicator. Depending on its state, it is also the part `pulling`, `refreshing` or `failed`.
 * @fires {CustomEvent<WaitUntilDetail>} load-more - A list with `hasMore` is within a viewport of its end (its start, with `anchor="end"`), its Load more button was pressed, or it is restoring a position. Load the next items, and assign a longer `items`.
 * @fires {CustomEvent<CombinedLoadStates>} load-state-change - The `loadStates` of the list's pager have changed.
 * @fires {CustomEvent<SelectionChangeDetail>} selection-change - The selection has changed, other than by an assignment to `selectedKeys`.
 * @fires {CustomEvent<ItemMoveDetail>} item-move - The user has dropped a row in another place. It is sent once, at the drop. Default action: the list assigns `detail.items` to its `items`, or edits an `editable` pager.
 * @fires {CustomEvent<ItemTransferDetail>} item-transfer - With `transferItems()`, the user has dropped a row of another list in this one. It is sent on the list that receives the row. Default action: both lists assign their new `items`, or edit their `editable` pagers.
 * @fires {CustomEvent<ExpandedChangeDetail>} expanded-change - With `treeItems()`, a node was opened or closed, other than by an assignment to `expandedKeys`.
 * @fires {CustomEvent<ItemSwipeDetail>} item-swipe - The user has swiped a row away, and it has slid out. Delete sends it for each selected row. If its item is still in the list afterwards, the row springs back. Default action: the list assigns `detail.items` to its `items`, or edits an `editable` pager.
 * @fires {CustomEvent<GestureDetail>} gesture-start - The user has begun to move or swipe a row, with a pointer or the keyboard.
 * @fires {CustomEvent<GestureEndDetail>} gesture-end - A move or a swipe has ended or was cancelled. It is sent exactly once for each `gesture-start`, after any `item-move` or `item-swipe`.
 * @fires {CustomEvent<null>} animations-end - The last running row animation of an `animated` list has finished or was cancelled.
 * @fires {CustomEvent<FilterChangeDetail>} filter-change - The list has begun or finished filtering so many items that it spreads the work over several tasks.
 * @fires {CustomEvent<WaitUntilDetail>} refresh-request - With `pullToRefresh`, the user has pulled the list beyond its start and let go. Default action: the list refreshes its pager, if it has one.
 * @rowAttr data-drag-handle - In a `reorderable` list, the row is dragged by this element. A click on it picks the row up.
 * @rowAttr {'start' | 'end'} data-swipe - A click on this element swipes its row that way, if `swipe` and `canSwipe` allow it.
 * @rowAttr data-expander - With `treeItems()`, a click on this element opens or closes its node, and sends no `item-click`.
 * @templateAttr {string} [data-type='*'] - The type of item that a `<template>` child of the list shows. `*` stands for all other items.
 * @templateAttr {boolean} data-sticky - Sets the `sticky` of `BinderOptions`: the rows are sticky headers.
 * @templateAttr {number | 'all'} [data-span=1] - Sets `span`: how many columns a row takes in a grid or masonry layout.
 * @templateAttr {'false'} data-recycle - Sets `recycle`: with `false`, a view is never reused for another item.
 * @templateAttr {number} data-estimated-size - Sets `estimatedSize`: a first guess at a row's size in px.
 * @cssprop --binder-list-swipe-progress - Set by the list on a swiped row and on the slot behind it. It goes from 0 to 1, at which a release completes the swipe.
 * @cssprop --binder-list-depth - Set by `treeItems()` on each row: 0 for a root, 1 for its children, and so on.
 * @cssprop --binder-list-pull-progress - Set by the list on the refresh indicator. It goes from 0 to 1.5, and a release refreshes at 1 or more.
 * @cssprop [--binder-list-accent=#2f6fde] - The colour of the focus ring, the checkboxes, the refresh indicator and the tint of selected rows.
 * @cssprop --binder-list-selected-background - The background of a selected row.
 * @cssprop [--binder-list-background=Canvas] - The background of a sticky header, a dragged row and the refresh indicator.
 * @cssprop [--binder-list-sticky-offset=0px] - How far from the viewport's start sticky headers are pinned.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an element found by its tag can hold any items
export class BinderList<Item = any, Key = unknown> extends BinderListCore<Item, Key> {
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

  /**
   * Shows only the items for which it returns a truthy value. Indices in methods and events count the shown items. With
   * a pager, use `pager.filter()` instead.
   */
  declare filter?: (item: Item) => unknown;
  /**
   * How the items are arranged. With `pages`, each item fills the viewport, and scrolling snaps to it.
   * @attr layout
   * @default 'list'
   */
  declare layout: 'list' | 'grid' | 'masonry' | 'pages';
  /**
   * The number of columns of a grid or masonry layout. It is 2 unless this or `minColumnSize` is set. With both, it is
   * the maximum.
   * @attr columns
   */
  declare columns?: number;
  /**
   * Makes as many columns as fit when each has at least this many px.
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
   * Makes a list without a pager send `load-more` when it is near its end.
   * @attr has-more
   * @default false
   */
  declare hasMore: boolean;
  /**
   * Whether a list with `hasMore` sends `load-more` by itself, or shows a button that sends it.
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
  /**
   * Returns whether the user may select an item. An item that it refuses is left out of ranges and of select all, but
   * still takes the focus.
   */
  declare canSelect?: (item: Item, index: number) => unknown;
  /**
   * Returns an item's text, for type-ahead and announcements. By default that is its `label`, `name`, `title` or `text`
   * field, or else the text of its row.
   */
  declare textOf?: (item: Item) => string;
  /**
   * Lets the user move items by dragging or with the keyboard. A row that has a `[data-drag-handle]` is dragged by
   * that. With a pager, the pager must be `editable`.
   * @attr reorderable
   * @default false
   */
  declare reorderable: boolean;
  /** Returns whether the user may pick an item up. It is asked again at the drop. */
  declare canMove?: (item: Item, index: number) => unknown;
  /**
   * Returns whether `item` may take the place of `target`, which is at index `to`. If not, the gap stays at the nearest
   * allowed place before it. There is no `target` when `transferItems()` brings a row to an empty list.
   */
  declare canDrop?: (item: Item, target: Item | undefined, to: number) => unknown;
  /**
   * Which ways rows can be swiped away: `start`, `end`, or `start end` for both.
   * @attr swipe
   * @default ''
   */
  declare swipe: string;
  /** Returns whether the user may swipe an item in a direction. */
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
  declare addEventListener: TypedListeners<BinderListEventMap<Item, Key>>;
  /** @ignore */
  declare removeEventListener: TypedListeners<BinderListEventMap<Item, Key>>;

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

  /**
   * The keys of the selected items. It starts empty, and is a new `Set` after each change. Assign any iterable: it is
   * copied, and no `selection-change` is sent.
   * @shownAs ReadonlySet<Key>
   */
  get selectedKeys(): KeySet<Key> {
    return this[SELECTED] as KeySet<Key>;
  }

  set selectedKeys(keys: Iterable<Key> | null | undefined) {
    if (keys === this[SELECTED]) return;
    this[SELECTED] = toKeySet(keys, this[SELECTED]);
    this.requestUpdate();
  }

  /**
   * The selected items that the list has now and that pass its filter, in order. Use it for an action on the selection,
   * because `selectedKeys` also holds the keys of items that are hidden or gone. It is a new array each time.
   */
  get selectedItems(): Item[] {
    if (!this[SELECTED].size) return [];
    this.configure();
    const list = upcomingItems(this, this.recycler);
    return selectedIndices(list, this[SELECTED]).map((index) => list.items.peek(index)!);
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

  /** Puts `item` in place of the one at `index`. In an array, a replaced item with another key is deselected. */
  override replaceItem(index: number, item: Item, options?: EditOptions): void {
    this.configure();
    const { items } = this.recycler;
    const before = items.present();
    const replaced = before.peek(index);
    super.replaceItem(index, item, options);
    const keyOf = items.keyReader(before);
    if (!before.edits || replaced == null || !this[SELECTED].has(keyOf(replaced))) return;
    if (item == null || !isSameKey(keyOf(item), keyOf(replaced))) select(this, [], [keyOf(replaced)]);
  }

  /**
   * Selects every loaded item that passes `filter` and `canSelect`, and sends `selection-change`. It needs
   * `selection="multiple"`.
   */
  selectAll(): void {
    if (this.selection !== 'multiple') return;
    this.configure();
    selectAll(
      () => upcomingItems(this, this.recycler),
      this,
      (keys, partial) => {
        select(this, keys, [], partial);
        if (partial) announceCount(this, this, true);
      },
    );
  }

  /** Deselects everything, and sends `selection-change`. */
  clearSelection(): void {
    select(this, [], this[SELECTED]);
  }

  /** Focuses the current row if the rows take the focus, as they do with `selection`, and otherwise the list. */
  override focus(options?: FocusOptions): void {
    // A list that was shown a moment ago, as in a dialog, has no rows to focus until it has had a pass.
    if (this.recycler.scene.viewport.isHidden) this.requestUpdate();
    this.performUpdate();
    const row = this.querySelector<HTMLElement>(':scope > binder-item[tabindex="0"]');
    // A list that waits for its first rows cannot scroll, and so would not take the focus.
    const awaitsRows = traitsOf(this).takesKeys && !this.recycler.scene.viewport.isHidden;
    if (row) row.focus(options);
    else if (awaitsRows && !this.hasAttribute('tabindex')) focusEmptyList(this);
    else super.focus(options);
  }

  /** Returns the scroll position, as a value that can be stored as JSON. */
  saveState(): SavedState {
    this.performUpdate();
    const { requests, run, position } = this.recycler;
    // A scroll in this same task has not been reported yet.
    if (!requests.pending) run({ kind: 'scroll' });
    return position();
  }

  /**
   * Scrolls back to the saved item and offset, and loads what that takes. Resolves `true` on arrival, and `false` when
   * interrupted, when a load fails or without a state. A state that cannot be read is reported as `binder-error`.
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
  removed: Iterable<unknown>,
  partial = false,
): void {
  changeSelection(
    { emit: (type, detail) => emit(list, type, detail), requestPass: () => list.requestUpdate() },
    list,
    added,
    removed,
    { partial, isNews: partial },
  );
}
