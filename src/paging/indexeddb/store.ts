import type { Side } from '../types.js';

/** What is stored about a list besides its items. Part of the stored format: see docs/offline-cache.md. */
export interface ListRecord {
  readonly name: string;
  /** The app's version of its items. */
  readonly version: string | number;
  /** Made anew by each refresh, so that a page fetched for the previous contents is never added to these. */
  readonly revision: string;
  readonly refreshedAt: number;
  /** Page numbers only mean something for one page size. */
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
export type Select = (list: ListRecord) => readonly [from: number, to: number];

export interface Slice {
  readonly list: ListRecord;
  readonly from: number;
  readonly entries: readonly Entry[];
}

/** A page to add on one side of the list as it was when the page was requested. */
export interface Addition {
  readonly base: ListRecord;
  readonly side: Side;
  readonly entries: readonly Entry[];
  readonly key: unknown;
}

/** Holds one list. Each method is atomic. */
export interface Store {
  /** Undefined if no list is stored. */
  read(select: Select): Promise<Slice | undefined>;
  replace(list: ListRecord | undefined, entries: readonly Entry[]): Promise<void>;
  /** Leaves out the entries that are stored already, and does nothing if the list has moved on from `base`. */
  extend(addition: Addition): Promise<void>;
}

/** Whether the page still fits: no other tab has refreshed the list, or extended that side, in the meantime. */
export function fits(list: ListRecord | undefined, { base, side }: Addition): list is ListRecord {
  return list?.revision === base.revision && (side === 'append' ? list.end === base.end : list.start === base.start);
}

/** The list once `count` entries of the addition are in. */
export function extended(list: ListRecord, { side, key }: Addition, count: number): ListRecord {
  return side === 'append'
    ? { ...list, end: list.end + count, nextKey: key }
    : { ...list, start: list.start - count, prevKey: key };
}
