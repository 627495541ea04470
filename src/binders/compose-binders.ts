import { expect } from '../contract/expect.js';
import type { Binder, BinderOf } from '../contract/binder.js';
import { expectBinder } from './expect-binder.js';

/** What satisfies every one of the binders: the intersection of their models, or of their environments. */
type Needs<Parts extends readonly unknown[], Which extends 0 | 1> = Parts extends readonly [
  BinderOf<infer Model, infer Env>,
  ...infer Rest,
]
  ? [Model, Env][Which] & Needs<Rest, Which>
  : unknown;

/**
 * One binder made of others. Their views sit one after another in a `<div>`, and each is bound to the same item.
 * It is sticky if one of them is, recycles only if all do, and has the span of the first that names one.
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
    flush: (hosts) => forEachPart(hosts, (part, host) => part.flush?.(host)),
    destroy: (hosts) => forEachPart(hosts, (part, host) => part.destroy?.(host)),
  };
}
