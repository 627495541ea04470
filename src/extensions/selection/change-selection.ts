import type { ListContext } from '../../contract/list-context.js';
import { keysIn, keysNotIn } from './compare-keys.js';
import { arrayOf, MAX_HASHED } from './filling-set.js';
import { toKeySet, withChanges } from './key-set.js';

/** The detail of `selection-change`. */
export interface SelectionChangeDetail {
  /** The keys of all selected items. It is a new set for each change. */
  readonly selectedKeys: ReadonlySet<unknown>;
  /** The keys that this change selected. */
  readonly added: readonly unknown[];
  /** The keys that this change deselected. */
  readonly removed: readonly unknown[];
}

export interface SelectionHolder {
  /** The keys of the selected items. The extension assigns a new set here whenever it changes the selection. */
  selectedKeys?: ReadonlySet<unknown>;
}

export const NO_KEYS: ReadonlySet<unknown> = new Set();

/** Selects and deselects keys, and sends `selection-change` if that made a difference. Returns the new set. */
export function changeSelection(
  list: Pick<ListContext, 'emit' | 'requestPass'>,
  holder: SelectionHolder,
  select: readonly unknown[],
  deselect: readonly unknown[] | ReadonlySet<unknown>,
): ReadonlySet<unknown> | undefined {
  const keys = holder.selectedKeys ?? NO_KEYS;
  const added = keysNotIn(select, keys);
  const isReplaced = deselect === keys;
  // A listener may change `removed`, so it must not be the array that a set answers from.
  const leaving = keysNotIn(isReplaced ? arrayOf(keys).slice() : arrayOf(deselect), select);
  // Items may share a key, which is reported once.
  const removed = isReplaced ? leaving : keysIn(leaving.length > MAX_HASHED ? leaving : [...new Set(leaving)], keys);
  if (!added.length && !removed.length) return undefined;
  const selectedKeys = (holder.selectedKeys = isReplaced ? toKeySet(select, keys) : withChanges(keys, added, removed));
  list.requestPass();
  list.emit('selection-change', { selectedKeys, added, removed } satisfies SelectionChangeDetail);
  return selectedKeys;
}
