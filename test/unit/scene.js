import { gridLayout } from '../../src/geometry/grid-layout.ts';
import { Strip } from '../../src/geometry/strip.ts';
import { arrayItems } from '../../src/items/array-items.ts';
import { KeyedItems } from '../../src/items/keyed-items.ts';
import { marginsFor } from '../../src/recycler/policy/margins.ts';

/** With no options, a scene has 10,000 rows of 50 px, and rows 2000 to 2009 fill a viewport from 100,000 to 100,500. */
export function sceneOf({
  count = 10_000,
  rows: [first, last] = [2000, 2009],
  rowSize = 50,
  lanes = 1,
  drift = 0,
  start = (first * rowSize) / lanes,
  size = 500,
  extent = (count * rowSize) / lanes,
  before = 0,
  footer = 0,
  after = footer,
  cell,
  input,
  edge,
  revealed = 0,
  direction = 1,
  hasLayout = true,
  ...flags
} = {}) {
  const strip = new Strip({ count, lanes, gap: 0, atStart: false, spanAt: () => 1, spanned: { start: 0, end: 0 } });
  if (lanes > 1) strip.layout = gridLayout();
  strip.sizes.fallback = rowSize / lanes;
  const cells = range(first, last).map((index) => ({ index, key: index, size: rowSize, span: 1, ...cell?.(index) }));
  strip.place(cells, { index: first, position: (first * rowSize) / lanes + drift });

  const pick = (...names) => Object.fromEntries(names.map((name) => [name, flags[name] ?? false]));
  const metrics = { before, after, footer };
  return {
    viewport: { start, end: start + size, size, extent, metrics, hasLayout, ...pick('inAncestor', 'isHidden') },
    strip,
    items: { count, ...pick('continuesBefore', 'continuesAfter') },
    motion: { input, direction, ...pick('moving', 'awaitsRest') },
    reading: { edge, revealed, ...pick('atStart', 'atEnd', 'justReachedEnd') },
    ...pick('anchoredAtEnd'),
  };
}

/** The margins of a pass in a scene of these options. Unless they say otherwise, rows are cheap and frames are 16 ms. */
export function marginsOf({ kind = 'scroll', travel = 0, rowCost = 0.1, frameTime = 16, delay = 0, ...options }) {
  return marginsFor({ kind }, sceneOf(options), travel, { rowCost, frameTime, budget: frameTime / 2, delay });
}

/** Options of `sceneOf` for a list that is scrolled to either end, or has rendered nothing yet. */
export const TOP = { rows: [0, 9] };
export const BOTTOM = { rows: [9990, 9999] };
export const UNRENDERED = { rows: [0, -1] };

/** The whole numbers from `first` to `last`. */
export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** Items that are their own keys. */
export const itemsOf = (keys) => new KeyedItems(arrayItems(keys), (key) => key);
