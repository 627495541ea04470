export { BinderRegistry } from './binders/binder-registry.js';
export { BinderListCore } from './element/binder-list-core.js';

export type { Binder, BinderOptions, BinderSelector, ItemType, Row } from './contract/binder.js';
export type { Cell, IndexRange, Interval, Layout, LayoutSpace, Placement } from './contract/layout.js';
export type { IndexedItems, ItemEdits, PlaceAmongSiblings } from './contract/indexed-items.js';
export type {
  BinderErrorDetail,
  BinderListCoreEventMap,
  ItemActionDetail,
  ItemClickDetail,
  ItemDetail,
  ItemsChangeDetail,
} from './contract/events.js';
export type { EditOptions } from './element/binder-list-core.js';
export type { GestureOptions } from './contract/list-host.js';
export type { Extension, Pass, Scrollport, Search } from './contract/extension.js';
export type { ListContext, ListRow, ListViewport } from './contract/list-context.js';
export type { SavedState } from './contract/saved-state.js';
export type { ScrollOptions } from './contract/scroll-options.js';
