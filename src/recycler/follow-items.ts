import { steadiestCell, type Anchor } from '../geometry/anchor.js';
import { MAX_RECORDS } from '../geometry/size-store.js';
import { Relocation } from '../items/relocation.js';
import { clamp } from '../support/clamp.js';
import type { Recycler } from './recycler.js';

/** An edit seldom moves the rows on screen further than this many items, other than by the change in length. */
const NEARBY = 100;

/** Fewer sizes than this say less of a long list than the estimate that all the old ones gave. */
const FAIR_SAMPLE = 5;

/**
 * Carries the rows and the known sizes over to new items, at a cost that depends on the screen and not on the list.
 * `reading` is the anchor among the old items. The result is the anchor among the new, and whether it is a survivor.
 */
export function followItems<Item>(
  { rows, strip, items, viewport }: Recycler<Item>,
  reading: Anchor,
  growth: number,
): { anchor: Anchor; survived: boolean } {
  // A list that was detached has let its rows go, but the strip still knows their keys.
  const all = [...new Set([...strip.cells, ...rows.all])];
  const onScreen = strip.cells.filter((cell) => cell.index >= reading.index && cell.start < viewport.end);
  const relocation = new Relocation(all, items, [0, growth]);
  const { found } = relocation;
  const searchNear = (index: number): void => relocation.search(index, NEARBY + all.length);
  searchNear(reading.index);
  if (growth) searchNear(reading.index + growth);
  // Only the row being read, and the rows that something retains, are worth a search of the whole list.
  const [first, second] = onScreen.filter((cell) => cell.key !== undefined);
  const sought = first && !found.has(first) && !found.has(second) ? [first] : [];
  relocation.search(reading.index, Infinity, [...sought, ...rows.all.filter((row) => rows.isRetained(row))]);
  if (found.has(sought[0])) searchNear(found.get(first)!);

  const steady = steadiestCell(onScreen, found);
  const shift = steady ? found.get(steady)! - steady.index : 0;
  let anchor = { index: (steady ?? reading).index + shift, position: steady?.start ?? reading.position };
  if (!steady) {
    // All that was on screen is gone. What followed it, or else what came before it, takes its place.
    const survivors = strip.cells.filter((cell) => cell.key !== undefined && found.has(cell));
    const after = survivors.find((cell) => cell.index > reading.index);
    const before = survivors.findLast((cell) => cell.index < reading.index);
    if (before) anchor = { ...anchor, index: found.get(before)! + reading.index - before.index };
    else if (after) anchor = { ...anchor, index: Math.min(found.get(after)!, reading.index) };
  }

  const sizes = new Relocation(strip.sizes.records, items, [shift, 0, growth]);
  // Only a list this short can be measured whole, and then its scroll size should be exact.
  if (items.count <= MAX_RECORDS) sizes.search(0);
  const kept = [...sizes.found].map(([record, index]) => Object.assign(record, { index }));
  strip.sizes.records = items.count > MAX_RECORDS && kept.length < FAIR_SAMPLE ? [] : kept;
  strip.layout.reset?.(steady ? shift : undefined);
  rows.renumber(found);
  return { anchor: { ...anchor, index: clamp(anchor.index, 0, items.count - 1) }, survived: !!steady };
}
