import { canEdit } from '../../contract/indexed-items.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { allows } from '../common/allows.js';
import { announce } from '../accessibility/announce.js';
import { message, type InteractionMessages, type MessageOptions } from '../common/interaction-messages.js';
import { isHidden } from '../common/is-hidden.js';
import { textAt, type TextOptions } from '../common/item-text.js';
import { IN_PLACE, laneStep, toOffset, type Travel } from '../gestures/axes.js';
import { slide } from '../gestures/displace.js';
import { Gesture } from '../gestures/gesture.js';
import { offerEdit } from '../gestures/offer-edit.js';
import { displaceTo, rectsOf, SLIDE_DURATION, slideBack } from './settle.js';
import type { WayOut } from './way-out.js';

/** The options of `reorderItems()`. Each is read when it is needed, so it may change. */
export interface ReorderOptions<Item> extends MessageOptions, TextOptions<Item> {
  /** Returns whether the user may pick an item up. It is asked again at the drop. */
  readonly canMove?: (item: Item, index: number) => unknown;
  /**
   * Returns whether `item` may take the place of `target`, which is at index `to`. If not, the gap stays at the nearest
   * allowed place before it. There is no `target` when `transferItems()` brings a row to an empty list.
   */
  readonly canDrop?: (item: Item, target: Item | undefined, to: number) => unknown;
}

/** The detail of `item-move`. */
export interface ItemMoveDetail<Item, Key = unknown> {
  /** The item that was moved. */
  readonly item: Item;
  /** The item's key. */
  readonly key: Key;
  /** The item's index before the move. */
  readonly from: number;
  /** The item's index after the move. */
  readonly to: number;
  /** All the items in their new order, including those that a filter hides. It is `undefined` with a pager. */
  readonly items: Item[] | undefined;
}

/**
 * One row that is being moved, by pointer or by keys. Until the drop the items are unchanged, and rows are only
 * displaced. A move refers to rows, not to indices or px, so it stays valid when the items change or the scrollbar is
 * reconciled.
 */
export class Move<Item> {
  /** The row whose place the moving row would take if it were dropped now. */
  target: ListRow<Item>;
  /** Whoever makes the move starts this, once all is ready for a listener that ends it. */
  readonly gesture: Gesture<Item>;
  /** Present if the row may leave its list. */
  wayOut?: WayOut;
  readonly #controller = new AbortController();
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
    this.gesture = new Gesture(list, 'move', row);
    row.element.toggleAttribute('dragging', true);
  }

  /** Aborts when the move is dropped or cancelled. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get ended(): boolean {
    return this.signal.aborted;
  }

  /** The distance from the moving row's own place to the gap that has opened for it. */
  get travelToGap(): Travel {
    const { row, target } = this;
    if (this.#list.lanes > 1) return this.#travel(row, this.#passed(target).at(-1) ?? row);
    return { along: target.start - row.start + (target.index > row.index ? target.size - row.size : 0), across: 0 };
  }

  canDropAt(index: number): boolean {
    const { row } = this;
    const { canDrop } = this.#options;
    const rule = canDrop && ((target: Item): unknown => canDrop(row.item, target, index));
    return index === row.index || allows(this.#list, 'canDrop', rule, index);
  }

  /** Targets `index`. If `canDrop` refuses it, targets the nearest allowed index back towards the moving row. */
  setTarget(index: number): void {
    while (!this.canDropAt(index)) index += Math.sign(this.row.index - index);
    this.target = this.#list.rowAt(index) ?? this.#list.render(index);
  }

  /** Slides the rows between the moving row and `target` aside, and all other rows back to their places. */
  openGap(target: ListRow<Item> = this.target): void {
    const { row } = this;
    const { rows, lanes, viewport } = this.#list;
    const along = (row.size + viewport.gap) * Math.sign(row.index - target.index);
    const passed = this.#passed(target);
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

  /** What the moving item is called. */
  get text(): string {
    return textAt(this.#list, this.#options, this.row.index);
  }

  announce(name: keyof InteractionMessages, index = this.target.index): void {
    const list = this.#list;
    const values = { item: this.text, position: index + 1, count: list.items.length };
    announce(list.host, message(this.#options, name, values));
  }

  drop(): void {
    const list = this.#list;
    list.host.performUpdate();
    if (this.ended) return;
    const { item, key, index: from } = this.row;
    const to = this.target.index;
    const canMove = canEdit(list.items, from) && allows(list, 'canMove', this.#options.canMove, from, from);
    if (isHidden(list.host) || !canMove) return this.cancel();
    if (this.wayOut?.isAway) return this.wayOut.drop();
    if (!this.canDropAt(to)) return this.cancel();
    if (from === to) return this.#end('dropped');

    const gapInView = this.row.start + this.travelToGap.along - list.viewport.start;
    const rectsBefore = rectsOf(list);
    const detail = { item, key, from, to, items: list.items.edits?.move(from, to) };
    this.#controller.abort();
    const completed = offerEdit(list, {
      type: 'item-move',
      detail,
      index: from,
      commit: (owner) => owner.move(from, to),
    });
    list.host.performUpdate();
    // The list keeps the other rows still, which can leave the dropped row out of view, so it is scrolled back to the
    // gap.
    const drift = this.row.start - list.viewport.start - gapInView;
    if (this.row.index === to && Math.abs(drift) > 1) list.scrollBy(drift);
    displaceTo(list, rectsBefore);
    this.#release();
    const announceOutcome = (): void => {
      // A hidden list does not update its rows, so their indices do not show whether the move happened.
      if (!isHidden(list.host)) this.announce(this.row.index === from ? 'moveCancelled' : 'dropped', this.row.index);
    };
    // An app that prevented the default action may still make the move itself, when its framework next renders.
    if (this.row.index === from) setTimeout(announceOutcome, SLIDE_DURATION);
    else announceOutcome();
    this.gesture.end(completed);
  }

  /** Ends the move with an edit that takes its item out of the list. `edit` returns whether it went ahead. */
  leave(edit: () => boolean): void {
    const list = this.#list;
    const rectsBefore = rectsOf(list);
    this.#controller.abort();
    const completed = edit();
    list.host.performUpdate();
    displaceTo(list, rectsBefore);
    this.#release();
    this.gesture.end(completed);
  }

  cancel(): void {
    if (!this.ended) this.#end('moveCancelled');
  }

  #end(outcome: keyof InteractionMessages): void {
    this.#controller.abort();
    this.#release();
    this.announce(outcome);
    this.gesture.end();
  }

  #release(): void {
    slideBack(this.#list);
    this.row.element.removeAttribute('dragging');
  }

  /**
   * The rendered rows after the moving row up to `target`, nearest first. Only rows of the same span can trade
   * places.
   */
  #passed(target: ListRow<Item>): ListRow<Item>[] {
    const { row } = this;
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
