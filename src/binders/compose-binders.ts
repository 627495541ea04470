import { expect } from '../contract/expect.js';
import type { Binder, BinderOf } from '../contract/binder.js';
import { expectBinder } from './expect-binder.js';

/** The intersection of the binders' model types (`Which` is 0) or of their environment types (`Which` is 1). */
type Needs<Parts extends readonly unknown[], Which extends 0 | 1> = Parts extends readonly [
  BinderOf<infer Model, infer Env>,
  ...infer Rest,
]
  ? [Model, Env][Which] & Needs<Rest, Which>
  : unknown;

/**
 * Combines binders into one. Their views follow each other in a `<div>`, and each is bound to the same item. The result
 * is sticky if any part is, recycles only if all parts do, and has the span of the first part that sets one.
 * @shownAs composeBinders(...parts: Binder[]): Binder
 */
export function composeBinders<Parts extends readonly BinderOf[]>(
  ...parts: Parts
): Binder<Needs<Parts, 0>, unknown[], Needs<Parts, 1>> {
  expect(parts.length, "composeBinders' arguments", 'one binder or more', undefined);
  parts.forEach((part, at) => expectBinder(part, `composeBinders' argument ${at + 1}`));

  /** A part that throws does not stop the others, so that each still gets one unbind for each bind. */
  function forEachPart(hosts: unknown[], run: (part: BinderOf, host: unknown) => void): void {
    const errors: unknown[] = [];
    parts.forEach((part, at) => {
      try {
        run(part, hosts[at]);
      } catch (error) {
        errors.push(error);
      }
    });
    if (errors.length) throw errors[0];
  }

  return {
    sticky: parts.some((part) => part.sticky),
    recycle: parts.every((part) => part.recycle !== false),
    span: parts.find((part) => part.span)?.span,
    textOf: parts.every((part) => part.textOf)
      ? (model) => parts.map((part) => part.textOf!(model)).join(' ')
      : undefined,
    create(): Element {
      const view = document.createElement('div');
      for (const part of parts) {
        const child = part.create();
        expect(child?.nodeType === Node.ELEMENT_NODE, "a part's view", 'an element', child);
        view.append(child);
      }
      return view;
    },
    host: (view) => parts.map((part, at) => (part.host ? part.host(view.children[at]) : view.children[at])),
    bind: (model, hosts, row) => forEachPart(hosts, (part, host) => part.bind(model, host, row)),
    unbind: (hosts, row) => forEachPart(hosts, (part, host) => part.unbind?.(host, row)),
    // Without these two, the list need not follow which rows are in view.
    ...(parts.some((part) => part.show || part.hide) && {
      show: (hosts, row) => forEachPart(hosts, (part, host) => part.show?.(host, row)),
      hide: (hosts, row) => forEachPart(hosts, (part, host) => part.hide?.(host, row)),
    }),
    flush: (hosts) => forEachPart(hosts, (part, host) => part.flush?.(host)),
    // Without it, the list can keep what was typed in a view while it is off the page.
    ...(parts.some((part) => part.destroy) && {
      destroy: (hosts) => forEachPart(hosts, (part, host) => part.destroy?.(host)),
    }),
  };
}
