import { clamp } from '../contract/clamp.js';
import { expect } from '../contract/expect.js';

export interface LaneOptions {
  /** A fixed number of lanes. With `minColumnSize`, the most there may be. */
  readonly columns?: number;
  /** As many lanes as fit at this many px each. */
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
