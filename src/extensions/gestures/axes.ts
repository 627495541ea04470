import type { ListContext, ListViewport } from '../../contract/list-context.js';

/** A distance in px on the screen's axes. */
export interface Offset {
  readonly x: number;
  readonly y: number;
}

export const IN_PLACE: Offset = { x: 0, y: 0 };

/** A distance in px along the scroll axis and across it. Both grow towards the end, whatever the direction. */
export interface Travel {
  readonly along: number;
  readonly across: number;
}

export function toTravel({ horizontal, rtl }: ListViewport, { x, y }: Offset): Travel {
  const inline = rtl ? -x : x;
  return horizontal ? { along: inline, across: y } : { along: y, across: inline };
}

export function toOffset({ horizontal, rtl }: ListViewport, { along, across }: Travel): Offset {
  const [inline, y] = horizontal ? [along, across] : [across, along];
  return { x: rtl ? -inline : inline, y };
}

/** The factor by which transforms and zoom scale an element on screen. */
export function scaleOf(element: HTMLElement): number {
  return element.getBoundingClientRect().width / element.offsetWidth || 1;
}

/** From the start of one lane to the start of the next, in px. */
export function laneStep<Item>({ viewport, lanes }: ListContext<Item>): number {
  return (viewport.crossSize + viewport.gap) / lanes;
}

/** Converts a point in the window to a distance from the start corner of a list's `content`. */
export function inContent<Item>(
  { content, viewport, host }: ListContext<Item>,
  clientX: number,
  clientY: number,
): Travel {
  const { left, right, top } = content.getBoundingClientRect();
  const scale = scaleOf(host);
  return toTravel(viewport, { x: (clientX - (viewport.rtl ? right : left)) / scale, y: (clientY - top) / scale });
}
