import type { ListContext } from '../../contract/list-context.js';
import { clamp } from '../../contract/clamp.js';
import type { Offset } from '../gestures/axes.js';
import { BoardScroll } from './board-scroll.js';
import { memberAt } from './group.js';
import type { Transfer } from './transfer.js';

/** Keeps a row under the pointer wherever that goes, and opens a gap for it in the list that the pointer is in. */
export class PointerTransfer<Item> {
  /** The list that the pointer is in, whether or not that accepts the row there. */
  #current?: ListContext<Item>;
  /** From the row's top left corner to where the pointer holds it, and to its middle. */
  readonly #grip: Offset;
  readonly #middle: Offset;
  readonly #board: BoardScroll;

  constructor(
    private readonly transfer: Transfer<Item>,
    private readonly down: PointerEvent,
  ) {
    const { move, members, source } = transfer;
    const { x, y, width, height } = move.row.element.getBoundingClientRect();
    this.#grip = { x: clamp(down.clientX - x, 0, width), y: clamp(down.clientY - y, 0, height) };
    this.#middle = { x: width / 2, y: height / 2 };
    this.#board = new BoardScroll(
      [source, ...members].map(({ host }) => host),
      move.signal,
    );
  }

  follow(pointer: PointerEvent): void {
    const { transfer } = this;
    const [x, y] = [pointer.clientX - this.#grip.x, pointer.clientY - this.#grip.y];
    transfer.floating.moveTo({ x, y });
    const list = (this.#current = memberAt(transfer.members, pointer));
    if (list === transfer.source) return transfer.goHome();
    const gap = list && transfer.gapIn(list);
    transfer.goAway(gap, gap?.indexUnder({ x: x + this.#middle.x, y: y + this.#middle.y }));
  }

  autoScroll(seconds: number, pointer: PointerEvent): void {
    const { source, members } = this.transfer;
    const list = members.find((member) => member === this.#current);
    const gap = list && list !== source ? this.transfer.gapIn(list) : undefined;
    gap?.edge.scroll(gap.list, seconds, pointer, undefined, gap === this.transfer.gap ? gap.size : 0);
    this.#board.scroll(seconds, pointer, this.down, source.host.gestures?.autoScrollSpeed ?? 1, list?.viewport);
  }
}
