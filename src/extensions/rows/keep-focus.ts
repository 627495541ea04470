import { css } from '@lit/reactive-element';
import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';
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

/** Retains the row that holds the focus, and makes Tab follow item order. */
export function keepFocus<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let scrolls = false;
  let isTabStop = false;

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
    // A row may have been given the focus without being a tab stop, as after a load.
    isTabStop =
      scrolls && !traitsOf(host).takesKeys && !host.querySelector(`${FOCUSABLE}:not(binder-item[tabindex="-1"])`);
    setAttribute(host, 'tabindex', isTabStop && 0);
  }

  return {
    name: 'focus',
    styles,
    setUp(context): void {
      list = context;
    },
    connected(signal): void {
      list.host.ownerDocument.addEventListener('keydown', onKeyDown, { signal, capture: true });
    },
    afterPass({ itemsChanged }): void {
      const { scroller, extent, size } = list.viewport;
      const before = scrolls;
      scrolls = scroller === list.host && extent > size;
      if (itemsChanged || scrolls !== before) updateTabStop();
    },
    retains: (row) => row === focusedRow(list),
  };
}
