import type { Awaitable, PageQuery, Side } from '../types.js';

/** A query, with the key of the item that its page key may have been made from, as a cursor often is. */
export interface Lead<Key> {
  readonly query: PageQuery<Key>;
  readonly origin?: unknown;
}

/** The outermost of the items that have been loaded on one side. */
export interface Loaded<Item> {
  /** Outermost first. */
  readonly items: readonly Item[];
  /** The keys of the items that lay further in, and were dropped from memory. Outermost first. */
  readonly droppedKeys?: readonly unknown[];
  /** Whether these reach the end of the list on the other side. */
  readonly reachesFarEnd: boolean;
}

/** One side of the loaded items. */
export interface Edge<Item, Key> {
  readonly side: Side;
  /** Leads to the next page. */
  readonly next: Lead<Key>;
  /** The server's total when the outermost page was loaded. */
  readonly total?: number | null;
  /** Whether page keys count items, as offsets and page numbers do. */
  readonly isNumbered: boolean;
  /** If the next page was loaded before and dropped, the key of its item that touched this edge. */
  readonly droppedNeighbour?: unknown;
  /** The leads that gave the loaded pages, outermost first. */
  leads(): readonly Lead<Key>[];
  /** Gives at least `count` items, if there are that many. */
  loaded(count: number): Awaitable<Loaded<Item>>;
}
