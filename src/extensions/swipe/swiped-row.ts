import type { ListContext, ListRow } from '../../contract/list-context.js';
import { allowsMotion } from '../../contract/allows-motion.js';
import { laneStep, toOffset } from '../gestures/axes.js';
import { displace } from '../gestures/displace.js';
import type { Backdrop } from './backdrop.js';

/**
 * Which way a row is swiped. In a vertical list, `start` is to the left, or to the right with `dir="rtl"`. In a
 * horizontal list it is up.
 */
export type SwipeDirection = 'start' | 'end';

export const directionOf = (distance: number): SwipeDirection => (distance < 0 ? 'start' : 'end');

/** By default, a release beyond this share of the list's width completes a swipe, as on Android. */
const THRESHOLD = 0.5;
const PROGRESS = '--binder-list-swipe-progress';

/**
 * A row that a swipe has moved sideways. Script moves it in each frame, to keep `--binder-list-swipe-progress` current.
 */
export class SwipedRow<Item> {
  /** The row's offset in px, which is negative towards the start. */
  distance = 0;
  #glide?: object;
  readonly #list: ListContext<Item>;
  readonly #backdrop: Backdrop<Item>;

  constructor(
    list: ListContext<Item>,
    backdrop: Backdrop<Item>,
    readonly row: ListRow<Item>,
  ) {
    this.#list = list;
    this.#backdrop = backdrop;
  }

  /** From 0 to 1. At 1, a release completes the swipe. */
  get progress(): number {
    const { host, viewport } = this.#list;
    const share = host.gestures?.swipeThreshold;
    const width = laneStep(this.#list) * this.row.span - viewport.gap;
    return Math.min(1, Math.abs(this.distance) / (share ? width * share : viewport.crossSize * THRESHOLD));
  }

  moveTo(distance: number): void {
    const { element } = this.row;
    this.distance = distance;
    displace(element, toOffset(this.#list.viewport, { along: 0, across: distance }));
    element.setAttribute('swiping', directionOf(distance));
    for (const each of [element, this.#backdrop.element]) each.style.setProperty(PROGRESS, String(this.progress));
    this.#backdrop.show(this.row, distance);
  }

  /** Animates to `distance` over `duration` ms and then calls `arrived`, unless `stop()` is called first. */
  glideTo(distance: number, duration: number, arrived: () => void): void {
    const view = this.row.element.ownerDocument.defaultView!;
    const glide = (this.#glide = {});
    const from = this.distance;
    const began = performance.now();
    const instant = from === distance || !allowsMotion(this.row.element);
    const step = (): void => {
      if (this.#glide !== glide) return;
      const left = instant ? 0 : Math.max(0, 1 - (performance.now() - began) / duration);
      this.moveTo(distance + (from - distance) * left ** 2);
      if (left) view.requestAnimationFrame(step);
      else arrived();
    };
    step();
  }

  /** Stops the animation, and leaves the row where it is. */
  stop(): void {
    this.#glide = undefined;
  }

  /** Puts the row back, and removes the swipe's attribute and style. */
  reset(): void {
    const { element } = this.row;
    this.stop();
    displace(element);
    element.removeAttribute('swiping');
    element.style.removeProperty(PROGRESS);
  }
}
