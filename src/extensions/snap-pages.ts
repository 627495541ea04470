import { css } from '@lit/reactive-element';
import type { Extension } from '../contract/extension.js';
import type { ListContext } from '../contract/list-context.js';

const styles = css`
  ::slotted(binder-item) {
    display: grid;
    grid-template: 100% / 100%;
    scroll-snap-align: start;
    scroll-snap-stop: always;
  }
  :host(:not([orientation='horizontal' i])) ::slotted(binder-item) {
    height: var(--_page);
  }
  :host([orientation='horizontal' i]) ::slotted(binder-item) {
    width: var(--_page);
  }
`;

// CSS scroll snapping knows only the rendered pages, and would pull a long jump back to them. So it is turned on only
// during a touch, where it stops a flick at the next page. Any other scroll is aligned by script after it has stopped.
/**
 * Makes each item as large as the viewport, and ends every scroll on the boundary of an item. `<binder-list>` adds it
 * for `layout="pages"`.
 */
export function snapPages<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  /**
   * True after a wheel or a key, which turns the page however little it scrolls. Other input goes to the nearest page.
   */
  let alwaysTurnsPage = false;
  let direction = 0;
  /** The scroll position in pages. Unlike a position in px, it does not change when the scrollbar is reconciled. */
  let page = 0;
  /** The list was scrolled before this layout was turned on, so it may be partway through a page. */
  let needsAlignment = false;

  function setSnapping(on: boolean): void {
    list.host.style.scrollSnapType = on ? `${list.viewport.horizontal ? 'x' : 'y'} mandatory` : '';
  }

  return {
    name: 'pages',
    styles,
    setUp(context): void {
      list = context;
      const { host, signal, range } = list;
      const options = { signal, passive: true };
      for (const type of ['wheel', 'keydown', 'pointerdown']) {
        host.addEventListener(type, () => (alwaysTurnsPage = type !== 'pointerdown'), options);
      }
      host.addEventListener('touchstart', () => setSnapping(true), options);
      // A touch that scrolls ends in `pointercancel`, so `pointerup` means a tap, perhaps on a button that scrolls the
      // list.
      host.addEventListener('pointerup', () => setSnapping(false), options);
      needsAlignment = range.first >= 0 && list.viewport.start > 0;
    },
    connected(signal): void {
      signal.addEventListener('abort', () => setSnapping(false));
    },
    beforePass(): void {
      list.content.style.setProperty('--_page', `${list.viewport.size}px`);
    },
    beforeScroll: () => setSnapping(false),
    afterPass({ reachedScrollTarget }): void {
      if (reachedScrollTarget) needsAlignment = false;
    },
    scrolled(): void {
      const row = list.rowAt(list.range.first);
      if (needsAlignment && row) void list.scrollToIndex(row.index);
      needsAlignment = false;
      const position = row ? row.index + (list.viewport.start - row.start) / (row.size + list.viewport.gap) : 0;
      if (Math.abs(position - page) > 0.001) direction = Math.sign(position - page);
      page = position;
    },
    rested(): void {
      const { start, end, extent, size } = list.viewport;
      const round = alwaysTurnsPage ? (direction > 0 ? Math.ceil : Math.floor) : Math.round;
      setSnapping(false);
      alwaysTurnsPage = false;
      const isAligned = Math.abs(page - Math.round(page)) * size < 1;
      // The header and the footer are not pages, so a scroll may end with them in view.
      if (!isAligned && start > 0 && end < extent) void list.scrollToIndex(round(page), { behavior: 'smooth' });
    },
  };
}
