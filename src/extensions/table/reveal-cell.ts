import type { ListContext } from '../../contract/list-context.js';
import { scaleOf } from '../gestures/axes.js';

/** Scrolls sideways until a cell is in view, and clear of the frozen cells in its row. */
export function revealCell<Item>(list: ListContext<Item>, cell: Element, cells: readonly Element[]): void {
  const { scroller, horizontal, rtl } = list.viewport;
  const isFrozen = (each: Element): boolean => getComputedStyle(each).position === 'sticky';
  if (horizontal || isFrozen(cell)) return;
  const isPage = scroller === cell.ownerDocument.scrollingElement;
  const scale = isPage ? 1 : scaleOf(scroller as HTMLElement);
  let start = isPage ? 0 : scroller.getBoundingClientRect().left + scroller.clientLeft * scale;
  let end = start + scroller.clientWidth * scale;
  for (const frozen of cells.filter(isFrozen)) {
    const { left, right } = frozen.getBoundingClientRect();
    if (cells.indexOf(frozen) < cells.indexOf(cell) !== rtl) start = Math.max(start, right);
    else end = Math.min(end, left);
  }
  const { left, right } = cell.getBoundingClientRect();
  const [least, most] = [right - end, left - start];
  // A cell that is too wide to fit shows the side where its text starts.
  const distance = rtl ? Math.max(least, Math.min(most, 0)) : Math.min(most, Math.max(least, 0));
  if (distance) scroller.scrollBy({ left: distance / scale, behavior: 'instant' });
}
