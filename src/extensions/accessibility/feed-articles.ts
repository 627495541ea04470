import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { textAt, type TextOptions } from '../common/item-text.js';
import { FIELDS, OVERLAYS, ownRow, passesThrough } from '../common/own-row.js';
import { setAttribute } from '../common/set-attribute.js';
import { ActiveRow } from '../keyboard/active-row.js';
import { focusBeyond } from '../keyboard/row-controls.js';
import { traitsOf } from './list-traits.js';

const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';

const STEPS: Partial<Record<string, number>> = { PageUp: -1, PageDown: 1 };
/** These keys go with Ctrl. */
const WAYS_OUT: Partial<Record<string, number>> = { Home: -1, End: 1 };

/** An item's text may be its whole body, and a name is cut to this many characters. */
const MAX_NAME = 100;

/**
 * Gives each row of a feed an accessible name, and lets it take the focus. Page Up and Page Down move between the rows,
 * and Ctrl+Home and Ctrl+End leave the feed. `<binder-list>` adds it for `role="feed"`.
 */
export function feedArticles<Item>(options: TextOptions<Item> = {}): Extension<Item> {
  let list: ListContext<Item>;
  let active: ActiveRow<Item>;
  /** The rows that were bound in this pass. A view may not have its content until the pass is over. */
  const unnamed = new Set<ListRow<Item>>();

  /** False while `keyboardNavigation` is in use, which then handles the focus and the keys. */
  const managesFocus = (): boolean => !traitsOf(list.host).takesKeys;

  function name({ element, index }: ListRow<Item>): void {
    const view = element.firstElementChild!;
    const heading = !options.textOf && (view.shadowRoot ?? element).querySelector(HEADING)?.textContent?.trim();
    setAttribute(element, 'aria-label', (heading || textAt(list, options, index)).slice(0, MAX_NAME) || false);
  }

  function makeTabStop({ element }: ListRow<Item>): void {
    if (managesFocus()) setAttribute(element, 'tabindex', 0);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const hit = ownRow(list, event);
    if (!hit || !managesFocus() || event.defaultPrevented || passesThrough(hit, `${FIELDS}, ${OVERLAYS}`)) return;
    if (event.altKey || event.metaKey || event.shiftKey) return;
    const direction = (event.ctrlKey ? WAYS_OUT : STEPS)[event.key];
    if (!direction) return;
    const hasMoved = event.ctrlKey ? focusBeyond(list.host, direction) : focusNeighbour(hit.row, direction);
    if (hasMoved) event.preventDefault();
  }

  function focusNeighbour(row: ListRow<Item>, direction: number): boolean {
    const index = row.index + direction;
    const exists = index >= 0 && index < list.items.length;
    if (exists) active.moveTo(index, direction);
    return exists;
  }

  return {
    name: 'feed',
    setUp(context): void {
      list = context;
      active = new ActiveRow(list, 0);
      list.host.addEventListener('keydown', onKeyDown, { signal: list.signal });
      list.itemsChanged();
    },
    beforePass({ itemsChanged }): void {
      if (itemsChanged && managesFocus()) active.noteFocus();
    },
    rowAttached: makeTabStop,
    rowBound(row): void {
      if (!row.placeholder) unnamed.add(row);
    },
    afterPass(): void {
      unnamed.forEach(name);
      unnamed.clear();
      list.rows.forEach(makeTabStop);
      active.restoreFocus();
    },
    rowDetached(row): void {
      unnamed.delete(row);
      if (row === active.row) active.set(undefined, false);
      if (!row.placeholder) row.element.removeAttribute('aria-label');
      if (managesFocus()) row.element.removeAttribute('tabindex');
    },
    tearDown: () => list.itemsChanged(),
  };
}
