import { laneCount, type LaneOptions } from './lane-count.js';
import type { Cell, Layout, LayoutSpace, Placement } from '../contract/layout.js';
import { isSameKey } from '../contract/is-same-key.js';

/** How an item was placed, so that it is placed the same way when it is scrolled back to. */
interface Note {
  readonly key: unknown;
  readonly lane: number;
  /** A lane's head is where its next item goes. These are the heads just before the item, relative to its start. */
  heads: number[];
}

/** About 2 MB. The notes made longest ago are dropped first. */
const MAX_NOTES = 20_000;

/**
 * Puts each item in the column that is shortest so far, where it then stays. It is a layout, so add it with
 * `list.use({ layout: masonryLayout(options) })`. `<binder-list>` adds it for `layout="masonry"`.
 */
export function masonryLayout(options: LaneOptions = {}): Layout {
  /** A note's key is its item's index minus `origin`, so that a prepend renumbers all notes at once. */
  const notes = new Map<number, Note>();
  let origin = 0;
  /** By index, the space left empty after the first cell of a lane. */
  const holes = new Map<number, number>();

  function recall(cell: Cell, lanes: number): Note | undefined {
    const note = notes.get(cell.index - origin);
    return note && isSameKey(note.key, cell.key) && note.lane + cell.span <= lanes ? note : undefined;
  }

  /** Where the lanes stood before a cell. That no longer holds if both its neighbours have gone, as after a filter. */
  function headsAt(cells: readonly Cell[], at: number, lanes: number): number[] | undefined {
    const [before, cell, after] = [cells[at - 1], cells[at], cells[at + 1]];
    const isAlone = before && !recall(before, lanes) && !(after && recall(after, lanes));
    return cell.index && !isAlone ? recall(cell, lanes)?.heads : undefined;
  }

  /** Gives the cell the lane it had before, or else the one with the least `cost`. */
  function assignLane(cell: Cell, heads: number[], cost: (spanned: number[]) => number): Note {
    let note = recall(cell, heads.length);
    if (!note) {
      const costs = heads.slice(cell.span - 1).map((_, lane) => cost(heads.slice(lane, lane + cell.span)));
      // Rounding noise must not decide between lanes that are level.
      const least = Math.min(...costs) + 0.001;
      note = { key: cell.key, lane: costs.findIndex((each) => each <= least), heads: [] };
      notes.set(cell.index - origin, note);
      if (notes.size > MAX_NOTES) notes.delete(notes.keys().next().value!);
    }
    cell.lane = note.lane;
    return note;
  }

  function stackForward(cells: readonly Cell[], heads: number[], { gap }: LayoutSpace): void {
    for (const cell of cells) {
      const note = assignLane(cell, heads, (spanned) => Math.max(...spanned));
      cell.start = Math.max(...heads.slice(cell.lane, cell.lane + cell.span));
      stepOver(cell, note, heads, gap);
    }
  }

  /** Notes where the lanes stand before a placed cell, and moves the cell's own lanes past it. */
  function stepOver(cell: Cell, note: Note, heads: number[], gap: number): void {
    note.heads = heads.map((head) => head - cell.start);
    heads.fill(cell.start + footprint(cell, gap) + (holes.get(cell.index) ?? 0), cell.lane, cell.lane + cell.span);
  }

  function stackBackward(cells: readonly Cell[], heads: number[], { gap }: LayoutSpace): void {
    for (const cell of [...cells].reverse()) {
      const note = assignLane(cell, heads, (spanned) => -Math.min(...spanned));
      const after = cell.lane + cell.span;
      holes.delete(cell.index);
      cell.start = Math.min(...heads.slice(cell.lane, after)) - footprint(cell, gap);
      // The lanes above a wide cell ended unevenly, and must do so again.
      for (let lane = cell.lane; lane < after; lane++) heads[lane] = cell.start + (note.heads[lane] ?? 0);
      note.heads = heads.map((head) => head - cell.start);
    }
  }

  /**
   * Lanes that were stacked backward reach the first item at different heights. Moving whole lanes would move what is
   * being read, so only the first cell of each is raised. The holes close once the start is on screen.
   */
  function levelTops(cells: readonly Cell[], split: number, heads: number[], { lanes, gap }: LayoutSpace): void {
    const above = cells.slice(0, split);
    const top = Math.min(...startsOf(cells.slice(0, split + 1)));
    const raised = above.filter((cell) => cell.start > top + 0.001 && above.find(sharesLaneWith(cell)) === cell);
    for (const cell of raised) cell.start = top;
    heads.fill(top);
    for (const cell of raised) {
      const next = cells.slice(cell.index + 1).find(sharesLaneWith(cell));
      // A cell across all lanes rests on the longest, and a hole under it would become a band once that shrank.
      if (next && next.span < lanes) holes.set(cell.index, next.start - cell.start - footprint(cell, gap));
    }
    // The notes still describe the cells before they were raised, and would count each hole a second time.
    const bottoms = [...heads];
    for (const cell of above) stepOver(cell, recall(cell, lanes)!, bottoms, gap);
  }

  /** Stacks both ways from the cell at `split`, and gives the heads of the lanes before and after all the cells. */
  function stack(cells: readonly Cell[], split: number, space: LayoutSpace): [tops: number[], bottoms: number[]] {
    const known = headsAt(cells, split, space.lanes);
    const tops = Array.from({ length: space.lanes }, (_, lane) => known?.[lane] ?? 0);
    const bottoms = [...tops];
    stackForward(cells.slice(split), bottoms, space);
    stackBackward(cells.slice(0, split), tops, space);
    if (split && cells[0].index === 0) levelTops(cells, split, tops, space);
    return [tops, bottoms];
  }

  return {
    lanes: laneCount(options),

    reset(shift): void {
      holes.clear();
      if (shift === undefined) notes.clear();
      else origin += shift;
    },

    place(cells, anchor, space): Placement {
      const { lanes, gap, count } = space;
      const anchorStart = anchor.start;
      const hasFirst = cells[0].index === 0;
      const hasLast = cells[cells.length - 1].index === count - 1;
      const split = cells.indexOf(anchor);
      if (space.atStart) holes.clear();
      let [tops, bottoms] = stack(cells, space.atStart && hasFirst ? 0 : split, space);

      // Beyond these points, a lane may still be filled by cells that are not here.
      const from = hasFirst ? Math.min(...startsOf(cells)) : Math.max(...tops);
      const to = hasLast ? Infinity : Math.max(...startsOf(cells.slice(0, split + 1)), Math.min(...bottoms));
      if (hasBand(cells, from, to, gap)) {
        // The remembered heights are those of items that have gone or changed. Only the cells' lanes are kept.
        holes.clear();
        for (const cell of cells) recall(cell, lanes)?.heads.fill(0);
        [tops, bottoms] = stack(cells, hasFirst ? 0 : split, space);
      }

      // A lane's remembered height may be that of an item that has gone, so it is not used when all items are here.
      const ends = cells.length === count ? cells.map((cell) => cell.start + cell.size + gap) : bottoms;
      const end = hasLast ? Math.max(...ends) : mean(ends);
      const offset = anchorStart - anchor.start;
      for (const cell of cells) {
        cell.start += offset;
        cell.advance = ((cell.size + gap) * cell.span) / lanes;
      }
      return {
        bounds: { start: offset + mean(tops), end: offset + end - gap },
        filled: { start: offset + Math.max(...tops), end: offset + Math.min(...bottoms) - gap },
      };
    },
  };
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

function sharesLaneWith(cell: Cell): (other: Cell) => boolean {
  return ({ lane, span }) => lane < cell.lane + cell.span && cell.lane < lane + span;
}

/** Never quite zero, or cells that have no content yet would all be given the same lane. */
function footprint(cell: Cell, gap: number): number {
  return cell.size + gap || 0.01;
}

function mean(numbers: readonly number[]): number {
  return numbers.reduce((sum, each) => sum + each) / numbers.length;
}
