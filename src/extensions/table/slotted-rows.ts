import { FIELDS } from '../common/own-row.js';
import { setDefault } from '../common/set-attribute.js';
import { CellLabels, unlabel, type CellStyle } from './cell-labels.js';
import { markedCellsIn, rowsIn, slottedIn, unmarkedCellsIn } from './find-cells.js';

/** The rows of a table that are in its `header` or its `footer` slot. */
export class SlottedRows {
  rows: readonly CellLabels[] = [];

  constructor(private readonly box: Element) {}

  /** Finds the rows and labels their cells. With `mayGuess`, the cells need not be marked. */
  update(mayGuess: boolean, style: CellStyle): void {
    const found = slottedIn(this.box).flatMap(rowsIn);
    let cells = found.map(markedCellsIn);
    if (mayGuess && !cells.flat().length) cells = found.map(guessCells);
    const before = this.rows;
    this.rows = found.flatMap((row, at) => {
      if (!cells[at].length) return [];
      const labels = before.find((each) => each.row === row) ?? new CellLabels(row);
      labels.set(cells[at], style);
      setDefault(row, 'role', 'row');
      return labels;
    });
    release(before.filter((labels) => !this.rows.includes(labels)));
  }

  /** Numbers the rows from `first`. False stands for a position that is unknown. */
  number(first: number | false): void {
    this.rows.forEach(({ row }, at) => setDefault(row, 'aria-rowindex', first && first + at));
  }

  clear(): void {
    release(this.rows);
    this.rows = [];
  }
}

/** Elements with a form field among them are a toolbar. */
function guessCells(row: Element): Element[] {
  const cells = unmarkedCellsIn(row);
  return cells.some((cell) => cell.matches(FIELDS)) ? [] : cells;
}

function release(rows: readonly CellLabels[]): void {
  for (const labels of rows) {
    labels.set([]);
    unlabel(labels.row);
  }
}
