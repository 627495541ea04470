import type { Cell } from '../../contract/layout.js';
import type { Anchor } from '../../geometry/strip.js';
import type { Scene } from './scene.js';

/** The position beyond which the user is reading. Half a pixel of a row before it is only rounding. */
export function readingLine({ viewport, reading }: Scene): number {
  return viewport.start + reading.revealed + 0.5;
}

/** The row that is being read, or the nearest row when the viewport has left them all behind. */
export function readingCell(scene: Scene): Cell | undefined {
  const { viewport, strip, reading } = scene;
  const { cells } = strip;
  const line = readingLine(scene);
  const reachesLine = ({ start, size }: Cell): boolean => start + size > line;
  const first = cells.find(reachesLine);
  // New columns or items put other cells before the one being read. Going by those would creep toward the start.
  const kept = first && reading.cell && cells.find((cell) => cell === reading.cell);
  if (kept && reachesLine(kept) && kept.start <= Math.max(first.start, line)) return kept;
  return first ?? cells.find(({ start }) => start >= viewport.start) ?? cells.at(-1);
}

/** The cell that was being read, if the list has become so short that its end has pushed that cell down. */
export function pushedCell(scene: Scene): Cell | undefined {
  const { viewport, strip, reading } = scene;
  const cell = strip.hasLast && strip.end <= viewport.end + 1 && strip.cells.find((each) => each === reading.cell);
  return cell && cell.start > Math.max(viewport.start, readingCell(scene)!.start) + 0.5 ? cell : undefined;
}

/** Where the row being read is. When all rows are `reshaped`, one that was pushed down may get back to the top. */
export function readingAnchor(scene: Scene, reshaped = false): Anchor {
  const pushed = reshaped && pushedCell(scene);
  if (pushed) return { index: pushed.index, position: scene.viewport.start };
  const cell = readingCell(scene);
  return { index: cell?.index ?? 0, position: cell?.start ?? 0 };
}

/** Whether no row of the strip is left in the viewport. */
export function hasJumped({ strip, viewport }: Scene): boolean {
  return !strip.cells.length || !strip.touches(viewport);
}

/** The anchor that moves nothing on screen: `known` while the strip is in view, or else an item at the viewport. */
export function steadyAnchor(scene: Scene, known: Anchor, retained: readonly Cell[]): Anchor {
  const { strip, viewport, items } = scene;
  // An empty list starts from its first item, unless an ancestor is already scrolled beyond that item.
  const startsAtFirst = !strip.cells.length && viewport.start <= 0;
  if (!hasJumped(scene) || !items.count || startsAtFirst) return known;
  // When the browser itself scrolls to a retained row, as it does to a caret, that row is exactly where to be.
  const row = retained.find(({ start, size }) => start < viewport.end && start + size > viewport.start);
  return row ? { index: row.index, position: row.start } : strip.anchorAt(viewport.start, known);
}

/** Puts the first or the last item at the end of the scrollbar that a scroll has just run into. */
export function edgeAnchor({ viewport, items, reading: { edge, atStart } }: Scene, growth: number): Anchor | undefined {
  // Running into the end of the old items does not mean that the user wants the end of the new ones.
  if (growth > 0 && !(edge === 'start' && atStart)) return undefined;
  if (edge === 'end') return { index: items.count - 1, fraction: 1, position: viewport.extent };
  return edge && { index: 0, position: 0 };
}

/** Puts the last item at the end of the viewport, with the footer in view after it. */
export function endAnchor({ viewport, items }: Scene): Anchor {
  return { index: items.count - 1, fraction: 1, position: viewport.end - viewport.metrics.footer };
}
