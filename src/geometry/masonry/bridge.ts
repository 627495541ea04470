// Fits a run of cells between a level top and lanes that end where the cells on screen begin.
import type { Cell } from '../../contract/layout.js';
import { MAX_PAD } from './notes.js';

/** The room that a cell takes up in its lane. It is never quite zero, or empty cells would all go in the same lane. */
export function footprint(cell: Cell, gap: number): number {
  return cell.size + gap || 0.01;
}

/**
 * Places cells of one lane each between the `heads` and the `ends` of the lanes, and returns how far the heads have to
 * move for that. Cells change lanes until all lanes are about as full, and what is left is spread over the gaps.
 */
export function bridge(
  cells: readonly Cell[],
  heads: readonly number[],
  ends: readonly number[],
  gap: number,
  wasSeen: (cell: Cell) => boolean,
): number {
  const slack = ends.map((end, lane) => end - heads[lane]);
  for (const cell of cells) slack[cell.lane] -= footprint(cell, gap);
  const unseen = cells.filter((cell) => !wasSeen(cell));
  balance(unseen, slack, gap);
  if (Math.max(...slack) - Math.min(...slack) > (MAX_PAD * cells.length) / slack.length / 2) balance(cells, slack, gap);

  const offset = Math.min(...slack);
  heads.forEach((head, lane) => {
    const inLane = cells.filter((cell) => cell.lane === lane);
    inLane.forEach((cell, at) => {
      cell.start = offset + head + Math.floor(((slack[lane] - offset) * at) / inLane.length);
      head += footprint(cell, gap);
    });
  });
  return offset;
}

/** Swaps neighbours, or moves one cell, for as long as that makes the `slack` of the lanes more even. */
function balance(cells: readonly Cell[], slack: number[], gap: number): void {
  for (;;) {
    let best: { gain: number; length: number; cell: Cell; lane: number; other?: Cell } | undefined;
    const consider = (cell: Cell, lane: number, other?: Cell): void => {
      const length = footprint(cell, gap) - (other ? footprint(other, gap) : 0);
      // This is half of what the change takes off the sum of the squares of the slack.
      const gain = length * (slack[lane] - slack[cell.lane] - length);
      if (gain > (best?.gain ?? 0.25)) best = { gain, length, cell, lane, other };
    };
    cells.forEach((cell, at) => {
      slack.forEach((_, lane) => consider(cell, lane));
      for (const other of cells.slice(at + 1, at + 2 * slack.length)) consider(cell, other.lane, other);
    });
    if (!best) return;
    const { length, cell, lane, other } = best;
    slack[cell.lane] += length;
    slack[lane] -= length;
    if (other) other.lane = cell.lane;
    cell.lane = lane;
  }
}
