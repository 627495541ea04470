import { clamp } from '../../contract/clamp.js';
import type { ListContext } from '../../contract/list-context.js';
import { uncoveredStart } from '../common/live-rows.js';
import { inContent } from '../gestures/axes.js';

/** Auto-scroll starts this many px inside an edge, or a quarter of the viewport if that is less. */
const EDGE_ZONE = 64;
/** The first auto-scroll speed in px per second, with the pointer at the very edge. */
const START_SPEED = 700;
/** The speed doubles each second that the pointer stays, up to this many times, so that any distance is in reach. */
const MAX_DOUBLINGS = 6;

/** Scrolls along one axis while a dragging pointer is at an edge, ever faster. */
export class EdgeScroll {
  #secondsAtEdge = 0;

  /**
   * How many px to scroll in a frame of `seconds`, with the pointer at `position` in a viewport from `start` to `end`.
   * Only the edge that `heading` points to counts, or both if it is absent.
   */
  distance(seconds: number, position: number, start: number, end: number, heading?: number): number {
    const zone = Math.min(EDGE_ZONE, (end - start) / 4);
    const towardsEnd = (heading ?? 1) > 0 ? clamp((position - end) / zone + 1, 0, 1) : 0;
    const towardsStart = (heading ?? -1) < 0 ? clamp((start - position) / zone + 1, 0, 1) : 0;
    const depth = zone > 0 ? towardsEnd ** 2 - towardsStart ** 2 : 0;
    this.#secondsAtEdge = depth ? this.#secondsAtEdge + seconds * Math.abs(depth) : 0;
    return START_SPEED * depth * 2 ** Math.min(this.#secondsAtEdge, MAX_DOUBLINGS) * seconds;
  }

  /** Scrolls a list for one frame, up to `beyond` px past its last row. */
  scroll<Item>(list: ListContext<Item>, seconds: number, pointer: PointerEvent, heading?: number, beyond = 0): void {
    const { viewport, host } = list;
    const { innerWidth, innerHeight } = host.ownerDocument.defaultView!;
    // The pointer cannot reach an edge that is outside the window.
    const corners = [inContent(list, 0, 0).along, inContent(list, innerWidth, innerHeight).along];
    const start = Math.max(viewport.start, Math.min(...corners));
    const end = Math.min(viewport.end, Math.max(...corners));
    const { along } = inContent(list, pointer.clientX, pointer.clientY);
    const wanted = this.distance(seconds, along, start, end, heading) * (host.gestures?.autoScrollSpeed ?? 1);
    // The distance is limited, because an ancestor scroller could otherwise scroll past the list.
    const room = wanted < 0 ? uncoveredStart(list) : viewport.extent + beyond - viewport.end;
    const distance = Math.ceil(Math.min(Math.abs(wanted), room));
    if (distance > 0 && room >= 1) list.scrollBy(distance * Math.sign(wanted));
  }
}
