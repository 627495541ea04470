import { setAttribute } from '../common/set-attribute.js';

let idCount = 0;

/** Gives an id that no other element has had. */
const newId = (): string => `binder-list-${++idCount}`;

/**
 * Points a field at an element, or at none. An id does not reach out of a shadow root, so there the element itself is
 * given. Nothing reaches into one, as `canLink` tells.
 */
export function link(field: HTMLElement, name: 'aria-controls' | 'aria-activedescendant', target?: Element): void {
  if (!target || target.getRootNode() === field.getRootNode())
    setAttribute(field, name, target && (target.id ||= newId()));
  else if (name === 'aria-controls') field.ariaControlsElements = [target];
  else field.ariaActiveDescendantElement = target;
}

/** Whether `target` is in the tree of `from`, or in one around it. ARIA cannot refer to any other element. */
export function canLink(from: Element | undefined, target: Element): boolean {
  const root = from?.getRootNode() as ShadowRoot | undefined;
  return !!root && (root === target.getRootNode() || canLink(root.host, target));
}
