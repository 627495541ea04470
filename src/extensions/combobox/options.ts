// What a combobox asks about its options.
import type { IndexedItems } from '../../contract/indexed-items.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { allows } from '../common/allows.js';
import type { PagerView } from '../paging/pager-view.js';
import { selectionLinks } from '../selection/selection-link.js';
import type { SelectionOptions } from '../selection/selector.js';

/** Without `selectItems()`, the element's own properties still count. */
function selectionOf<Item>({ host }: ListContext<Item>): SelectionOptions<Item> {
  return (selectionLinks.get(host)?.holder ?? host) as SelectionOptions<Item>;
}

/** The index of the option that was selected first, if the list shows it. */
export function selectedIndex<Item>(list: ListContext<Item>): number | undefined {
  const [key] = selectionOf(list).selectedKeys ?? [];
  const index = key === undefined ? -1 : list.indexOfKey(key);
  return index < 0 ? undefined : index;
}

export function isRefused<Item>(list: ListContext<Item>, { placeholder, index }: ListRow<Item>): boolean {
  return !placeholder && !allows(list, 'canSelect', selectionOf(list).canSelect, index, index);
}

/** Whether the options are there to be chosen from. With `row`, a load matters only if it is for that row. */
export function outlookOf<Item>(items: IndexedItems<Item>, row?: ListRow<Item>): 'here' | 'coming' | 'failed' {
  if (items.ready) return 'coming';
  // A pager that searches again still shows its last result. What a mediator has stored is good enough, though.
  const { states } = items as Partial<PagerView<Item>>;
  const isOutdated = !!states && (states.source ?? states).refresh.status !== 'idle';
  const isMissing = row ? row.placeholder : items.length ? isOutdated : items.pending;
  if (!isMissing) return 'here';
  return items.stalled ? 'failed' : 'coming';
}
