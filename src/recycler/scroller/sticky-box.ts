import { clamp } from '../../contract/clamp.js';
import type { Interval } from '../../contract/layout.js';
import type { Frame } from '../frame.js';
import type { Viewport } from './viewport.js';

/** Offsets and scroll positions are rounded, so the viewport may be this many px from where the list takes it to be. */
const ROUNDING = 3;

/**
 * Holds the rows on screen when the browser scrolls beyond them, which its compositor does without waiting for a script.
 *
 * The rows' box is `position: sticky`, with insets that let it scroll freely until the filled stretch would leave a side
 * of the viewport. Its margins, which a spacer makes up for, stop it when that stretch has reached an end of the list.
 * The box itself stays where `content` is, because the browser would paint every row again if it moved.
 */
export class StickyBox {
  /** The box stays in place while the viewport is within this. */
  #free: Interval = { start: -Infinity, end: Infinity };
  #written = '';

  constructor(
    private readonly frame: Pick<Frame, 'rows' | 'spacer'>,
    private readonly viewport: Pick<Viewport, 'start' | 'end' | 'size' | 'extent' | 'metrics'>,
  ) {}

  /** How far the rows are held from their places, at the scroll position that was read last. */
  get shift(): number {
    const { start, end, extent } = this.viewport;
    const free = this.#free;
    return Math.max(0, Math.min(end, extent) - free.end) - Math.max(0, free.start - Math.max(start, 0));
  }

  /** Holds the stretch that the rows fill. It is widened to the viewport, so that nothing is held at present. */
  hold(filled: Interval): void {
    const { viewport } = this;
    const { size, extent } = viewport;
    const { horizontal, unbounded, paddingStart, paddingEnd } = viewport.metrics;
    if (unbounded) return this.letGo();
    // An ancestor that clips but does not scroll may be what the box sticks to. The last terms leave it no reason to move.
    const start = Math.floor(clamp(Math.min(filled.start, viewport.start - ROUNDING, extent - size), 0, extent));
    const end = Math.ceil(clamp(Math.max(filled.end, viewport.end + ROUNDING, size), 0, extent));
    const axis = horizontal ? 'inline' : 'block';
    // At an end of the list there is nothing to hold. An inset counts from inside the scroller's padding.
    const before = end < extent ? `${size - end - paddingStart}px` : 'auto';
    const after = start ? `${size + start - extent - paddingEnd}px` : 'auto';
    this.#free = { start, end };
    this.#write(
      `inset-${axis}:${before} ${after};margin-${axis}:${-start}px ${Math.min(0, end - extent)}px`,
      `${start}px`,
    );
  }

  /** Puts the rows in their places until the next `hold`, wherever the list is scrolled to. */
  letGo(): void {
    this.#free = { start: -Infinity, end: Infinity };
    this.#write('', '');
  }

  #write(style: string, spacerSize: string): void {
    if (style === this.#written) return;
    this.frame.rows.style.cssText = this.#written = style;
    this.frame.spacer.style.flexBasis = spacerSize;
  }
}
