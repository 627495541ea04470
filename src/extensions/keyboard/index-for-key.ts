import type { ListContext, ListRow, ListViewport } from '../../recycler/extension.js';
import { clamp } from '../../support/clamp.js';

/** Which way an arrow key points, along the scroll axis and across it: 1 is towards the end, and 0 is neither way. */
export function arrowOf({ horizontal, rtl }: ListViewport, key: string): { along: number; across: number } {
  const x = ({ ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0) * (rtl ? -1 : 1);
  const y = { ArrowUp: -1, ArrowDown: 1 }[key] ?? 0;
  return horizontal ? { along: x, across: y } : { along: y, across: x };
}

/** Where a key leads from a row, which is that row itself at an edge. Other than navigation keys lead nowhere. */
export function indexForKey<Item>(
  list: ListContext<Item>,
  row: ListRow<Item>,
  { key }: KeyboardEvent,
): number | undefined {
  const { lanes, range } = list;
  const last = list.items.length - 1;
  const { along, across } = arrowOf(list.viewport, key);
  if (lanes > 1 && along) return nextInLane(list, row, along);
  const page = Math.max(1, Math.floor((range.last - range.first) / lanes)) * lanes;
  const step = along || (lanes > 1 && across) || { PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity }[key];
  return step ? clamp(row.index + step, 0, last) : undefined;
}

/** Spans and masonry put items anywhere, so this goes by where the rows are. */
function nextInLane<Item>(list: ListContext<Item>, row: ListRow<Item>, direction: number): number {
  void list.scrollToIndex(row.index, { align: 'nearest' });
  list.flush();
  const ahead = list.rows.filter(({ start }) => (start - row.start) * direction > 0.5);
  if (direction < 0) ahead.reverse();
  const next = ahead.find(({ lane, span }) => lane < row.lane + row.span && lane + span > row.lane);
  // The last line may be too short to reach this lane.
  return (next ?? ahead.at(-1) ?? row).index;
}
