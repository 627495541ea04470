import { css } from 'lit';
import type { Extension, ListContext, Scrollport } from '../recycler/extension.js';
import { layoutParentOf } from './common/layout-parent.js';

/** Makes the list grow with its rows, and follow the nearest ancestor that scrolls, or else the window. */
export function ancestorScroller<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  return {
    name: 'ancestor scroller',
    styles: css`
      /* The browser's scroll anchoring may hold on to the list's start, which then stays put for growth above it. */
      :host,
      :host([orientation]) {
        overflow: visible;
        overflow-anchor: auto;
      }
      :host([orientation='horizontal' i]) {
        width: max-content;
        contain: none;
      }
      #track {
        min-height: 0;
      }
    `,
    setUp(context): void {
      list = context;
    },
    scrollport: () => findScrollport(list.host, list.host.orientation === 'horizontal'),
  };
}

function findScrollport(host: HTMLElement, horizontal: boolean): Scrollport {
  const { documentElement, scrollingElement } = host.ownerDocument;
  const watched: Element[] = [];
  let element = (scrollingElement ?? documentElement) as HTMLElement;
  for (let ancestor = layoutParentOf(host); ancestor; ancestor = layoutParentOf(ancestor)) {
    watched.push(ancestor);
    if (!scrolls(ancestor, horizontal)) continue;
    element = ancestor;
    break;
  }

  const isPage = element === scrollingElement;
  const zoom = zoomOf(host);
  const near = (paddingEdge(host, horizontal) - (isPage ? 0 : paddingEdge(element, horizontal))) / zoom;
  const scale = (isPage ? 1 : zoomOf(element)) / zoom;
  const mirrored = horizontal && getComputedStyle(host).direction === 'rtl';
  const offset = mirrored ? element.clientWidth * scale - near - host.clientWidth : near;
  return { element, offset, scale, watched };
}

/**
 * `overflow-x: hidden` alone makes `overflow-y` compute to `auto` on a box that just grows, so a box must overflow
 * too. One that does not shows all of the list, and the next scroller up decides what is seen.
 */
function scrolls(element: HTMLElement, horizontal: boolean): boolean {
  const { body, documentElement } = element.ownerDocument;
  // The overflow of these two belongs to the window.
  if (element === documentElement) return false;
  if (element === body && getComputedStyle(documentElement).overflow === 'visible') return false;
  const overflow = getComputedStyle(element)[horizontal ? 'overflowX' : 'overflowY'];
  const room = horizontal ? element.scrollWidth - element.clientWidth : element.scrollHeight - element.clientHeight;
  return (
    room > 1 &&
    /auto|scroll|hidden/.test(overflow) &&
    (overflow !== 'hidden' || !!(element.scrollTop || element.scrollLeft))
  );
}

/** Where an element's padding begins on the unscrolled page. Offsets, unlike rectangles, ignore transforms. */
function paddingEdge(element: HTMLElement, horizontal: boolean): number {
  let position = 0;
  for (let at: HTMLElement | null = element; at; at = at.offsetParent as HTMLElement | null) {
    position += (horizontal ? at.offsetLeft + at.clientLeft : at.offsetTop + at.clientTop) * zoomOf(at);
    if (at === element.ownerDocument.body) position += bodyInset(at, horizontal);
  }
  return position;
}

/** A body's own offset is always 0, though the offsets inside a positioned one leave its margin out. */
function bodyInset(body: HTMLElement, horizontal: boolean): number {
  if (getComputedStyle(body).position === 'static') return 0;
  const { left, top } = body.getBoundingClientRect();
  const { scrollX, scrollY } = body.ownerDocument.defaultView!;
  return Math.round(horizontal ? left + scrollX : top + scrollY);
}

function zoomOf(element: Element): number {
  return element.currentCSSZoom ?? 1;
}
