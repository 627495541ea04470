import type { Interval } from '../../contract/layout.js';
import type { Frame } from '../frame.js';
import { heldDistance } from '../policy/holding.js';
import type { Viewport } from './viewport.js';

const EVERYTHING: Interval = { start: 0, end: Infinity };

/**
 * Holds the rows on screen when the browser scrolls beyond them, which its compositor does without waiting for a script.
 *
 * The rows' box is `position: sticky`, with insets that let it scroll freely until an end of the held stretch meets the
 * viewport's edge. Its margins, which a spacer makes up for, stop it when that stretch has reached an end of the list.
 * The box itself always covers all of `content`, because Chromium would draw every row again if its edges moved.
 */
export class StickyBox {
  held: Interval = EVERYTHING;
  #written = '';
  #isScrolling = false;

  constructor(
    host: HTMLElement,
    private readonly frame: Pick<Frame, 'rows' | 'spacer'>,
    private readonly viewport: Pick<Viewport, 'start' | 'size' | 'extent' | 'metrics'>,
  ) {
    // The browser and the app may each scroll to a focused element. The second must not aim at a row that is held.
    host.addEventListener('focusin', () => this.#pauseUntilPaint(), true);
  }

  /** Whether the rows are away from their places, at the scroll position that was read last. */
  get isHolding(): boolean {
    return !!heldDistance(this.held, this.viewport);
  }

  hold(stretch: Interval): void {
    const { size, extent, metrics } = this.viewport;
    const { start, end } = (this.held = stretch);
    const isNeeded = !metrics.unbounded && end - start < extent - 1;
    this.frame.rows.toggleAttribute('data-partial', isNeeded);
    if (!isNeeded) return this.letGo();
    const axis = metrics.horizontal ? 'inline' : 'block';
    // An inset counts from inside the scroller's padding.
    const insets = `${size - end - metrics.paddingStart}px ${size + start - extent - metrics.paddingEnd}px`;
    this.#write(`inset-${axis}:${insets};margin-${axis}:${-start}px ${Math.min(0, end - extent)}px`);
  }

  /** Puts the rows in their places until the next `hold`, wherever the list is scrolled to. */
  letGo(): void {
    this.held = EVERYTHING;
    this.#write('');
  }

  /** Firefox's styles make the box sticky only during a scroll, for the sake of screen readers. */
  noteScrolling(isScrolling: boolean): void {
    if (isScrolling !== this.#isScrolling) this.frame.rows.toggleAttribute('data-scrolling', isScrolling);
    this.#isScrolling = isScrolling;
  }

  #pauseUntilPaint(): void {
    const { rows } = this.frame;
    rows.toggleAttribute('data-paused', true);
    // jsdom has no frames.
    rows.ownerDocument.defaultView?.requestAnimationFrame?.(() => rows.removeAttribute('data-paused'));
  }

  #write(style: string): void {
    if (style === this.#written) return;
    this.frame.rows.style.cssText = this.#written = style;
    this.frame.spacer.style.flexBasis = `${this.held.start}px`;
  }
}
