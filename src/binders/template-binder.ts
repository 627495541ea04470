import { expect } from '../support/expect.js';
import type { Binder, BinderOptions } from './binder.js';
import { parseInterpolation } from './interpolation.js';
import { attributeWriter, textWriter, type Writer } from './template-writers.js';

/** A writer, and which node it writes to, counted in document order. */
interface Hole {
  readonly position: number;
  readonly write: Writer;
}

/**
 * A binder from a `<template>` with `{{a.b}}` in its text and attributes. The template's `data-sticky`, `data-span`,
 * `data-recycle` and `data-estimated-size` are its options. The view is the template's one root, or else a `<div>`.
 */
export function templateBinder<Model = unknown>(
  template: HTMLTemplateElement,
  options: BinderOptions = {},
): Binder<Model, readonly Node[]> {
  expect(template?.localName === 'template', "templateBinder's argument", 'a <template> element', template);
  const prototype = rootOf(template);
  const holes = nodesOf(prototype).flatMap((node, position) => takeWriters(node).map((write) => ({ position, write })));
  // Counted before cloning, since a custom element may add children of its own as it is upgraded.
  const targets = new WeakMap<Element, Node[]>();
  return {
    ...optionsOf(template),
    ...options,
    create(): Element {
      const view = prototype.cloneNode(true) as Element;
      const nodes = nodesOf(view);
      targets.set(
        view,
        holes.map(({ position }: Hole) => nodes[position]),
      );
      customElements.upgrade(document.adoptNode(view));
      return view;
    },
    host: (view) => targets.get(view)!,
    bind: (model, nodes) => holes.forEach(({ write }, at) => write(nodes[at], model)),
  };
}

/** A copy in the template's inert document, where `src="{{url}}"` loads nothing. */
function rootOf(template: HTMLTemplateElement): Element {
  const wrapper = template.content.ownerDocument.createElement('div');
  // React and Vue put the children of a <template> that they render beside its content, not into it.
  wrapper.append(template.content.cloneNode(true), ...[...template.childNodes].map((node) => node.cloneNode(true)));
  const hasText = [...wrapper.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim());
  return wrapper.childElementCount === 1 && !hasText ? wrapper.firstElementChild! : wrapper;
}

function optionsOf({ dataset }: HTMLTemplateElement): BinderOptions {
  return {
    sticky: dataset.sticky !== undefined && dataset.sticky !== 'false',
    span: dataset.span?.toLowerCase() === 'all' ? 'all' : Number(dataset.span) || undefined,
    recycle: dataset.recycle !== 'false',
    estimatedSize: Number(dataset.estimatedSize) || undefined,
  };
}

function nodesOf(root: Node): Node[] {
  return [root, ...[...root.childNodes].flatMap(nodesOf)];
}

/** Finds a node's bindings, and takes their source text out of its attributes. */
function takeWriters(node: Node): Writer[] {
  if (node.nodeType === Node.TEXT_NODE) {
    const text = parseInterpolation(node.nodeValue!);
    return text ? [textWriter(node.parentElement!, text)] : [];
  }
  const element = node as Element;
  return [...(element.attributes ?? [])].flatMap((attribute) => {
    const text = parseInterpolation(attribute.value);
    return text ? attributeWriter(element, element.removeAttributeNode(attribute), text) : [];
  });
}
