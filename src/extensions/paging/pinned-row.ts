import type { ListContext } from '../../contract/list-context.js';
import { focusedRow } from '../common/live-rows.js';
import { scaleOf } from '../gestures/axes.js';

/** Holds the load-state row at the end of the viewport, and keeps it from covering the focus. */
export class PinnedRow<Item> {
  readonly #list: ListContext<Item>;
  readonly #element: HTMLElement;

  constructor(list: ListContext<Item>, element: HTMLElement) {
    this.#list = list;
    this.#element = element;
    list.content.addEventListener('focusin', () => this.#uncoverFocusSoon(), { signal: list.signal });
    list.signal.addEventListener('abort', () => list.tail.style.removeProperty('--_footer'));
  }

  /** How many px of the viewport it covers. */
  get size(): number {
    return this.#isPinned ? this.#sizeOf(this.#element) : 0;
  }

  get #isPinned(): boolean {
    return this.#element.classList.contains('pinned');
  }

  set(pinned: boolean): void {
    const { tail } = this.#list;
    const wasPinned = this.#isPinned;
    this.#element.classList.toggle('pinned', pinned);
    if (pinned) tail.style.setProperty('--_footer', `${this.#sizeOf(tail) - this.size}px`);
    if (!wasPinned) this.#uncoverFocusSoon();
  }

  #sizeOf(box: HTMLElement): number {
    return this.#list.viewport.horizontal ? box.offsetWidth : box.offsetHeight;
  }

  /** The browser is about to scroll the focused element into view, and ignores the pinned row when it does. */
  #uncoverFocusSoon(): void {
    if (this.#isPinned) this.#list.host.ownerDocument.defaultView!.requestAnimationFrame(() => this.#uncoverFocus());
  }

  #uncoverFocus(): void {
    const list = this.#list;
    const row = focusedRow(list);
    // A row that is being pressed must not move, or the press would end on another element and cause no click.
    if (!row || !this.#isPinned || list.signal.aborted || row.element.matches(':active')) return;
    const [start, end] = this.#span((list.host.getRootNode() as Document).activeElement!);
    const [coverStart, coverEnd] = this.#span(this.#element);
    const fits = end - start <= list.viewport.size - (coverEnd - coverStart);
    if (fits && end > coverStart + 0.5 && start < coverEnd) list.scrollBy(Math.ceil(end - coverStart));
  }

  /** Where an element starts and ends along the scroll axis, in the list's px. */
  #span(element: Element): number[] {
    const { viewport, host } = this.#list;
    const { top, bottom, left, right } = element.getBoundingClientRect();
    const edges = viewport.horizontal ? (viewport.rtl ? [-right, -left] : [left, right]) : [top, bottom];
    return edges.map((edge) => edge / scaleOf(host));
  }
}
