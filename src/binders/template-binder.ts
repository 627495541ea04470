import { expect } from '../contract/expect.js';
import type { Binder, BinderOptions } from '../contract/binder.js';
import { isSameKey } from '../contract/is-same-key.js';
import { parseInterpolation } from './interpolation.js';
import { controlAt, onlyIfRewritten, onlyIfTextChanges } from './template-controls.js';
import { textReader } from './template-text.js';
import { attributeWriter, textWriter, type Writer } from './template-writers.js';

/** The binder's own record of a view, with its nodes and the item that it showed last. */
interface TemplateHost {
  readonly nodes: readonly Node[];
  key?: unknown;
  model?: unknown;
}

/**
 * Makes a binder from a `<template>` with bindings such as `{{a.b}}` in its text and attributes. The view is a copy of
 * the template's one root element, or else a `<div>` around its content. The attributes `data-sticky`, `data-span`,
 * `data-recycle` and `data-estimated-size` set its options. A template that is a child of the list registers itself,
 * without this function.
 */
export function templateBinder<Model = unknown>(
  template: HTMLTemplateElement,
  options: NoInfer<BinderOptions<Model, HTMLElement, unknown>> = {},
): Binder<Model, TemplateHost> {
  expect(template?.localName === 'template', "templateBinder's argument", 'a <template> element', template);
  const prototype = rootOf(template);
  const sources = nodesOf(prototype);
  // These two come first, because `takeWriters` removes the bound attributes from the prototype.
  const textOf = textReader(prototype);
  const controls = sources.flatMap((node, position) => controlAt(node, position) ?? []);
  const bindings = sources.flatMap((node, position) => takeWriters(node).map((write) => ({ position, write })));
  const hosts = new WeakMap<Element, TemplateHost>();
  const { show, hide } = options ?? {};
  return {
    ...optionsOf(template),
    ...options,
    // The host is this binder's own business, so these two get the view.
    show: show && (({ nodes }, row): void => show(nodes[0] as HTMLElement, row)),
    hide: hide && (({ nodes }, row): void => hide(nodes[0] as HTMLElement, row)),
    create(): Element {
      const view = prototype.cloneNode(true) as Element;
      // The nodes are listed before the upgrade, in which a custom element may add children and so shift the positions.
      hosts.set(view, { nodes: nodesOf(view) });
      customElements.upgrade(document.adoptNode(view));
      return view;
    },
    host: (view) => hosts.get(view)!,
    textOf,
    bind(model, host, { key, previous, resumed, refreshed }): void {
      const { nodes } = host;
      // A view that has stayed with its item may meet it under another key, as when a draft is saved.
      const isSameItem = resumed || previous !== undefined || isSameKey(key, host.key);
      const keepsText = isSameItem && (resumed || !refreshed);
      // A new copy of the item may be the app's answer to a click, so it also sets checkboxes and selects again.
      const keepsEntries = keepsText && (resumed || model === host.model);
      const stale = controls.filter((control) => !isSameItem || control.isBound);
      const resets = stale.map(({ position, prepareReset, textFor }) => {
        const control = nodes[position] as HTMLInputElement;
        const reset = prepareReset(control);
        if (textFor && keepsText) return onlyIfTextChanges(control, textFor(host.model), reset);
        return keepsEntries ? onlyIfRewritten(control, reset) : reset;
      });
      for (const { position, write } of bindings) write(nodes[position], model, keepsEntries);
      for (const reset of resets) reset();
      Object.assign(host, { key, model });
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
  // A frame is sandboxed as it was when it began to load, so that attribute is written before `src`.
  const sandboxFirst = (a: Attr, b: Attr): number => Number(b.name === 'sandbox') - Number(a.name === 'sandbox');
  return [...(element.attributes ?? [])].sort(sandboxFirst).flatMap((attribute) => {
    const text = parseInterpolation(attribute.value);
    return text ? attributeWriter(element, element.removeAttributeNode(attribute), text) : [];
  });
}
