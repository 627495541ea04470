import { expect } from '../contract/expect.js';
import type { Binder, BinderOptions } from '../contract/binder.js';

interface MaybeLitElement extends HTMLElement {
  requestUpdate?(): void;
  performUpdate?(): void;
}

/**
 * Makes a binder whose view is the custom element `tag`, which gets each item in `property`. A Lit element is rendered
 * before it is measured, and again after `list.refresh()`.
 */
export function elementBinder<Model = unknown>(
  tag: string,
  property = 'item',
  options: NoInfer<BinderOptions<Model, HTMLElement, unknown>> = {},
): Binder<Model> {
  expect(tag && typeof tag === 'string', "elementBinder's tag", 'a tag name', tag);
  expect(property && typeof property === 'string', "elementBinder's property", 'a property name', property);
  return {
    ...options,
    create: () => document.createElement(tag),
    bind(model, view: MaybeLitElement): void {
      Reflect.set(view, property, model);
      // After `refresh()` the item is the same object, so Lit would not render again unless asked.
      view.requestUpdate?.();
    },
    flush: (view: MaybeLitElement) => view.performUpdate?.(),
  };
}
