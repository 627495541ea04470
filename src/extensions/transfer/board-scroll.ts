import type { ListViewport } from '../../contract/list-context.js';
import { TOUCH_SLOP } from '../../contract/slop.js';
import { isScroller } from '../common/is-scroller.js';
import { withAncestors } from '../common/layout-parent.js';
import { EdgeScroll } from '../reorder/edge-scroll.js';

/** A row that is picked up near an edge scrolls only once it is moved towards that edge, or this many px away. */
const FAR = 64;

interface Axis {
  readonly scroller: HTMLElement;
  readonly horizontal: boolean;
  readonly edge: EdgeScroll;
  /** The pointer has been far from where it took hold, along this axis. */
  hasTravelled?: boolean;
}

/** Scrolls the boxes around a group's lists, and the page, while a dragging pointer is at their edges. */
export class BoardScroll {
  readonly #axes: Axis[];

  /** It is in use until `signal` aborts. */
  constructor(hosts: readonly HTMLElement[], signal: AbortSignal) {
    const page = hosts[0].ownerDocument.scrollingElement;
    const boxes = new Set(hosts.flatMap((host) => withAncestors(host).slice(1)));
    this.#axes = [...boxes].flatMap((scroller) =>
      [true, false]
        .filter((horizontal) => scroller === page || isScroller(scroller, horizontal))
        .map((horizontal) => ({ scroller, horizontal, edge: new EdgeScroll() })),
    );
    for (const { scroller } of this.#axes) suspendSnapping(scroller, signal);
  }

  /**
   * Scrolls for one frame. `current` is the viewport of the list that the pointer is in, which may scroll one of the
   * boxes by itself.
   */
  scroll(seconds: number, pointer: PointerEvent, down: PointerEvent, speed: number, current?: ListViewport): void {
    const { innerWidth, innerHeight } = pointer.view ?? window;
    for (const axis of this.#axes) {
      const { scroller, horizontal, edge } = axis;
      if (scroller === current?.scroller && horizontal === current.horizontal) continue;
      const isPage = scroller === scroller.ownerDocument.scrollingElement;
      const box = isPage ? new DOMRect(0, 0, innerWidth, innerHeight) : scroller.getBoundingClientRect();
      const x = { at: pointer.clientX, from: down.clientX, start: box.left, end: box.right, limit: innerWidth };
      const y = { at: pointer.clientY, from: down.clientY, start: box.top, end: box.bottom, limit: innerHeight };
      const [{ at, from, start, end, limit }, across] = horizontal ? [x, y] : [y, x];
      if (across.at < across.start || across.at > across.end) continue;
      axis.hasTravelled ||= Math.abs(at - from) > FAR;
      const heading = axis.hasTravelled ? undefined : Math.trunc((at - from) / TOUCH_SLOP);
      const distance = speed * edge.distance(seconds, at, Math.max(start, 0), Math.min(end, limit), heading);
      const rounded = Math.sign(distance) * Math.ceil(Math.abs(distance));
      if (rounded) scroller.scrollBy({ [horizontal ? 'left' : 'top']: rounded, behavior: 'instant' });
    }
  }
}

/** A box that snaps would undo each small step. */
function suspendSnapping(scroller: HTMLElement, signal: AbortSignal): void {
  if (getComputedStyle(scroller).scrollSnapType === 'none') return;
  const { scrollSnapType } = scroller.style;
  scroller.style.scrollSnapType = 'none';
  signal.addEventListener('abort', () => (scroller.style.scrollSnapType = scrollSnapType));
}
