// A section begins with the first item, or with one that spans all lanes. Its lanes must be level there, which those
// that are stacked backward from the middle of the list seldom are.
import type { Cell, LayoutSpace } from '../../contract/layout.js';
import { bridge, footprint } from './bridge.js';
import type { Note, Notes } from './notes.js';

/** Stacks both ways from the cell at `split`, and gives the heads of the lanes before and after all the cells. */
export function stack(
  cells: readonly Cell[],
  split: number,
  notes: Notes,
  { lanes, gap }: LayoutSpace,
): [tops: number[], bottoms: number[]] {
  const noteOf = (cell: Cell): Note => notes.recall(cell, lanes)!;
  const restOf = ({ lane, span }: Cell, heads: number[]): number => Math.max(...heads.slice(lane, lane + span));

  /** Notes where the lanes stand before a placed cell, and moves the cell's own lanes past it. */
  function stepOver(cell: Cell, note: Note, heads: number[]): void {
    note.heads = heads.map((head) => head - cell.start + note.pad);
    heads.fill(cell.start + footprint(cell, gap), cell.lane, cell.lane + cell.span);
  }

  function stackForward(run: readonly Cell[], heads: number[]): void {
    for (const cell of run) {
      const note = notes.assignLane(cell, heads, (spanned) => Math.max(...spanned));
      cell.start = restOf(cell, heads) + note.pad;
      stepOver(cell, note, heads);
    }
  }

  function stackBackward(run: readonly Cell[], heads: number[]): void {
    for (const cell of [...run].reverse()) {
      const note = notes.assignLane(cell, heads, (spanned) => -Math.min(...spanned));
      const after = cell.lane + cell.span;
      cell.start = Math.min(...heads.slice(cell.lane, after)) - footprint(cell, gap);
      const rest = cell.start - note.pad;
      // The lanes above a wide cell ended unevenly, and must do so again.
      for (let lane = cell.lane; lane < after; lane++) heads[lane] = rest + (note.heads[lane] ?? 0);
      note.heads = heads.map((head) => head - rest);
    }
  }

  /** Lays the cells from `from` up to `to` out again under a level top, which it returns. No later cell moves. */
  function level(from: number, to: number, ends: number[]): number {
    const run = cells.slice(from, to);
    // A cell across all lanes rests on the longest, so any lanes fit above it.
    const isOpen = cells[to].span === lanes;
    const stacked = run.splice(0, isOpen ? run.length : run.findLastIndex(({ span }) => span > 1) + 1);
    const heads = Array<number>(lanes).fill(0);
    notes.loosen(stacked, lanes);
    stackForward(stacked, heads);
    if (isOpen) ends.fill(cells[to].start);
    const top = bridge(run, heads, ends, gap, (cell) => noteOf(cell).level !== undefined);
    for (const cell of stacked) cell.start += top;

    heads.fill(top);
    for (const cell of cells.slice(from)) {
      const note = noteOf(cell);
      note.lane = cell.lane;
      notes.setPad(note, cell.start - restOf(cell, heads));
      stepOver(cell, note, heads);
    }
    return top;
  }

  const known = headsAt(cells, split, notes, lanes);
  const tops = Array.from({ length: lanes }, (_, lane) => known?.[lane] ?? 0);
  const bottoms = [...tops];
  stackForward(cells.slice(split), bottoms);
  for (let to = split; to > 0;) {
    const from = cells.findLastIndex(({ span }, at) => at < to && span === lanes) + 1;
    const ends = [...tops];
    stackBackward(cells.slice(from, to), tops);
    const hasTop = from > 0 || cells[0].index === 0;
    if (hasTop && Math.max(...tops) - Math.min(...tops) > 0.1) tops.fill(level(from, to, ends));
    to = from - 1;
    if (from) stackBackward([cells[to]], tops);
  }
  return [tops, bottoms];
}

/** Where the lanes stood before a cell. That no longer holds if both its neighbours have gone, as after a filter. */
export function headsAt(cells: readonly Cell[], at: number, notes: Notes, lanes: number): number[] | undefined {
  const [before, cell, after] = [cells[at - 1], cells[at], cells[at + 1]];
  const isAlone = before && !notes.recall(before, lanes) && !(after && notes.recall(after, lanes));
  return cell.index && !isAlone ? notes.recall(cell, lanes)?.heads : undefined;
}
