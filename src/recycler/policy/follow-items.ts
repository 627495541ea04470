import { clamp } from '../../contract/clamp.js';
import type { Cell } from '../../contract/layout.js';
import { MAX_RECORDS, type SizeRecord } from '../../geometry/size-store.js';
import type { Anchor } from '../../geometry/strip.js';
import type { KeyedItems } from '../../items/keyed-items.js';
import { Relocation } from '../../items/relocation.js';
import { readingAnchor } from './anchor.js';
import type { RowCell, Scene } from './scene.js';

/** An edit seldom moves the rows on screen further than this many items, other than by the change in length. */
const NEARBY = 100;

/** Fewer sizes than this make a worse estimate for a long list than the one that all the old sizes gave. */
const FAIR_SAMPLE = 5;

/** What a change of items means for the rows on screen. */
export interface ItemChange {
  /** How many more items there are than before. */
  readonly growth: number;
  /** The anchor among the new items. Absent when there were no rows. */
  readonly anchor?: Anchor;
  /** By how many indices the row being read has moved. Absent when all that was on screen is gone. */
  readonly shift?: number;
}

interface NewItems<Each, Item> {
  readonly items: KeyedItems<Item>;
  readonly growth: number;
  /** Every rendered row, including those that are retained outside the strip. */
  readonly rows: readonly Each[];
  isRetained(row: Each): boolean;
}

/** Finds the rendered rows among new items, at a cost that depends on the screen and not on the list. */
export function followRows<Each extends RowCell, Item>(
  scene: Scene<Each>,
  { items, growth, rows, isRetained }: NewItems<Each, Item>,
): ItemChange & { readonly newIndices: ReadonlyMap<Each, number> } {
  const { strip, viewport } = scene;
  const old = readingAnchor(scene);
  // A list that was detached has released its rows, but the strip still knows their keys.
  const known = new Set([...strip.cells, ...rows]);
  // A list that is collapsed to no height still has a row to come back to.
  const end = Math.max(viewport.end, viewport.start + 1);
  const onScreen = strip.cells.filter(
    ({ index, start, key }) => index >= old.index && start < end && key !== undefined,
  );
  const relocation = new Relocation(known, items, [0, growth]);
  const { found } = relocation;

  if (found.size < known.size) {
    const reach = NEARBY + known.size;
    relocation.search(old.index, reach);
    if (growth) relocation.search(old.index + growth, reach);
    // Only the row being read, and the retained rows, are worth a search of the whole list.
    const [first, second] = onScreen;
    const sought = first && !found.has(first) && !found.has(second) ? [first] : [];
    relocation.search(old.index, Infinity, [...sought, ...rows.filter(isRetained)]);
    if (found.has(sought[0])) relocation.search(found.get(first)!, reach);
  }

  const steady = steadiestCell(onScreen, found);
  const index = steady ? found.get(steady)! : replacementIndex(old.index, strip.cells, found);
  const anchor = scene.reading.atStart
    ? { index: 0, position: strip.hasFirst ? strip.start : 0 }
    : { index: clamp(index, 0, items.count - 1), position: steady?.start ?? old.position };
  return { growth, anchor, shift: steady && index - steady.index, newIndices: found };
}

/** The cell that should stay in place: the first survivor, unless it was moved away from neighbours that were not. */
function steadiestCell<Each extends Cell>(cells: readonly Each[], found: ReadonlyMap<Each, number>): Each | undefined {
  const survivors = cells.filter((cell) => found.has(cell));
  const shifts = survivors.map((cell) => found.get(cell)! - cell.index);
  const [first, second] = survivors;
  if (!second) return first;
  const movedDown = found.get(first)! > found.get(second)!;
  const movedUp = shifts[0] < 0 && shifts[1] >= 0;
  const together = movedDown || movedUp ? survivors.find((_, at) => shifts[at] === shifts[at + 1]) : undefined;
  return together ?? first;
}

/** When all that was on screen is gone, gives the new index that stands for `index`, going by the nearest survivor. */
function replacementIndex(index: number, cells: readonly Cell[], found: ReadonlyMap<Cell, number>): number {
  const survivors = cells.filter((cell) => cell.key !== undefined && found.has(cell));
  const before = survivors.findLast((cell) => cell.index < index);
  if (before) return found.get(before)! + index - before.index;
  const after = survivors.find((cell) => cell.index > index);
  return after ? Math.min(found.get(after)!, index) : index;
}

/** The measured sizes that still hold after a change of items, at their new indices. */
export function followSizes<Item>(
  records: readonly SizeRecord[],
  items: KeyedItems<Item>,
  { shift = 0, growth }: ItemChange,
): SizeRecord[] {
  const relocation = new Relocation(records, items, [shift, 0, growth]);
  // Only a list this short can be measured whole, and then its scroll size should be exact.
  const isShort = items.count <= MAX_RECORDS;
  if (isShort) relocation.search(0);
  const kept: SizeRecord[] = [];
  relocation.found.forEach((index, { key, size }) => kept.push({ index, key, size }));
  return isShort || kept.length >= FAIR_SAMPLE ? kept : [];
}
