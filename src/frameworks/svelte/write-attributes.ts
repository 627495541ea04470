import { attributeText } from '../common/attribute-text.js';

/**
 * Whether Svelte would assign this attribute to a custom element as a property. It then makes text of `undefined`, and
 * takes `draggable="false"` for true, so the adapter writes those attributes itself.
 */
export function isProperty(name: string): boolean {
  return !/^(on|style$|autofocus$)/.test(name) && Object.hasOwn(globalThis.HTMLElement?.prototype ?? {}, name);
}

/** Brings the attributes from the values `before` to the `next` ones. */
export function writeAttributes(element: Element, next: Map<string, unknown>, before?: Map<string, unknown>): void {
  for (const name of new Set([...(before?.keys() ?? []), ...next.keys()])) {
    if (next.get(name) === before?.get(name)) continue;
    const text = attributeText(name, next.get(name));
    if (text === undefined) element.removeAttribute(name);
    else element.setAttribute(name, text);
  }
}
