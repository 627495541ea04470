import type { Scrollport } from '../../contract/extension.js';
import { layoutParentOf } from '../common/layout-parent.js';

/** How many of the elements just before the list, or before an ancestor, are watched for a change of size. */
const WATCHED_SIBLINGS = 20;

/** Finds the element that scrolls the list, and the list's offset in that element's content. */
export function findScrollport(host: HTMLElement, horizontal: boolean): Scrollport {
  const { element, watched } = findScroller(host, horizontal);
  const isPage = element === host.ownerDocument.scrollingElement;
  const zoom = zoomOf(host);
  const near = (paddingEdge(host, horizontal) - (isPage ? 0 : paddingEdge(element, horizontal))) / zoom;
  const scale = (isPage ? 1 : zoomOf(element)) / zoom;
  const mirrored = horizontal && getComputedStyle(host).direction === 'rtl';
  const offset = mirrored ? element.clientWidth * scale - near - host.clientWidth : near;
  return { element, offset, scale, watched };
}

function findScroller(host: HTMLElement, horizontal: boolean): { element: HTMLElement; watched: Element[] } {
  const { documentElement, scrollingElement } = host.ownerDocument;
  const page = (scrollingElement ?? documentElement) as HTMLElement;
  const size = horizontal ? 'clientWidth' : 'clientHeight';
  const watched: Element[] = [];
  for (let box = host, parent; (parent = layoutParentOf(box)); box = parent) {
    watched.push(parent, ...siblingsBefore(box));
    if (scrolls(parent, horizontal)) return { element: parent, watched };
    // No outer scroller moves a fixed box, such as a dialog, so a short list inside one is entirely in view.
    if (host[size] <= page[size] && getComputedStyle(parent).position === 'fixed') return { element: host, watched };
  }
  return { element: page, watched };
}

/** When earlier siblings resize inside a parent of a fixed size, they move the list without resizing any ancestor. */
function siblingsBefore(element: Element): Element[] {
  const siblings: Element[] = [];
  for (let at = element.previousElementSibling; at; at = at.previousElementSibling) {
    if (siblings.push(at) === WATCHED_SIBLINGS) break;
  }
  return siblings;
}

/**
 * Whether an element really scrolls on this axis. Its style is not enough: `overflow-x: hidden` makes `overflow-y`
 * compute to `auto` even on a box that grows with its content. So the content must overflow the box too.
 */
function scrolls(element: HTMLElement, horizontal: boolean): boolean {
  const { body, documentElement } = element.ownerDocument;
  // CSS applies the `overflow` of the root element, or else that of the body, to the window.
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

/** The position of a positioned body. Offsets inside it leave out its margin, and its own offset is always 0. */
function bodyInset(body: HTMLElement, horizontal: boolean): number {
  if (getComputedStyle(body).position === 'static') return 0;
  const { left, top } = body.getBoundingClientRect();
  const { scrollX, scrollY } = body.ownerDocument.defaultView!;
  return Math.round(horizontal ? left + scrollX : top + scrollY);
}

function zoomOf(element: Element): number {
  return element.currentCSSZoom ?? 1;
}
