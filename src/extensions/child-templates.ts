import type { BinderRegistry } from '../binders/binder-registry.js';
import type { BinderOf } from '../contract/binder.js';
import { templateBinder } from '../binders/template-binder.js';
import type { IndexedItems } from '../contract/indexed-items.js';
import type { Extension } from '../contract/extension.js';
import type { ListContext } from '../contract/list-context.js';

interface Entry {
  readonly type: string;
  /** Absent when `templateBinder` threw for the template. */
  binder?: BinderOf;
  /**
   * The binder is not registered yet, because another binder has its type. `sync()` registers it once the type is free.
   */
  waiting?: boolean;
}

const ANY_CHANGE = { attributes: true, characterData: true, childList: true, subtree: true };

/** The item type of every binder that was made from a `<template>` child, in any list. */
const childTypes = new WeakMap<object, string>();

/**
 * Registers the list's `<template>` children as binders, and follows them as they are added, edited and removed. Its
 * `sync()` applies such changes at once. `<binder-list>` adds it when it has a `<template>` child.
 */
export function childTemplates<Item>(): Extension<Item> & { sync(): void } {
  let list: ListContext<Item>;
  let registry: BinderRegistry | undefined;
  let observer: MutationObserver | undefined;
  const entries = new Map<HTMLTemplateElement, Entry>();

  function sync(records = observer?.takeRecords() ?? []): void {
    const { host } = list;
    const isNewRegistry = registry !== host.binders;
    const changes = records.filter((record) => record.target !== host || addsOrRemovesTemplate(record));
    if (isNewRegistry || changes.length) {
      const templates = [...host.querySelectorAll<HTMLTemplateElement>(':scope > template:not([slot])')];
      for (const template of entries.keys()) {
        const isEdited = changes.some(({ target }) => template.contains(target) || template.content.contains(target));
        if (isNewRegistry || isEdited || !templates.includes(template)) remove(template);
      }
      registry = host.binders;
      watch(host, { childList: true });
      for (const template of templates) if (!entries.has(template)) add(template);
    }
    for (const entry of entries.values()) if (entry.waiting && !registry!.has(entry.type)) register(entry);
  }

  function watch(node: Node, what: MutationObserverInit): void {
    (observer ??= new MutationObserver((records) => sync(records))).observe(node, what);
  }

  function add(template: HTMLTemplateElement): void {
    // The HTML parser adds a template before its content, and a framework may patch the element or the content later.
    for (const node of [template, template.content]) watch(node, ANY_CHANGE);
    const entry: Entry = { type: template.dataset.type || '*' };
    entries.set(template, entry);
    try {
      childTypes.set((entry.binder = templateBinder(template)), entry.type);
      entry.waiting = true;
      if (!isRegisteredByAnotherList(entry.type)) register(entry);
    } catch (error) {
      list.report(`the template for "${entry.type}"`, error);
    }
  }

  /**
   * Lists that share a registry often have the same templates too, so a type that another list registered is no error.
   */
  function isRegisteredByAnotherList(type: string): boolean {
    const holder = registry!.values().find((match) => childTypes.get(match) === type);
    return !!holder && ![...entries.values()].some(({ binder }) => binder === holder);
  }

  function register(entry: Entry): void {
    registry!.register(entry.type, entry.binder!);
    entry.waiting = false;
  }

  function remove(template: HTMLTemplateElement): void {
    const { type, binder } = entries.get(template)!;
    entries.delete(template);
    // The app may have put a binder of its own in the template's place.
    if (registry!.values().includes(binder!)) registry!.unregister(type);
  }

  return {
    name: 'templates',
    setUp(context): void {
      list = context;
    },
    sync: () => sync(),
    present(items): IndexedItems<Item> {
      sync();
      return items;
    },
    tearDown(): void {
      observer?.disconnect();
      for (const template of entries.keys()) remove(template);
      registry = undefined;
    },
  };
}

function addsOrRemovesTemplate({ addedNodes, removedNodes }: MutationRecord): boolean {
  return [...addedNodes, ...removedNodes].some((node) => node.nodeName === 'TEMPLATE');
}
