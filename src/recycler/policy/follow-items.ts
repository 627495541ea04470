import { clamp } from '../../contract/clamp.js';
import { isSameKey } from '../../contract/is-same-key.js';
import type { Cell } from '../../contract/layout.js';
import { MAX_LEADING } from '../../contract/saved-state.js';
import { MAX_RECORDS, type SizeRecord } from '../../geometry/size-store.js';
import type { Anchor } from '../../geometry/strip.js';
import type { KeyedItems } from '../../items/keyed-items.js';
import { Relocation } from '../../items/relocation.js';
import { readingAnchor } from './anchor.js';
import type { RowCell, Scene } from './scene.js';

/** An edit seldom moves the rows on screen further than this many items, other than by the change in length. */
const NEARBY = 100;

/** Two rows are still neighbours with this many more items between them than the list's growth explains. */
const MAX_INSERTED = 3;

/** Fewer sizes than this make a worse estimate for a long list than the one that all the old sizes gave. */
const FAIR_SAMPLE = 5;

/** What a change of items means for the rows on screen. */
export interface ItemChange {
  /** How many more items there are than before. */
  readonly growth: number;
  /** The anchor among the new items. Absent when there were no rows. */
  readonly anchor?: Anchor;
  /** By how many indices the row being read has moved. Absent when all that was on screen is gone or scattered. */
  readonly shift?: number;
}

interface NewItems<Each, Item> {
  readonly items: KeyedItems<Item>;
  readonly growth: number;
  /** Every rendered row, including those that are retained outside the strip. */
  readonly rows: readonly Each[];
  /** Whether a row holds something of the user's, and so must be found wherever it has gone. */
  isPrecious(row: Each): boolean;
  /** The key that an index had before the change. */
  oldKeyAt(index: number): unknown;
}

/** Finds the rendered rows among new items. Unless they went far, the cost depends on the screen and not on the list. */
export function followRows<Each extends RowCell, Item>(
  scene: Scene<Each>,
  newItems: NewItems<Each, Item>,
): ItemChange & { readonly newIndices: ReadonlyMap<Each, number> } {
  const { strip, viewport } = scene;
  const { items, growth } = newItems;
  const old = readingAnchor(scene);
  // A list that is collapsed to no height still has a row to come back to.
  const end = Math.max(viewport.end, viewport.start + 1);
  const keyed = strip.cells.filter(({ key }) => key !== undefined);
  const visible = keyed.filter(({ index, start }) => index >= old.index && start < end);
  const from = scene.anchoredAtEnd ? firstAfterHistory(visible, newItems) : 0;
  const [cells, onScreen] = [keyed, visible].map((all) => all.filter(({ index }) => index >= from));
  const found = relocate(strip.cells, onScreen, old.index, newItems);

  const isSorted = wereScattered(cells, onScreen[0], found, growth);
  const steady = isSorted ? undefined : steadiestCell(onScreen, found, newItems);
  const index = isSorted ? old.index : steady ? found.get(steady)! : replacementIndex(old.index, cells, found);
  const anchor = scene.reading.atStart
    ? { index: 0, position: strip.hasFirst ? strip.start : 0 }
    : { index: clamp(index, 0, items.count - 1), position: steady?.start ?? old.position };
  return { growth, anchor, shift: steady && index - steady.index, newIndices: found };
}

/**
 * The old index of a chat's oldest message, if history has come between it and the rows before it, and otherwise 0.
 * Those rows are dividers and the like, and the user was not reading them.
 */
function firstAfterHistory<Each extends RowCell, Item>(
  visible: readonly Each[],
  { items, growth, isPrecious }: NewItems<Each, Item>,
): number {
  const leading = visible.filter(({ index }) => index <= MAX_LEADING);
  const relocation = new Relocation(leading, items, [0, growth]);
  relocation.find(leading, 0);
  const shiftOf = (cell: Each): number => relocation.found.get(cell)! - cell.index;
  // What follows a message that the user has just used is its thread. The very first row may be what loads the history.
  const isDivider = (cell: Each): boolean => !cell.index || !isPrecious(cell);
  const isOldest = (cell: Each, at: number): boolean =>
    at > 0 && shiftOf(cell) > shiftOf(leading[at - 1]) && isDivider(leading[at - 1]);
  return leading.findLast(isOldest)?.index ?? 0;
}

/** Gives the new index of each row that is found, looking around `near` first. */
function relocate<Each extends RowCell, Item>(
  cells: readonly Each[],
  onScreen: readonly Each[],
  near: number,
  { items, growth, rows, isPrecious }: NewItems<Each, Item>,
): ReadonlyMap<Each, number> {
  // A list that was detached has released its rows, but the strip still knows their keys.
  const known = new Set([...cells, ...rows]);
  const relocation = new Relocation(known, items, [0, growth]);
  const { found } = relocation;
  if (found.size === known.size) return found;
  const reach = NEARBY + known.size;
  relocation.search(near, reach);
  if (growth) relocation.search(near + growth, reach);

  // The whole list is searched for the row being read only if the screen has gone too, and not just that row.
  const isScreenMissing = (): boolean => 2 * onScreen.filter((cell) => found.has(cell)).length < onScreen.length;
  const [reading] = isScreenMissing() ? onScreen : [];
  const precious = rows.filter(isPrecious);
  relocation.find(reading ? [reading, ...precious] : precious, near);
  if (!found.has(reading) || isInPlace(reading, found, growth)) return found;
  relocation.search((near = found.get(reading)!), reach);

  // Its neighbours may have been filtered out, spread out by new items or sorted away, and only their places tell.
  const keyed = cells.filter(({ key }) => key !== undefined);
  for (const cell of onScreen) {
    if (found.has(cell)) continue;
    relocation.find([cell], near);
    if (!found.has(cell)) break;
    relocation.search((near = found.get(cell)!), reach);
    if (wereScattered(keyed, reading, found, growth)) break;
  }
  return found;
}

/** Whether a cell is as far from the list's start, or from its end, as it was. */
function isInPlace(cell: Cell, found: ReadonlyMap<Cell, number>, growth: number): boolean {
  return [0, growth].includes(found.get(cell)! - cell.index);
}

/** Whether the rows have parted from their neighbours, as in a sort, so that following one would lead anywhere. */
function wereScattered(
  cells: readonly Cell[],
  reading: Cell | undefined,
  found: ReadonlyMap<Cell, number>,
  growth: number,
): boolean {
  const survivors = cells.filter((cell) => found.has(cell));
  const wentAlone = survivors.length === 1 && survivors[0] === reading && cells.length > 1;
  if (wentAlone) return !growth;
  const partings = survivors.slice(1).filter((cell, at) => {
    const distance = found.get(cell)! - found.get(survivors[at])!;
    return distance < 0 || distance > cell.index - survivors[at].index + Math.max(growth, 0) + MAX_INSERTED;
  }).length;
  const pairs = survivors.length - 1;
  // Moving one row parts two pairs at most.
  return partings > 0 && (partings === pairs || partings > Math.max(2, pairs / 5));
}

/** The cell that should stay in place: the first survivor that was not moved away from the others. */
function steadiestCell<Each extends Cell, Item>(
  cells: readonly Each[],
  found: ReadonlyMap<Each, number>,
  { items, oldKeyAt }: NewItems<Each, Item>,
): Each | undefined {
  const survivors = cells.filter((cell) => found.has(cell));
  const shifts = survivors.map((cell) => found.get(cell)! - cell.index);
  const companions = shifts.map((shift) => shifts.filter((other) => other === shift).length);
  // The first of the largest group that moved as one.
  const at = companions.indexOf(Math.max(...companions));
  if (at <= 0) return survivors[0];
  const index = found.get(survivors[at])!;
  // Rows that moved up look the same as rows that had items inserted after them, but for the gap that they left.
  const keyBefore = oldKeyAt(survivors[0].index - 1);
  const gapHasClosed = keyBefore !== undefined && isSameKey(items.keyAt(index - 1), keyBefore);
  const movedUp = gapHasClosed || (at === 1 && shifts[0] < 0 && shifts[1] >= 0);
  return movedUp ? survivors[at] : survivors.find((cell) => found.get(cell)! <= index);
}

/** When all that was on screen is gone, gives the new index that stands for `index`, going by the nearest survivor. */
function replacementIndex(index: number, cells: readonly Cell[], found: ReadonlyMap<Cell, number>): number {
  const survivors = cells.filter((cell) => found.has(cell));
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
