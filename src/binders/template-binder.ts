import { expect } from '../contract/expect.js';
import type { Binder, BinderOptions } from '../contract/binder.js';
import { parseInterpolation } from './interpolation.js';
import { controlAt } from './template-controls.js';
import { attributeWriter, textWriter, type Writer } from './template-writers.js';

/** A view's nodes in document order, and the key of the item that it showed last. */
interface TemplateHost {
  readonly nodes: readonly Node[];
  key?: unknown;
}

/**
 * A binder from a `<template>` with `{{a.b}}` in its text and attributes. The template's `data-sticky`, `data-span`,
 * `data-recycle` and `data-estimated-size` are its options. The view is the template's one root, or else a `<div>`.
 */
export function templateBinder<Model = unknown>(
  template: HTMLTemplateElement,
  options: BinderOptions = {},
): Binder<Model, TemplateHost> {
  expect(template?.localName === 'template', "templateBinder's argument", 'a <template> element', template);
  const prototype = rootOf(template);
  const sources = nodesOf(prototype);
  // The controls must be found first, because `takeWriters` removes the bound attributes from the prototype.
  const controls = sources.flatMap((node, position) => controlAt(node, position) ?? []);
  const bindings = sources.flatMap((node, position) => takeWriters(node).map((write) => ({ position, write })));
  const hosts = new WeakMap<Element, TemplateHost>();
  return {
    ...optionsOf(template),
    ...options,
    create(): Element {
      const view = prototype.cloneNode(true) as Element;
      // The nodes are listed before the upgrade, in which a custom element may add children and so shift the positions.
      hosts.set(view, { nodes: nodesOf(view) });
      customElements.upgrade(document.adoptNode(view));
      return view;
    },
    host: (view) => hosts.get(view)!,
    bind(model, host, { key }): void {
      const { nodes } = host;
      const stale = controls.filter((control) => key !== host.key || control.isBound);
      const resets = stale.map(({ position, prepareReset }) => prepareReset(nodes[position]));
      for (const { position, write } of bindings) write(nodes[position], model);
      for (const reset of resets) reset();
      host.key = key;
    },
  };
}

/** Copies the template's content within its inert document, where `src="{{url}}"` loads nothing. */
function rootOf(template: HTMLTemplateElement): Element {
  const wrapper = template.content.ownerDocument.createElement('div');
  // React and Vue put the children of a <template> that they render beside its content, not into it.
  wrapper.append(template.content.cloneNode(true), ...[...template.childNodes].map((node) => node.cloneNode(true)));
  wrapper.normalize();
  const hasText = [...wrapper.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim());
  return wrapper.childElementCount === 1 && !hasText ? wrapper.firstElementChild! : wrapper;
}

function optionsOf({ dataset }: HTMLTemplateElement): BinderOptions {
  const isOff = (value?: string): boolean => value?.toLowerCase() === 'false';
  return {
    sticky: dataset.sticky !== undefined && !isOff(dataset.sticky),
    span: dataset.span?.toLowerCase() === 'all' ? 'all' : Number(dataset.span) || undefined,
    recycle: !isOff(dataset.recycle),
    estimatedSize: Number(dataset.estimatedSize) || undefined,
  };
}

function nodesOf(root: Node): Node[] {
  return [root, ...[...root.childNodes].flatMap(nodesOf)];
}

/** Returns a writer for each binding of a node, and removes the attributes that hold bindings. */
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
