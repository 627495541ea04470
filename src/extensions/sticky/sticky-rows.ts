import { css } from '@lit/reactive-element';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { isLive } from '../common/live-rows.js';
import { HeaderFinder } from './header-finder.js';

/*
 * `position: sticky` does the pinning, so a header keeps up with a scroll that runs off the main thread. All sticky
 * rows share one grid cell that is as long as the list. Each row's leading margin puts it in its place. Its trailing
 * margin covers the distance from the next header to the end of the list, so the row is pushed off when that header
 * arrives.
 */
const styles = css`
  #content[data-sticky] {
    display: grid;
    grid-template: 100% / 100%;
  }
  /* Rows from a server may be sticky too, but they are in normal flow until the list has rendered one itself. */
  :where([data-sticky]) ::slotted(binder-item[sticky]) {
    --_pin: calc(var(--binder-list-sticky-offset, 0px) - var(--_padding, 0px));
    position: sticky !important;
    inset: var(--_pin) auto auto !important;
    margin-block: var(--_before, 0) var(--_after, 0) !important;
    grid-area: 1 / 1;
    align-self: start;
    z-index: 1;
    background: var(--binder-list-background, Canvas);
  }
  /* The pinned header is above a focused row (2), which in turn is above the other headers (1). */
  ::slotted(binder-item[sticky][pinned]) {
    z-index: 3;
  }
  :host([orientation='horizontal' i]) :where([data-sticky]) ::slotted(binder-item[sticky]) {
    position: sticky !important;
    inset: auto !important;
    inset-inline-start: var(--_pin) !important;
    margin-block: 0 !important;
    margin-inline: var(--_before, 0) var(--_after, 0) !important;
    place-self: stretch start;
  }
`;

/** Pins the rows of sticky binders, each until the next one pushes it off. */
export function stickyRows<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let finder: HeaderFinder<Item>;
  let finderIsStale = true;
  /** Every sticky row that is rendered, in order. */
  let headers: readonly ListRow<Item>[] = [];
  /**
   * `current` is the header of the first rendered row, and `destination` is the header of a scroll request's target.
   */
  let current: ListRow<Item> | undefined;
  let destination: ListRow<Item> | undefined;
  let pinned: ListRow<Item> | undefined;
  /** While the items change, the header that was pinned over rows of its group. */
  let wasOpen: ListRow<Item> | undefined;
  let offset = 0;
  /**
   * The viewport's size in the last pass. After a resize, a media query may have changed the padding or the sticky
   * offset.
   */
  let lastShape = '';

  function headerRow(index: number): ListRow<Item> | undefined {
    if (finderIsStale) finder.reset();
    finderIsStale = false;
    const header = finder.headerOf(index);
    return header < 0 ? undefined : list.render(header);
  }

  /**
   * The first index of the unbroken run of rows around the viewport. The first visible index would not do: when the
   * user scrolls back, the previous header must already be rendered.
   */
  function firstRenderedIndex(rows: readonly ListRow<Item>[]): number {
    let at = rows.findIndex(({ start, size }) => start + size > list.viewport.start);
    while (at > 0 && rows[at - 1].index === rows[at].index - 1) at--;
    return rows[at]?.index ?? -1;
  }

  /**
   * Reads the sticky offset. CSS measures it from inside the scroller's padding, where rows would show above the
   * header, so the styles subtract that padding.
   */
  function readOffset({ element }: ListRow<Item>): void {
    const { scroller, horizontal } = list.viewport;
    const side = horizontal ? 'inline-start' : 'block-start';
    const length = (of: Element, name: string): number => parseFloat(getComputedStyle(of).getPropertyValue(name)) || 0;
    const padding = scroller === element.ownerDocument.scrollingElement ? 0 : length(scroller, `padding-${side}`);
    list.content.style.setProperty('--_padding', `${padding}px`);
    offset = length(element, `inset-${side}`) + padding;
  }

  function placeHeaders(itemsChanged: boolean): void {
    const hadNone = !headers.length;
    headers = list.rows.filter((row) => row.binder.sticky);
    const { extent, size, crossSize } = list.viewport;
    const shape = `${size} ${crossSize}`;
    if (headers.length && (hadNone || itemsChanged || shape !== lastShape)) readOffset(headers[0]);
    lastShape = shape;
    headers.forEach(({ element, start }, at) => {
      element.style.setProperty('--_before', `${start}px`);
      element.style.setProperty('--_after', `${Math.max(0, extent - (headers[at + 1]?.start ?? extent))}px`);
    });
  }

  function hasNoRows({ index }: ListRow<Item>): boolean {
    return index === list.items.length - 1 || !!list.binderAt(index + 1).sticky;
  }

  function uncoverFocus(event: FocusEvent): void {
    const row = list.rowOf(event.target);
    // A row that is being pressed must not move, or the press would end on another element and cause no click.
    if (!headers.length || !row || row.binder.sticky || row.element.matches(':active')) return;
    // The browser is about to scroll the focused element into view, and ignores the pinned header when it does.
    list.host.ownerDocument.defaultView!.requestAnimationFrame(() => {
      const header = headers.findLast(({ index }) => index < row.index);
      const { start } = list.viewport;
      const covered = header && row.start < start + offset + header.size && row.start + row.size > start;
      if (covered && isLive(list, row)) void list.scrollToIndex(row.index, { align: 'nearest' });
    });
  }

  return {
    name: 'sticky rows',
    styles,
    setUp(context): void {
      list = context;
      finder = new HeaderFinder(list);
      list.content.addEventListener('focusin', uncoverFocus, { signal: list.signal });
    },
    beforePass({ itemsChanged }): void {
      finderIsStale ||= itemsChanged;
      wasOpen =
        itemsChanged && pinned && !headers.some(({ index }) => index === pinned!.index + 1) ? pinned : undefined;
    },
    rowAttached(row): void {
      if (!row.binder.sticky) return;
      finder.noteSticky();
      row.element.toggleAttribute('sticky', true);
      list.content.toggleAttribute('data-sticky', true);
      // Another extension may render a header between passes. Without its margins it would be pinned over other rows.
      queueMicrotask(() => isLive(list, row) && !headers.includes(row) && placeHeaders(false));
    },
    rowDetached(row): void {
      if (!row.binder.sticky) return;
      for (const name of ['sticky', 'pinned']) row.element.removeAttribute(name);
      headers = headers.filter((header) => header !== row);
      if (row === pinned) pinned = undefined;
    },
    retains: (row) => row === current || row === destination,
    inset(index): number {
      destination = headerRow(index);
      if (!destination) return 0;
      readOffset(destination);
      return offset + (destination.index === index ? 0 : destination.size);
    },
    afterPass({ reachedScrollTarget, itemsChanged }): void {
      if (reachedScrollTarget || itemsChanged) destination = undefined;
      // When a group closes under its pinned header, that header is what the user is looking at.
      if (wasOpen && !reachedScrollTarget && isLive(list, wasOpen) && hasNoRows(wasOpen))
        void list.scrollToIndex(wasOpen.index);
      wasOpen = undefined;
      current = headerRow(firstRenderedIndex(list.rows));
      placeHeaders(itemsChanged);
    },
    scrolled(): void {
      if (!headers.length) return;
      pinned = headers.findLast(({ start }) => start < list.viewport.start + offset - 0.5);
      for (const header of headers) header.element.toggleAttribute('pinned', header === pinned);
    },
  };
}
