import { BinderList } from './element/binder-list.js';

export * from './core.js';
export * from './extensions.js';
export { BinderList };
export type { BinderListEventMap } from './element/event-map.js';
export { nestedBinder, type NestedOptions } from './element/nested-binder.js';

if (!customElements.get('binder-list')) customElements.define('binder-list', BinderList);

declare global {
  interface HTMLElementTagNameMap {
    'binder-list': BinderList;
  }
}
