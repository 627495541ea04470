import { hasOwnRole } from '../accessibility/grid-cells.js';
import { isOrcaPlatform } from '../accessibility/is-orca-platform.js';
import { layoutParentOf } from '../common/layout-parent.js';
import { setDefault } from '../common/set-attribute.js';
import { columnSpanOf } from './find-cells.js';

const ATTRIBUTES = ['role', 'aria-colindex', 'aria-rowindex', 'tabindex'];

/**
 * Orca 43 says nothing of a cell that has a column index in a row that has a row index, and only Firefox passes both
 * on. Firefox can count the columns itself, since every cell of a row is rendered.
 */
const givesColumnIndices = (): boolean => !isOrcaPlatform() || !navigator.userAgent.includes('Firefox/');

export interface CellStyle {
  /** The role of a cell that has none. */
  readonly role: string;
  readonly takesFocus: (cell: Element) => boolean;
}

/** The attributes that make one row's elements the cells of a table. */
export class CellLabels {
  cells: readonly Element[] = [];
  /** How many columns the cells take. */
  columns = 0;
  /** An element around the cells that its author has given `role="row"`. */
  innerRow?: Element;
  /** Every element that has been given an attribute. */
  #labelled = new Set<Element>();

  constructor(readonly row: Element) {}

  /** Labels `cells`, and takes the attributes off any element that is no longer among them. */
  set(cells: readonly Element[], style?: CellStyle): void {
    const wrappers = new Set<Element>();
    for (const cell of cells) this.#addWrappers(cell, wrappers);
    const labelled = new Set([...cells, ...wrappers]);
    for (const element of this.#labelled) if (!labelled.has(element)) unlabel(element);
    this.#labelled = labelled;
    this.cells = cells;

    this.innerRow = [...wrappers].find((wrapper) => wrapper.getAttribute('role') === 'row');
    for (const wrapper of wrappers) if (!hasOwnRole(wrapper)) setDefault(wrapper, 'role', 'none');
    const isNumbered = cells.length > 0 && givesColumnIndices();
    this.columns = 0;
    for (const cell of cells) {
      const isRowHeader = cell.localName === 'th' && style!.role !== 'columnheader';
      if (!hasOwnRole(cell)) setDefault(cell, 'role', isRowHeader ? 'rowheader' : style!.role);
      // A control that stands among the cells keeps its own role, which has no column.
      const isCell = /cell$|header$/.test(cell.getAttribute('role')!);
      setDefault(cell, 'aria-colindex', isCell && isNumbered && this.columns + 1);
      setDefault(cell, 'tabindex', isCell && style!.takesFocus(cell) && -1);
      this.columns += columnSpanOf(cell);
    }
  }

  /** Adds the elements between a cell and the row. */
  #addWrappers(cell: Element, wrappers: Set<Element>): void {
    const parent = cell.parentElement ?? layoutParentOf(cell)!;
    if (parent !== this.row && !wrappers.has(parent)) this.#addWrappers(parent, wrappers.add(parent));
  }
}

export function unlabel(element: Element): void {
  for (const name of ATTRIBUTES) setDefault(element, name, false);
}
