import type { IndexRange } from '../../contract/layout.js';
import type { FrameBudget } from './frame-budget.js';
import type { RowCosts, RowJob } from './row-costs.js';

/** What one round of a fill asks for. Both ranges are whole lines, and `required` lies within `wanted`. */
export interface BatchPlan {
  readonly required: IndexRange;
  readonly wanted: IndexRange;
  /** The side that the list is moving toward, which is served first: -1 for the start, and 1 for the end. */
  readonly direction: number;
}

export interface BatchRows {
  /** Nothing when the row at `index` is bound already. */
  jobAt(index: number): RowJob | undefined;
  obtain(index: number): unknown;
  /** Renders and lays out all the rows that were bound since the last call. */
  measure(): void;
}

/** Binds and measures the required rows, and as many of the wanted ones as the budget allows. Returns their range. */
export function bindBatch(
  { required, wanted, direction }: BatchPlan,
  rows: BatchRows,
  costs: RowCosts,
  budget: FrameBudget,
): IndexRange {
  const { now } = budget;

  function bind(index: number, isRequired: boolean): boolean {
    const job = rows.jobAt(index);
    if (!job) return true;
    if (!isRequired && !budget.roomFor(costs.timeToFinishWith(job))) return false;
    const start = now();
    rows.obtain(index);
    costs.noteRow(job, now() - start);
    budget.noteBoundRow();
    return true;
  }

  let { first, last } = required;
  for (let index = first; index <= last; index++) bind(index, true);
  for (const side of [direction, -direction]) {
    if (side < 0) while (first > wanted.first && bind(first - 1, false)) first--;
    else while (last < wanted.last && bind(last + 1, false)) last++;
  }
  const start = now();
  rows.measure();
  costs.noteBatch(now() - start);
  return { first, last };
}
