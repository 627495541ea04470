import type { BinderRegistry } from '../binders/binder-registry.js';

/** The value of the list's `gestures` property. An unknown name, or a number out of range, throws a `TypeError`. */
export interface GestureOptions {
  /**
   * How many ms a press lasts before `item-long-press` is sent, and so before a finger drags or selects. `Infinity`
   * turns long presses off.
   * @default 400
   */
  readonly longPressDelay?: number;
  /**
   * The fraction of a neighbour that a dragged row must cover to take its place: above 0, and at most 1.
   * @default 0.5
   */
  readonly moveThreshold?: number;
  /**
   * The fraction of its own width that a row must travel for a release to complete a swipe: above 0, and at most 1. By
   * default the row must travel half the list's width.
   */
  readonly swipeThreshold?: number;
  /**
   * The speed in px per ms at which a swipe of only 24 px is enough. `Infinity` turns that off.
   * @default 0.12
   */
  readonly swipeVelocity?: number;
  /**
   * Multiplies the speed at which the list scrolls when a row is dragged to its edge. `0` turns that off.
   * @default 1
   */
  readonly autoScrollSpeed?: number;
}

/**
 * The list element: an `HTMLElement` with the properties of `BinderListCore`, except `range`. It also has Lit's
 * `requestUpdate()`, which asks for an update in a microtask, and `performUpdate()`, which runs that update at once.
 */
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
