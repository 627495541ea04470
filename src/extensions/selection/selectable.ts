import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext } from '../../contract/list-context.js';
import { allows } from '../common/allows.js';
import { hasStickyRows } from './group-headers.js';

/** All that is needed of a list to tell which of its items can be selected. */
export type SelectableItems<Item> = Pick<
  ListContext<Item>,
  'host' | 'content' | 'items' | 'keyOf' | 'binderAt' | 'report'
>;

interface Rule<Item> {
  readonly canSelect?: (item: Item, index: number) => unknown;
}

/** Without a rule of the app's, everything but a sticky header can be selected. */
export function selectionRule<Item>(list: SelectableItems<Item>, { canSelect }: Rule<Item>): Rule<Item>['canSelect'] {
  return canSelect ?? (hasStickyRows(list) ? (_, index) => !list.binderAt(index).sticky : undefined);
}

/** The keys are in the order from `from` to `to`. */
export function selectableRange<Item>(
  list: SelectableItems<Item>,
  options: Rule<Item>,
  from: number,
  to: number,
): unknown[] {
  const { items, keyOf } = list;
  const canSelect = selectionRule(list, options);
  const { start, end } = loadedRangeOf(items);
  const first = Math.max(Math.min(from, to), start);
  const length = Math.max(0, Math.min(Math.max(from, to) + 1, end) - first);
  // Growing an array to a million keys takes longer than reading them.
  const keys = new Array<unknown>(length);
  let count = 0;
  for (let at = 0; at < length; at++) {
    const index = first + at;
    const item = items.peek(index);
    if (item == null || (canSelect && !allows(list, 'canSelect', canSelect, index, index))) continue;
    keys[count++] = keyOf(item);
  }
  keys.length = count;
  return from > to ? keys.reverse() : keys;
}
