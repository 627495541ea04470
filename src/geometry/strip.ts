import { clamp } from '../contract/clamp.js';
import type { Cell, IndexRange, Interval, Layout, LayoutSpace, Placement } from '../contract/layout.js';
import { listLayout } from './list-layout.js';
import { SizeStore } from './size-store.js';

/** The point that everything else is laid out from: `fraction` of the way through an item, at `position`. */
export interface Anchor {
  readonly index: number;
  readonly position: number;
  readonly fraction?: number;
}

/** A strip that can be asked, but not moved. */
export type ReadonlyStrip<Each extends Cell> = Readonly<Omit<Strip<Each>, 'shift' | 'place'>>;

/** A round adds at most this many lines to a side, or doubles the strip, however small the estimates are. */
const LINES_PER_ROUND = 64;

/**
 * The run of consecutive items that is rendered. Its positions are exact, and everything outside it is an estimate.
 * They are positions in the real scroll content, which may have drifted from the sum of the sizes before them.
 */
export class Strip<Each extends Cell = Cell> {
  readonly sizes = new SizeStore();
  layout: Layout = listLayout();
  cells: readonly Each[] = [];
  /** The range of `cells` when they were placed. After a change of items, the cells have new indices before this has. */
  first = 0;
  last = -1;
  start = 0;
  end = 0;
  /** The earlier cells that the layout has asked for. */
  wants: Placement['wants'];
  #filled: Interval = { start: 0, end: 0 };

  constructor(readonly space: LayoutSpace & { atStart: boolean; readFrom: number }) {}

  get hasFirst(): boolean {
    return this.first === 0;
  }

  get hasLast(): boolean {
    return this.last === this.space.count - 1;
  }

  /** The full length of the list. */
  get length(): number {
    const after = this.sizes.offsetOf(this.space.count) - this.sizes.offsetOf(this.last + 1);
    return this.toFull(this.end) + after;
  }

  /** How far `position` is from the start of the first item. */
  toFull(position: number): number {
    return this.sizes.offsetOf(this.first) + position - this.start;
  }

  /** Where an item starts: exact inside the strip, and estimated outside. */
  positionOf(index: number): number {
    const { sizes, first, last } = this;
    if (index >= first && index <= last) return this.cells[index - first].start;
    const offset = sizes.offsetOf(this.lineOf(index).first);
    return index < first
      ? this.start + offset - sizes.offsetOf(first)
      : this.end + this.space.gap + offset - sizes.offsetOf(last + 1);
  }

  lineOf(index: number): IndexRange {
    return this.layout.lineOf?.(index, this.space) ?? { first: index, last: index };
  }

  /** The stretch in which every lane is filled. It has no bound where the list ends. */
  get covered(): Interval {
    return { start: this.hasFirst ? -Infinity : this.#filled.start, end: this.hasLast ? Infinity : this.#filled.end };
  }

  covers({ start, end }: Interval): boolean {
    const { covered } = this;
    return covered.start <= start && covered.end >= end;
  }

  touches({ start, end }: Interval): boolean {
    return this.covers({ start: end, end: start });
  }

  /** The first and last index that show in the interval, or -1. Half a pixel of a cell is rounding, not showing. */
  rangeWithin({ start, end }: Interval): IndexRange {
    const shows = (cell: Each): boolean => cell.start + cell.size > start + 0.5 && cell.start < end - 0.5;
    return { first: this.cells.find(shows)?.index ?? -1, last: this.cells.findLast(shows)?.index ?? -1 };
  }

  shift(distance: number): void {
    if (!distance) return;
    for (const cell of this.cells) cell.start += distance;
    this.start += distance;
    this.end += distance;
    this.#filled = { start: this.#filled.start + distance, end: this.#filled.end + distance };
  }

  /** Lays `cells` out around `anchor` and learns their sizes. With no cells, the strip is emptied. */
  place(cells: readonly Each[], { index, position, fraction = 0 }: Anchor): void {
    this.cells = cells;
    this.first = cells[0]?.index ?? 0;
    this.last = this.first + cells.length - 1;
    this.wants = undefined;
    if (!cells.length) {
      this.start = this.end = position;
      return;
    }
    const anchor = cells[index - this.first];
    anchor.start = position - anchor.size * fraction;
    const { bounds, filled = bounds, wants } = this.layout.place(cells, anchor, this.space);
    if (wants && wants.first < this.first) this.wants = wants;
    this.start = bounds.start;
    this.end = bounds.end;
    this.#filled = filled;
    // With several lanes, the last item need not be the one that reaches furthest.
    if (fraction === 1 && index === this.space.count - 1) this.shift(position - this.end);
    for (const cell of cells) this.sizes.set(cell.index, cell.key, cell.advance);
  }

  /** The item that is estimated to lie at `position`, judging by where `known` lies. */
  anchorAt(position: number, known: Anchor): Anchor {
    const { sizes } = this;
    const origin = known.position - sizes.offsetOf(this.lineOf(known.index).first);
    const index = this.lineOf(clamp(sizes.indexAt(position - origin), 0, this.space.count - 1)).first;
    return { index, position: Math.round(origin + sizes.offsetOf(index)) };
  }

  /** The whole lines that are estimated to fill `interval` around `anchor`, whatever is rendered now. */
  rangeAround({ index, position, fraction = 0 }: Anchor, interval: Interval): IndexRange {
    const line = this.lineOf(index);
    const size = this.sizes.sizeOf(index) * (line.last - line.first + 1);
    const start = position - size * fraction;
    return this.#grow(line, start - interval.start, interval.end - start - size);
  }

  /** The whole lines that are estimated to fill `wanted`, keeping the rendered ones that reach into `kept`. */
  rangeFor(wanted: Interval, kept: Interval, anchorIndex: number): IndexRange {
    const isKept = (cell: Each): boolean =>
      cell.index === anchorIndex || (cell.start + cell.size >= kept.start && cell.start <= kept.end);
    const grown = this.#grow(this, this.#filled.start - wanted.start, wanted.end - this.#filled.end);
    return {
      first: grown.first < this.first ? grown.first : this.lineOf(this.cells.find(isKept)!.index).first,
      last: grown.last > this.last ? grown.last : this.lineOf(this.cells.findLast(isKept)!.index).last,
    };
  }

  #grow({ first, last }: IndexRange, before: number, after: number): IndexRange {
    const { count, lanes } = this.space;
    const limit = Math.max(LINES_PER_ROUND * lanes, last - first);
    const lowest = Math.max(0, first - limit);
    const highest = Math.min(count - 1, last + limit);
    while (before > 0 && first > lowest) before -= this.sizes.sizeOf(--first);
    while (after > 0 && last < highest) after -= this.sizes.sizeOf(++last);
    return { first: this.lineOf(first).first, last: this.lineOf(last).last };
  }
}
