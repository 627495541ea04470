import type { BinderOf } from '../contract/binder.js';

/** The state attributes that the list sets on a row. A view caches them, which is quicker than reading its element. */
export type ViewMark = 'first' | 'last' | 'placeholder' | 'failed';

/** What a binder created, inside its `<binder-item>`. */
export interface View extends Partial<Record<ViewMark, boolean>> {
  readonly binder: BinderOf;
  readonly element: HTMLElement;
  readonly host: unknown;
  /** It came with the page's HTML, where the user may have touched it unnoticed, so it never shows another item. */
  readonly isFromServer?: boolean;
  /**
   * Identifies the cross-axis styles that were last written to the element, so that the next row can skip writing the
   * same.
   */
  layout?: unknown;
}

/**
 * Pools beyond this many are dropped, oldest first. A selector that makes a new binder for each item would otherwise
 * leak a pool for each.
 */
const MAX_POOLS = 100;

/** Idle views, by binder. The lists that share a registry share its pool. */
export class ViewPool {
  /** How many connected lists use this pool. */
  users = 0;
  private readonly idle = new Map<BinderOf, View[]>();

  has(binder: BinderOf): boolean {
    return !!this.idle.get(binder)?.length;
  }

  take(binder: BinderOf): View | undefined {
    return this.idle.get(binder)?.pop();
  }

  put(view: View): void {
    const views = this.idle.get(view.binder);
    if (views) views.push(view);
    else this.idle.set(view.binder, [view]);
  }

  /** Removes and returns the views beyond each binder's cap. */
  trim(capOf: (binder: BinderOf) => number): View[] {
    let surplus: View[] = [];
    for (const [binder, views] of this.idle) {
      const cap = this.idle.size > MAX_POOLS ? 0 : capOf(binder);
      if (views.length > cap) surplus = surplus.concat(views.splice(0, views.length - cap));
      if (!cap) this.idle.delete(binder);
    }
    return surplus;
  }
}
