import { css, type CSSResult } from '@lit/reactive-element';
import { scaleOf, type Offset } from '../gestures/axes.js';
import { displace } from '../gestures/displace.js';

// The rules that are not !important undo the browser's own for a popover.
export const floatingStyles: CSSResult = css`
  :host #track #content ::slotted(binder-item[popover]) {
    position: fixed !important;
    inset: 0 auto auto 0 !important;
    width: var(--_width) !important;
    height: var(--_height) !important;
    margin: 0 !important;
    translate: none !important;
    transform-origin: 0 0 !important;
    pointer-events: none !important;
    padding: 0;
    border: 0;
    overflow: visible;
    color: inherit;
  }
  ::slotted(binder-item[popover])::backdrop {
    display: none !important;
  }
`;

/**
 * Shows a row above the whole page, where no list or scroller clips it. It is a popover meanwhile, so it stays where it
 * is in the document, and keeps its styles, its focus and its state.
 */
export class FloatingRow {
  /** The row's top left corner in the window. */
  #at?: Offset;
  #scale = 1;

  constructor(private readonly element: HTMLElement) {}

  moveTo(at: Offset): void {
    const { element } = this;
    if (!this.#at) this.#lift();
    this.#at = at;
    // A transform is measured in the element's own px, which `zoom` enlarges.
    const zoom = element.currentCSSZoom ?? 1;
    element.style.transform = `translate(${at.x / zoom}px, ${at.y / zoom}px) scale(${this.#scale / zoom})`;
  }

  /** Puts the row back in its list, displaced so that it has not moved on screen. */
  land(): void {
    const { element } = this;
    const at = this.#at;
    if (!at) return;
    this.#at = undefined;
    element.popover = null;
    for (const name of ['transform', '--_width', '--_height']) element.style.removeProperty(name);
    displace(element);
    const { x, y } = element.getBoundingClientRect();
    displace(element, { x: (at.x - x) / this.#scale, y: (at.y - y) / this.#scale });
  }

  #lift(): void {
    const { element } = this;
    const { width, height } = getComputedStyle(element);
    // The top layer is outside the transforms of the row's ancestors. A scale of nearly 1 is an error of rounding.
    const scale = scaleOf(element);
    this.#scale = Math.abs(scale - 1) < 0.01 ? 1 : scale;
    element.style.setProperty('--_width', width);
    element.style.setProperty('--_height', height);
    element.popover = 'manual';
    element.showPopover();
  }
}
