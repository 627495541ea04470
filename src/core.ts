export { BinderRegistry } from './binders/binder-registry.js';
export { BinderListCore } from './element/binder-list-core.js';

export type { Binder, BinderOptions, BinderSelector, ItemType, Row } from './binders/binder.js';
export type { Cell, IndexRange, Interval, Layout, LayoutSpace, Placement } from './geometry/layout.js';
export type { IndexedItems, ItemEdits } from './items/indexed-items.js';
export type {
  BinderErrorDetail,
  BinderListCoreEventMap,
  ItemActionDetail,
  ItemClickDetail,
  ItemDetail,
  ItemsChangeDetail,
} from './recycler/events.js';
export type { Extension, ListContext, ListRow, ListViewport, Pass, Scrollport } from './recycler/extension.js';
export type { ScrollOptions } from './recycler/scroll-requests.js';
