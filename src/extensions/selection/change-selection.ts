import type { ListContext } from '../../contract/list-context.js';
import { withChanges } from './key-set.js';

export interface SelectionChangeDetail {
  /** A new set for each change. */
  readonly selectedKeys: ReadonlySet<unknown>;
  readonly added: readonly unknown[];
  readonly removed: readonly unknown[];
}

export interface SelectionHolder {
  /** Replaced by a new set at each change. */
  selectedKeys?: ReadonlySet<unknown>;
}

export const NO_KEYS: ReadonlySet<unknown> = new Set();

/** Selects and deselects keys, and sends `selection-change` if that made a difference. */
export function changeSelection(
  list: Pick<ListContext, 'emit' | 'requestPass'>,
  holder: SelectionHolder,
  select: readonly unknown[],
  deselect: Iterable<unknown>,
): void {
  const keys = holder.selectedKeys ?? NO_KEYS;
  const added = keys.size ? select.filter((key) => !keys.has(key)) : select;
  let removed = deselect === keys ? [...keys] : [...new Set(deselect)].filter((key) => keys.has(key));
  if (removed.length && added.length < select.length) {
    const staying = new Set(select);
    removed = removed.filter((key) => !staying.has(key));
  }
  if (!added.length && !removed.length) return;
  const selectedKeys = (holder.selectedKeys = withChanges(keys, added, removed));
  list.requestPass();
  list.emit('selection-change', { selectedKeys, added, removed } satisfies SelectionChangeDetail);
}
