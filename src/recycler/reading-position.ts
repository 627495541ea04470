import type { Anchor } from '../geometry/anchor.js';
import { clamp } from '../contract/clamp.js';
import type { Recycler } from './recycler.js';
import type { Movement } from './scroller/viewport.js';

/** Scroll positions and viewport sizes are each rounded, so the end is reached within this many px. */
const END_TOLERANCE = 1.5;

/** Knows what the user is reading, and so what must stay put: a row, the start of the list, or its end. */
export class ReadingPosition<Item> {
  /** The list's start is in view and should stay so, even if items are put before the first. */
  atStart = true;
  /** The list's end is in view. */
  atEnd = true;
  /** The end of the real content that the latest scroll reached. The rows must end there too. */
  #edge?: 'start' | 'end';
  /** Scrolled to the end a moment ago, where rows that grow late must not push it away. */
  #justReachedEnd = false;
  /** How much of the viewport's start only just came into view. Rows there may still grow, and are not being read. */
  #unseen = 0;
  readonly #recycler: Recycler<Item>;

  constructor(recycler: Recycler<Item>) {
    this.#recycler = recycler;
  }

  /** The end is to be kept in view. */
  get followsEnd(): boolean {
    const { host, strip } = this.#recycler;
    // Placeholders at the end are about to be replaced by rows of other sizes.
    return this.atEnd && (this.#justReachedEnd || host.anchor === 'end' || !!strip.cells.at(-1)?.placeholder);
  }

  /** Where the last item goes while the end is followed. */
  get endAnchor(): Anchor {
    const { viewport, items } = this.#recycler;
    return { index: items.count - 1, fraction: 1, position: viewport.end - viewport.metrics.trail };
  }

  /** A finger ran out of room before the rows did, so the scroll position has to be written after all. */
  get blocked(): boolean {
    return this.#recycler.viewport.start <= 0.5 && !this.#startsExactly;
  }

  /** What is put before the first item is history, which must not push that item away. */
  get #keepsFirstItem(): boolean {
    const { host, items, viewport } = this.#recycler;
    return (host.anchor === 'end' || items.continuesBefore) && viewport.end > 0;
  }

  /** The rows have drifted, and the viewport has gone beyond the first or the last of them into empty content. */
  get #overran(): boolean {
    const { strip, viewport } = this.#recycler;
    const { start, end, extent } = viewport;
    return (
      (strip.hasFirst && strip.start - Math.max(start, 0) >= 1) ||
      (strip.hasLast && Math.min(end, extent) - strip.end >= 1)
    );
  }

  get #startsExactly(): boolean {
    const { strip } = this.#recycler;
    return strip.hasFirst && Math.abs(strip.start) < 0.01;
  }

  /** Takes in how the viewport moved. True when the rows must be placed again, whether or not they still fill it. */
  follow({ scrolled, slipped, lost }: Movement): boolean {
    const { viewport, strip } = this.#recycler;
    if (!strip.cells.length) {
      // Firefox can give a new scroller the position of one that was destroyed.
      if (lost && !viewport.port) viewport.scrollBy(-viewport.start - viewport.metrics.before);
      return false;
    }
    if (lost || !this.atStart) strip.shift(slipped);
    const mustPlace = Math.abs(scrolled) >= 0.1 && this.#followScroll(scrolled);
    return mustPlace || slipped !== 0;
  }

  #followScroll(scrolled: number): boolean {
    const { viewport, strip, scrollbar, activity, requests, items } = this.#recycler;
    activity.noteMovement();
    const { input } = activity;
    const skipped = scrollbar.travelFor(scrolled, input) - scrolled;
    if (skipped) strip.shift(-skipped);
    requests.interrupt();
    this.#unseen = clamp(-scrolled, 0, viewport.size - 1);
    this.#edge = input === 'touch' ? undefined : this.#edgeReachedBy(scrolled);
    this.look();
    this.atStart ||= this.#edge === 'start' && !this.#keepsFirstItem;
    this.atEnd ||= this.#edge === 'end' && !items.continuesAfter;
    this.#justReachedEnd = scrolled > 0 && this.atEnd;
    return !!(skipped || this.#edge || this.blocked || this.#overran);
  }

  #edgeReachedBy(scrolled: number): 'start' | 'end' | undefined {
    const { viewport, strip } = this.#recycler;
    const { start, end, extent } = viewport;
    if (scrolled > 0) {
      const endsExactly = strip.hasLast && Math.abs(strip.end - extent) < 0.5;
      return end >= extent - END_TOLERANCE && !endsExactly ? 'end' : undefined;
    }
    const justArrived = start - scrolled > 0.5;
    return start <= 0.5 && (justArrived || !this.#startsExactly) ? 'start' : undefined;
  }

  /** Notes which ends are in view. */
  look(): void {
    const { viewport, strip, items } = this.#recycler;
    const { start, end, metrics } = viewport;
    const empty = !strip.cells.length;
    this.atStart = empty || (strip.hasFirst && start <= strip.start + 0.5 && !this.#keepsFirstItem);
    const hasTrueEnd = strip.hasLast && !items.continuesAfter;
    this.atEnd = empty || (hasTrueEnd && strip.end + metrics.trail <= end + END_TOLERANCE);
  }

  /** A list that is given `anchor="end"` before it was scrolled acts as if it had had it all along. */
  anchorChanged(): void {
    this.atEnd ||= this.atStart;
  }

  /** From now on, the first visible row is the one being read. */
  settle(): void {
    this.#unseen = 0;
    this.#justReachedEnd = false;
  }

  /** The end of the list that a scroll has just run into, as an anchor. It is given once. */
  takeEdge(growth = 0): Anchor | undefined {
    const { viewport, items } = this.#recycler;
    const edge = this.#edge;
    this.#edge = undefined;
    // The user ran into the end of the old items, which says nothing of wanting the end of the new.
    if (growth > 0 && !(edge === 'start' && this.atStart)) return undefined;
    if (edge === 'end') return { index: items.count - 1, fraction: 1, position: viewport.extent };
    return edge && { index: 0, position: 0 };
  }

  /** The row that is being read, or the nearest one when the viewport has left them all behind. */
  anchor(): Anchor {
    const { viewport, strip } = this.#recycler;
    const line = viewport.start + this.#unseen + 0.5;
    const { cells } = strip;
    const cell =
      cells.find(({ start, size }) => start + size > line) ??
      cells.find(({ start }) => start >= viewport.start) ??
      cells.at(-1);
    return { index: cell?.index ?? 0, position: cell?.start ?? 0 };
  }
}
