import type { ListViewport } from '../../contract/list-context.js';

const positionOf = ({ scrollLeft: left, scrollTop: top }: Element): ScrollToOptions => ({ left, top });

const isAt = (scroller: Element, position?: ScrollToOptions): boolean =>
  scroller.scrollLeft === position?.left && scroller.scrollTop === position.top;

/**
 * The corrections that a list makes to a scroll position which is meant for another route. The browser restores that
 * position at once, while a router may take its time to replace the list.
 */
export class OwnScrolls {
  #before?: ScrollToOptions;
  #after?: ScrollToOptions;
  #isWriting = false;

  constructor(private readonly viewport: ListViewport) {}

  beforeScroll(): void {
    const { scroller } = this.viewport;
    if (!this.#isWriting && !isAt(scroller, this.#after)) this.#before = positionOf(scroller);
    this.#isWriting = true;
  }

  afterPass(): void {
    if (this.#isWriting) this.#after = positionOf(this.viewport.scroller);
    this.#isWriting = false;
  }

  /** Undoes the corrections before the next route is painted, unless the list is back or something else has scrolled. */
  undo(host: Element): void {
    const { scroller } = this.viewport;
    host.ownerDocument.defaultView?.requestAnimationFrame(() => {
      if (!host.isConnected && isAt(scroller, this.#after)) scroller.scrollTo({ ...this.#before, behavior: 'instant' });
    });
  }
}
