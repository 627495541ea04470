import { BinderList } from './element/binder-list.js';
import { defineWholeList } from './element/tag/define.js';

export * from './core.js';
export * from './extensions.js';
export { BinderList };
export type { BinderListEventMap } from './element/event-map.js';
export { nestedBinder, type NestedOptions } from './element/nested-binder.js';

defineWholeList(BinderList);

declare global {
  interface HTMLElementTagNameMap {
    'binder-list': BinderList;
  }
}
