import type { BinderRegistry } from '../binders/binder-registry.js';
import type { Binder, BinderMatch, BinderOf, BinderSelector, ItemType, ModelOf } from '../contract/binder.js';
import { toArray } from '../items/to-array.js';
import { expect } from '../contract/expect.js';

/** The members of a list element that a builder sets. */
interface BindTarget {
  get items(): unknown;
  set items(items: never);
  environment: unknown;
  readonly binders: BinderRegistry;
}

/** Shows in the compiler's message when the environment lacks what a binder needs. */
interface EnvironmentLacks<Needed> {
  readonly 'the environment must satisfy': Needed;
}

/** Collects items, an environment and binders, in any order. `Needed` is what the binders so far ask of `Env`. */
export interface ListBuilder<Env = undefined, Needed = unknown> {
  items(items: Iterable<unknown> | null | undefined): ListBuilder<Env, Needed>;
  environment<Given>(environment: Given): ListBuilder<Given, Needed>;
  binder<Type extends ItemType, Host = HTMLElement, Wants = unknown>(
    type: Type,
    binder: Binder<ModelOf<Type>, Host, Wants>,
  ): ListBuilder<Env, Needed & Wants>;
  binder<Type extends ItemType, Host = HTMLElement, Wants = unknown>(
    type: Type,
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- see BinderMatch
    binder: BinderMatch<Type, Host, Wants>,
  ): ListBuilder<Env, Needed & Wants>;
  /** Applies everything to a list, and returns it. Compiles only if the environment has what every binder needs. */
  into<List extends BindTarget>(list: List & ([Env] extends [Needed] ? unknown : EnvironmentLacks<Needed>)): List;
}

interface Parts {
  readonly values: { readonly items?: readonly unknown[]; readonly environment?: unknown };
  readonly binders: readonly [ItemType, BinderOf | BinderSelector][];
}

/** The fluent way to set a list up. Each step returns a new builder, so a partial one can be reused. */
export function bindList(): ListBuilder {
  return builder({ values: {}, binders: [] });
}

function builder<Env, Needed>({ values, binders }: Parts): ListBuilder<Env, Needed> {
  return {
    items: (items) => builder({ values: { ...values, items: toArray(items, 'items') }, binders }),
    environment: (environment) => builder({ values: { ...values, environment }, binders }),
    binder: (type: ItemType, binder: BinderOf | BinderSelector) =>
      builder({ values, binders: [...binders, [type, binder]] }),
    into<List extends BindTarget>(list: List): List {
      expect(list?.binders, "into()'s argument", 'a <binder-list> element that is defined already', list);
      registerAllOrNone(list.binders, binders);
      return Object.assign(list, values);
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
