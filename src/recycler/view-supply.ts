import type { BinderOf } from '../binders/binder.js';
import type { View, ViewPool } from '../binders/view-pool.js';
import { expect } from '../support/expect.js';
import { createBinderItem } from './binder-item.js';
import type { ErrorReporter } from './error-reporter.js';

/** A small list still keeps this many idle views of a type, since the mix of types changes from screen to screen. */
const MIN_POOL_SIZE = 32;

/** Gets a list its views, from the pool or new, and takes them back. */
export class ViewSupply<Item> {
  /** Given back, but still children of the list. Most are taken again in the same pass, at no cost to the DOM. */
  readonly #idle = new Set<HTMLElement>();
  #pool?: ViewPool;
  readonly #host: HTMLElement;
  readonly #errors: ErrorReporter<Item>;
  readonly #onRemoved: (element: HTMLElement) => void;

  constructor(host: HTMLElement, errors: ErrorReporter<Item>, onRemoved: (element: HTMLElement) => void) {
    this.#host = host;
    this.#errors = errors;
    this.#onRemoved = onRemoved;
  }

  /** Draws on `pool` from now on. A pool that no list draws on is emptied. */
  usePool(pool: ViewPool | undefined): void {
    const old = this.#pool;
    if (pool === old) return;
    this.#pool = pool;
    if (pool) pool.users++;
    if (old && !--old.users) this.#destroy(old.trim(() => 0));
  }

  take(binder: BinderOf): View | undefined {
    return this.#pool?.take(binder);
  }

  create(binder: BinderOf): View {
    const view = binder.create();
    expect(view?.nodeType === Node.ELEMENT_NODE, 'the result', 'an element', view);
    const element = createBinderItem();
    element.append(view);
    return { binder, element, host: binder.host ? binder.host(view) : view };
  }

  /** Puts a view on the page, where it stays if it is there already. */
  show(element: HTMLElement): void {
    this.#idle.delete(element);
    if (element.hidden) element.hidden = false;
    if (element.parentNode !== this.#host) this.#host.append(element);
  }

  giveBack(view: View): void {
    this.#idle.add(view.element);
    if (view.binder.recycle === false || !this.#pool) this.#destroy([view]);
    else this.#pool.put(view);
  }

  /** Hides the views that were not taken again, and discards those that the pool has no room for. */
  park(rowCount: number): void {
    for (const element of this.#idle) if (element.parentNode === this.#host && !element.hidden) element.hidden = true;
    this.#destroy(this.#pool?.trim((binder) => binder.poolSize ?? Math.max(MIN_POOL_SIZE, rowCount)) ?? []);
  }

  /** Takes the idle views off the page, so that the list's children are its rows and no more. */
  clear(): void {
    for (const element of this.#idle) this.#remove(element);
  }

  #remove(element: HTMLElement): void {
    // Another list that shares the pool may have taken it since.
    if (element.parentNode === this.#host) element.remove();
    this.#idle.delete(element);
    this.#onRemoved(element);
  }

  #destroy(views: readonly View[]): void {
    for (const { binder, element, host } of views) {
      element.remove();
      this.#remove(element);
      try {
        binder.destroy?.(host);
      } catch (error) {
        this.#errors.report('destroy()', error);
      }
    }
  }
}
