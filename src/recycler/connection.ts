import type { BinderRegistry } from '../binders/binder-registry.js';
import type { ListHost } from '../contract/list-host.js';
import type { ListItems } from './list-items.js';
import type { ExtensionSet } from './plugins/extension-set.js';
import type { RowSet } from './rows/row-set.js';
import type { ViewSupply } from './rows/views/view-supply.js';
import type { ResizeSubscription } from './scroller/resize-subscription.js';
import type { ScrollActivity } from './scroller/scroll-activity.js';
import type { Viewport } from './scroller/viewport.js';

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly viewport: Pick<Viewport, 'watched' | 'markHidden'>;
  readonly activity: Pick<ScrollActivity, 'watch'>;
  readonly resizes: ResizeSubscription;
  readonly items: Pick<ListItems<Item>, 'invalidate'>;
  readonly rows: Pick<RowSet<Item>, 'all' | 'releaseAll'>;
  readonly supply: Pick<ViewSupply<Item>, 'usePool'>;
  readonly extensions: Pick<ExtensionSet<Item>, 'connectAll' | 'disconnectAll'>;
}

/** Ties a list to its document and its registry while it is connected, and holds on to nothing once it is not. */
export class Connection<Item> {
  #registry?: BinderRegistry;
  readonly #onRegistryChange = (): void => this.parts.items.invalidate();

  constructor(private readonly parts: Parts<Item>) {}

  connect(): void {
    const { host, viewport, resizes, rows, extensions } = this.parts;
    resizes.connect(host.ownerDocument);
    resizes.watchSurroundings(viewport.watched);
    resizes.watchRows(rows.all);
    this.followRegistry();
    extensions.connectAll();
  }

  disconnect(): void {
    const { viewport, resizes, activity, host, rows, extensions } = this.parts;
    extensions.disconnectAll();
    viewport.markHidden();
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
    const { host, supply } = this.parts;
    const registry = host.isConnected ? host.binders : undefined;
    if (registry === this.#registry) return;
    this.#registry?.listeners.delete(this.#onRegistryChange);
    this.#registry = registry;
    registry?.listeners.add(this.#onRegistryChange);
    supply.usePool(registry?.pool);
    if (registry) this.#onRegistryChange();
  }
}
