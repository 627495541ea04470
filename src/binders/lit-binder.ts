import { render, type RootPart } from 'lit';
import { expectFunction } from '../contract/expect.js';
import type { Binder, BinderOptions, Row } from '../contract/binder.js';

/**
 * Makes a binder from a function that returns a Lit template. The view is a `<div>` that Lit renders into. Lit skips a
 * value that equals the previous one, so bind whatever the user can change with `live()`, and give `until()` a
 * fallback.
 */
export function litBinder<Model, Env = unknown>(
  template: (model: Model, row: Row<Model, Env>) => unknown,
  options: NoInfer<BinderOptions<Model, HTMLElement, Env>> = {},
): Binder<Model, HTMLElement, Env> {
  expectFunction("litBinder's template", template);
  const parts = new WeakMap<HTMLElement, RootPart>();
  return {
    ...options,
    create: () => document.createElement('div'),
    bind(model, view, row): void {
      const part = render(template(model, row), view);
      part.setConnected(true);
      parts.set(view, part);
    },
    // Directives such as `until` must not write an earlier item's result into an idle view.
    unbind: (view) => parts.get(view)?.setConnected(false),
  };
}
