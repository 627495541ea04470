import type { Layout, Placement } from '../contract/layout.js';

/** One item after another. */
export function listLayout(): Layout {
  return {
    place(cells, anchor, { gap }): Placement {
      let start = anchor.start;
      for (const cell of cells) {
        cell.advance = cell.size + gap;
        if (cell.index < anchor.index) start -= cell.advance;
      }
      let next = start;
      for (const cell of cells) {
        cell.start = next;
        cell.lane = 0;
        next += cell.advance;
      }
      return { bounds: { start, end: next - gap } };
    },
  };
}
