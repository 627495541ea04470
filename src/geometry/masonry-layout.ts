import type { Cell, Layout, LayoutSpace, Placement } from '../contract/layout.js';
import { laneCount, type LaneOptions } from './lane-count.js';
import { footprint } from './masonry/bridge.js';
import { Notes } from './masonry/notes.js';
import { headsAt, stack } from './masonry/stack.js';

/** The top of a section is asked for from this many items a lane away, which gives enough gaps to hide the slack in. */
const REACH_PER_LANE = 32;
const MAX_REACH = 256;

/** A section that ends within this many px of the screen is about to be seen. */
const NEAR = 600;

/**
 * Puts each item in the column that is shortest so far, where it then stays. It is a layout, so add it with
 * `list.use({ layout: masonryLayout(options) })`. `<binder-list>` adds it for `layout="masonry"`.
 */
export function masonryLayout(options: LaneOptions = {}): Layout {
  const notes = new Notes();
  let lastCrossSize: number | undefined;
  /** The user has not seen the cells in their present places, so only the anchor has to stay. */
  let isFresh = false;

  return {
    lanes: laneCount(options),
    reset: (shift) => notes.renumber(shift),

    place(cells, anchor, space): Placement {
      const { lanes, gap, count, crossSize } = space;
      const anchorStart = anchor.start;
      const hasFirst = cells[0].index === 0;
      const hasLast = cells[cells.length - 1].index === count - 1;
      const isTop = ({ index, span }: Cell): boolean => !index || span === lanes;
      let split = cells.indexOf(anchor);

      const isResized = crossSize !== (lastCrossSize ?? crossSize);
      lastCrossSize = crossSize;
      if (isResized) notes.doubtLevels();
      isFresh ||= isResized || (anchor.index > 0 && !headsAt(cells, split, notes, lanes));
      const top = cells.findLastIndex((cell, at) => at <= split && isTop(cell));
      if (isFresh && top >= 0) notes.loosen(cells.slice((split = top)), lanes);
      // Cells before the split may be rearranged, and the anchor need not be the first in view.
      const isInView = (cell: Cell): boolean => cell.start + (notes.recall(cell, lanes)?.size ?? NaN) > space.readFrom;
      if (!isFresh) split = cells.findIndex((cell) => cell === anchor || isInView(cell));
      if (space.atStart) notes.closeHoles();

      // These cells belong to a section whose top is not rendered.
      const firstTop = cells.findIndex(isTop);
      const loose = firstTop < 0 ? cells : cells.slice(0, firstTop);
      const endsLevel = loose.slice(0, split + 1).every((cell, at) => {
        const note = notes.recall(cell, lanes);
        return note?.level && (at === split || note.size === cell.size);
      });

      let [tops, bottoms] = stack(cells, space.atStart && hasFirst ? 0 : split, notes, space);
      // Beyond these points, a lane may still be filled by cells that are not here.
      const from = hasFirst ? Math.min(...startsOf(cells)) : Math.max(...tops);
      const to = hasLast ? Infinity : Math.max(...startsOf(cells.slice(0, split + 1)), Math.min(...bottoms));
      if (hasBand(cells, from, to, gap)) {
        // The remembered heights are those of items that have gone or changed. Only the cells' lanes are kept.
        for (const cell of cells) Object.assign(notes.recall(cell, lanes)!, { heads: [], pad: 0 });
        [tops, bottoms] = stack(cells, hasFirst ? 0 : split, notes, space);
      }

      // A lane's remembered height may be that of an item that has gone, so it is not used when all items are here.
      const ends = cells.length === count ? cells.map((cell) => cell.start + cell.size + gap) : bottoms;
      const end = hasLast ? Math.max(...ends) : mean(ends);
      const offset = anchorStart - anchor.start;
      cells.forEach((cell, at) => {
        cell.start += offset;
        cell.advance = ((cell.size + gap) * cell.span) / lanes;
        const note = notes.recall(cell, lanes)!;
        note.level = endsLevel || at >= loose.length || (note.level === undefined ? undefined : false);
      });
      const isNear = loose.some(({ start, size }) => start + size > space.readFrom - NEAR);
      const wants = endsLevel ? undefined : topBefore(cells[0].index, space, isFresh, isNear);
      isFresh &&= !!wants?.now;
      return {
        bounds: { start: offset + mean(tops), end: offset + end - gap },
        filled: { start: offset + Math.max(...tops), end: offset + Math.min(...bottoms) - gap },
        wants,
      };
    },
  };
}

/** Asks for the top of the section that holds `index`, if that is near. */
function topBefore(index: number, space: LayoutSpace, isFresh: boolean, isNear: boolean): Placement['wants'] {
  const reach = Math.min(REACH_PER_LANE * space.lanes, MAX_REACH);
  for (let first = index; first >= Math.max(0, index - reach); first--) {
    if (first ? space.spanAt(first) < space.lanes : space.continuesBefore) continue;
    // The first third of the way is rendered as frames have time. After that, too few gaps would be left.
    return { first, now: (isFresh && !first) || (isNear && index - first < (reach * 2) / 3) };
  }
  return undefined;
}

/** Whether a stretch between `from` and `to` is empty in every lane. */
function hasBand(cells: readonly Cell[], from: number, to: number, gap: number): boolean {
  let covered = from;
  for (const cell of [...cells].sort((a, b) => a.start - b.start)) {
    if (Math.min(cell.start, to) > covered + 0.1) return true;
    covered = Math.max(covered, cell.start + footprint(cell, gap));
  }
  return false;
}

function startsOf(cells: readonly Cell[]): number[] {
  return cells.map(({ start }) => start);
}

function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, each) => sum + each) / numbers.length;
}
