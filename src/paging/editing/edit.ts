import type { Side } from '../side.js';

/**
 * A place among the items, by the names of its neighbours on each side, nearest first. Indices would not do, because
 * they change when the server applies an edit. A source item's name is its key, and an item that an edit has placed is
 * named by the `id` of that edit.
 */
export interface Spot extends Record<Side, readonly unknown[]> {
  /** For a place that had no loaded neighbours. `Infinity` is the end. */
  readonly index?: number;
  /** The end of the source's items that it lay at, if any. */
  readonly end?: Side;
}

/** One change to a pager's items. It is plain data, and part of the stored format: see docs/loading/offline-cache.md. */
export interface Edit<Item = unknown> {
  readonly id: string;
  /** In ms since 1970. It orders the edits, those of other tabs too. */
  readonly time: number;
  readonly kind: 'update' | 'remove' | 'insert' | 'move';
  readonly key: unknown;
  /** The item that was inserted or moved, or the result of an update. An update has none until its item has loaded. */
  readonly item?: Item;
  /** Where the source had the item that was removed or moved. */
  readonly from?: Spot;
  /** Where the item was inserted or moved to. */
  readonly to?: Spot;
  /** The lowest and the highest position that it touched, if that is known. */
  readonly span?: readonly [number, number];
  /** Whether the server is not known to have it. No refresh ends such an edit. It is false once that is confirmed. */
  readonly isPending?: boolean;
  /** For an update that may outlast a refresh: the fields that it has changed. */
  readonly fields?: readonly string[];
  /** For the insertion of an item under its new key: the `id` of its removal under the old one. */
  readonly replaces?: string;
}

/** What the offline cache tells a pager with each page. */
export interface StoredEdits<Item = unknown> {
  readonly edits: readonly Edit<Item>[];
  /** The latest edits that were pending, and are no longer. */
  readonly settledIds: readonly string[];
  /** When the network was asked for the stored items. */
  readonly refreshedAt: number;
  /** Whether the server has refused this user the list, who must then not see the edits either. */
  readonly isDenied: boolean;
  /** How often the list has been cleared, which ends every edit. */
  readonly clearCount: number;
}

/** An edit, or its undoing, has given the source item `from` the key `to`. Without `to`, it has removed the item. */
export interface KeyChange {
  readonly from: unknown;
  readonly to?: unknown;
}

/** Keeps edits beyond the life of a pager. It replaces the edits that have the ids of `saved`. */
export type SaveEdits = (saved: readonly Edit[], deletedIds: readonly string[]) => void;

export const ID_PREFIX = 'edit:';

export function isEditId(name: unknown): boolean {
  return typeof name === 'string' && name.startsWith(ID_PREFIX);
}
