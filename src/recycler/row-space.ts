import type { BinderOf, BinderSelector } from '../contract/binder.js';
import type { LayoutSpace } from '../contract/layout.js';
import { listLayout } from '../geometry/list-layout.js';
import { loadedRangeOf } from '../contract/indexed-items.js';
import { chooseBinder, spanOf } from './rows/binder-choice.js';
import type { Recycler } from './recycler.js';

const LIST = listLayout();
const NOTHING = { start: 0, end: 0 };

/** What a layout may know of a recycler's list. */
export class RowSpace<Item> implements LayoutSpace {
  count = 0;
  lanes = 1;
  gap = 0;
  atStart = false;
  spanned = NOTHING;
  #crossSize = 0;
  #horizontal = false;
  readonly #recycler: Recycler<Item>;

  constructor(recycler: Recycler<Item>) {
    this.#recycler = recycler;
  }

  readonly spanAt = (index: number): number =>
    index < this.spanned.start || index >= this.spanned.end
      ? 1
      : spanOf(chooseBinder(this.#recycler, index), this.lanes);

  takeItems(): void {
    const { items, host } = this.#recycler;
    // What a selector will choose is unknown.
    const maySpan = (match: BinderOf | BinderSelector): unknown =>
      typeof match === 'function' || match.span || match.sticky;
    const hasSpans = this.lanes > 1 && host.binders.values().some(maySpan);
    this.count = items.count;
    this.spanned = hasSpans ? loadedRangeOf(items.source) : NOTHING;
  }

  /** Takes the viewport's measures and the layout. True when they changed, and with them every row's size. */
  takeShape(): boolean {
    const { viewport, strip, extensions } = this.#recycler;
    const { crossSize, gap, horizontal } = viewport;
    const { sizes } = strip;
    const layout = extensions.implementing('layout').at(-1)?.layout ?? LIST;
    const lanes = layout.lanes?.(crossSize, gap) ?? 1;
    const rearranged = lanes !== this.lanes || layout !== strip.layout || horizontal !== this.#horizontal;
    if (!rearranged && gap === this.gap && crossSize === this.#crossSize) return false;

    sizes.records = [];
    sizes.fallback *= this.lanes / lanes;
    this.lanes = lanes;
    this.gap = gap;
    this.#crossSize = crossSize;
    this.#horizontal = horizontal;
    strip.layout = layout;
    if (rearranged) {
      layout.reset?.();
      this.takeItems();
    }
    return true;
  }
}
