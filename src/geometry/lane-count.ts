import { clamp } from '../contract/clamp.js';
import { expect } from '../contract/expect.js';

/** The options of `gridLayout()` and `masonryLayout()`. With neither of them, there are 2 columns. */
export interface LaneOptions {
  /** The number of columns. With `minColumnSize`, it is the maximum. */
  readonly columns?: number;
  /** Makes as many columns as fit when each has at least this many px. */
  readonly minColumnSize?: number;
}

const DEFAULT_COLUMNS = 2;

/** More lanes than this are narrower than a pixel or two, and would only make the page hang. */
const MAX_LANES = 500;

/** The `lanes` function of a layout with these options. */
export function laneCount({ columns, minColumnSize }: LaneOptions): (crossSize: number, gap: number) => number {
  expect(columns === undefined || (Number.isInteger(columns) && columns > 0), 'columns', 'a count from 1', columns);
  expect(minColumnSize === undefined || minColumnSize > 0, 'minColumnSize', 'a number above 0', minColumnSize);
  return (crossSize, gap) => {
    const fitting = minColumnSize
      ? Math.floor((crossSize + gap) / (minColumnSize + gap))
      : (columns ?? DEFAULT_COLUMNS);
    return clamp(fitting, 1, Math.min(columns ?? MAX_LANES, MAX_LANES));
  };
}
