import type { ListContext, ListRow, ListViewport } from '../../contract/list-context.js';
import { clamp } from '../../contract/clamp.js';
import { uncoveredStart } from '../common/live-rows.js';
import { IN_PLACE, toTravel, type Offset, type Travel } from '../gestures/axes.js';

const ARROWS: Partial<Record<string, Offset>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The direction of an arrow key on each axis: 1 is towards the end, -1 towards the start, and 0 neither. */
export function arrowOf(viewport: ListViewport, key: string): Travel {
  return toTravel(viewport, ARROWS[key] ?? IN_PLACE);
}

export function isNavigationKey<Item>(list: ListContext<Item>, key: string): boolean {
  return stepOf(list, key) !== 0;
}

/**
 * The index that a navigation key leads to from `row`, which is the row's own at an edge. Other keys give `undefined`.
 */
export function indexForKey<Item>(
  list: ListContext<Item>,
  row: ListRow<Item>,
  { key }: KeyboardEvent,
): number | undefined {
  const step = stepOf(list, key);
  if (list.lanes > 1 && arrowOf(list.viewport, key).along) return nextInLane(list, row, step);
  return step ? clamp(row.index + step, 0, list.items.length - 1) : undefined;
}

function stepOf<Item>(list: ListContext<Item>, key: string): number {
  const { lanes, range, rows, viewport } = list;
  const { along, across } = arrowOf(viewport, key);
  const uncovered = uncoveredStart(list);
  const first = Math.max(range.first, rows.find(({ start, size }) => start + size > uncovered)?.index ?? 0);
  const page = Math.max(1, Math.floor((range.last - first) / lanes)) * lanes;
  return along || (lanes > 1 && across) || { PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity }[key] || 0;
}

/**
 * The next item in the same lane. With spans or masonry no index arithmetic gives that, so the rendered rows are
 * searched.
 */
function nextInLane<Item>(list: ListContext<Item>, row: ListRow<Item>, direction: number): number {
  void list.scrollToIndex(row.index, { align: 'nearest' });
  list.flush();
  const ahead = list.rows.filter(({ start }) => (start - row.start) * direction > 0.5);
  if (direction < 0) ahead.reverse();
  const next = ahead.find(({ lane, span }) => lane < row.lane + row.span && lane + span > row.lane);
  // The last line may be too short to reach this lane.
  return (next ?? ahead.at(-1) ?? row).index;
}
