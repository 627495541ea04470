import { css } from '@lit/reactive-element';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { isLive } from '../common/live-rows.js';
import { HeaderFinder } from './header-finder.js';
import { keepFocusUncovered, pinInset, readPinOffset, targetGuard, type TargetGuard } from './pinning.js';

/*
 * `position: sticky` does the pinning, so a header keeps up with a scroll that runs off the main thread. All sticky
 * rows share one grid cell that is as long as the list. Each row's leading margin puts it in its place. Its trailing
 * margin covers the distance from the next header to the end of the list, so the row is pushed off when that header
 * arrives.
 */
const styles = css`
  [data-sticky] > #rows {
    display: grid;
    grid-template: 100% / 100%;
  }
  /* Rows from a server may be sticky too, but they are in normal flow until the list has rendered one itself. */
  :where([data-sticky]) ::slotted(binder-item[sticky]) {
    --_pin: ${pinInset};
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

/**
 * Pins each row of a `sticky` binder at the start of the viewport, until the next one pushes it off. `<binder-list>`
 * adds it when a sticky binder or a selector is registered.
 */
export function stickyRows<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let finder: HeaderFinder<Item>;
  let target: TargetGuard;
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
   * The sizes of the viewport and of a pinned `header` slot in the last pass. After a resize, a media query may have
   * changed the padding or the sticky offset.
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

  /** Reads how far from the viewport's start the rows are pinned, which is after a pinned `header` slot. */
  function readOffset({ element }: ListRow<Item>): void {
    offset = readPinOffset(list, list.content, element, traitsOf(list.host).pinnedHeaderSize);
  }

  function placeHeaders(itemsChanged: boolean): void {
    const hadNone = !headers.length;
    headers = list.rows.filter((row) => row.binder.sticky);
    const { extent, size, crossSize } = list.viewport;
    const shape = `${size} ${crossSize} ${traitsOf(list.host).pinnedHeaderSize}`;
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

  function coverOver(row: ListRow<Item>): number {
    const header = !row.binder.sticky && headers.findLast(({ index }) => index < row.index);
    return header ? offset + header.size : 0;
  }

  return {
    name: 'sticky rows',
    styles,
    setUp(context): void {
      list = context;
      finder = new HeaderFinder(list);
      keepFocusUncovered(list, coverOver);
      target = targetGuard(list, coverOver);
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
      target.aimAt(index);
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
      target.check();
    },
    scrolled(): void {
      if (!headers.length) return;
      pinned = headers.findLast(({ start }) => start < list.viewport.start + offset - 0.5);
      for (const header of headers) header.element.toggleAttribute('pinned', header === pinned);
    },
  };
}
