import type { ItemDetail } from '../../contract/events.js';
import type { ListContext } from '../../contract/list-context.js';

/** The detail of `gesture-start`. */
export interface GestureDetail<Item, Key = unknown> extends ItemDetail<Item, Key> {
  /** Whether the user moves the row or swipes it. */
  readonly gesture: 'move' | 'swipe';
}

/**
 * The detail of `gesture-end`.
 * @property {number} index - The item's index now, so after a move its new one. For an item that is gone, where it was.
 */
export interface GestureEndDetail<Item, Key = unknown> extends GestureDetail<Item, Key> {
  /** Whether the gesture led to an `item-move` or an `item-swipe` that was not prevented. */
  readonly completed: boolean;
}

/** Sends `gesture-start` and `gesture-end` for one move or swipe, and never one without the other. */
export class Gesture<Item> {
  #isUnderWay = false;

  constructor(
    private readonly list: ListContext<Item>,
    private readonly kind: GestureDetail<Item>['gesture'],
    private readonly row: ItemDetail<Item>,
  ) {}

  /** Returns false if a listener has ended the gesture, as by removing its item. */
  start(): boolean {
    this.#isUnderWay = true;
    this.list.emit('gesture-start', this.#detail());
    return this.#isUnderWay;
  }

  end(completed = false): void {
    if (!this.#isUnderWay) return;
    this.#isUnderWay = false;
    this.list.emit('gesture-end', { ...this.#detail(), completed } satisfies GestureEndDetail<Item>);
  }

  #detail(): GestureDetail<Item> {
    const { item, index, key } = this.row;
    return { gesture: this.kind, item, index, key };
  }
}
