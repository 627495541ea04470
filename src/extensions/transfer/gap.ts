import { clamp } from '../../contract/clamp.js';
import { loadedRangeOf } from '../../contract/indexed-items.js';
import { isSameKey } from '../../contract/is-same-key.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { rowsInView, uncoveredStart } from '../common/live-rows.js';
import { IN_PLACE, inContent, laneStep, scaleOf, toOffset, type Offset, type Travel } from '../gestures/axes.js';
import { slide } from '../gestures/displace.js';
import { EdgeScroll } from '../reorder/edge-scroll.js';
import { reorderLinkOf } from '../reorder/reorder-link.js';
import { SLIDE_DURATION, slideBack } from '../reorder/settle.js';
import { revealList } from './group.js';

/** The row that each list's gap lies before. The list retains it. */
export const rowsAfterGaps = new WeakSet<ListRow>();

/** The place in a list that a row of another list would take if it were dropped now. The list's items are unchanged. */
export class Gap<Item> {
  readonly edge = new EdgeScroll();
  /** The length of the row that is coming, with the space after it. */
  readonly size: number;
  /** The gap refers to a row, so that it stays in place when the items change. There is none at the end. */
  #before?: ListRow<Item>;
  /** Lengthens the list by the gap, so that there is room after its last row. */
  readonly #spacer = document.createElement('div');

  constructor(
    readonly list: ListContext<Item>,
    private readonly coming: ListRow<Item>,
  ) {
    const { width, height } = getComputedStyle(coming.element);
    this.size = parseFloat(list.viewport.horizontal ? width : height) + list.viewport.gap;
    this.#spacer.style[list.viewport.horizontal ? 'width' : 'height'] = `${this.size}px`;
  }

  get index(): number {
    return Math.min(this.#before?.index ?? Infinity, this.list.items.length);
  }

  /** Whether the list could take the item at all. It cannot if that would give two items one key, or if its pager refuses. */
  get isPossible(): boolean {
    const { list, coming } = this;
    const { edits, owner, pending, length } = list.items;
    if (!edits && (!owner || (pending && !length) || list.items.placeOf)) return false;
    const key = list.keyOf(coming.item);
    const hasKey = (item: Item): boolean => item != null && isSameKey(list.keyOf(item), key);
    const isThere = edits ? list.host.items.some(hasKey) : list.indexOfKey(key) >= 0;
    const refusal = isThere
      ? 'the list has an item with the key of the one that is dragged to it.'
      : owner?.refusalOf?.(coming.item);
    if (refusal) list.report('transferItems()', refusal);
    return !refusal;
  }

  /** Asks the list's `canDrop`. At the end its `target` is the last item, and in an empty list there is none. */
  allows(index: number): boolean {
    const { list, coming } = this;
    const { start, end } = loadedRangeOf(list.items);
    if (index < start || index > end) return false;
    const { canDrop } = reorderLinkOf<Item>(list.host).options ?? {};
    try {
      return !canDrop || !!canDrop(coming.item, list.items.peek(Math.min(index, end - 1)), index);
    } catch (error) {
      list.report('canDrop()', error);
      return false;
    }
  }

  /** The allowed index from `first` to `last` that is nearest to `index`, if there is any. */
  nearestAllowed(index: number, first = 0, last = this.list.items.length): number | undefined {
    index = clamp(index, first, last);
    for (let distance = 0; index - distance >= first || index + distance <= last; distance++) {
      const found = [index - distance, index + distance].find((at) => at >= first && at <= last && this.allows(at));
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** The allowed index on screen whose gap would lie nearest to a row that is held with its middle at `middle`. */
  indexUnder(middle: Offset): number | undefined {
    const { list } = this;
    const { viewport, lanes, items } = list;
    const inView = rowsInView(list);
    const { along, across } = inContent(list, middle.x, middle.y);
    const isAfter = ({ start, size, lane, span }: ListRow<Item>): boolean =>
      lanes > 1
        ? along < start || (along < start + size && across < (lane + span) * laneStep(list))
        : start + size / 2 > along - (this.size - viewport.gap) / 2;
    const end = (inView.at(-1)?.index ?? items.length - 1) + 1;
    return this.nearestAllowed(inView.find(isAfter)?.index ?? end, inView[0]?.index ?? end, end);
  }

  /** Opens the gap at `index`, by sliding the rows from there on aside. Call it again when the list has other rows. */
  moveTo(index: number): void {
    const { list } = this;
    if (this.#before) rowsAfterGaps.delete(this.#before);
    this.#before = index < list.items.length ? (list.rowAt(index) ?? list.render(index)) : undefined;
    if (this.#before) rowsAfterGaps.add(this.#before);
    if (!this.#spacer.isConnected) list.tail.prepend(this.#spacer);
    list.host.toggleAttribute('receiving', true);
    for (const row of list.rows) {
      const givesWay = row.index >= index && !row.element.hasAttribute('pinned');
      slide(row.element, givesWay ? toOffset(list.viewport, this.#stepOf(row)) : IN_PLACE, SLIDE_DURATION);
    }
  }

  close(): void {
    if (this.#before) rowsAfterGaps.delete(this.#before);
    this.#spacer.remove();
    this.list.host.removeAttribute('receiving');
    slideBack(this.list);
  }

  /** Where the gap is, from the start corner of the list's `content`. */
  get place(): Travel {
    const { list } = this;
    const { viewport, lanes } = list;
    const row = this.#before ?? list.rowAt(list.items.length - 1);
    if (!row) return { along: list.items.length ? viewport.extent + viewport.gap : 0, across: 0 };
    const lane = row.lane + (this.#before ? 0 : row.span);
    if (lane < lanes) return { along: row.start, across: lane * laneStep(list) };
    return { along: row.start + row.size + viewport.gap, across: 0 };
  }

  /** The top left corner in the window of a row that lies in the gap, kept within the list's viewport. */
  cornerFor({ width }: DOMRect): Offset {
    const { viewport, content, host } = this.list;
    const { along, across } = this.place;
    const held = Math.max(Math.min(along, viewport.end - this.size + viewport.gap), uncoveredStart(this.list));
    const { x, y } = toOffset(viewport, { along: held, across });
    const { left, right, top } = content.getBoundingClientRect();
    const scale = scaleOf(host);
    return { x: (viewport.rtl ? right - width : left) + x * scale, y: top + y * scale };
  }

  /** Scrolls the list, and whatever is around it, until the gap is in view. */
  reveal(): void {
    const { list, index } = this;
    const { host, items, viewport } = list;
    revealList(list);
    if (!items.length) return;
    void list.scrollToIndex(Math.min(index, items.length - 1), { align: 'nearest' });
    host.performUpdate();
    const hidden = this.place.along + this.size - viewport.gap - viewport.end;
    if (hidden > 0) list.scrollBy(hidden);
  }

  /** In several lanes a row gives way by taking the next one's place. */
  #stepOf({ lane, span, size }: ListRow<Item>): Travel {
    const { lanes, viewport } = this.list;
    if (lanes === 1) return { along: this.size, across: 0 };
    const step = laneStep(this.list);
    return lane + span < lanes ? { along: 0, across: step } : { along: size + viewport.gap, across: -lane * step };
  }
}
