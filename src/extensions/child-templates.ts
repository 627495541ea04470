import type { BinderRegistry } from '../binders/binder-registry.js';
import { templateBinder } from '../binders/template-binder.js';
import type { IndexedItems } from '../items/indexed-items.js';
import type { Extension, ListContext } from '../recycler/extension.js';

interface Registration {
  readonly registry: BinderRegistry;
  readonly type: string;
  /** False when it was refused, or when a list that shares the registry brought the type first. */
  registered: boolean;
}

/** Registers the list's `<template>` children as binders, as they come and go. `sync()` catches up at once. */
export function childTemplates<Item>(): Extension<Item> & { sync(): void } {
  let list: ListContext<Item>;
  let registry: BinderRegistry | undefined;
  let observer: MutationObserver | undefined;
  const registrations = new Map<HTMLTemplateElement, Registration>();

  function sync(): void {
    if (observer?.takeRecords().some(hasTemplate) || registry !== list.host.binders) registerAll();
  }

  function registerAll(): void {
    registry = list.host.binders;
    const templates = [...list.host.querySelectorAll<HTMLTemplateElement>(':scope > template:not([slot])')];
    for (const [template, registration] of registrations) {
      if (templates.includes(template) && registration.registry === registry) continue;
      registrations.delete(template);
      if (registration.registered) registration.registry.unregister(registration.type);
    }
    for (const template of templates) if (!registrations.has(template)) register(template, registry);
  }

  function register(template: HTMLTemplateElement, into: BinderRegistry): void {
    // The parser adds a template before its content.
    if (!template.nextSibling && !list.host.nextSibling && list.host.ownerDocument.readyState === 'loading') return;
    const type = template.dataset.type || '*';
    const isShared = into.has(type) && into.listeners.size > 1;
    const registration = { registry: into, type, registered: false };
    registrations.set(template, registration);
    try {
      if (!isShared) registration.registered = !!into.register(type, templateBinder(template));
    } catch (error) {
      list.report(`the template for "${type}"`, error);
    }
  }

  function hasTemplate({ addedNodes, removedNodes }: MutationRecord): boolean {
    return [...addedNodes, ...removedNodes].some((node) => node.nodeName === 'TEMPLATE');
  }

  return {
    name: 'templates',
    setUp(context): void {
      list = context;
    },
    connected(signal): void {
      registry = undefined;
      observer = new MutationObserver((records) => records.some(hasTemplate) && registerAll());
      observer.observe(list.host, { childList: true });
      signal.addEventListener('abort', () => observer?.disconnect());
      list.host.ownerDocument.addEventListener('DOMContentLoaded', registerAll, { signal });
    },
    sync,
    present(items): IndexedItems<Item> {
      sync();
      return items;
    },
  };
}
