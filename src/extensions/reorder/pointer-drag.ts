import type { ListContext, ListRow } from '../../contract/list-context.js';
import { clamp } from '../../contract/clamp.js';
import { rowsInView } from '../common/live-rows.js';
import { inContent, laneStep, toOffset, type Travel } from '../gestures/axes.js';
import { displace, skipItemAnimation } from '../gestures/displace.js';
import type { Press } from '../gestures/press.js';
import { EdgeScroll } from './edge-scroll.js';
import type { Move } from './move.js';

/** A frame counts as at most this many ms, so that a stall does not cause a jump. */
const MAX_FRAME = 100;

/** Keeps a moving row under the pointer, chooses its target, and scrolls while the pointer is at an edge. */
export class PointerDrag<Item> {
  /** The distance from the row's corner to the point where the pointer holds it. */
  readonly #grip: Travel;
  #lastIndex = -1;
  readonly #edge = new EdgeScroll();
  #lastFrame?: number;
  readonly #list: ListContext<Item>;
  readonly #press: Press<Item>;

  constructor(
    list: ListContext<Item>,
    readonly move: Move<Item>,
    press: Press<Item>,
  ) {
    this.#list = list;
    this.#press = press;
    const { along, across } = inContent(list, press.down.clientX, press.down.clientY);
    const { start, size, lane } = move.row;
    // A pinned sticky row is displayed away from its `start`, so the grip is clamped to the row.
    this.#grip = { along: clamp(along - start, 0, size), across: across - lane * laneStep(list) };
    this.update();
    this.#requestFrame();
  }

  update(itemsChanged = false): void {
    const list = this.#list;
    const { viewport, lanes } = list;
    const { row, wayOut } = this.move;
    if (itemsChanged) skipItemAnimation(row.element);
    wayOut?.followPointer(this.#press.latest, this.#press.down);
    if (wayOut?.isAway) {
      this.#lastIndex = -1;
      return;
    }
    const pointer = inContent(list, this.#press.latest.clientX, this.#press.latest.clientY);
    const held = clamp(pointer.along, viewport.start, viewport.end);
    const along = clamp(held - this.#grip.along, 0, viewport.extent - row.size);
    const across = clamp(pointer.across - this.#grip.across, 0, (lanes - row.span) * laneStep(list));
    displace(row.element, toOffset(viewport, { along: along - row.start, across: across - row.lane * laneStep(list) }));

    const inView = rowsInView(list);
    if (!inView.length) return;
    const index = lanes > 1 ? this.#indexUnder(inView, { along, across }) : this.#indexPassed(inView, along);
    if (index !== this.#lastIndex || itemsChanged) this.move.setTarget((this.#lastIndex = index));
    this.move.openGap();
  }

  /** The target in a single lane. A row gives way once the dragged row's leading edge has passed its threshold. */
  #indexPassed(rows: readonly ListRow<Item>[], along: number): number {
    const { row } = this.move;
    const threshold = ({ start, size }: ListRow<Item>, direction: number): number =>
      start + size / 2 + this.#beyondMiddle(size, direction);
    if (along > row.start) {
      const ahead = rows.find((other) => other.index > row.index && threshold(other, 1) >= along + row.size);
      return ahead ? ahead.index - 1 : rows.at(-1)!.index;
    }
    const ahead = rows.findLast((other) => other.index < row.index && threshold(other, -1) <= along);
    return ahead ? ahead.index + 1 : rows[0].index;
  }

  /** The target in several lanes: the row that is nearest to the dragged row's middle, as `moveThreshold` shifts it. */
  #indexUnder(rows: readonly ListRow<Item>[], { along, across }: Travel): number {
    const { start, size, lane, span } = this.move.row;
    const step = laneStep(this.#list);
    const probe = (position: number, home: number, length: number): number =>
      position + length / 2 - this.#beyondMiddle(length, Math.sign(position - home));
    const outside = (point: number, start: number, length: number): number =>
      point - clamp(point, start, start + length);
    const distances = rows.map((other) =>
      Math.hypot(
        outside(probe(along, start, size), other.start, other.size),
        outside(probe(across, lane * step, span * step), other.lane * step, other.span * step),
      ),
    );
    return rows[distances.indexOf(Math.min(...distances))].index;
  }

  /** From the middle of a row to its `moveThreshold`, in px, for a drag in `direction`. */
  #beyondMiddle(length: number, direction: number): number {
    const share = this.#list.host.gestures?.moveThreshold ?? 0.5;
    // A drag stops at the end of the list, so it could never pass the last row's very edge.
    return direction * Math.min((share - 0.5) * length, Math.max(0, length / 2 - 1));
  }

  #requestFrame(): void {
    this.#list.host.ownerDocument.defaultView!.requestAnimationFrame((now) => {
      if (this.move.ended || !this.#press.claimed) return;
      this.#requestFrame();
      this.#autoScroll(Math.min(now - (this.#lastFrame ?? now), MAX_FRAME) / 1000);
      this.#lastFrame = now;
    });
  }

  #autoScroll(seconds: number): void {
    const { viewport } = this.#list;
    const { latest, travel } = this.#press;
    const { row, wayOut } = this.move;
    // An edge counts only once the pointer has moved towards it. When the row's own place has scrolled out of view,
    // both count, so that the user can go back.
    const hasLeft = row.start < viewport.start - row.size || row.start > viewport.end;
    if (!wayOut?.isAway) this.#edge.scroll(this.#list, seconds, latest, hasLeft ? undefined : travel.along);
    if (!wayOut || this.move.ended) return;
    wayOut.autoScroll(seconds, latest);
    this.update();
  }
}
