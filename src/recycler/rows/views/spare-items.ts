import { clamp } from '../../../contract/clamp.js';
import { createBinderItem } from './binder-item.js';

/** The rows that are bound ahead can fill several viewports, in any mix of types. */
const SPARES_PER_ROW = 6;
const MIN_SPARES = 32;
const MAX_SPARES = 600;

/** Whether this is WebKit, by a function that no other engine has. `navigator.vendor` would take jsdom for it too. */
export const needsSpareItems = (): boolean => 'webkitConvertPointFromNodeToPage' in window;

/**
 * Empty, hidden `<binder-item>` children, for the rows that a scroll or idle time will need.
 *
 * WebKit rebuilds a shadow host's box whenever the host gains or loses a child. That stops a smooth scroll, drops a
 * thumb that is being dragged, and loses a wheel turn that comes before the next frame. So there the list's children
 * must not change while it moves, and as seldom as possible at rest. Other engines keep no spares.
 */
export class SpareItems {
  #spares: HTMLElement[] = [];
  #stocked = false;

  constructor(private readonly host: HTMLElement) {}

  /** Keeps enough for a list that scrolls itself with `rowCount` rows in view. 0 keeps none. */
  stock(rowCount: number): void {
    this.#stocked = rowCount > 0;
    const wanted = this.#stocked ? clamp(rowCount * SPARES_PER_ROW, MIN_SPARES, MAX_SPARES) : 0;
    const spares = (this.#spares = this.#spares.filter((spare) => spare.parentNode === this.host));
    for (const surplus of spares.splice(2 * wanted)) surplus.remove();
    if (spares.length >= wanted / 2) return;
    while (spares.length < wanted) this.#add(this.host.appendChild(createBinderItem()));
  }

  /** Gives the earliest spare, so that rows which are added toward the end are in document order already. */
  take(): HTMLElement | undefined {
    return this.#spares.shift();
  }

  /** Disposes of an element whose view is discarded, by keeping it as a spare if there is a use for those. */
  retire(element: HTMLElement): void {
    if (!this.#stocked || element.parentNode !== this.host) return element.remove();
    element.replaceChildren();
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    this.#add(element);
  }

  #add(element: HTMLElement): void {
    element.hidden = true;
    this.#spares.push(element);
  }
}
