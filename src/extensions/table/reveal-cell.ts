import type { ListContext } from '../../contract/list-context.js';
import { isTab } from '../common/is-tab.js';
import { withAncestors } from '../common/layout-parent.js';
import { scaleOf } from '../gestures/axes.js';
import { afterTab, focusedIn } from '../keyboard/after-tab.js';

const isFrozen = (cell: Element): boolean => getComputedStyle(cell).position === 'sticky';

/** Scrolls sideways until a cell, or the `part` of it, is in view, and clear of the frozen cells in its row. */
export function revealCell<Item>(list: ListContext<Item>, cell: Element, cells: readonly Element[], part = cell): void {
  const { scroller, horizontal, rtl } = list.viewport;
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
  const { left, right } = part.getBoundingClientRect();
  const [least, most] = [right - end, left - start];
  // A cell that is too wide to fit shows the side where its text starts.
  const distance = rtl ? Math.max(least, Math.min(most, 0)) : Math.min(most, Math.max(least, 0));
  if (distance) scroller.scrollBy({ left: distance / scale, behavior: 'instant' });
}

/** Until `signal` aborts, reveals the cell that Tab reaches. The browser takes one under a frozen cell to be in view. */
export function revealTabStops<Item>(list: ListContext<Item>, signal: AbortSignal): void {
  const document = list.host.ownerDocument;
  const cellsBeside = (cell: Element): Element[] => [...cell.parentNode!.children];
  function reveal(): void {
    const path = withAncestors(focusedIn(document));
    // A row, the header and the footer are each a child of the list.
    const depth = path.findIndex(({ parentNode }) => parentNode === list.host);
    const cell = path.find((each, at) => at < depth && cellsBeside(each).some(isFrozen));
    if (cell) for (const part of [cell, path[0]]) revealCell(list, cell, cellsBeside(cell), part);
  }
  document.addEventListener('keydown', (event) => isTab(event) && afterTab(document, event, reveal), { signal });
}
