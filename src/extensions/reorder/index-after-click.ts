import type { ListContext } from '../../contract/list-context.js';
import { inContent, laneStep } from '../gestures/axes.js';

/** For a click that hit no row: the index of the first row after it, or the number of items if there is none. */
export function indexAfterClick<Item>(list: ListContext<Item>, { clientX, clientY }: MouseEvent): number {
  const { along, across } = inContent(list, clientX, clientY);
  const next = list.rows.find(({ start, size, lane, span }) => {
    const endsFurtherAcross = (lane + span) * laneStep(list) - list.viewport.gap > across;
    return start + (endsFurtherAcross ? size : 0) > along;
  });
  return next?.index ?? list.items.length;
}
