import { css } from 'lit';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { isTab } from '../common/is-tab.js';
import { focusedRow } from '../common/live-rows.js';
import { FOCUSABLE } from '../common/own-row.js';
import { setAttribute } from '../common/set-attribute.js';

/** Raises the focused row, so that a menu that is open in it paints above the later rows. */
const styles = css`
  ::slotted(binder-item:focus-within) {
    z-index: 2;
  }
`;

/**
 * Retains the rows that hold the focus or an end of the text selection, and makes Tab and copying follow item order.
 */
export function keepFocus<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let selectionEnds: (ListRow<Item> | undefined)[] = [];
  let scrolls = false;
  let isTabStop = false;

  function onSelectionChange(): void {
    const selection = list.host.ownerDocument.getSelection();
    const root = list.host.getRootNode() as ShadowRoot;
    // For a list inside a shadow root, `anchorNode` and `focusNode` may name only the shadow host, so the composed
    // range is used.
    const range = root.host && selection?.getComposedRanges?.({ shadowRoots: [root] })[0];
    const ends = range ? [range.startContainer, range.endContainer] : [selection?.anchorNode, selection?.focusNode];
    selectionEnds = (range ?? { collapsed: selection?.isCollapsed }).collapsed
      ? []
      : ends.map((node) => list.rowOf(node ?? null));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!isTab(event) || event.defaultPrevented) return;
    const row = focusedRow(list);
    const { first, last } = list.range;
    // The browser is about to pick the next element, so the focused row's neighbours must exist and be in order.
    if (row && (row.index < first || row.index > last)) void list.scrollToIndex(row.index, { align: 'nearest' });
    if (row || first >= 0) list.flush();
  }

  /**
   * Makes a list without focusable content a tab stop, so that keys can scroll it. WebKit does not do that by itself.
   */
  function updateTabStop(): void {
    const { host } = list;
    const isSetByAuthor = host.hasAttribute('tabindex') && !(isTabStop && host.tabIndex === 0);
    if (isSetByAuthor || (isTabStop && host.matches(':focus'))) return;
    isTabStop = scrolls && !host.querySelector(FOCUSABLE);
    setAttribute(host, 'tabindex', isTabStop && 0);
  }

  return {
    name: 'focus',
    styles,
    setUp(context): void {
      list = context;
    },
    connected(signal): void {
      const document = list.host.ownerDocument;
      document.addEventListener('selectionchange', onSelectionChange, { signal });
      document.addEventListener('keydown', onKeyDown, { signal, capture: true });
      document.addEventListener('copy', () => selectionEnds.some(Boolean) && list.flush(), { signal, capture: true });
    },
    afterPass({ itemsChanged }): void {
      const { scroller, extent, size } = list.viewport;
      const before = scrolls;
      scrolls = scroller === list.host && extent > size;
      if (itemsChanged || scrolls !== before) updateTabStop();
    },
    retains: (row) => selectionEnds.includes(row) || row === focusedRow(list),
    rowDetached(row): void {
      if (selectionEnds.includes(row)) selectionEnds = selectionEnds.filter((end) => end !== row);
    },
  };
}
