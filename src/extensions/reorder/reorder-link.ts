import type { Move, ReorderOptions } from './move.js';
import type { WayOut } from './way-out.js';

/** What `reorderItems` and an extension that moves rows between lists know of each other. */
export interface ReorderLink<Item> {
  /** Present while the list's rows can be moved. */
  options?: ReorderOptions<Item>;
  wayOutFor?: (move: Move<Item>) => WayOut;
}

const links = new WeakMap<Element, ReorderLink<never>>();

export function reorderLinkOf<Item>(host: Element): ReorderLink<Item> {
  if (!links.has(host)) links.set(host, {});
  return links.get(host) as unknown as ReorderLink<Item>;
}
