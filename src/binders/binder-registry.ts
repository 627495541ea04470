import { expect } from '../contract/expect.js';
import type { Binder, BinderMatch, BinderOf, BinderSelector, ItemType, ModelOf } from '../contract/binder.js';
import { expectBinder } from './expect-binder.js';
import { ViewPool } from './view-pool.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a registry serves lists with any environment
type Untyped = any;

type Match = BinderOf | BinderSelector;

interface Entry {
  readonly name: string;
  readonly match: Match;
}

/**
 * Decides which binder shows each item. Each list has one as its `binders`. Lists that share a registry also share its
 * idle views.
 */
export class BinderRegistry {
  // It has no `#private` fields, because those throw when a framework wraps it in a proxy. Its private members
  // are left out of the declarations, since Vue's type for a value in a `ref` drops them.

  /** @internal */
  readonly pool = new ViewPool();
  /** @internal Called after each change. */
  readonly listeners = new Set<() => void>();
  /** @internal The key is a type's string, or the prototype of a class. */
  private readonly entries = new Map<unknown, Entry>();
  /** @internal Finding a sticky header or a grid line can resolve a million items. These spare most of them a look-up. */
  private hasClasses = false;
  /** @internal */
  private fallback?: Match;
  /** @internal */
  private lastType: unknown;
  /** @internal */
  private lastMatch?: Match;

  /** A custom tag keeps Vue from wrapping the registry in a reactive proxy. */
  get [Symbol.toStringTag](): string {
    return 'BinderRegistry';
  }

  /**
   * Shows the items of `type` with a binder, or with the one that a selector chooses. It throws if the type is already
   * registered. For an item that matches several types, a string comes first, then the nearest class, and `'*'` last.
   */
  register<Type extends ItemType, Host = HTMLElement>(type: Type, binder: Binder<ModelOf<Type>, Host, Untyped>): this;
  register<Type extends ItemType>(type: Type, match: BinderMatch<Type>): this;
  register(type: ItemType, match: BinderOf | BinderSelector): this {
    const id = idOf(type);
    const name = typeof type === 'string' ? `"${type}"` : type.name;
    if (typeof match !== 'function') expectBinder(match, `the binder for ${name}`);
    if (this.entries.has(id)) throw new Error(`binder-list: ${name} is already registered. Unregister it first.`);
    this.entries.set(id, { name, match });
    this.hasClasses ||= typeof type === 'function';
    this.notify();
    return this;
  }

  /** Removes the binder for `type`. Returns whether there was one. */
  unregister(type: ItemType): boolean {
    const removed = this.entries.delete(idOf(type));
    if (removed) this.notify();
    return removed;
  }

  /** Returns whether a binder or a selector is registered for exactly this type. */
  has(type: ItemType): boolean {
    return this.entries.has(idOf(type));
  }

  /** Returns the binders and selectors, in the order in which they were registered. */
  values(): (BinderOf | BinderSelector)[] {
    return [...this.entries.values()].map((entry) => entry.match);
  }

  /** Returns the binder for an item whose type field holds `type`, and throws if there is none. */
  resolve(item: NonNullable<unknown>, type: unknown, environment: unknown, index: number): BinderOf {
    let binder = choose(this.matchOf(type), item, environment, index);
    for (let link = item; this.hasClasses && !binder && (link = Object.getPrototypeOf(link));) {
      binder = this.lookUp(link, item, environment, index);
    }
    binder ??= choose(this.fallback, item, environment, index);
    if (binder) return binder;
    const names = [...this.entries.values()].map((entry) => entry.name);
    throw new Error(`no binder matches it. Registered types: ${names.join(', ') || 'none'}.`);
  }

  /**
   * Returns the binder that is registered for exactly the string `id`, without trying classes or `'*'`. Extensions use
   * it for reserved types such as `'placeholder'`.
   */
  lookUp(id: unknown, item: unknown, environment: unknown, index: number): BinderOf | undefined {
    return choose(this.entries.get(id)?.match, item, environment, index);
  }

  /** @internal */
  private matchOf(type: unknown): Match | undefined {
    if (type === this.lastType) return this.lastMatch;
    const isNamed = typeof type === 'string' || typeof type === 'number' || typeof type === 'boolean';
    if (!isNamed || type === '*') return undefined;
    this.lastType = type;
    return (this.lastMatch = this.entries.get(String(type))?.match);
  }

  /** @internal */
  private notify(): void {
    this.fallback = this.entries.get('*')?.match;
    this.lastType = this.lastMatch = undefined;
    for (const listener of this.listeners) listener();
  }
}

function choose(match: Match | undefined, item: unknown, environment: unknown, index: number): BinderOf | undefined {
  if (typeof match !== 'function') return match;
  const chosen = match(item, environment, index) ?? undefined;
  if (chosen !== undefined) expectBinder(chosen, "a selector's result");
  return chosen;
}

function idOf(type: ItemType): unknown {
  const id: unknown = typeof type === 'function' ? type.prototype : typeof type === 'string' && type;
  expect(id, 'a type', "a class, a string or '*'", type);
  return id;
}
