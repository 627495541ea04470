export { composeBinders } from './binders/compose-binders.js';
export { elementBinder } from './binders/element-binder.js';
export { litBinder } from './binders/lit-binder.js';
export { templateBinder } from './binders/template-binder.js';
export { bindList, type ListBuilder } from './element/bind-list.js';

export { gridLayout } from './geometry/grid-layout.js';
export type { LaneOptions } from './geometry/lane-count.js';
export { masonryLayout } from './geometry/masonry-layout.js';

export { ancestorScroller } from './extensions/ancestor-scroller.js';
export { animateItems, type AnimationOptions } from './extensions/animate-items.js';
export { childTemplates } from './extensions/child-templates.js';
export type { Animator, RowChange } from './extensions/default-animator.js';
export { filterItems, type FilterOptions } from './extensions/filter-items.js';
export { keyboardNavigation, type KeyboardOptions } from './extensions/keyboard/keyboard-navigation.js';
export { loadMore, type LoadMoreOptions } from './extensions/load-more.js';
export type { Messages } from './extensions/messages.js';
export { pagedItems, type PagedOptions } from './extensions/paged-items.js';
export type { LoadStateItem } from './extensions/paging-events.js';
export type { SelectionChangeDetail } from './extensions/selection/change-selection.js';
export { selectItems } from './extensions/selection/select-items.js';
export type { SelectionOptions } from './extensions/selection/selector.js';
export { snapPages } from './extensions/snap-pages.js';
export { stickyRows } from './extensions/sticky-rows.js';
