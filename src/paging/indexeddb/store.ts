import type { Side } from '../types.js';

/** What is stored about a list besides its items. Part of the stored format: see docs/offline-cache.md. */
export interface ListRecord {
  readonly name: string;
  /** The app's version of its items. */
  readonly version: string | number;
  /** Each refresh makes a new revision, so that a page fetched for the old contents is never added to the new. */
  readonly revision: string;
  /** When the refresh asked the network. */
  readonly refreshedAt: number;
  /** The page size that the keys were made for, since a page number is valid for one size only. */
  readonly pageSize: number;
  /** The positions of the items; `end` is exclusive. A prepend takes `start` below 0. */
  readonly start: number;
  readonly end: number;
  /** The network's keys for the pages on either side, or null at an end. In memory, a lost key is undefined. */
  readonly prevKey: unknown;
  readonly nextKey: unknown;
}

/** An item, with its key if it has one that can be stored. */
export interface Entry {
  readonly key?: string | number;
  readonly item: unknown;
}

/** Picks a range of positions within a list. `to` is exclusive. */
export type SelectRange = (list: ListRecord) => readonly [from: number, to: number];

export interface Slice {
  readonly list: ListRecord;
  readonly from: number;
  readonly entries: readonly Entry[];
}

/** A page to add on one side. `base` is the list as it was when the page was requested, and `key` leads onward. */
export interface Addition {
  readonly base: ListRecord;
  readonly side: Side;
  readonly entries: readonly Entry[];
  readonly key: unknown;
}

/** Holds one list. Each method is atomic. A write gives the list and the entries that it stored, if it was made. */
export interface Store {
  /** Undefined if no list is stored. */
  read(select: SelectRange): Promise<Slice | undefined>;
  /** Does nothing if `isOutdated` holds. */
  replace(list: ListRecord, entries: readonly Entry[]): Promise<Slice | undefined>;
  /** Leaves out the entries that are stored already, and does nothing unless `canAdd` holds. */
  extend(addition: Addition): Promise<Slice | undefined>;
  clear(): Promise<void>;
}

/** Selects no entries, to read the list record alone. */
export const NO_ENTRIES: SelectRange = () => [0, 0];

/** Whether a refresh that started after the one that made `list` has been stored first. */
export function isOutdated(list: ListRecord, stored: ListRecord | undefined): boolean {
  if (stored?.version !== list.version || stored.pageSize !== list.pageSize) return false;
  // A time in the future comes from a clock that was wrong.
  return stored.refreshedAt > list.refreshedAt && stored.refreshedAt <= Date.now();
}

/** Whether no other tab has refreshed the list, or extended that side, since the page was requested. */
export function canAdd(list: ListRecord | undefined, { base, side }: Addition): list is ListRecord {
  return list?.revision === base.revision && (side === 'append' ? list.end === base.end : list.start === base.start);
}

/** The list record after `entries`, the new ones of the addition, have been stored, and where they go. */
export function withAddition(list: ListRecord, { side, key }: Addition, entries: readonly Entry[]): Slice {
  if (side === 'append') {
    return { list: { ...list, end: list.end + entries.length, nextKey: key }, from: list.end, entries };
  }
  const start = list.start - entries.length;
  return { list: { ...list, start, prevKey: key }, from: start, entries };
}
