import type { ListContext, ListRow } from '../../contract/list-context.js';
import { clamp } from '../../contract/clamp.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { focusedRow, isLive, rowsInRange } from '../common/live-rows.js';
import { entryRow } from './entry-row.js';
import { focusEmptyList } from './focus-empty-list.js';

/** At most this many rows that cannot take the focus are skipped in one search. */
const MAX_SKIPPED = 50;

/** The one row that Tab reaches. Until the user has focused a row, it is a row in view. */
export class ActiveRow<Item> {
  row?: ListRow<Item>;
  /** True once the user has focused the active row, which then stays active wherever the list is scrolled. */
  visited = false;
  /** The focused row, and all rows by index, from before the items changed. Absent if no row had the focus. */
  #before?: { readonly focused: ListRow<Item>; readonly index: number; readonly rows: Map<number, ListRow<Item>> };
  readonly #list: ListContext<Item>;

  /** `inactiveTabIndex` is what a row gets when another becomes active. With 0, Tab goes on reaching it. */
  constructor(
    list: ListContext<Item>,
    private readonly inactiveTabIndex = -1,
  ) {
    this.#list = list;
  }

  set(row: ListRow<Item> | undefined, visited: boolean): void {
    this.visited = visited;
    if (row === this.row) return;
    if (this.row) this.row.element.tabIndex = this.inactiveTabIndex;
    if (row) row.element.tabIndex = 0;
    this.row = row;
  }

  /** Focuses the row at `index` and scrolls it into view. Rows that cannot take the focus are skipped in `direction`. */
  moveTo(index: number, direction = 1): void {
    goToRow(this.#list, index, direction, (row) => this.#focus(row));
  }

  followView(): void {
    if (this.visited) return;
    const inView = rowsInRange(this.#list).filter((row) => canFocus(this.#list, row));
    this.set(inView.find(({ selected }) => selected) ?? inView[0], false);
  }

  /** Before Tab first enters the list: makes a selected row active, or else the first that nothing hides. */
  prepareEntry([key]: Iterable<unknown> = []): void {
    const list = this.#list;
    if (this.row?.selected) return;
    const index = key === undefined ? -1 : list.indexOfKey(key);
    const stopOf = (row: ListRow<Item>): Element | undefined => (canFocus(list, row) ? row.element : undefined);
    const row = index < 0 ? entryRow(list, 1, stopOf) : list.render(index);
    if (row) this.set(row, true);
  }

  noteFocus(): void {
    const focused = focusedRow(this.#list);
    const rows = new Map(this.#list.rows.map((row) => [row.index, row]));
    this.#before = focused && { focused, index: focused.index, rows };
  }

  /** If the focused row was removed, focuses the row that took its place, unless a binder has focused a row already. */
  restoreFocus(): void {
    const list = this.#list;
    const before = this.#before;
    this.#before = undefined;
    if (!before || isLive(list, before.focused) || focusedRow(list)) return;
    const { focused, index, rows } = before;
    const survivor = (step: number): number | undefined => {
      for (let at = index + step; rows.has(at); at += step) if (isLive(list, rows.get(at)!)) return rows.get(at)!.index;
      return undefined;
    };
    const previous = survivor(-1);
    const successor = focused.placeholder
      ? index
      : (list.rows.find(({ key }) => key === focused.key)?.index ??
        (previous === undefined ? (survivor(1) ?? index) : previous + 1));
    const row = focusableRowFrom(list, clamp(successor, 0, list.items.length - 1), 1);
    if (row) this.#focus(row);
    else focusEmptyList(list.host);
  }

  #focus(row: ListRow<Item>): void {
    this.set(row, true);
    row.element.focus({ preventScroll: true });
  }
}

/**
 * Gives the row at `index` to `activate`, and scrolls it into view. Rows that cannot take the focus are skipped in
 * `direction`, or else the other way.
 */
export function goToRow<Item>(
  list: ListContext<Item>,
  index: number,
  direction: number,
  activate: (row: ListRow<Item>) => void,
): void {
  const row = focusableRowFrom(list, index, direction) ?? focusableRowFrom(list, index, -direction);
  if (!row) return;
  activate(row);
  void list.scrollToIndex(row.index, { align: 'nearest' });
  list.host.performUpdate();
}

/** A row whose binder failed cannot take the focus, and nor can the label of a group of options. */
function canFocus<Item>({ host }: ListContext<Item>, { element, index }: ListRow<Item>): boolean {
  return !element.hasAttribute('failed') && !traitsOf(host).labels?.has(index);
}

/** Renders and returns the first row from `index` on in `direction` that can take the focus. */
function focusableRowFrom<Item>(list: ListContext<Item>, index: number, direction: number): ListRow<Item> | undefined {
  for (let tries = 0; tries < MAX_SKIPPED && index >= 0 && index < list.items.length; tries++, index += direction) {
    const row = list.render(index);
    if (canFocus(list, row)) return row;
  }
  return undefined;
}
