import type { KeySet } from '../../contract/keys.js';
import type { ListContext } from '../../contract/list-context.js';
import { copyOf, handOver } from './key-set.js';

/** The detail of `selection-change`. */
export interface SelectionChangeDetail<Key = unknown> {
  /**
   * The keys of all selected items. It is a new set for each change.
   * @shownAs ReadonlySet<Key>
   */
  readonly selectedKeys: KeySet<Key>;
  /** The keys that this change selected. */
  readonly added: readonly Key[];
  /** The keys that this change deselected. */
  readonly removed: readonly Key[];
  /**
   * True if the user asked for rows that are not loaded, so that the selection lacks them. Select all never loads any. A
   * range does, and its last event has `false` once it is whole.
   */
  readonly partial: boolean;
}

export interface SelectionHolder {
  /** The keys of the selected items. The extension assigns a new set here whenever it changes the selection. */
  selectedKeys?: ReadonlySet<unknown>;
}

export const NO_KEYS: ReadonlySet<unknown> = new Set();

/**
 * Selects and deselects keys, and sends `selection-change` if that made a difference, or with `isNews`. A key that is
 * in both lists stays selected. Returns the new selection, which a listener may have replaced since.
 */
export function changeSelection(
  list: Pick<ListContext, 'emit' | 'requestPass'>,
  holder: SelectionHolder,
  select: readonly unknown[],
  deselect: Iterable<unknown>,
  { partial = false, isNews = false } = {},
): ReadonlySet<unknown> {
  const before = holder.selectedKeys ?? NO_KEYS;
  const { selectedKeys, added, removed } =
    deselect === before || !before.size ? replace(before, select) : amend(before, select, [...deselect]);
  if (!added.length && !removed.length && !isNews) return before;
  holder.selectedKeys = handOver(selectedKeys);
  list.requestPass();
  list.emit('selection-change', { selectedKeys, added, removed, partial } satisfies SelectionChangeDetail);
  return selectedKeys;
}

type Change = Pick<SelectionChangeDetail, 'selectedKeys' | 'added' | 'removed'>;

function replace(before: ReadonlySet<unknown>, select: readonly unknown[]): Change {
  const selectedKeys = new Set(select);
  return { selectedKeys, added: without(selectedKeys, before), removed: without(before, selectedKeys) };
}

/** Each key is looked up only once, because that is nearly all the cost of a large change. */
function amend(before: ReadonlySet<unknown>, select: readonly unknown[], deselect: readonly unknown[]): Change {
  const selectedKeys = copyOf(before);
  const staying = new Set(deselect.length ? select : []);
  const removed = deselect.filter((key) => !staying.has(key) && selectedKeys.delete(key));
  const added = select.filter((key) => selectedKeys.size < selectedKeys.add(key).size);
  return { selectedKeys, added, removed };
}

function without(keys: ReadonlySet<unknown>, others: ReadonlySet<unknown>): unknown[] {
  return others.size ? [...keys].filter((key) => !others.has(key)) : [...keys];
}
