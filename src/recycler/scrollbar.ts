import { MAX_EXTENT, proportionalMove, toRealPosition } from '../geometry/scroll-mapping.js';
import type { Strip } from '../geometry/strip.js';
import type { ScrollInput } from './scroller/scroll-activity.js';
import type { Viewport } from './scroller/viewport.js';

/** What may be changed to bring the scrollbar in line with the rows. */
export type Freedom = 'all' | 'length' | 'none';

/** A scroll of more than this many viewports at once is a jump along the track, not a move through the rows. */
const JUMP_VIEWPORTS = 4;

/** A jump is never less than this many px, however small the viewport. */
const MIN_JUMP = 2600;

/** A wheel or a finger covers less than this many px between two frames, even slow ones. */
const FASTEST_FLING = 20_000;

/** Drift is put right once an end is within this many viewports, or a batch of rows, whichever is more. */
const EDGE_VIEWPORTS = 2;
const EDGE_MARGIN = 1500;

/**
 * The scrollbar is only an estimate of where the rows are, and drifts as they are measured. Reconciling moves the rows
 * and the scroll position by the same distance at once, so that nothing is seen to move.
 */
export class Scrollbar {
  /** The rows were placed since the last full reconciliation. */
  owed = false;
  /** The drift that rounding left last time. Writing for it again would move nothing, and cancel a smooth scroll. */
  #leftOver = 0;
  readonly #viewport: Viewport;
  readonly #strip: Strip;

  constructor(viewport: Viewport, strip: Strip) {
    this.#viewport = viewport;
    this.#strip = strip;
  }

  /** The start is so near that drift would soon show, as a gap or as rows out of reach. */
  get nearStart(): boolean {
    return this.#strip.hasFirst || this.#viewport.start < this.#edgeMargin;
  }

  /** The same of either end. */
  get nearEdge(): boolean {
    return this.nearStart || this.#strip.hasLast || this.#viewport.end > this.#viewport.extent - this.#edgeMargin;
  }

  /** Reconciling would move the thumb by less than a pixel, and no end is near, so it can wait. */
  get looksRight(): boolean {
    const { extent, size } = this.#viewport;
    const { drift, length } = this.#estimate();
    return !this.nearEdge && Math.max(Math.abs(drift), Math.abs(length - extent)) < extent / size;
  }

  get #jumpDistance(): number {
    return Math.max(JUMP_VIEWPORTS * this.#viewport.size, MIN_JUMP);
  }

  get #edgeMargin(): number {
    return Math.max(EDGE_VIEWPORTS * this.#viewport.size, EDGE_MARGIN);
  }

  /** How far through the rows a real scroll of `delta` goes. Small moves are 1:1; jumps and the thumb keep proportion. */
  travelFor(delta: number, input?: ScrollInput): number {
    const { start, size, extent } = this.#viewport;
    const jump = input === 'steps' || input === 'touch' ? FASTEST_FLING : this.#jumpDistance;
    // A press on the track pages by small steps, while the thumb moves by at least a device pixel's worth of the track.
    const threshold = input === 'thumb' ? extent / size / 4 : jump;
    if (Math.abs(delta) <= threshold) return delta;
    const from = start - delta;
    const full = { position: this.#strip.toFull(from), max: this.#strip.length - size };
    return Math.round(proportionalMove(delta, { position: from, max: extent - size }, full) - delta) + delta;
  }

  /** The real position of something that is `position` in the strip's terms, which are 1:1 however far away it is. */
  compress(position: number): number {
    const { start, size } = this.#viewport;
    const strip = this.#strip;
    const toReal = (at: number): number => toRealPosition(strip.toFull(at), strip.length, size);
    const margin = this.#jumpDistance;
    if (Math.abs(position - start) < margin) return position;
    const distance = toReal(position) - toReal(start);
    return start + Math.sign(distance) * Math.max(Math.abs(distance), margin);
  }

  /** `floor` keeps the content from shrinking below a length. */
  reconcile(freedom: Freedom, floor = 0): void {
    this.owed = freedom !== 'all';
    if (freedom === 'none') return;
    const viewport = this.#viewport;
    const strip = this.#strip;
    const estimate = this.#estimate();
    const extent = Math.max(floor, estimate.length);
    let { drift } = estimate;

    if (freedom === 'all') {
      const { scrolledPast } = viewport;
      const grows = extent > viewport.extent;
      viewport.extent = extent;
      const isSettled = Math.abs(drift) < 0.5 || Math.abs(drift - this.#leftOver) < 0.01;
      // The rows were placed for the wrong viewport, and writing for them would scroll the page around the right one.
      if (!isSettled && grows && viewport.handedOver) return;
      const moved = isSettled || scrolledPast ? 0 : viewport.scrollBy(drift);
      // Scroll positions are rounded. The rows follow the rounding, so that it never adds up to a visible creep.
      const shift = estimate.position > 0.5 && Math.abs(moved - drift) <= 1 ? moved : drift;
      strip.shift(shift);
      this.#leftOver = drift -= shift;
      if (!strip.hasLast) return;
    }
    // Content that ended before the viewport does would make the browser move the position, as a write does.
    const inView = freedom === 'length' && viewport.start > 0.5 ? Math.min(viewport.end, viewport.extent) : 0;
    viewport.extent = Math.max(extent - drift, inView);
  }

  /** The viewport's position in the full list, how far the scroller is from that, and how long it should be. */
  #estimate(): { position: number; drift: number; length: number } {
    const { start, size } = this.#viewport;
    const { length } = this.#strip;
    const position = this.#strip.toFull(start);
    return { position, drift: toRealPosition(position, length, size) - start, length: Math.min(length, MAX_EXTENT) };
  }
}
