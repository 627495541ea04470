import { steadiestCell, type Anchor } from '../geometry/anchor.js';
import type { Cell } from '../contract/layout.js';
import { MAX_RECORDS, type SizeRecord } from '../geometry/size-store.js';
import { Relocation } from '../items/relocation.js';
import { clamp } from '../contract/clamp.js';
import type { Recycler } from './recycler.js';
import type { RenderedRow } from './rows/rendered-row.js';

/** An edit seldom moves the rows on screen further than this many items, other than by the change in length. */
const NEARBY = 100;

/** Fewer sizes than this say less of a long list than the estimate that all the old ones gave. */
const FAIR_SAMPLE = 5;

/**
 * Carries the rows and the known sizes over to new items, at a cost that depends on the screen and not on the list.
 * `reading` is the anchor among the old items. The result is the anchor among the new, and whether it is a survivor.
 */
export function followItems<Item>(
  recycler: Recycler<Item>,
  reading: Anchor,
  growth: number,
): { anchor: Anchor; survived: boolean } {
  const { rows, strip, items, viewport } = recycler;
  // A list that was detached has let its rows go, but the strip still knows their keys.
  const known = new Set([...strip.cells, ...rows.all]);
  // A list that is collapsed to no height still has a row to come back to.
  const end = Math.max(viewport.end, viewport.start + 1);
  const onScreen = strip.cells.filter((cell) => cell.index >= reading.index && cell.start < end);
  const relocation = new Relocation(known, items, [0, growth]);
  const { found } = relocation;
  if (found.size < known.size) {
    searchForMissing(recycler, relocation, { near: reading.index, growth, reach: NEARBY + known.size, onScreen });
  }

  const steady = steadiestCell(onScreen, found);
  const index = steady ? found.get(steady)! : heirOf(reading.index, strip.cells, found);
  const shift = steady && index - steady.index;
  followSizes(recycler, [shift ?? 0, 0, growth]);
  strip.layout.reset?.(shift);
  rows.renumber(found);
  const position = steady?.start ?? reading.position;
  return { anchor: { index: clamp(index, 0, items.count - 1), position }, survived: !!steady };
}

interface Search<Item> {
  readonly near: number;
  readonly growth: number;
  readonly reach: number;
  readonly onScreen: readonly RenderedRow<Item>[];
}

/** Only the row being read, and the rows that something retains, are worth a search of the whole list. */
function searchForMissing<Item>(
  { rows }: Recycler<Item>,
  relocation: Relocation<RenderedRow<Item>, Item>,
  { near, growth, reach, onScreen }: Search<Item>,
): void {
  const { found } = relocation;
  relocation.search(near, reach);
  if (growth) relocation.search(near + growth, reach);
  const [first, second] = onScreen.filter((cell) => cell.key !== undefined);
  const sought = first && !found.has(first) && !found.has(second) ? [first] : [];
  relocation.search(near, Infinity, [...sought, ...rows.all.filter((row) => rows.isRetained(row))]);
  if (found.has(sought[0])) relocation.search(found.get(first)!, reach);
}

/** When all that was on screen is gone: the new index that stands for `index`, going by the nearest survivor. */
function heirOf<Each extends Cell>(index: number, cells: readonly Each[], found: ReadonlyMap<Each, number>): number {
  const survivors = cells.filter((cell) => cell.key !== undefined && found.has(cell));
  const before = survivors.findLast((cell) => cell.index < index);
  if (before) return found.get(before)! + index - before.index;
  const after = survivors.find((cell) => cell.index > index);
  return after ? Math.min(found.get(after)!, index) : index;
}

/** Keeps the known sizes of the items that moved by one of `shifts`. */
function followSizes<Item>({ strip: { sizes }, items }: Recycler<Item>, shifts: readonly number[]): void {
  const relocation = new Relocation(sizes.records, items, shifts);
  // Only a list this short can be measured whole, and then its scroll size should be exact.
  const isShort = items.count <= MAX_RECORDS;
  if (isShort) relocation.search(0);
  const kept: SizeRecord[] = [];
  relocation.found.forEach((index, { key, size }) => kept.push({ index, key, size }));
  sizes.records = isShort || kept.length >= FAIR_SAMPLE ? kept : [];
}
