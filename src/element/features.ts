import { announceLog } from '../extensions/accessibility/announce-log.js';
import { feedArticles } from '../extensions/accessibility/feed-articles.js';
import { askedRoleOf, cellRoleOf, isWidget, traitsOf } from '../extensions/accessibility/list-traits.js';
import { ancestorScroller } from '../extensions/ancestor/ancestor-scroller.js';
import { animateItems, type AnimationOptions } from '../extensions/animation/animate-items.js';
import { childTemplates } from '../extensions/child-templates.js';
import { filterItems, type FilterOptions } from '../extensions/filter-items.js';
import { keyboardNavigation, type KeyboardOptions } from '../extensions/keyboard/keyboard-navigation.js';
import { tabToFarRows } from '../extensions/keyboard/tab-to-far-rows.js';
import { loadMore, type LoadMoreOptions } from '../extensions/paging/load-more.js';
import { pagedItems, type PagedOptions } from '../extensions/paging/paged-items.js';
import { keepPosition } from '../extensions/position/keep-position.js';
import { printAll } from '../extensions/print/print-all.js';
import { pullToRefresh, type PullOptions } from '../extensions/pull-to-refresh/pull-to-refresh.js';
import type { ReorderOptions } from '../extensions/reorder/move.js';
import { reorderItems } from '../extensions/reorder/reorder-items.js';
import { selectItems } from '../extensions/selection/select-items.js';
import type { SelectionOptions } from '../extensions/selection/selector.js';
import { snapPages } from '../extensions/snap-pages.js';
import { stickyHeader } from '../extensions/sticky/sticky-header.js';
import { stickyRows } from '../extensions/sticky/sticky-rows.js';
import { swipeItems, type SwipeOptions } from '../extensions/swipe/swipe-items.js';
import { tableCells } from '../extensions/table/table-cells.js';
import { wideRows } from '../extensions/table/wide-rows.js';
import { copyRows } from '../extensions/text/copy-rows.js';
import { gridLayout } from '../geometry/grid-layout.js';
import type { LaneOptions } from '../geometry/lane-count.js';
import { masonryLayout } from '../geometry/masonry-layout.js';
import type { Extension } from '../contract/extension.js';
import type { BinderListCore } from './binder-list-core.js';

/** The element as its features see it. Its properties are the options of the extensions. */
type FeatureHost<Item> = BinderListCore<Item> &
  LaneOptions &
  FilterOptions<Item> &
  PagedOptions<Item> &
  LoadMoreOptions &
  SelectionOptions<Item> &
  KeyboardOptions<Item> &
  ReorderOptions<Item> &
  SwipeOptions<Item> &
  PullOptions & {
    readonly layout: string;
    readonly scroller: string;
    readonly animated: boolean;
    readonly animation?: AnimationOptions<Item>;
    readonly hasMore: boolean;
    readonly reorderable: boolean;
    readonly stickyHeader: boolean;
  };

interface Feature {
  readonly inputs: readonly unknown[];
  readonly remove: () => void;
}

/** Adds an extension for each feature that is on, and removes it again, so that an unused feature costs nothing. */
export class Features<Item> {
  readonly #list: FeatureHost<Item>;
  readonly #inUse = new Map<string, Feature>();
  #templates?: ReturnType<typeof childTemplates<Item>>;
  #settingsChanged = false;
  /** What else turns features on, such as binders and the role. No event reports a change, so each update compares. */
  #causes = '';

  constructor(list: FeatureHost<Item>) {
    this.#list = list;
    list.use(copyRows(list));
    list.use(tabToFarRows());
  }

  noteSettingChange(): void {
    this.#settingsChanged = true;
  }

  /** Brings the extensions in line with the settings, the children, the binders and the role. */
  update(): void {
    this.followTemplates();
    const role = askedRoleOf(this.#list);
    const mayHaveStickyRows = this.#list.binders.values().some((match) => typeof match === 'function' || match.sticky);
    const causes = `${role} ${mayHaveStickyRows} ${traitsOf(this.#list).isControlledByField}`;
    if (!this.#settingsChanged && causes === this.#causes) return;
    this.#settingsChanged = false;
    this.#causes = causes;
    this.#applySettings(role, mayHaveStickyRows);
    // Turning a feature off ends its gesture, and a `gesture-end` listener may have changed a setting.
    if (this.#settingsChanged) this.update();
  }

  /** Registers the list's `<template>` children as binders. The extension is added when the first one appears. */
  followTemplates(): void {
    if (!this.#templates && hasTemplateChild(this.#list)) this.#list.use((this.#templates = childTemplates()));
    this.#templates?.sync();
  }

  #applySettings(role: string | null, mayHaveStickyRows: boolean): void {
    const list = this.#list;
    const { layout, columns, minColumnSize, pager } = list;
    const lanes = layout === 'grid' ? gridLayout : layout === 'masonry' ? masonryLayout : undefined;
    this.#set('lanes', lanes, () => ({ layout: lanes!({ columns, minColumnSize }) }), [layout, columns, minColumnSize]);
    this.#set('pages', layout === 'pages', snapPages);
    this.#set('ancestor', list.scroller === 'ancestor', ancestorScroller);
    this.#set('position', list.scroller === 'ancestor', keepPosition);
    this.#set('print', list.scroller === 'ancestor', printAll);
    this.#set('sticky', mayHaveStickyRows, stickyRows);
    this.#set('header', list.stickyHeader, stickyHeader);
    this.#set('cells', cellRoleOf(role), tableCells);
    this.#set('wide', list.stickyHeader || cellRoleOf(role), wideRows);
    this.#set('animation', list.animated, () => animateItems(list));
    this.#set('filter', list.filter, () => filterItems(list));
    this.#set('pager', pager, () => pagedItems(list), [pager]);
    this.#set('more', list.hasMore && !pager, () => loadMore(list));

    const selects = list.selection !== 'none';
    const reorders = list.reorderable && (!pager || pager.linkToList().owner);
    this.#set('selection', selects, () => selectItems(list), [list.selection, list.checkboxes]);
    const takesKeys = selects || reorders || list.swipe || isWidget(role);
    this.#set('keyboard', takesKeys && !traitsOf(list).isControlledByField, () => keyboardNavigation(list));
    this.#set('reorder', reorders, () => reorderItems(list));
    this.#set('swipe', list.swipe, () => swipeItems(list));
    this.#set('pull', list.pullToRefresh || list.refreshing, () => pullToRefresh(list));
    this.#set('feed', role === 'feed', () => feedArticles(list));
    this.#set('log', role === 'log', () => announceLog(list));
  }

  /** Turns a feature on or off. Its extension is created again when any of `inputs` differs from last time. */
  #set(name: string, on: unknown, create: () => Extension<Item>, inputs: readonly unknown[] = []): void {
    const feature = this.#inUse.get(name);
    if (on && feature && inputs.every((input, at) => input === feature.inputs[at])) return;
    this.#inUse.delete(name);
    feature?.remove();
    if (on) this.#inUse.set(name, { inputs, remove: this.#list.use(create()) });
  }
}

function hasTemplateChild(parent: Element): boolean {
  let child = parent.firstElementChild;
  while (child && child.localName !== 'template') child = child.nextElementSibling;
  return !!child;
}
