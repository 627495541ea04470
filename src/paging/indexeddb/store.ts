import type { Side } from '../types.js';

/** What is stored about a list besides its items. Part of the stored format: see docs/offline-cache.md. */
export interface ListRecord {
  readonly name: string;
  /** The app's version of its items. */
  readonly version: string | number;
  /** Each refresh makes a new revision, so that a page fetched for the old contents is never added to the new. */
  readonly revision: string;
  readonly refreshedAt: number;
  /** The page size that the keys were made for, since a page number is valid for one size only. */
  readonly pageSize: number;
  /** The positions of the items; `end` is exclusive. A prepend takes `start` below 0. */
  readonly start: number;
  readonly end: number;
  /** The network's keys for the pages on either side, or null at an end. */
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

/** Holds one list. Each method is atomic. */
export interface Store {
  /** Undefined if no list is stored. */
  read(select: SelectRange): Promise<Slice | undefined>;
  replace(list: ListRecord | undefined, entries: readonly Entry[]): Promise<void>;
  /** Leaves out the entries that are stored already, and does nothing unless `canAdd` holds. */
  extend(addition: Addition): Promise<void>;
}

/** Whether no other tab has refreshed the list, or extended that side, since the page was requested. */
export function canAdd(list: ListRecord | undefined, { base, side }: Addition): list is ListRecord {
  return list?.revision === base.revision && (side === 'append' ? list.end === base.end : list.start === base.start);
}

/** The list record after `count` entries of the addition have been stored. */
export function withAddition(list: ListRecord, { side, key }: Addition, count: number): ListRecord {
  return side === 'append'
    ? { ...list, end: list.end + count, nextKey: key }
    : { ...list, start: list.start - count, prevKey: key };
}
