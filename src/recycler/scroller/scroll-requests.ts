import type { Anchor } from '../../geometry/anchor.js';
import { allowsMotion } from '../../contract/allows-motion.js';
import { clamp } from '../../contract/clamp.js';
import { expect, expectOneOf } from '../../contract/expect.js';
import type { ScrollOptions } from '../../contract/scroll-options.js';
import type { Recycler } from '../recycler.js';

/** An item to scroll to. The key is tried first; without an index, a key that is missing is a failure. */
export interface ScrollTarget {
  key?: unknown;
  index?: number;
  /** From the viewport's start to the item's, in place of an alignment. */
  offset?: number;
  /** Goes on waiting when the list is known to be empty. */
  patient?: boolean;
}

interface Request extends ScrollTarget {
  align: NonNullable<ScrollOptions['align']>;
  smooth: boolean;
  stage: 'waiting' | 'moving' | 'arrived';
  resolve(arrived: boolean): void;
}

const FRACTIONS = { start: 0, center: 0.5, end: 1 };

/** A smooth scroll takes this many ms, growing with the distance between the two. */
const MIN_DURATION = 200;
const MAX_DURATION = 600;

/**
 * The one scroll that the app asked for last. It waits for items and a layout, and after arriving it still holds its
 * item in place against rows that grow late, until the user or the items move on.
 */
export class ScrollRequests<Item> {
  #request?: Request;
  readonly #recycler: Recycler<Item>;

  constructor(recycler: Recycler<Item>) {
    this.#recycler = recycler;
  }

  /** The target that has not been reached yet. */
  get pending(): ScrollTarget | undefined {
    return this.#request?.stage === 'arrived' ? undefined : this.#request;
  }

  scrollTo(target: ScrollTarget, options?: ScrollOptions): Promise<boolean> {
    expect(options == null || typeof options === 'object', 'the scroll options', 'an object', options);
    const align = expectOneOf(['start', 'center', 'end', 'nearest'], 'align', options?.align ?? 'start');
    const behavior = expectOneOf(['auto', 'instant', 'smooth'], 'behavior', options?.behavior ?? 'auto');
    const smooth = behavior === 'smooth' && allowsMotion(this.#recycler.host);
    this.cancel();
    this.#recycler.host.requestUpdate();
    return new Promise((resolve) => (this.#request = { ...target, align, smooth, stage: 'waiting', resolve }));
  }

  cancel(): void {
    this.#request?.resolve(false);
    this.#request = undefined;
  }

  /** The user took over. A request that has not begun is newer than what the user did, so it stands. */
  interrupt(): void {
    if (this.#request?.stage !== 'waiting') this.cancel();
  }

  /** Stops holding an item that was reached. */
  letGo(): void {
    if (!this.pending) this.cancel();
  }

  /** A placeholder that was reached is held until its item is in place too. */
  itemsChanged(): void {
    if (this.#request?.key !== undefined) this.letGo();
  }

  /** Where the request wants the rows in this pass, if anywhere. `stays` is where they would be without it. */
  anchor(stays: Anchor, awaitsItems: boolean): Anchor | undefined {
    const request = this.#request;
    if (!request || !this.#locate(request, awaitsItems)) return undefined;
    if (request.stage === 'waiting') {
      if (request.align === 'nearest' && !this.#chooseNearest(request, stays)) {
        request.resolve(true);
        return (this.#request = undefined);
      }
      request.stage = 'moving';
      request.smooth &&= this.#recycler.strip.cells.length > 0;
      if (request.smooth) this.#glide(request);
    }
    if (request.smooth) return undefined;
    request.stage = 'arrived';
    // Callers go on in a later microtask, by when this pass is over.
    request.resolve(true);
    return this.#destination(request);
  }

  /** Finds the request's item among the current ones, or gives up on it. */
  #locate(request: Request, awaitsItems: boolean): boolean {
    const { items } = this.#recycler;
    const waiting = request.stage === 'waiting';
    if (waiting && (items.source.ready || (!items.count && (awaitsItems || request.patient)))) return false;
    let index = request.key === undefined ? -1 : items.indexOf(request.key, request.index);
    if (index < 0 && request.index !== undefined && (waiting || request.key === undefined) && items.count) {
      index = clamp(request.index, 0, items.count - 1);
    }
    if (index < 0) this.cancel();
    request.index = index;
    request.key = items.keyAt(index);
    return index >= 0;
  }

  /** Turns `nearest` into the edge to align with. False when the item is wholly in view already. */
  #chooseNearest(request: Request, stays: Anchor): boolean {
    const { viewport, strip } = this.#recycler;
    const index = request.index!;
    const { size } = this.#recycler.render(index);
    const offsetOf = (at: number): number => strip.sizes.offsetOf(strip.lineOf(at).first);
    const start =
      stays.position +
      (strip.space.lanes > 1 && strip.cells[index - strip.first]?.index === index
        ? strip.positionOf(index) - strip.positionOf(stays.index)
        : offsetOf(index) - offsetOf(stays.index));
    const top = viewport.start + this.#inset(index);
    const above = start < top - 0.5;
    const below = start + size > viewport.end + 0.5;
    request.align = above === size <= viewport.end - top ? 'start' : 'end';
    return above !== below;
  }

  #destination({ index = 0, offset, align }: Request): Anchor {
    const { viewport, host, items, reading } = this.#recycler;
    const { start, size } = viewport;
    if (offset !== undefined) return { index, position: start + offset };
    // This is how a chat says "go to the latest", and it follows new rows only from its very end.
    if (host.anchor === 'end' && align === 'end' && index === items.count - 1) return reading.endAnchor;
    const fraction = FRACTIONS[align as keyof typeof FRACTIONS];
    const inset = this.#inset(index);
    return { index, fraction, position: start + inset + (size - inset) * fraction };
  }

  #inset(index: number): number {
    return Math.max(0, ...this.#recycler.extensions.call('inset', index));
  }

  /** Covers a share of the remaining distance in each frame, since that distance is an estimate until the end. */
  #glide(request: Request): void {
    const recycler = this.#recycler;
    const view = recycler.host.ownerDocument.defaultView!;
    let began: number | undefined;
    let duration: number | undefined;
    let covered = 0;
    const step = (now: number): void => {
      if (this.#request !== request) return;
      const canMove = !recycler.viewport.lost && recycler.strip.cells.length > 0;
      const distance = canMove ? this.#distanceTo(request) : 0;
      duration ??= clamp(Math.abs(distance) / 2, MIN_DURATION, MAX_DURATION);
      const time = (now - (began ??= now - 16)) / duration;
      request.smooth = canMove && time < 1;
      if (!request.smooth) return recycler.pass();
      const eased = (1 - Math.cos(Math.PI * time)) / 2;
      view.requestAnimationFrame(step);
      // The tap that asked for this would otherwise come to rest half way, and snap a list of pages back.
      if (!recycler.activity.resting) recycler.activity.restSoon();
      recycler.pass({ distance: Math.round((distance * (eased - covered)) / (1 - covered)) });
      covered = eased;
    };
    view.requestAnimationFrame(step);
  }

  #distanceTo(request: Request): number {
    const { strip, viewport } = this.#recycler;
    const { index, position, fraction = 0 } = this.#destination(request);
    const size = this.#recycler.rows.at(index)?.size ?? strip.sizes.sizeOf(index) * strip.space.lanes;
    const scrolled = strip.toFull(viewport.start);
    const { before, after } = viewport.metrics;
    const distance = strip.positionOf(index) + size * fraction - position;
    return clamp(distance, -scrolled - before, strip.length + after - viewport.size - scrolled);
  }
}
