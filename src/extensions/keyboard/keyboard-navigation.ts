import { css } from '@lit/reactive-element';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { authorRoleOf, traitsOf } from '../accessibility/list-traits.js';
import { isTab } from '../common/is-tab.js';
import type { TextOptions } from '../common/item-text.js';
import { focusedRow } from '../common/live-rows.js';
import { isOnRow, keyTargetRow, OVERLAYS, ownRow, passesThrough, type RowHit } from '../common/own-row.js';
import { setAttribute } from '../common/set-attribute.js';
import { isTaken } from '../common/shortcuts.js';
import { ActiveRow } from './active-row.js';
import { afterTab } from './after-tab.js';
import { arrowOf, indexForKey } from './index-for-key.js';
import { controlsIn, controlsOf, isOnPlainControl, isTabStop } from './row-controls.js';
import { skipUntilFocus } from './skip-until-focus.js';
import { TypeAhead } from './type-ahead.js';

/** The options of `keyboardNavigation()`. */
export interface KeyboardOptions<Item> extends TextOptions<Item> {
  /** Tab enters the list at the item with the first of these keys. */
  readonly selectedKeys?: ReadonlySet<unknown>;
}

const styles = css`
  ::slotted(binder-item:focus-visible) {
    outline: 2px solid var(--binder-list-accent, #2f6fde);
    outline-offset: -2px;
  }
`;

/**
 * Makes the rows one tab stop, and moves the focus among them with the arrow keys, Home, End, the page keys and
 * type-ahead. `<binder-list>` adds it for `selection`, `reorderable` and `swipe`, and for the roles `listbox`, `grid`
 * and `tree`.
 */
export function keyboardNavigation<Item>(options: KeyboardOptions<Item> = {}): Extension<Item> {
  let list: ListContext<Item>;
  let active: ActiveRow<Item>;
  const typeAhead = new TypeAhead<Item>();
  /** True from a Tab key's `keydown` until the browser has moved the focus. */
  let tabbing = false;
  let leavingBackwards = false;
  /** While the focus waits on a placeholder, which of the row's controls it is heading for. Otherwise -1. */
  let awaitedControl = -1;

  const isGrid = (): boolean => list.host.getAttribute('role') === 'grid';
  /** Only in a grid that the author asked for does Tab skip the controls in the active row. */
  const skipsControls = (): boolean => authorRoleOf(list.host) === 'grid';
  const isLabel = ({ index }: ListRow<Item>): boolean => !!traitsOf(list.host).labels?.has(index);
  const isAway = ({ index }: ListRow<Item>): boolean => index < list.range.first || index > list.range.last;
  const isOnHost = (event: Event): boolean => event.composedPath()[0] === list.host;
  const headerHasControls = (): boolean =>
    [...list.host.children].some((child) => child.slot === 'header' && controlsOf(child).some(isTabStop));

  function onTyped(event: KeyboardEvent): void {
    const row = keyTargetRow(list, event);
    if (!row) return typeAhead.stop();
    if (!typeAhead.accepts(event)) return;
    event.preventDefault();
    typeAhead.find(list, options, row.index, (index) => active.moveTo(index));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isTaken(event)) return;
    const hit = ownRow(list, event);
    const handled = hit ? navigate(hit, event) || (isGrid() && moveWithinRow(hit, event)) : enterRows(event);
    if (handled) event.preventDefault();
  }

  /**
   * The list element has the focus itself after it was empty for a while. An arrow key then moves the focus to the
   * rows.
   */
  function enterRows(event: KeyboardEvent): boolean {
    if (!active.row || !isOnHost(event) || !arrowOf(list.viewport, event.key).along) return false;
    active.moveTo(active.row.index);
    return true;
  }

  function navigate(hit: RowHit<Item>, event: KeyboardEvent): boolean {
    const { row, path } = hit;
    if (path.length && !(isGrid() && isOnPlainControl(hit))) return false;
    if (event.key === 'Enter' && isOnRow(hit)) {
      if (!row.placeholder) list.click(row, event);
      return true;
    }
    if (path.length && arrowOf(list.viewport, event.key).across) return false;
    const index = indexForKey(list, row, event);
    if (index === undefined) return false;
    const column = path.length ? controlsIn(row.element).indexOf(path[0] as HTMLElement) : awaitedControl;
    active.moveTo(index, index < row.index ? -1 : 1);
    focusControl(column);
    return true;
  }

  /** Passes the focus from the active row to one of its controls, now or once the row has loaded. */
  function focusControl(column: number): void {
    const row = column >= 0 && active.row?.element.matches(':focus') ? active.row : undefined;
    if (row) controlsIn(row.element)[column]?.focus({ preventScroll: true });
    awaitedControl = row?.placeholder ? column : -1;
  }

  function moveWithinRow(hit: RowHit<Item>, { key }: KeyboardEvent): boolean {
    const { row, path } = hit;
    if (passesThrough(hit, OVERLAYS)) return false;
    const plain = !path.length || isOnPlainControl(hit);
    const step = plain ? arrowOf(list.viewport, key).across : 0;
    const leaves = path.length > 0 && (key === 'F2' || key === 'Escape');
    if (!step && !leaves && key !== 'F2') return false;
    const stops = [row.element, ...controlsIn(row.element)];
    const at = Math.max(0, stops.indexOf(path[0] as HTMLElement));
    stops[leaves ? 0 : at + (step || 1)]?.focus();
    return true;
  }

  /**
   * Makes the other rows inert while the browser handles one Tab key, so that it stops only in the active row. The
   * `tabindex` of the controls in a view belongs to the binder, and is never changed.
   */
  function onTab(event: KeyboardEvent): void {
    if (!isTab(event) || event.defaultPrevented) return;
    const focused = focusedRow(list);
    const isUnvisited = !focused && !active.visited;
    if (focused && !isLabel(focused)) active.set(focused, true);
    if (isUnvisited) active.prepareEntry(options.selectedKeys);
    const { row } = active;
    if (!row) return;
    const hit = ownRow(list, event);
    const onRow = !!hit && (!hit.path.length || (skipsControls() && isOnPlainControl(hit)));
    // The controls in a group's label are tab stops, but one that is out of its place must not draw the list there.
    const isStop = (other: ListRow<Item>): boolean =>
      other === row || (isLabel(other) && !(isUnvisited && isAway(other)));
    const skipped = list.rows.filter((other) => !isStop(other)).map(({ element }) => element);
    if (onRow) row.element.focus({ preventScroll: true });
    if (skipsControls() && (onRow || !focused)) skipped.push(row.element.firstElementChild as HTMLElement);
    tabbing = true;
    leavingBackwards = onRow && event.shiftKey && !headerHasControls();
    // Firefox makes every scroller a tab stop. Starting Shift+Tab from the list element leaves the list with one key.
    if (leavingBackwards) HTMLElement.prototype.focus.call(list.host, { preventScroll: true });

    const restore = skipUntilFocus(list.host, skipped);
    afterTab(list.host.ownerDocument, event, () => {
      tabbing = leavingBackwards = false;
      // The Tab key may have moved the focus elsewhere on the page, without entering the list.
      if (isUnvisited && !focusedRow(list)) active.visited = false;
      restore();
    });
  }

  function makeFocusable(row: ListRow<Item>): void {
    if (row !== active.row) setAttribute(row.element, 'tabindex', !isLabel(row) && -1);
  }

  function onFocusIn(event: FocusEvent): void {
    const row = list.rowOf(event.target);
    if (row && !isLabel(row)) active.set(row, true);
    if (row && tabbing) void list.scrollToIndex(row.index, { align: 'nearest' });
    const tabsIn = isOnHost(event) && tabbing && !leavingBackwards;
    if (tabsIn && active.row && !headerHasControls()) active.moveTo(active.row.index);
  }

  return {
    name: 'keyboard',
    styles,
    setUp(context): void {
      list = context;
      active = new ActiveRow(list);
      const { host, content, signal } = list;
      traitsOf(host).takesKeys = true;
      traitsOf(host).focusRow = (index, direction) => active.moveTo(index, direction);
      // Other extensions get a key between these two listeners: after type-ahead has taken its spaces, and before the
      // focus moves.
      content.addEventListener('keydown', onTyped, { signal, capture: true });
      host.addEventListener('keydown', onKeyDown, { signal });
      host.addEventListener('focusin', onFocusIn, { signal });
      for (const type of ['focusout', 'pointerdown']) host.addEventListener(type, () => typeAhead.stop(), { signal });
      // `keepFocus` decides whether the list element is a tab stop when the items change, and rows are now focusable.
      list.itemsChanged();
    },
    connected(signal): void {
      list.host.ownerDocument.addEventListener('keydown', onTab, { signal });
    },
    beforePass({ itemsChanged }): void {
      if (itemsChanged) active.noteFocus();
    },
    rowAttached: makeFocusable,
    rowRemoved(row): void {
      if (row === active.row) active.set(undefined, false);
    },
    rowDetached(row): void {
      if (row === active.row) active.set(undefined, false);
      row.element.removeAttribute('tabindex');
    },
    retains: (row) => row === active.row && active.visited,
    afterPass(): void {
      // Whether a header is a label depends on the selection mode, which may have changed.
      for (const row of list.rows) if (row.binder.sticky) makeFocusable(row);
      active.restoreFocus();
      focusControl(awaitedControl);
    },
    scrolled: () => active.followView(),
    tearDown(): void {
      traitsOf(list.host).takesKeys = false;
      traitsOf(list.host).focusRow = undefined;
      typeAhead.stop();
      list.itemsChanged();
    },
  };
}
