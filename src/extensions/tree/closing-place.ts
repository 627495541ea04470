import type { ListContext, ListRow } from '../../contract/list-context.js';
import { focusedRow, isLive, rowsInRange } from '../common/live-rows.js';
import type { Outline } from './outline.js';

/**
 * Notes where the reader is before a tree's rows change, and returns the function to call after. If a node has closed
 * over the focus or over all the rows in view, that function takes the focus or the viewport to the node.
 */
export function notePlace<Item>(
  list: ListContext<Item>,
  before: Outline<Item>,
): (after: Outline<Item>, mayScroll: boolean) => void {
  const inView = rowsInRange(list);
  const focused = focusedRow(list);
  const ancestorsOf = (row?: ListRow<Item>): { key: unknown; index: number }[] =>
    before.ancestorsOf(row?.index ?? -1).map((index) => ({ key: list.keyOf(before.itemAt(index)), index }));
  const [aroundView, aroundFocus] = [ancestorsOf(inView[0]), ancestorsOf(focused)];

  return (after, mayScroll) => {
    const closedAmong = (ancestors: typeof aroundView): number => {
      const closed = ancestors.findLast(({ key }) => !after.nodes.branches.get(key)?.isOpen);
      return closed ? list.indexOfKey(closed.key, closed.index) : -1;
    };
    const toFocus = focused && !isLive(list, focused) ? closedAmong(aroundFocus) : -1;
    const toShow = mayScroll && !inView.some((row) => isLive(list, row)) ? closedAmong(aroundView) : -1;
    if (toFocus >= 0) list.render(toFocus).element.focus({ preventScroll: true });
    if (toShow >= 0) void list.scrollToIndex(toShow);
  };
}
