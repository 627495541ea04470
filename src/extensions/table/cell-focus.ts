import type { ListContext, ListRow } from '../../contract/list-context.js';
import { authorRoleOf, traitsOf } from '../accessibility/list-traits.js';
import { focusedRow } from '../common/live-rows.js';
import { ownRow } from '../common/own-row.js';
import { isTaken } from '../common/shortcuts.js';
import { entryRow } from '../keyboard/entry-row.js';
import { arrowOf, indexForKey } from '../keyboard/index-for-key.js';
import { controlsIn, isInPopup, isPlainControl } from '../keyboard/row-controls.js';
import { columnSpanOf } from './find-cells.js';
import { revealCell } from './reveal-cell.js';

type Cells = readonly Element[];

interface CellSource<Item> {
  ofRow(row: ListRow<Item>): Cells;
  /** The cells of each row in the header. */
  ofHeader(): readonly Cells[];
}

/** Where in a grid the focus is. */
interface Place<Item> {
  /** Absent in the header. */
  readonly row?: ListRow<Item>;
  /** The item's index. The header's rows count back from -1. */
  readonly index: number;
  readonly cells: Cells;
  /** Absent while the row as a whole has the focus. */
  readonly cell?: Element;
  readonly target: Element;
}

/** Whether the arrows stop on a cell itself. They go straight to its controls if those have no use for arrows. */
export function isStop(cell: Element): boolean {
  const controls = controlsInCell(cell);
  return !controls.length || !controls.every(isPlainControl);
}

/** Moves the focus between the cells of a grid, as the APG's data grid does. */
export class CellFocus<Item> {
  /**
   * The column that the focus is heading along. It is remembered while the focus is on a row without cells, such as a
   * group's header or a row that is still loading.
   */
  #column?: number;
  /** Where the focus was before the items changed. A row that loads is replaced, and its successor is focused whole. */
  #before?: { readonly row: ListRow<Item>; readonly column?: number };
  readonly #list: ListContext<Item>;
  readonly #source: CellSource<Item>;

  constructor(list: ListContext<Item>, source: CellSource<Item>) {
    this.#list = list;
    this.#source = source;
    const { track, signal } = list;
    // On `track`, a key arrives after the selection has seen it, and before it would move the focus by whole rows.
    track.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal });
    for (const type of ['pointerdown', 'focusin'])
      track.addEventListener(type, () => (this.#column = undefined), { signal });
  }

  /** Call this before a pass in which the items change. */
  noteColumn(): void {
    const row = this.#isInUse() && focusedRow(this.#list);
    if (!row) return;
    const cells = this.#source.ofRow(row);
    const cell = cells.find((each) => each.matches(':focus-within'));
    this.#before = { row, column: this.#column ?? (cell && columnOf(cell, cells)) };
  }

  /** Call this after every extension has finished the pass. The column outlasts a change to or from a placeholder. */
  restoreColumn(): void {
    const before = this.#before;
    this.#before = undefined;
    if (!before || !(before.row.placeholder || focusedRow(this.#list)?.placeholder)) return;
    this.#column = before.column;
    this.afterPass();
  }

  /** Moves the focus from a row to its cell, once the row has one. */
  afterPass(): void {
    const row = this.#column === undefined ? undefined : focusedRow(this.#list);
    if (row?.element.matches(':focus')) this.#focusColumn(this.#source.ofRow(row), this.#column!);
  }

  #isInUse(): boolean {
    const { host, lanes } = this.#list;
    return lanes === 1 && authorRoleOf(host) === 'grid' && !!traitsOf(host).takesKeys;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const place = !isTaken(event) && this.#isInUse() && this.#placeOf(event);
    if (!place) return;
    const isInField = place.target !== place.cell && !!place.cell && !isPlainControl(place.target);
    const handled = isInField
      ? this.#leaveField(place, event)
      : this.#enterField(place, event) || this.#moveAcross(place, event) || this.#moveAlong(place, event);
    if (handled) event.preventDefault();
  }

  #placeOf(event: KeyboardEvent): Place<Item> | undefined {
    const list = this.#list;
    const path = event.composedPath() as Element[];
    const hit = ownRow(list, event);
    const header = this.#source.ofHeader();
    const line = header.findIndex((cells) => cells.some((cell) => path.includes(cell)));
    const cells = hit ? this.#source.ofRow(hit.row) : (header[line] ?? []);
    const cell = cells.find((each) => path.includes(each));
    if (cell ? isInPopup(path.slice(0, path.indexOf(cell))) : !hit || hit.path.length) return undefined;
    return { row: hit?.row, index: hit?.row.index ?? line - header.length, cells, cell, target: path[0] };
  }

  #leaveField({ cell }: Place<Item>, { key }: KeyboardEvent): boolean {
    const leaves = (key === 'Escape' || key === 'F2') && cell!.hasAttribute('tabindex');
    if (leaves) (cell as HTMLElement).focus();
    return leaves;
  }

  #enterField({ cell, target }: Place<Item>, { key }: KeyboardEvent): boolean {
    const [field] = target === cell && (key === 'Enter' || key === 'F2') ? controlsInCell(cell) : [];
    field?.focus();
    return !!field;
  }

  #moveAcross({ row, cells, cell, target }: Place<Item>, { key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const step = arrowOf(this.#list.viewport, key).across;
    const toEdge = !!cell && !ctrlKey && !metaKey && (key === 'Home' || key === 'End');
    const stops = step || toEdge ? cells.flatMap((each) => stopsIn(each).map((stop) => ({ stop, cell: each }))) : [];
    if (!stops.length) return false;
    const exact = stops.findIndex(({ stop }) => stop === target);
    const from = exact < 0 ? stops.findIndex((each) => each.cell === cell) : exact;
    const next = toEdge ? stops.at(key === 'Home' ? 0 : -1) : stops[from + step];
    this.#column = undefined;
    if (next) this.#focus(next.stop, next.cell, cells);
    else if (step < 0) row?.element.focus({ preventScroll: true });
    if (row) void this.#list.scrollToIndex(row.index, { align: 'nearest' });
    return true;
  }

  #moveAlong({ row, index, cells, cell }: Place<Item>, event: KeyboardEvent): boolean {
    const list = this.#list;
    const header = this.#source.ofHeader();
    const step = arrowOf(list.viewport, event.key).along;
    const edge = { Home: 0, End: Infinity }[event.key];
    const column = cell ? (edge ?? this.#column ?? columnOf(cell, cells)) : this.#column;
    const to = row && !step ? indexForKey(list, row, event) : edge ? list.items.length - 1 : (edge ?? index + step);
    if (to === undefined || (!row && to === index)) return false;
    if (to < 0) this.#focusColumn(header.at(to) ?? [], column ?? 0);
    else if (column === undefined) return false;
    else if (to < list.items.length) {
      // A pinned header is level with the first row in view, so a step down from it goes there.
      const entry = row || !step ? to : (entryRow(list, 1, ({ element }) => element)?.index ?? 0);
      traitsOf(list.host).focusRow!(entry, to < index ? -1 : 1);
      this.#column = column;
      this.afterPass();
    }
    return true;
  }

  /** Focuses the cell in a column, or the last one before it. */
  #focusColumn(cells: Cells, column: number): void {
    const reachable = cells.filter((cell) => stopsIn(cell).length);
    const cell = reachable.findLast((each) => columnOf(each, cells) <= column) ?? reachable[0];
    if (!cell) return;
    this.#focus(stopsIn(cell)[0], cell, cells);
    this.#column = column === Infinity ? undefined : column;
  }

  #focus(stop: HTMLElement, cell: Element, cells: Cells): void {
    stop.focus({ preventScroll: true });
    revealCell(this.#list, cell, cells);
  }
}

function controlsInCell(cell: Element): HTMLElement[] {
  return controlsIn(cell.shadowRoot ?? cell);
}

function stopsIn(cell: Element): HTMLElement[] {
  if (!cell.getClientRects().length) return [];
  const isFocusable = (cell as HTMLElement).tabIndex >= 0 || cell.hasAttribute('tabindex');
  return isFocusable ? [cell as HTMLElement] : controlsInCell(cell);
}

function columnOf(cell: Element, cells: Cells): number {
  return cells.slice(0, cells.indexOf(cell)).reduce((sum, each) => sum + columnSpanOf(each), 0);
}
