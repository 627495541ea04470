import type { BinderRegistry } from '../binders/binder-registry.js';
import type { Recycler } from './recycler.js';

/** Ties a list to its document and its registry while it is connected, and holds on to nothing once it is not. */
export class Connection<Item> {
  #registry?: BinderRegistry;
  readonly #recycler: Recycler<Item>;
  readonly #onRegistryChange = (): void => this.#recycler.invalidateItems();

  constructor(recycler: Recycler<Item>) {
    this.#recycler = recycler;
  }

  connect(): void {
    this.#recycler.resizes.connect();
    this.followRegistry();
    this.#recycler.extensions.connectAll();
  }

  disconnect(): void {
    const { viewport, resizes, activity, host, rows, extensions } = this.#recycler;
    extensions.disconnectAll();
    viewport.lost = true;
    resizes.disconnect();
    activity.watch(undefined);
    // A list that is only being moved is back before this runs, and keeps its rows.
    queueMicrotask(() => {
      if (host.isConnected) return;
      rows.releaseAll();
      this.followRegistry();
    });
  }

  followRegistry(): void {
    const { host, rows } = this.#recycler;
    const registry = host.isConnected ? host.binders : undefined;
    if (registry === this.#registry) return;
    this.#registry?.listeners.delete(this.#onRegistryChange);
    this.#registry = registry;
    registry?.listeners.add(this.#onRegistryChange);
    rows.supply.usePool(registry?.pool);
    if (registry) this.#onRegistryChange();
  }
}
