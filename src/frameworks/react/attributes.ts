import { attributeText } from '../common/attribute-text.js';

/**
 * Makes React treat a prop of the custom element as it would on a `<div>`. By itself, React 18 writes `hidden="false"`
 * and does not know `className`. React 19 assigns any name that the element has as a property, even `undefined`.
 */
export function asAttribute([name, value]: [string, unknown]): [string, unknown] {
  if (name === 'style' || name.startsWith('on')) return [name, value];
  // No property has a name in capitals, and the case of an attribute does not matter.
  const isProperty = name in (globalThis.HTMLElement?.prototype ?? {});
  return [name === 'className' ? 'class' : isProperty ? name.toUpperCase() : name, attributeText(name, value)];
}
