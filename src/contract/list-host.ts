import type { BinderRegistry } from '../binders/binder-registry.js';

/** What the recycler needs of the element that it fills. */
export interface ListHost<Item> extends HTMLElement {
  get items(): readonly Item[];
  set items(items: Iterable<Item> | null | undefined);
  readonly binders: BinderRegistry;
  readonly environment: unknown;
  readonly typeField: string;
  readonly keyField: string;
  readonly keyOf?: (item: Item) => unknown;
  readonly equals?: (previous: Item, item: Item) => boolean;
  readonly orientation: 'vertical' | 'horizontal';
  readonly anchor: 'start' | 'end';
  /** Asks for a pass in a microtask. */
  requestUpdate(): void;
  /** Runs a pass that was asked for at once. */
  performUpdate(): void;
}
