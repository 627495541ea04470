import { GridLines } from './grid-lines.js';
import { laneCount, type LaneOptions } from './lane-count.js';
import type { Cell, Layout, Placement } from '../contract/layout.js';

/**
 * Arranges the items in a grid, in which each line is as tall as its tallest item. It is a layout, so add it with
 * `list.use({ layout: gridLayout(options) })`. `<binder-list>` adds it for `layout="grid"`.
 */
export function gridLayout(options: LaneOptions = {}): Layout {
  const lines = new GridLines();
  return {
    lanes: laneCount(options),
    lineOf: (index, space) => lines.lineOf(index, space),
    reset: () => lines.clear(),
    place(cells, anchor, { lanes, gap }): Placement {
      const anchorStart = anchor.start;
      let next = 0;
      for (const line of breakIntoLines(cells, lanes)) {
        const advance = Math.max(...line.map((cell) => cell.size)) + gap;
        for (const cell of line) {
          cell.start = next;
          cell.advance = advance / line.length;
        }
        next += advance;
      }
      const start = anchorStart - anchor.start;
      for (const cell of cells) cell.start += start;
      return { bounds: { start, end: start + next - gap } };
    },
  };
}

/** Gives each cell its lane. The first cell begins a line. */
function breakIntoLines(cells: readonly Cell[], lanes: number): Cell[][] {
  const lines: Cell[][] = [];
  let used = lanes;
  for (const cell of cells) {
    if (used + cell.span > lanes) {
      lines.push([]);
      used = 0;
    }
    cell.lane = used;
    used += cell.span;
    lines[lines.length - 1].push(cell);
  }
  return lines;
}
