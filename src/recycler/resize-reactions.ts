import type { ListRow } from '../contract/list-context.js';
import { freedomInMotion } from './freedom.js';
import type { Recycler } from './recycler.js';
import { ResizeWatcher, type ResizeListener } from './scroller/resize-watcher.js';

/** Runs a pass when a row, or anything that the viewport is measured from, changes size later on. */
export class ResizeReactions<Item> implements ResizeListener {
  #watcher?: ResizeWatcher;
  #surroundings: readonly Element[] = [];
  readonly #recycler: Recycler<Item>;

  constructor(recycler: Recycler<Item>) {
    this.#recycler = recycler;
  }

  connect(): void {
    this.#watcher = ResizeWatcher.for(this.#recycler.host.ownerDocument.defaultView ?? window);
    this.watchSurroundings();
    for (const row of this.#recycler.rows.all) this.watch(row.element);
  }

  disconnect(): void {
    this.#watcher?.unwatchAll(this);
    this.#watcher = undefined;
    this.#surroundings = [];
  }

  watch(element: Element): void {
    this.#watcher?.watch(element, this);
  }

  /**
   * A row that goes back to its last reported size after it was measured, as a cached image does, is not reported.
   * So one row of each batch is made to report, and `notices` then checks them all.
   */
  watchMeasured(rows: readonly ListRow<Item>[]): void {
    for (const row of rows) this.#watcher?.watch(row.element, this, row === rows[0]);
  }

  unwatch(element: Element): void {
    this.#watcher?.unwatch(element, this);
  }

  watchSurroundings(): void {
    const { host, frame, viewport } = this.#recycler;
    const old = this.#surroundings;
    const now = (this.#surroundings = [host, frame.head, frame.tail, frame.probe, ...(viewport.port?.watched ?? [])]);
    for (const element of old) if (!now.includes(element)) this.unwatch(element);
    for (const element of now) if (!old.includes(element)) this.watch(element);
  }

  /** Layout is up to date by now, so measuring the rows again costs less than reading their sizes from the entries. */
  notices(reported: readonly Element[]): boolean {
    const { rows, viewport } = this.#recycler;
    let news = false;
    for (const row of viewport.lost ? [] : rows.all) {
      const { element, size } = row;
      if (viewport.sizeOf(element) !== size || !element.parentNode) news = row.unmeasured = true;
    }
    return news || (this.#surroundings.some((element) => reported.includes(element)) && viewport.changed);
  }

  react(): void {
    const recycler = this.#recycler;
    const { viewport, host } = recycler;
    if (!viewport.port || viewport.lost) return recycler.pass({ freedom: freedomInMotion(recycler) });
    // A new length would resize the ancestors, which is a loop error for any observer that the app has on those.
    recycler.pass({ freedom: 'none' });
    host.ownerDocument.defaultView?.requestAnimationFrame(() => recycler.pass({ freedom: freedomInMotion(recycler) }));
  }
}
