// A strip holds whole lines only, but the cells of a costly line are bound over several frames. Until the last of them
// is, the others wait just outside the strip.
import type { Cell, IndexRange } from '../contract/layout.js';
import type { ReadonlyStrip } from './strip.js';

type Lines = ReadonlyStrip<Cell>;

/** `range` without a line at either end that lies only partly in it. */
export function wholeLinesIn(strip: Lines, { first, last }: IndexRange): IndexRange {
  const [head, tail] = [strip.lineOf(first), strip.lineOf(last)];
  return { first: head.first < first ? head.last + 1 : first, last: tail.last > last ? tail.first - 1 : last };
}

/** `range` with the line on either side of it, where the cells at that line's far end are still missing. */
export function withBegunLines(
  strip: Lines,
  { first, last }: IndexRange,
  isRendered: (index: number) => boolean,
): IndexRange {
  const before = isRendered(first - 1) ? strip.lineOf(first - 1).first : first;
  const after = isRendered(last + 1) ? strip.lineOf(last + 1).last : last;
  return { first: isRendered(before) ? first : before, last: isRendered(after) ? last : after };
}

/** Puts a cell of a line that adjoins the strip in its lane there, in case the compositor scrolls it into view. */
export function placeBeside(strip: Lines, cell: Cell): void {
  const { gap, spanAt } = strip.space;
  const isNear = cell.index >= strip.first - strip.space.lanes && cell.index <= strip.last + strip.space.lanes;
  const line = isNear ? strip.lineOf(cell.index) : undefined;
  if (!line || line.first === line.last) return;
  if (line.first === strip.last + 1) cell.start = strip.end + gap;
  else if (line.last === strip.first - 1) cell.start = strip.start - gap - cell.size;
  cell.lane = 0;
  for (let index = line.first; index < cell.index; index++) cell.lane += spanAt(index);
}
