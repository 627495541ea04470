import { ResizeWatcher, type ResizeListener } from './resize-watcher.js';

/** The elements whose sizes one list watches, while it is in a document. */
export class ResizeSubscription {
  #watcher?: ResizeWatcher;
  #surroundings: readonly Element[] = [];

  constructor(private readonly listener: ResizeListener) {}

  connect(document: Document): void {
    this.#watcher = ResizeWatcher.for(document.defaultView ?? window);
  }

  disconnect(): void {
    this.#watcher?.unwatchAll(this.listener);
    this.#watcher = undefined;
    this.#surroundings = [];
  }

  /**
   * A row that returns to its last reported size after it was measured, as a cached image does, is not reported.
   * So the first row of each batch is made to report anyway, and the listener then checks them all.
   */
  watchRows(rows: readonly { readonly element: Element }[]): void {
    for (const row of rows) this.#watcher?.watch(row.element, this.listener, row === rows[0]);
  }

  /** Watches these elements around the rows, in place of those that were given last time. */
  watchSurroundings(elements: readonly Element[]): void {
    const old = this.#surroundings;
    this.#surroundings = elements;
    for (const element of old) if (!elements.includes(element)) this.unwatch(element);
    for (const element of elements) if (!old.includes(element)) this.#watcher?.watch(element, this.listener);
  }

  unwatch(element: Element): void {
    this.#watcher?.unwatch(element, this.listener);
  }
}
