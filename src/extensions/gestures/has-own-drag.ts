import { isScroller } from '../common/is-scroller.js';
import type { RowHit } from '../common/own-row.js';

/**
 * Whether a press is on a part of a row that wants drags along an axis for itself: a scroller, or a control such as a
 * slider or a map, which says so with `touch-action: none`. A mouse drags a scroller only by its scrollbar.
 */
export function hasOwnDrag({ path }: RowHit<unknown>, { pointerType }: PointerEvent, horizontal: boolean): boolean {
  const pannable = pointerType === 'mouse' ? path.slice(0, 1) : path;
  // On the view as a whole, `touch-action` is more likely meant to help the list's own gestures.
  const parts = path.slice(0, -1).filter((element) => !element.closest('[data-drag-handle]'));
  return (
    pannable.some((element) => isScroller(element, horizontal)) ||
    parts.some((element) => getComputedStyle(element).touchAction === 'none')
  );
}
