import type { BinderOf } from '../../contract/binder.js';
import type { BinderOptions, BinderRegistry, ItemType } from '../../index.js';
import { sameFields } from './same.js';

interface Registration {
  readonly binder: BinderOf;
  /** The binder reads `show` and `hide` from this object at each call, so they can be replaced. */
  readonly options: BinderOptions;
  registry?: BinderRegistry;
}

/**
 * Keeps one binder registered for each type that has a template. The binder and its views are kept when the template
 * changes.
 */
export class RowTypes {
  readonly #registrations = new Map<ItemType, Registration>();
  readonly #createBinder: (type: ItemType, options: BinderOptions) => BinderOf;

  constructor(createBinder: (type: ItemType, options: BinderOptions) => BinderOf) {
    this.#createBinder = createBinder;
  }

  register(registry: BinderRegistry, types: ReadonlyMap<ItemType, BinderOptions>): void {
    for (const [type, registration] of this.#registrations) {
      const options = types.get(type);
      if (options && sameFields(shapeOf(registration.options), shapeOf(options))) {
        Object.assign(registration.options, options);
        continue;
      }
      registration.registry?.unregister(type);
      // The binder is never used again, so its idle views can be destroyed.
      registration.binder.poolSize = 0;
      this.#registrations.delete(type);
    }
    for (const [type, options] of types) {
      const registration = this.#registrations.get(type) ?? { binder: this.#createBinder(type, options), options };
      this.#registrations.set(type, registration);
      if (registration.registry === registry) continue;
      registration.registry?.unregister(type);
      registration.registry = undefined;
      registration.registry = registry.register(type, registration.binder);
    }
  }

  /** Unregisters the types, because the registry may outlive the list. `register()` brings the same binders back. */
  unregister(): void {
    for (const [type, registration] of this.#registrations) {
      registration.registry?.unregister(type);
      registration.registry = undefined;
    }
  }
}

/** Functions that are written in place are new in every render, which must not cost the views. */
function shapeOf(options: BinderOptions): object {
  return { ...options, show: !!options.show, hide: !!options.hide };
}
