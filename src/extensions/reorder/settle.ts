import type { ListContext, ListRow } from '../../contract/list-context.js';
import { IN_PLACE, scaleOf, type Offset } from '../gestures/axes.js';
import { displace, skipItemAnimation, slide } from '../gestures/displace.js';

/** How many ms rows take to slide aside, and to settle. */
export const SLIDE_DURATION = 200;

export type RowRects<Item> = Map<ListRow<Item>, DOMRect>;

export function rectsOf<Item>({ rows }: ListContext<Item>): RowRects<Item> {
  return new Map(rows.map((row) => [row, row.element.getBoundingClientRect()]));
}

export function slideBack<Item>({ rows }: ListContext<Item>): void {
  for (const { element } of rows) slide(element, IN_PLACE, SLIDE_DURATION);
}

/** Displaces each row to where it was before a drop, for `slideBack` to go on from. This replaces any item animation. */
export function displaceTo<Item>(list: ListContext<Item>, rectsBefore: RowRects<Item>): void {
  const { rows, host } = list;
  const scale = scaleOf(host);
  for (const { element } of rows) {
    displace(element);
    skipItemAnimation(element);
  }
  const offsets = rows.map((row): Offset => {
    const now = row.element.getBoundingClientRect();
    const { x, y } = rectsBefore.get(row) ?? now;
    return { x: Math.round((x - now.x) / scale), y: Math.round((y - now.y) / scale) };
  });
  rows.forEach(({ element }, at) => displace(element, offsets[at]));
}
