import type { Edit } from '../editing/edit.js';
import { endedAmong, outlasting } from '../editing/ending.js';
import type { Lead } from '../loading/edge.js';
import type { Side } from '../types.js';

/** A tab that sleeps through more settled edits than this takes its own among them for pending still. */
const MAX_SETTLED_IDS = 1000;

/** What is stored about a list besides its items. Part of the stored format: see docs/loading/offline-cache.md. */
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
  /** The network's keys for the pages on either side, or null at an end. A key that is not known is undefined. */
  readonly prevKey: unknown;
  readonly nextKey: unknown;
  /** The edits that lie over the items, oldest first. */
  readonly edits?: readonly Edit[];
  /** The latest edits that were pending and are no longer, so that the tab that made one learns of that. */
  readonly settledIds?: readonly string[];
  /** Whether the items were deleted because the server answered 401 or 403. */
  readonly isDenied?: boolean;
  readonly edges?: Partial<Record<Side, EdgeRecord>>;
}

/** How the outermost items on one side were fetched, so that the next page can be checked for a gap. */
export interface EdgeRecord {
  /** The list's `start` or `end` at the time. If that has changed, an earlier release has added a page since. */
  readonly position: number;
  /** The network's total. */
  readonly total?: number | null;
  /** Whether the network's keys count items, as offsets and page numbers do. */
  readonly isNumbered: boolean;
  /** The key of the outermost item. */
  readonly origin?: unknown;
  /** The latest requests, outermost first. */
  readonly leads: readonly Lead<unknown>[];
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
  readonly edge: Omit<EdgeRecord, 'position'>;
  /** Whether an item repeats a stored one with the same stored key, which another rule may have made. */
  isRepeat(stored: unknown, item: unknown): boolean;
}

/** New contents for a list. Of the stored edits, those that are pending or not in `outdatedEdits` carry over. */
export interface Replacement {
  readonly list: ListRecord;
  readonly entries: readonly Entry[];
  readonly outdatedEdits: readonly Edit[];
}

/** For each edit's id, the edit to store, or undefined to delete it. */
export type EditChanges = ReadonlyMap<string, Edit | undefined>;

/** Holds one list. Each method is atomic. A write gives the list and the entries that it stored, if it was made. */
export interface Store {
  /** Undefined if no list is stored. */
  read(select: SelectRange): Promise<Slice | undefined>;
  /** Does nothing if `isOutdated` holds. */
  replace(replacement: Replacement): Promise<Slice | undefined>;
  /** Leaves out the entries that are stored already, and does nothing unless `canAdd` holds. */
  extend(addition: Addition): Promise<Slice | undefined>;
  /** Does nothing if no list is stored. */
  saveEdits(changes: EditChanges): Promise<Slice | undefined>;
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
export function withAddition(list: ListRecord, { side, key, edge }: Addition, entries: readonly Entry[]): Slice {
  const position = side === 'append' ? list.end + entries.length : list.start - entries.length;
  const edges = { ...list.edges, [side]: { ...edge, position } };
  return side === 'append'
    ? { list: { ...list, edges, end: position, nextKey: key }, from: list.end, entries }
    : { list: { ...list, edges, start: position, prevKey: key }, from: position, entries };
}

/** What is stored after a replacement. */
export function withReplacement(stored: ListRecord | undefined, { list, entries, outdatedEdits }: Replacement): Slice {
  const { edits = [], settledIds } = stored?.version === list.version ? stored : ({} as Partial<ListRecord>);
  const outdated = new Set(outdatedEdits.filter(({ isPending }) => !isPending).map(({ id }) => id));
  const ended = endedAmong(edits, ({ id }) => outdated.has(id));
  const kept = edits.filter(({ id }) => !ended.has(id)).map(outlasting(edits.filter(({ id }) => ended.has(id))));
  return { list: holding({ ...list, edits, settledIds }, kept), from: list.start, entries };
}

/** The list record after its edits have changed. An update that holds a whole item replaces the earlier ones. */
export function withEdits(list: ListRecord, changes: EditChanges): Slice {
  const settled = new Set(list.settledIds);
  const byId = new Map(list.edits?.map((edit) => [edit.id, edit]));
  for (const [id, edit] of changes) {
    if (!edit) byId.delete(id);
    // A tab may save an edit again before it has heard that another has settled it.
    else if (!edit.isPending || !settled.has(id)) byId.set(id, edit);
  }
  const all = [...byId.values()].sort((a, b) => a.time - b.time);
  const isReplaceable = ({ kind, isPending }: Edit): boolean => kind === 'update' && !isPending;
  const latest = new Map(all.filter((edit) => isReplaceable(edit) && !edit.fields).map(({ key, time }) => [key, time]));
  const edits = all.filter((edit) => !isReplaceable(edit) || edit.time >= (latest.get(edit.key) ?? 0));
  return { list: holding(list, edits), from: list.start, entries: [] };
}

/** A list without items. It holds edits while there is nothing else to store. */
export function blankList(list: Pick<ListRecord, 'name' | 'version' | 'refreshedAt' | 'pageSize'>): ListRecord {
  return { ...list, revision: newRevision(list.refreshedAt), start: 0, end: 0, prevKey: undefined, nextKey: undefined };
}

export function newRevision(time: number): string {
  // `crypto.randomUUID` is missing from pages that are not served securely.
  return `${time}-${Math.random().toString(36).slice(2)}`;
}

/** Gives a list other edits, and notes those that have stopped being pending. */
function holding(list: ListRecord, edits: readonly Edit[]): ListRecord {
  const pendingIds = (among: readonly Edit[] = []): string[] =>
    among.flatMap(({ id, isPending }) => (isPending ? id : []));
  const stillPending = new Set(pendingIds(edits));
  const settledIds = [...(list.settledIds ?? []), ...pendingIds(list.edits).filter((id) => !stillPending.has(id))];
  return { ...list, edits, settledIds: settledIds.slice(-MAX_SETTLED_IDS) };
}
