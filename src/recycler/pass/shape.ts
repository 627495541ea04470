import type { BinderOf, BinderSelector } from '../../contract/binder.js';
import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListViewport } from '../../contract/list-context.js';
import type { ListHost } from '../../contract/list-host.js';
import { listLayout } from '../../geometry/list-layout.js';
import { Strip } from '../../geometry/strip.js';
import type { ShownItems } from '../list-items.js';
import type { ExtensionSet } from '../plugins/extension-set.js';
import { followSizes, type ItemChange } from '../policy/follow-items.js';
import { chooseBinder, spanOf } from '../rows/binder-choice.js';
import type { RenderedRow } from '../rows/rendered-row.js';

const LIST = listLayout();
const NOTHING = { start: 0, end: 0 };

interface Parts<Item> {
  readonly host: ListHost<Item>;
  readonly viewport: ListViewport;
  readonly items: ShownItems<Item>;
  readonly extensions: Pick<ExtensionSet<Item>, 'layoutOwner'>;
}

/** Keeps what the strip is laid out with up to date: the layout, its lanes, the count and the known sizes. */
export class Shape<Item> {
  readonly #space = {
    count: 0,
    lanes: 1,
    gap: 0,
    crossSize: 0,
    continuesBefore: false,
    readFrom: 0,
    atStart: false,
    spanned: NOTHING,
    spanAt: (index: number) => this.#spanAt(index),
  };
  readonly strip = new Strip<RenderedRow<Item>>(this.#space);
  #horizontal = false;

  constructor(private readonly parts: Parts<Item>) {}

  /** Takes the viewport's measures and the layout. Returns whether they changed, and with them every row's size. */
  followViewport(): boolean {
    const { strip, parts } = this;
    const space = this.#space;
    const { crossSize, gap, horizontal } = parts.viewport;
    const layout = parts.extensions.layoutOwner?.layout ?? LIST;
    const lanes = layout.lanes?.(crossSize, gap) ?? 1;
    const rearranged = lanes !== space.lanes || layout !== strip.layout || horizontal !== this.#horizontal;
    if (!rearranged && gap === space.gap && crossSize === space.crossSize) return false;

    strip.sizes.records = [];
    strip.sizes.fallback *= space.lanes / lanes;
    strip.layout = layout;
    space.lanes = lanes;
    space.gap = gap;
    space.crossSize = crossSize;
    this.#horizontal = horizontal;
    if (rearranged) {
      layout.reset?.();
      this.countItems();
    }
    return true;
  }

  /** Takes the number of items, and the stretch of them that may span several lanes. */
  countItems(): void {
    const { items, host } = this.parts;
    // What a selector will choose is unknown.
    const maySpan = (match: BinderOf | BinderSelector): unknown =>
      typeof match === 'function' || match.span || match.sticky;
    const hasSpans = this.#space.lanes > 1 && host.binders.values().some(maySpan);
    this.#space.count = items.shown.count;
    this.#space.continuesBefore = items.shown.continuesBefore;
    this.#space.spanned = hasSpans ? loadedRangeOf(items.shown.source) : NOTHING;
  }

  /** Carries the known sizes, and what the layout remembers, over to new items. */
  followItems(change: ItemChange): void {
    const { sizes, layout } = this.strip;
    sizes.records = followSizes(sizes.records, this.parts.items.shown, change);
    layout.reset?.(change.shift);
  }

  /** Until a row is measured, the first item's binder is the only guide to the sizes. */
  guessSize(): void {
    if (this.strip.cells.length || !this.#space.count) return;
    const { estimatedSize = 0 } = chooseBinder(this.parts.items, 0);
    if (estimatedSize >= 1) this.strip.sizes.fallback = estimatedSize / this.#space.lanes;
  }

  #spanAt(index: number): number {
    const { spanned, lanes } = this.#space;
    return index < spanned.start || index >= spanned.end ? 1 : spanOf(chooseBinder(this.parts.items, index), lanes);
  }
}
