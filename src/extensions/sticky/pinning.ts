// What sticky rows and a pinned `header` slot have in common.
import { css, type CSSResult } from '@lit/reactive-element';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { isLive } from '../common/live-rows.js';

/** The inset of a pinned element. `readPinOffset` keeps it right. */
export const pinInset: CSSResult = css`calc(var(--binder-list-sticky-offset, 0px) + var(--_pin-shift, 0px))`;

export function lengthOf(element: Element, property: string): number {
  return parseFloat(getComputedStyle(element).getPropertyValue(property)) || 0;
}

/**
 * Has the elements in `box` pinned `after` px beyond the sticky offset, and returns how far from the viewport's start
 * `element` then is. CSS measures from inside the scroller's padding, where rows would show above the pinned element,
 * so that padding is subtracted.
 */
export function readPinOffset<Item>(list: ListContext<Item>, box: HTMLElement, element: Element, after = 0): number {
  const { scroller, horizontal } = list.viewport;
  const side = horizontal ? 'inline-start' : 'block-start';
  const padding = scroller === element.ownerDocument.scrollingElement ? 0 : lengthOf(scroller, `padding-${side}`);
  box.style.setProperty('--_pin-shift', `${after - padding}px`);
  return lengthOf(element, `inset-${side}`) + padding;
}

/**
 * Scrolls a row that gets the focus out from under what is pinned. `coverOver` tells how many px at the viewport's
 * start may hide the row.
 */
export function keepFocusUncovered<Item>(list: ListContext<Item>, coverOver: (row: ListRow<Item>) => number): void {
  function onFocusIn({ target }: FocusEvent): void {
    const row = list.rowOf(target);
    // A row that is being pressed must not move, or the press would end on another element and cause no click.
    if (!row || row.element.matches(':active')) return;
    // The browser is about to scroll the focused element into view, and ignores what is pinned when it does.
    list.host.ownerDocument.defaultView!.requestAnimationFrame?.(() => {
      if (!isLive(list, row)) return;
      const cover = coverOver(row);
      const { start } = list.viewport;
      const isCovered = cover && row.start < start + cover && row.start + row.size > start;
      if (isCovered) void list.scrollToIndex(row.index, { align: 'nearest' });
    });
  }
  list.content.addEventListener('focusin', onFocusIn, { signal: list.signal });
}

export interface TargetGuard {
  /** Call it from the `inset` hook, which tells where the list is being sent. */
  aimAt(index: number): void;
  /** Call it after each pass. */
  check(): void;
}

/** Scrolls the row that the list was sent to out from under what is pinned later, as long as that row has not moved. */
export function targetGuard<Item>(list: ListContext<Item>, coverOver: (row: ListRow<Item>) => number): TargetGuard {
  let aimedAt: number | undefined;
  let row: ListRow<Item> | undefined;
  let [place, cover] = [0, 0];
  return {
    aimAt: (index) => void (aimedAt = index),
    check(): void {
      const isNew = aimedAt !== undefined;
      if (isNew) row = list.rowAt(aimedAt!);
      aimedAt = undefined;
      if (!row) return;
      const [placeNow, coverNow] = [row.start - list.viewport.start, coverOver(row)];
      if (isNew) [place, cover] = [placeNow, coverNow];
      else if (!isLive(list, row) || Math.abs(placeNow - place) > 1.5) row = undefined;
      else if (place > -1 && coverNow > Math.max(place, cover) + 1) void list.scrollToIndex(row.index);
    },
  };
}
