import type { BinderRegistry } from '../binders/binder-registry.js';
import type { Binder, BinderMatch, BinderOf, BinderSelector, ItemType, ModelOf } from '../contract/binder.js';
import type { Extension } from '../contract/extension.js';
import { toArray } from '../items/to-array.js';
import { expect, expectExtension, expectFunction } from '../contract/expect.js';
import type { BinderListEventMap } from './event-map.js';

/** The members of a list element that a builder sets. */
interface BindTarget extends EventTarget {
  get items(): unknown;
  set items(items: never);
  environment: unknown;
  readonly binders: BinderRegistry;
  use(extension: Extension<AnyItem>): unknown;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- until it has items, a builder suits any
type AnyItem = any;

type EventMap<Item> = BinderListEventMap<Item> & HTMLElementEventMap;

/** Shows in the compiler's message when the environment lacks what a binder needs. */
interface EnvironmentLacks<Needed> {
  readonly 'the environment must satisfy': Needed;
}

/**
 * Collects items, an environment, binders, listeners and extensions, in any order. Every method but `into` returns a
 * new builder. `Needed` is the type that the binders so far require of the environment.
 */
export interface ListBuilder<Env = undefined, Needed = unknown, Item = AnyItem> {
  /**
   * Sets the items.
   * @shownAs (items: Iterable<Item> | null | undefined) => ListBuilder
   */
  items<Given = AnyItem>(
    items: Iterable<Given> | null | undefined,
  ): ListBuilder<Env, Needed, [Given] extends [never] ? AnyItem : Given>;
  /**
   * Sets the environment.
   * @shownAs (environment: Env) => ListBuilder
   */
  environment<Given>(environment: Given): ListBuilder<Given, Needed, Item>;
  /**
   * Registers a binder or a selector for a type of item.
   * @shownAs (type: ItemType, binder: Binder | BinderSelector) => ListBuilder
   */
  binder<Type extends ItemType, Host = HTMLElement, Wants = unknown>(
    type: Type,
    binder: Binder<ModelOf<Type>, Host, Wants>,
  ): ListBuilder<Env, Needed & Wants, Item>;
  binder<Type extends ItemType, Host = HTMLElement, Wants = unknown>(
    type: Type,
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- see BinderMatch
    binder: BinderMatch<Type, Host, Wants>,
  ): ListBuilder<Env, Needed & Wants, Item>;
  /**
   * Adds an event listener. After `items()`, the event is typed with the type of the items.
   * @shownAs (type: string, listener: (event) => unknown) => ListBuilder
   */
  on<Type extends keyof EventMap<Item>>(
    type: Type,
    listener: (event: EventMap<Item>[Type]) => unknown,
  ): ListBuilder<Env, Needed, Item>;
  /**
   * Adds an extension. An extension serves one list, so give a builder that is reused a function that creates it.
   * @shownAs (extension: Extension | (() => Extension)) => ListBuilder
   */
  use(extension: Extension<Item> | (() => Extension<Item>)): ListBuilder<Env, Needed, Item>;
  /**
   * Applies everything to a list element, and returns that. It compiles only if the environment has what every binder
   * needs.
   * @shownAs <List extends BinderListCore>(list: List) => List
   */
  into<List extends BindTarget>(list: List & ([Env] extends [Needed] ? unknown : EnvironmentLacks<Needed>)): List;
}

interface Parts {
  readonly values: { readonly items?: readonly unknown[]; readonly environment?: unknown };
  readonly binders: readonly [ItemType, BinderOf | BinderSelector][];
  readonly listeners: readonly [string, EventListener][];
  readonly extensions: readonly (() => Extension<AnyItem>)[];
}

/**
 * Returns a builder that sets a list up in one chain of calls. Each step returns a new builder, so a partial one can be
 * reused for several lists.
 */
export function bindList(): ListBuilder {
  return builder({ values: {}, binders: [], listeners: [], extensions: [] });
}

function builder<Env, Needed, Item>(parts: Parts): ListBuilder<Env, Needed, Item> {
  const { values, binders, listeners, extensions } = parts;
  return {
    items: (items) => builder({ ...parts, values: { ...values, items: toArray(items, 'items') } }),
    environment: (environment) => builder({ ...parts, values: { ...values, environment } }),
    binder: (type: ItemType, binder: BinderOf | BinderSelector) =>
      builder({ ...parts, binders: [...binders, [type, binder]] }),
    on(type, listener): ListBuilder<Env, Needed, Item> {
      expect(type && typeof type === 'string', "on()'s type", 'the name of an event', type);
      expectFunction("on()'s listener", listener);
      return builder({ ...parts, listeners: [...listeners, [type, listener as EventListener]] });
    },
    use(extension): ListBuilder<Env, Needed, Item> {
      const create = typeof extension === 'function' ? extension : (): Extension<Item> => extension;
      if (create !== extension) expectExtension(extension);
      return builder({ ...parts, extensions: [...extensions, create] });
    },
    into<List extends BindTarget>(list: List): List {
      expect(list?.binders, "into()'s argument", 'a <binder-list> element that is defined already', list);
      // All that can be refused comes before the first change to the list.
      const created = extensions.map((create) => create());
      created.forEach(expectExtension);
      registerAllOrNone(list.binders, binders);
      for (const [type, listener] of listeners) list.addEventListener(type, listener);
      Object.assign(list, values);
      for (const extension of created) list.use(extension);
      return list;
    },
  };
}

function registerAllOrNone(registry: BinderRegistry, binders: Parts['binders']): void {
  binders.forEach(([type, binder], at) => {
    try {
      registry.register(type, binder);
    } catch (error) {
      for (const [added] of binders.slice(0, at)) registry.unregister(added);
      throw error;
    }
  });
}
