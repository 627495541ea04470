import { expect } from '../../contract/expect.js';
import { httpStatusOf } from '../http-status.js';
import type { LoadStates } from '../types.js';
import type { Entry } from './entry.js';

/** The last argument of a pager's `update()`, `remove()`, `insert()` and `move()`. */
export interface PagerEditOptions {
  /**
   * The request that sends the edit to the server. The edit is pending, and outlasts every refresh that starts before
   * this resolves. A rejection undoes the edit, and so does a `Response` that is not `ok`.
   */
  readonly until?: PromiseLike<unknown>;
}

/** An edit that the server is not known to have, from `pager.pendingEdits`. */
export interface PendingEdit<Item = unknown, ItemKey = unknown> {
  /** A string that stands for this edit, in every tab and on every visit. */
  readonly id: string;
  /** The method that made the edit. */
  readonly type: 'insert' | 'update' | 'remove' | 'move';
  /** The key of the item. If an update has changed it, this is the old one. */
  readonly key: ItemKey;
  /** The inserted or the updated item. An update by a function has none until its item has loaded. */
  readonly item?: Item;
  /** For an insertion or a move, the key of the item that it was put after, if there was a loaded one. */
  readonly afterKey?: ItemKey;
  /** For an insertion or a move, the key of the item that it was put before, if there was a loaded one. */
  readonly beforeKey?: ItemKey;
  /** Says that the server has the edit. It then ends with the next refresh. */
  confirm(): void;
  /** Takes the edit back. */
  undo(): void;
}

/** How to settle the entries that one call of an edit method has made. */
export interface Settler<Item> {
  confirm(entries: readonly Entry<Item>[]): void;
  undo(entries: readonly Entry<Item>[], wholly?: boolean): void;
}

export function untilOf(options: PagerEditOptions | undefined): PagerEditOptions['until'] {
  expect(!(options && Object(options).then), 'The last argument of an edit', '{ until: promise }', options);
  const until = options?.until ?? undefined;
  expect(until === undefined || typeof until.then === 'function', 'until', 'a promise', until);
  return until;
}

/** `fetch()` resolves even when the server has refused. */
export function isRefusal(result: unknown): boolean {
  const { ok, status } = Object(result);
  return ok === false && typeof status === 'number';
}

/** Whether the server seems out of reach. A browser calls itself online with any network, so failed loads count too. */
export function isOffline({ refresh, prepend, append }: LoadStates): boolean {
  if (globalThis.navigator?.onLine === false) return true;
  // These say that the server is there, and has only lost a page.
  const isAnswer = (error: unknown): boolean => [404, 410, 416].includes(httpStatusOf(error)!);
  return [refresh, prepend, append].some(({ status, error }) => status === 'error' && !isAnswer(error));
}

export function pendingAmong<Item>(entries: readonly Entry<Item>[], settler: Settler<Item>): PendingEdit<Item>[] {
  const byId = new Map<unknown, Entry<Item>>(entries.map((entry) => [entry.edit.id, entry]));
  const keyFor = (name: unknown): unknown => byId.get(name)?.edit.key ?? name;
  const removedKeys = new Set<unknown>();
  const listed = new Set<Entry<Item>>();
  const pending: PendingEdit<Item>[] = [];
  for (const entry of entries.toReversed()) {
    const { id, kind, key, item, to, replaces, isPending } = entry.edit;
    // Nothing is left to send for an item that the server has removed since, or has given another key.
    if (kind === 'remove' && !isPending) removedKeys.add(key);
    if (!isPending || listed.has(entry) || (removedKeys.has(key) && !entry.isAwaited)) continue;
    const removal = byId.get(replaces);
    if (removal) listed.add(removal);
    const parts = removal ? [removal, entry] : [entry];
    pending.push({
      id,
      type: removal ? 'update' : kind,
      key: parts[0].edit.key,
      ...(kind !== 'move' && item !== undefined && { item }),
      ...(to && !removal && { afterKey: keyFor(to.prepend[0]), beforeKey: keyFor(to.append[0]) }),
      confirm: () => settler.confirm(parts),
      undo: () => settler.undo(parts, true),
    });
  }
  return pending.reverse();
}
