import { css } from 'lit';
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

/**
 * Makes each item as large as the viewport, and brings the list to rest on one.
 *
 * CSS snapping knows only the rendered pages, and would pull every jump back to them. So it is on under a finger
 * alone, where it stops a flick at the next page. Every other scroll is finished off once it rests.
 */
export function snapPages<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  /** A wheel or a key turns the page however little it scrolls. Anything else goes to the nearest. */
  let turns = false;
  let direction = 0;
  /** Where the list stands, counted in pages. Unlike px, that is not changed by reconciling the scrollbar. */
  let page = 0;
  /** The list was scrolled in another layout, and so stands anywhere in a page. */
  let isAdrift = false;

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
        host.addEventListener(type, () => (turns = type !== 'pointerdown'), options);
      }
      host.addEventListener('touchstart', () => setSnapping(true), options);
      // A finger that scrolls ends in `pointercancel`. This one tapped, perhaps on a button that scrolls.
      host.addEventListener('pointerup', () => setSnapping(false), options);
      isAdrift = range.first >= 0 && list.viewport.start > 0;
    },
    connected(signal): void {
      signal.addEventListener('abort', () => setSnapping(false));
    },
    beforePass(): void {
      list.content.style.setProperty('--_page', `${list.viewport.size}px`);
    },
    beforeScroll: () => setSnapping(false),
    afterPass({ reachedScrollTarget }): void {
      if (reachedScrollTarget) isAdrift = false;
    },
    scrolled(): void {
      const row = list.rowAt(list.range.first);
      if (isAdrift && row) void list.scrollToIndex(row.index);
      isAdrift = false;
      const position = row ? row.index + (list.viewport.start - row.start) / (row.size + list.viewport.gap) : 0;
      if (Math.abs(position - page) > 0.001) direction = Math.sign(position - page);
      page = position;
    },
    rested(): void {
      const { start, end, extent, size } = list.viewport;
      const round = turns ? (direction > 0 ? Math.ceil : Math.floor) : Math.round;
      setSnapping(false);
      turns = false;
      const isAligned = Math.abs(page - Math.round(page)) * size < 1;
      // The header and the footer are no pages, and may be left in view.
      if (!isAligned && start > 0 && end < extent) void list.scrollToIndex(round(page), { behavior: 'smooth' });
    },
  };
}
