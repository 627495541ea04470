import { css, type CSSResult } from '@lit/reactive-element';
import { SERVER_ROWS } from '../../contract/list-host.js';
import { hostStyles } from '../frame.js';

/** A row that came with the page's HTML, and where it lies: in the list's px from the start of the first such row. */
export interface MeasuredRow {
  readonly element: HTMLElement;
  readonly start: number;
  readonly size: number;
}

/** Replaces `frameStyles` while server rows are shown. With the frame's boxes gone, the page's CSS lays the rows out. */
export const serverRowStyles: CSSResult = css`
  ${hostStyles}
  #track,
  #head,
  #content,
  #tail {
    display: contents;
  }
  #empty,
  #strut,
  #spacer,
  .whole[data-loading] {
    display: none !important;
  }
  ::slotted(binder-item) {
    display: flow-root;
    margin-block-end: var(--binder-list-gap);
  }
`;

/**
 * Sorts out the `<binder-item>` children that a list begins with. A list has placed those that come with a copy of its
 * HTML, and nothing is bound to them any more. Any other was written by a server.
 */
export function sortInitialRows(host: HTMLElement): void {
  for (const row of host.querySelectorAll<HTMLElement>(':scope > binder-item')) {
    if (row.hidden || row.style.top || row.style.insetInlineStart) row.remove();
    else host.toggleAttribute(SERVER_ROWS, true);
  }
}

export function measureServerRows(host: HTMLElement, horizontal: boolean): MeasuredRow[] {
  const elements = [...host.querySelectorAll<HTMLElement>(':scope > :not([slot], template, style, script)')];
  const size = horizontal ? 'width' : 'height';
  const rtl = horizontal && getComputedStyle(host).direction === 'rtl';
  // Rectangles are scaled by transforms and zoom. An offset size is not, but it is rounded.
  const [shown, own] = [host.getBoundingClientRect()[size], horizontal ? host.offsetWidth : host.offsetHeight];
  const scale = Math.abs(shown - own) > 1 ? shown / own : 1;
  // A sticky row may be held away from its place.
  for (const { style } of elements) style.position = 'static';
  let origin: number | undefined;
  return elements.map((element) => {
    const rect = element.getBoundingClientRect();
    const start = rtl ? -rect.right : horizontal ? rect.left : rect.top;
    return { element, start: (start - (origin ??= start)) / scale, size: rect[size] / scale };
  });
}
