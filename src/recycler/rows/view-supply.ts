import type { BinderOf } from '../../contract/binder.js';
import type { View, ViewPool } from '../../binders/view-pool.js';
import { expect } from '../../contract/expect.js';
import { createBinderItem } from './binder-item.js';
import type { Recycler } from '../recycler.js';
import { needsSpareItems, SpareItems } from './spare-items.js';

/** A small list still keeps this many idle views of a type, since the mix of types changes from screen to screen. */
const MIN_POOL_SIZE = 32;

/** Gets a list its views, from the pool or new, and takes them back. */
export class ViewSupply<Item> {
  /** Given back, but still children of the list. Most are taken again in the same pass, at no cost to the DOM. */
  readonly #idle = new Set<HTMLElement>();
  readonly #spares?: SpareItems;
  #pool?: ViewPool;
  readonly #recycler: Recycler<Item>;

  constructor(recycler: Recycler<Item>) {
    this.#recycler = recycler;
    if (needsSpareItems()) this.#spares = new SpareItems(recycler.host);
  }

  /** Draws on `pool` from now on. A pool that no list draws on is emptied. */
  usePool(pool: ViewPool | undefined): void {
    const old = this.#pool;
    if (pool === old) return;
    this.#pool = pool;
    if (pool) pool.users++;
    if (old && !--old.users) this.#destroy(old.trim(() => 0));
  }

  /** Puts a view of `binder` on the page, and tells whether its element is a new one. Throws what the binder throws. */
  provide(binder: BinderOf): [view: View, isNew: boolean] {
    const { host, activity } = this.#recycler;
    const pooled = this.#pool?.take(binder);
    let view = pooled ?? create(binder);
    if (view.element.parentNode !== host) {
      const spare = activity.busy && this.#spares?.take();
      if (spare) {
        spare.append(...view.element.childNodes);
        view = { binder, element: spare, host: view.host };
      } else host.append(view.element);
    }
    this.#idle.delete(view.element);
    if (view.element.hidden) view.element.hidden = false;
    return [view, view !== pooled];
  }

  giveBack(view: View): void {
    this.#idle.add(view.element);
    if (view.binder.recycle === false || !this.#pool) this.#destroy([view]);
    else this.#pool.put(view);
  }

  /** Hides the views that were not taken again, and discards those that the pool has no room for. */
  park(rowCount: number): void {
    for (const element of this.#idle) if (this.#isOwn(element) && !element.hidden) element.hidden = true;
    this.#destroy(this.#pool?.trim((binder) => binder.poolSize ?? Math.max(MIN_POOL_SIZE, rowCount)) ?? []);
  }

  /** Takes the idle views off the page. `scrollableRows` is the number of rows if the list scrolls itself, or else 0. */
  clear(scrollableRows: number): void {
    for (const element of this.#idle) {
      if (this.#isOwn(element)) element.remove();
      this.#forget(element);
    }
    this.#spares?.stock(scrollableRows);
  }

  /** Another list that shares the pool may have taken it since it was given back. */
  #isOwn(element: HTMLElement): boolean {
    return element.parentNode === this.#recycler.host;
  }

  #forget(element: HTMLElement): void {
    this.#idle.delete(element);
    this.#recycler.resizes.unwatch(element);
  }

  #destroy(views: readonly View[]): void {
    for (const { binder, element, host } of views) {
      if (this.#spares) this.#spares.retire(element);
      else element.remove();
      this.#forget(element);
      try {
        binder.destroy?.(host);
      } catch (error) {
        this.#recycler.errors.report('destroy()', error);
      }
    }
  }
}

function create(binder: BinderOf): View {
  const view = binder.create();
  expect(view?.nodeType === Node.ELEMENT_NODE, 'the result', 'an element', view);
  const element = createBinderItem();
  element.append(view);
  return { binder, element, host: binder.host ? binder.host(view) : view };
}
