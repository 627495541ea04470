import type { ListContext, ListRow } from '../../contract/list-context.js';
import { allows } from '../common/allows.js';
import { announce } from '../common/announce.js';
import { message, type InteractionMessages, type MessageOptions } from '../common/interaction-messages.js';
import { isHidden } from '../common/is-hidden.js';
import { textAt, type TextOptions } from '../common/item-text.js';
import { IN_PLACE, scaleOf, toOffset, type Offset, type Travel } from '../gestures/axes.js';
import { displace, skipItemAnimation, slide } from '../gestures/displace.js';
import { offerItems } from '../gestures/offer-items.js';

/** All are read when they are needed, so they may change. */
export interface ReorderOptions<Item> extends MessageOptions, TextOptions<Item> {
  readonly canMove?: (item: Item, index: number) => unknown;
  /** Whether `item` may take the place of `target`, which is at index `to`. */
  readonly canDrop?: (item: Item, target: Item, to: number) => unknown;
}

export interface ItemMoveDetail<Item> {
  readonly item: Item;
  readonly key: unknown;
  readonly from: number;
  /** The item's index after the move. */
  readonly to: number;
  /** All the items in their new order, those that a filter hides included. */
  readonly items: Item[];
}

/** How many ms rows take to slide aside, and to settle. */
const SLIDE_DURATION = 200;

/**
 * One row on its way to another place, whatever moves it. The items stay as they are until the drop: rows are only
 * displaced. It holds rows and not indices or px, so it stays right when the items or the scrollbar change.
 */
export class Move<Item> {
  /** The row whose place it would take. */
  target: ListRow<Item>;
  readonly #life = new AbortController();
  readonly #list: ListContext<Item>;
  readonly #options: ReorderOptions<Item>;

  constructor(
    list: ListContext<Item>,
    options: ReorderOptions<Item>,
    readonly row: ListRow<Item>,
  ) {
    this.#list = list;
    this.#options = options;
    this.target = row;
    row.element.toggleAttribute('dragging', true);
  }

  /** Aborts when the move ends, in whichever way. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  get ended(): boolean {
    return this.signal.aborted;
  }

  /** From the row's own place to the gap that has opened for it. */
  get travelToGap(): Travel {
    const { row, target } = this;
    if (this.#list.lanes > 1) return this.#travel(row, this.#passed().at(-1) ?? row);
    return { along: target.start - row.start + (target.index > row.index ? target.size - row.size : 0), across: 0 };
  }

  canDropAt(index: number): boolean {
    const { row } = this;
    const { canDrop } = this.#options;
    const rule = canDrop && ((target: Item): unknown => canDrop(row.item, target, index));
    return index === row.index || allows(this.#list, 'canDrop', rule, index);
  }

  /** Aims at `index`, or as near to it as is allowed, on the side that the row comes from. */
  aim(index: number): void {
    while (!this.canDropAt(index)) index += Math.sign(this.row.index - index);
    this.target = this.#list.rowAt(index) ?? this.#list.render(index);
  }

  /** Slides the rows that it has passed into the place that it left, and the others back. */
  openGap(): void {
    const { row, target } = this;
    const { rows, lanes, viewport } = this.#list;
    const along = (row.size + viewport.gap) * Math.sign(row.index - target.index);
    const passed = this.#passed();
    for (const other of rows) {
      if (other === row) continue;
      const at = other.element.hasAttribute('pinned') ? -1 : passed.indexOf(other);
      if (at < 0) slide(other.element, IN_PLACE, SLIDE_DURATION);
      else this.slideBy(other, lanes > 1 ? this.#travel(other, passed[at - 1] ?? row) : { along, across: 0 });
    }
  }

  slideBy({ element }: ListRow<Item>, travel: Travel): void {
    slide(element, toOffset(this.#list.viewport, travel), SLIDE_DURATION);
  }

  say(name: keyof InteractionMessages, index = this.target.index): void {
    const list = this.#list;
    const values = { item: textAt(list, this.#options, this.row.index), position: index + 1, count: list.items.length };
    announce(list.host, message(this.#options, name, values));
  }

  drop(): void {
    const list = this.#list;
    list.host.performUpdate();
    if (this.ended) return;
    const { item, key, index: from } = this.row;
    const to = this.target.index;
    const { edits } = list.items;
    const canMove = allows(list, 'canMove', this.#options.canMove, from, from);
    if (!edits || !canMove || !this.canDropAt(to)) return this.cancel();
    if (from === to) return this.#end('dropped');

    const gapInView = this.row.start + this.travelToGap.along - list.viewport.start;
    const seen = new Map(list.rows.map((row) => [row, row.element.getBoundingClientRect()]));
    const detail: ItemMoveDetail<Item> = { item, key, from, to, items: edits.move(from, to) };
    this.#life.abort();
    offerItems(list, 'item-move', detail);
    list.host.performUpdate();
    // The list keeps the other rows still, which can leave this one out of view.
    const drift = this.row.start - list.viewport.start - gapInView;
    if (this.row.index === to && Math.abs(drift) > 1) list.scrollBy(drift);
    this.#settle(seen);
    const tell = (): void => {
      // The rows of a list that was hidden meanwhile do not tell what came of the move.
      if (!isHidden(list.host)) this.say(this.row.index === from ? 'moveCancelled' : 'dropped', this.row.index);
    };
    // An app that prevented the default action may yet make the move itself, when its framework next renders.
    if (this.row.index === from) setTimeout(tell, SLIDE_DURATION);
    else tell();
  }

  cancel(): void {
    if (!this.ended) this.#end('moveCancelled');
  }

  #end(outcome: keyof InteractionMessages): void {
    this.#life.abort();
    this.#release();
    this.say(outcome);
  }

  /** Slides each row from where it was seen to its new place, in place of any item animation. */
  #settle(seen: ReadonlyMap<ListRow<Item>, DOMRect>): void {
    const { rows, host } = this.#list;
    const scale = scaleOf(host);
    for (const { element } of rows) {
      displace(element);
      skipItemAnimation(element);
    }
    const offsets = rows.map((row): Offset => {
      const now = row.element.getBoundingClientRect();
      const { x, y } = seen.get(row) ?? now;
      return { x: Math.round((x - now.x) / scale), y: Math.round((y - now.y) / scale) };
    });
    rows.forEach(({ element }, at) => displace(element, offsets[at]));
    this.#release();
  }

  #release(): void {
    for (const { element } of this.#list.rows) slide(element, IN_PLACE, SLIDE_DURATION);
    this.row.element.removeAttribute('dragging');
  }

  /** The rendered rows from the moving one to the target, nearest first. In lanes, only its like can trade places. */
  #passed(): ListRow<Item>[] {
    const { row, target } = this;
    const direction = Math.sign(target.index - row.index);
    const passed = this.#list.rows.filter(
      ({ index, span }) =>
        span === row.span && (index - row.index) * direction > 0 && (target.index - index) * direction >= 0,
    );
    return direction < 0 ? passed.reverse() : passed;
  }

  #travel(from: ListRow<Item>, to: ListRow<Item>): Travel {
    return { along: to.start - from.start, across: (to.lane - from.lane) * laneStep(this.#list) };
  }
}

/** From the start of one lane to the start of the next, in px. */
export function laneStep<Item>({ viewport, lanes }: ListContext<Item>): number {
  return (viewport.crossSize + viewport.gap) / lanes;
}
