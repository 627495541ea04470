import type { ListContext, ListRow } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { rowsInView } from '../common/live-rows.js';
import { inContent } from '../gestures/axes.js';
import { lengthOf } from '../sticky/pinning.js';

/**
 * The row at which the focus enters the list without scrolling it: the first in view, or with `direction` -1 the last.
 * `stopOf` gives the element in a row that would take the focus, if it has one. One that is cut off is the last resort.
 */
export function entryRow<Item>(
  list: ListContext<Item>,
  direction: number,
  stopOf: (row: ListRow<Item>) => Element | undefined,
): ListRow<Item> | undefined {
  const clear = clearStart(list);
  const rows = rowsInView(list).filter((row) => row.start + row.size > clear + 1 && stopOf(row));
  if (direction < 0) rows.reverse();
  const isUncut = (row: ListRow<Item>): boolean => {
    const edges = edgesOf(list, stopOf(row)!);
    return direction > 0 ? Math.min(...edges) > clear - 1 : Math.max(...edges) < list.viewport.end + 1;
  };
  return rows.find(isUncut) ?? rows[0];
}

/** Where the viewport is clear of pinned headers, and of the `scroll-padding` that stands for the page's own. */
function clearStart<Item>(list: ListContext<Item>): number {
  const { host, head, viewport } = list;
  const { scroller, horizontal, start } = viewport;
  const pinned = [...host.querySelectorAll(':scope > [pinned]')];
  if (traitsOf(host).pinnedHeaderSize) pinned.push(head);
  const isScrolled = horizontal ? scroller.scrollLeft : scroller.scrollTop;
  const padding = isScrolled && lengthOf(scroller, `scroll-padding-${horizontal ? 'inline' : 'block'}-start`);
  return Math.max(start + padding, ...pinned.flatMap((element) => edgesOf(list, element)));
}

/** An element's two edges along the scroll axis, in px from the start of `content`. */
function edgesOf<Item>(list: ListContext<Item>, element: Element): number[] {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return [inContent(list, left, top).along, inContent(list, right, bottom).along];
}
