import type { BinderOf } from '../../../contract/binder.js';
import type { View, ViewPool } from '../../../binders/view-pool.js';
import { expect } from '../../../contract/expect.js';
import { createBinderItem, defineBinderItem } from './binder-item.js';
import type { ErrorReporter } from '../../error-reporter.js';
import type { IdleTimer } from '../../scroller/idle-timer.js';
import type { ScrollActivity } from '../../scroller/scroll-activity.js';
import type { ResizeSubscription } from '../../scroller/resize-subscription.js';
import { canShowAnotherItem, hideOldPictures } from './leftovers.js';
import type { RenderedRow } from '../rendered-row.js';
import { needsSpareItems, SpareItems } from './spare-items.js';
import { WaitingViews } from './waiting-views.js';

/** A small list still keeps this many idle views of a type, since the mix of types changes from screen to screen. */
const MIN_POOL_SIZE = 32;

interface Parts<Item> {
  readonly host: HTMLElement;
  readonly errors: ErrorReporter<Item>;
  readonly activity: Pick<ScrollActivity, 'busy'>;
  readonly idle: Pick<IdleTimer, 'isPending'>;
  readonly resizes: Pick<ResizeSubscription, 'unwatch'>;
}

export interface ProvidedView {
  readonly view: View;
  /** Its `<binder-item>` has not been a row before. */
  readonly isNew: boolean;
  /** The user had touched it, and it has waited for this item. */
  readonly isResumed: boolean;
  /** It has waited with a changed field. */
  readonly isEdited: boolean;
}

/**
 * Why a row ends: its item is `away` from the viewport, or `hidden` as by a filter or a dropped page, or else its view
 * is `unwanted`.
 */
export type Departure = 'away' | 'hidden' | 'unwanted';

/** Gets a list its views, waiting, pooled or new, and takes them back. */
export class ViewSupply<Item> {
  /** All touched views go on waiting while the list is off the page, as a nested list is while its own row waits. */
  keepsWaiting = false;
  /** Views that were given back stay in the document, because most are taken again in the same pass. */
  readonly #idle = new Set<HTMLElement>();
  readonly waiting: WaitingViews;
  readonly #spares?: SpareItems;
  #pool?: ViewPool;

  constructor(private readonly parts: Parts<Item>) {
    this.waiting = new WaitingViews(parts.host, (view) => this.#destroy([view]));
    if (needsSpareItems()) this.#spares = new SpareItems(parts.host);
  }

  /** Draws on `pool` from now on. A pool that no list draws on is emptied. */
  usePool(pool: ViewPool | undefined): void {
    const old = this.#pool;
    if (pool === old) return;
    this.#pool = pool;
    if (!this.keepsWaiting) this.waiting.leavePage();
    if (pool) pool.users++;
    if (old && !--old.users) this.#destroy(old.trim(() => 0));
  }

  hasIdleView(binder: BinderOf): boolean {
    return !!this.#pool?.has(binder);
  }

  /**
   * Puts a view for the item with `key` on the page. Throws what the binder throws. A view that is not on the page yet
   * goes before `next`, so that no row has to be moved for it later.
   */
  provide(binder: BinderOf, key: unknown, next?: Element): ProvidedView {
    const waiting = this.waiting.take(key, binder);
    const hydrated = this.#adopt(binder, key);
    const reused = waiting?.view ?? (hydrated ? undefined : this.#pool?.take(binder));
    const view = this.#show(reused ?? hydrated ?? create(binder), next);
    if (waiting) waiting.restoreScrolling();
    else if (reused) hideOldPictures(view.element);
    return { view, isNew: view !== reused, isResumed: !!waiting, isEdited: !!waiting?.edited };
  }

  /**
   * Decides what becomes of a row's view. An untouched one goes to the pool. A touched one waits for an item that is
   * only away, and an edited one for a hidden item too. Any other is destroyed.
   */
  giveBack(row: RenderedRow<Item>, departure: Departure): void {
    const { view, key, touched, edited } = row;
    const pool = view.binder.recycle === false ? undefined : this.#pool;
    this.#idle.add(view.element);
    const waits = edited ? departure !== 'unwanted' : pool && touched && departure === 'away';
    if (waits && key !== undefined) this.waiting.put(row);
    else if (pool && !touched && !edited && !view.isFromServer && canShowAnotherItem(view.element)) pool.put(view);
    else this.#destroy([view]);
  }

  /** Hides the views that were not taken again, and discards those that the pool has no room for. */
  park(rowCount: number): void {
    for (const element of this.#idle) if (this.#isOwn(element) && !element.hidden) element.hidden = true;
    this.#destroy(this.#pool?.trim((binder) => binder.poolSize ?? Math.max(MIN_POOL_SIZE, rowCount)) ?? []);
  }

  /** Takes the idle views off the page. `scrollableRows` is the number in view if the list scrolls itself, or else 0. */
  clear(scrollableRows: number): void {
    for (const element of this.#idle) {
      if (this.#isOwn(element)) element.remove();
      this.#forget(element);
    }
    this.#spares?.stock(scrollableRows);
  }

  /** Makes a server row the list's own, without moving it, so that it keeps its focus and all else. */
  #adopt(binder: BinderOf, key: unknown): View | undefined {
    const view = binder.hydratedView?.(key);
    const element = view?.parentElement;
    if (!element || !this.#isOwn(element)) return undefined;
    defineBinderItem();
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    return { binder, element, host: binder.host!(view), isFromServer: true };
  }

  #show(view: View, next?: Element): View {
    const { host, activity, idle } = this.parts;
    if (!this.#isOwn(view.element)) {
      // The list's children should change neither during a scroll nor while idle time is preparing rows.
      const spare = (activity.busy || idle.isPending) && this.#spares?.take();
      if (spare) {
        spare.append(...view.element.childNodes);
        view = { binder: view.binder, element: spare, host: view.host, isFromServer: view.isFromServer };
      } else host.insertBefore(view.element, next?.parentNode === host ? next : null);
    }
    this.#idle.delete(view.element);
    if (view.element.hidden) view.element.hidden = false;
    return view;
  }

  /** Another list that shares the pool may have taken an idle view since it was given back. */
  #isOwn(element: HTMLElement): boolean {
    return element.parentNode === this.parts.host;
  }

  #forget(element: HTMLElement): void {
    this.#idle.delete(element);
    this.parts.resizes.unwatch(element);
  }

  #destroy(views: readonly View[]): void {
    for (const { binder, element, host } of views) {
      if (this.#spares) this.#spares.retire(element);
      else element.remove();
      this.#forget(element);
      try {
        binder.destroy?.(host);
      } catch (error) {
        this.parts.errors.report('destroy()', error);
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
