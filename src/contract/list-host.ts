import type { BinderRegistry } from '../binders/binder-registry.js';

/** How the list reads presses and drags. */
export interface GestureOptions {
  /** How many ms a press takes to become long. Defaults to 400. */
  readonly longPressDelay?: number;
  /** The share of a neighbour that a dragged row must cover to take its place. Defaults to 0.5. */
  readonly moveThreshold?: number;
  /** The share of its width that a row must travel for a release to swipe it. Defaults to half the list's width. */
  readonly swipeThreshold?: number;
  /** The speed in px per ms at which a shorter swipe counts too. Defaults to 0.12. */
  readonly swipeVelocity?: number;
  /** Multiplies the speed at which a drag to an edge scrolls the list. Defaults to 1. */
  readonly autoScrollSpeed?: number;
}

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
  readonly clickAction?: string;
  readonly gestures?: GestureOptions;
  /** Asks for a pass in a microtask. */
  requestUpdate(): void;
  /** Runs a pass that was asked for at once. */
  performUpdate(): void;
}

/** The attribute that a list has while it shows the rows that came with the page's HTML. */
export const SERVER_ROWS = 'server-rows';

export const showsServerRows = (host: Element): boolean => host.hasAttribute(SERVER_ROWS);

/** The rule for keys that the app has given a list. Undefined while the key is the `id` field, by default. */
export function ownKeyRuleOf<Item>({
  keyOf,
  keyField,
}: Pick<ListHost<Item>, 'keyOf' | 'keyField'>): ((item: Item) => unknown) | undefined {
  if (keyOf) return keyOf;
  return keyField === 'id' ? undefined : (item) => (item as Record<string, unknown> | undefined)?.[keyField];
}
