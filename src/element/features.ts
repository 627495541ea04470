import { announceLog } from '../extensions/accessibility/announce-log.js';
import { feedArticles } from '../extensions/accessibility/feed-articles.js';
import { authorRoleOf, isWidget } from '../extensions/accessibility/list-traits.js';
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
import { stickyRows } from '../extensions/sticky/sticky-rows.js';
import { swipeItems, type SwipeOptions } from '../extensions/swipe/swipe-items.js';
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
  /** The binders and the role turn features on too. No event reports a change in them, so each update compares. */
  #mayHaveStickyRows = false;
  #role: string | null = null;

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
    const role = authorRoleOf(this.#list);
    const mayHaveStickyRows = this.#list.binders.values().some((match) => typeof match === 'function' || match.sticky);
    if (!this.#settingsChanged && mayHaveStickyRows === this.#mayHaveStickyRows && role === this.#role) return;
    this.#settingsChanged = false;
    this.#mayHaveStickyRows = mayHaveStickyRows;
    this.#role = role;
    this.#applySettings();
    // Turning a feature off ends its gesture, and a `gesture-end` listener may have changed a setting.
    if (this.#settingsChanged) this.update();
  }

  /** Registers the list's `<template>` children as binders. The extension is added when the first one appears. */
  followTemplates(): void {
    if (!this.#templates && hasTemplateChild(this.#list)) this.#list.use((this.#templates = childTemplates()));
    this.#templates?.sync();
  }

  #applySettings(): void {
    const list = this.#list;
    const { layout, columns, minColumnSize, pager } = list;
    const lanes = layout === 'grid' ? gridLayout : layout === 'masonry' ? masonryLayout : undefined;
    this.#set('lanes', lanes, () => ({ layout: lanes!({ columns, minColumnSize }) }), [layout, columns, minColumnSize]);
    this.#set('pages', layout === 'pages', snapPages);
    this.#set('ancestor', list.scroller === 'ancestor', ancestorScroller);
    this.#set('position', list.scroller === 'ancestor', keepPosition);
    this.#set('print', list.scroller === 'ancestor', printAll);
    this.#set('sticky', this.#mayHaveStickyRows, stickyRows);
    this.#set('animation', list.animated, () => animateItems(list));
    this.#set('filter', list.filter, () => filterItems(list));
    this.#set('pager', pager, () => pagedItems(list), [pager]);
    this.#set('more', list.hasMore && !pager, () => loadMore(list));

    const selects = list.selection !== 'none';
    const reorders = list.reorderable && (!pager || pager.linkToList().owner);
    this.#set('selection', selects, () => selectItems(list), [list.selection, list.checkboxes]);
    this.#set('keyboard', selects || reorders || list.swipe || isWidget(this.#role), () => keyboardNavigation(list));
    this.#set('reorder', reorders, () => reorderItems(list));
    this.#set('swipe', list.swipe, () => swipeItems(list));
    this.#set('pull', list.pullToRefresh || list.refreshing, () => pullToRefresh(list));
    this.#set('feed', this.#role === 'feed', () => feedArticles(list));
    this.#set('log', this.#role === 'log', () => announceLog(list));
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
