import { css } from '@lit/reactive-element';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { slottedIn } from './find-cells.js';
import { revealTabStops } from './reveal-cell.js';

const styles = css`
  :host([data-wide]) {
    overflow-x: auto;
  }
  @media screen {
    /* A message stays in the part of the list that is on screen. */
    :host([data-wide]) :is(#empty, .whole, .side) {
      position: sticky;
      inset-inline-start: 0;
      max-width: var(--_view-width);
    }
  }
`;

// CSS alone cannot do this, since `min-content` would also widen a row whose text is meant to end in an ellipsis.
/**
 * Widens the header, the rows and the footer to fit content that overflows them, and lets the user scroll sideways.
 * `<binder-list>` adds it for `stickyHeader`, `role="table"` and `role="grid"`.
 */
export function wideRows<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let headerCells: ResizeObserver | undefined;
  /** The px that overflow however wide the rows are, as from `width: 100%` with padding. */
  let spill = 0;
  let lastShape = '';
  /** The items have changed since the width was last fitted. */
  let mayShrink = false;

  const overflow = (): number => list.track.scrollWidth - list.track.clientWidth;
  const isSingleColumn = (): boolean => !list.viewport.horizontal && list.lanes === 1;

  function widen(): void {
    const { track, host, viewport } = list;
    const { style } = track;
    const missing = isSingleColumn() ? overflow() : 0;
    if (missing > spill + 1) {
      const { minWidth } = style;
      if (!minWidth) style.setProperty('--_view-width', `${track.clientWidth}px`);
      style.minWidth = `${track.scrollWidth}px`;
      spill = overflow();
      if (spill >= missing - 1) style.minWidth = minWidth;
    }
    host.toggleAttribute('data-wide', !!style.minWidth && viewport.scroller === host);
  }

  /** Starts again from the list's own width, since the rows may need less than they did. */
  function refit(): void {
    const { scroller } = list.viewport;
    const { scrollLeft } = scroller;
    spill = 0;
    mayShrink = false;
    list.track.style.minWidth = '';
    widen();
    if (isSingleColumn() && scroller.scrollLeft !== scrollLeft)
      scroller.scrollTo({ left: scrollLeft, behavior: 'instant' });
  }

  /** A column that CSS resizes changes no row's height, so the list itself does not notice. */
  function watchHeader(): void {
    headerCells?.disconnect();
    const cells = slottedIn(list.head).flatMap((header) => [...header.querySelectorAll(':scope > *, :scope > * > *')]);
    for (const cell of cells) headerCells?.observe(cell);
  }

  return {
    name: 'wide rows',
    styles,
    setUp(context): void {
      list = context;
      list.head.addEventListener('slotchange', watchHeader, { signal: list.signal });
    },
    connected(signal): void {
      const view = list.host.ownerDocument.defaultView!;
      // A resize from inside the observer's callback would be reported as a loop. jsdom has no such observer.
      const onResize = (): unknown => view.requestAnimationFrame(() => signal.aborted || refit());
      headerCells = view.ResizeObserver && new view.ResizeObserver(onResize);
      watchHeader();
      revealTabStops(list, signal);
      signal.addEventListener('abort', () => headerCells?.disconnect());
    },
    afterPass({ itemsChanged }): void {
      const shape = `${list.host.clientWidth} ${isSingleColumn()}`;
      mayShrink ||= itemsChanged;
      // The rows that need the width may not be rendered, and without it the user's sideways scroll would be undone.
      if (shape !== lastShape || (mayShrink && !list.viewport.scroller.scrollLeft)) refit();
      else widen();
      lastShape = shape;
    },
    tearDown(): void {
      list.track.style.minWidth = '';
      list.host.removeAttribute('data-wide');
    },
  };
}
