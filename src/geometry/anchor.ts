import type { Cell } from '../contract/layout.js';

/** The point that everything else is laid out from: `fraction` of the way through an item, at `position`. */
export interface Anchor {
  readonly index: number;
  readonly position: number;
  readonly fraction?: number;
}

/**
 * Of the cells that are being read, the one that should stay put when the items change: the first that is still
 * there, unless it was itself moved away from neighbours that stayed together.
 */
export function steadiestCell<Each extends Cell>(
  cells: readonly Each[],
  newIndices: ReadonlyMap<Each, number>,
): Each | undefined {
  const survivors = cells.filter((cell) => cell.key !== undefined && newIndices.has(cell));
  const shifts = survivors.map((cell) => newIndices.get(cell)! - cell.index);
  const [first, second] = survivors;
  if (!second) return first;
  const movedDown = newIndices.get(first)! > newIndices.get(second)!;
  const movedUp = shifts[0] < 0 && shifts[1] >= 0;
  const together = movedDown || movedUp ? survivors.find((_, at) => shifts[at] === shifts[at + 1]) : undefined;
  return together ?? first;
}
