import type { Scrollport } from '../../contract/extension.js';
import type { Interval } from '../../contract/layout.js';
import type { ListViewport } from '../../contract/list-context.js';
import type { Frame } from '../frame.js';
import type { ListHost } from '../../contract/list-host.js';
import type { ViewportState } from '../policy/scene.js';
import { Neighbours } from './neighbours.js';
import {
  assumedMetrics,
  layoutSize,
  readMetrics,
  readScrollPadding,
  readScrollSize,
  readStart,
  writeStart,
  type ViewportMetrics,
} from './viewport-metrics.js';

/** How the viewport's start moved since it was last read. */
export interface Movement {
  /** By scrolling. */
  readonly scrolled: number;
  /** For any other reason: what lies above changed size, or the browser forgot the position. */
  readonly slipped: number;
  /** The position says nothing of where the user was, because the list was hidden, detached or turned. */
  readonly positionLost?: boolean;
  /** The viewport is no longer the size it was. */
  readonly resized?: boolean;
}

interface ViewportHooks {
  findPort(): Scrollport | undefined;
  beforeScroll(): void;
}

type OrientedHost = HTMLElement & Pick<ListHost<unknown>, 'orientation' | 'requestUpdate'>;

/** The size of a row in a DOM without layout, such as jsdom. It gives users' unit tests their first 100 rows. */
const ASSUMED_ROW_SIZE = 100;

/** The window onto the rows. Nothing else reads or writes the scroll position. */
export class Viewport implements ListViewport, ViewportState {
  metrics: ViewportMetrics;
  start = 0;
  extent = 0;
  /** The list was not displayed, or not in a document, when the viewport was last read. */
  isHidden = true;
  hasLayout = false;
  readonly neighbours: Neighbours;
  #port?: Scrollport;
  #clipped = false;
  /** Scrolling or a change in the surroundings has been ignored since the last read. */
  #isStale = false;
  readonly #host: OrientedHost;
  readonly #frame: Frame;
  readonly #hooks: ViewportHooks;

  constructor(host: OrientedHost, frame: Frame, hooks: ViewportHooks) {
    this.#host = host;
    this.#frame = frame;
    this.#hooks = hooks;
    this.metrics = assumedMetrics(host, false);
    this.neighbours = new Neighbours(host, this);
  }

  get end(): number {
    return this.start + this.size;
  }

  get size(): number {
    return this.metrics.size;
  }

  get crossSize(): number {
    return this.metrics.crossSize;
  }

  get gap(): number {
    return this.metrics.gap;
  }

  get horizontal(): boolean {
    return this.metrics.horizontal;
  }

  get rtl(): boolean {
    return this.metrics.rtl;
  }

  get scroller(): Element {
    return this.metrics.scroller;
  }

  get inAncestor(): boolean {
    return !!this.#port;
  }

  /** The elements that the viewport is measured from. When one changes size, the viewport may have changed. */
  get watched(): Element[] {
    const { head, tail, probe } = this.#frame;
    return [this.#host, head, tail, probe, ...(this.#port?.watched ?? [])];
  }

  markHidden(): void {
    this.isHidden = true;
    this.neighbours.setSharing(false);
  }

  setExtent(extent: number): void {
    if (Math.abs(extent - this.extent) <= 0.01) return;
    const resize = (): void => this.#resize(Math.max(0, extent), this.horizontal);
    const endsAbove = this.isScrolledPast || (!!this.#port && !this.isHidden && extent < this.start);
    const { reversed } = this.metrics;
    // Rows that are yet to be moved would lengthen the scroller in WebKit, and a reversed one counts from its end.
    if (reversed) this.setClipped(true);
    if (reversed && !this.isHidden && !endsAbove) this.#holdStart(resize);
    else if (endsAbove && !reversed && this.hasLayout && !CSS.supports('overflow-anchor: auto'))
      this.#holdWhatFollows(resize);
    else resize();
  }

  /** An ancestor shows only what comes after the rows. */
  get isScrolledPast(): boolean {
    return !!this.#port && !this.isHidden && this.start >= this.extent && this.start > 0;
  }

  /** Cuts off the rows that reach beyond the extent. */
  setClipped(clipped: boolean): void {
    // Rows may be wider than the list, and clipping that way too would undo a sideways scroll.
    const clip = this.horizontal ? 'clip visible' : 'visible clip';
    if (clipped !== this.#clipped) this.#frame.content.style.overflow = clipped ? clip : '';
    this.#clipped = clipped;
  }

  /** Whether the list is still far out of an ancestor's view. If so, the caller skips its read, and `start` goes stale. */
  staysFar(): boolean {
    const isFar = !this.isHidden && (this.end <= 0 || this.start >= this.extent) && !!this.#port?.isFar?.();
    this.#isStale ||= isFar;
    return isFar;
  }

  /** Whether `readAll()` would find anything new that matters, scrolling apart. */
  get hasChanged(): boolean {
    const port = this.#hooks.findPort();
    if (port?.element === this.#port?.element && this.staysFar())
      return layoutSize(this.#frame.content, !this.horizontal) !== this.crossSize;
    const metrics = this.#read(port);
    if (!metrics || this.isHidden) return !metrics !== this.isHidden;
    return (Object.keys(metrics) as (keyof ViewportMetrics)[]).some((name) => metrics[name] !== this.metrics[name]);
  }

  /** The list's new extent has made another ancestor the one that scrolls it. */
  get hasNewScroller(): boolean {
    return !!this.#port && this.#hooks.findPort()?.element !== this.#port.element;
  }

  /** Reads the scroll position alone, which is all that a scroll can change in a list that scrolls itself. */
  readScroll(): Movement | undefined {
    if (this.isHidden || this.#port || this.horizontal || this.#host.currentCSSZoom !== this.metrics.zoom)
      return this.readAll();
    const old = this.start;
    this.#readStart();
    // A position of 0 is also what a list reports that was hidden a moment ago.
    const isGone = this.start === -this.metrics.before && !this.#host.clientWidth && this.hasLayout;
    // A list that grows at its end is scrolled back by the browser, which may report that before the resize.
    const mayHaveGrown = this.start < old && old + this.size >= this.extent - 1;
    if (isGone || mayHaveGrown) {
      this.start = old;
      return this.readAll();
    }
    return { scrolled: this.start - old, slipped: 0 };
  }

  /** Reads everything. Gives nothing while the list is hidden, and then keeps all that it knew. */
  readAll(): Movement | undefined {
    const { metrics: old, start: oldStart } = this;
    const wasStale = this.#isStale;
    this.#isStale = false;
    const horizontal = this.#host.orientation === 'horizontal';
    if (horizontal !== old.horizontal) this.#resize(this.extent, horizontal);
    const port = this.#hooks.findPort();
    this.hasLayout = this.#detectLayout();
    const metrics = this.#read(port);
    const positionLost = this.isHidden || !metrics || !sameAxis(old, metrics);
    // When an ancestor starts to overflow, the scroller further up stays where it is, and so do the rows.
    const stayed = !this.isHidden && !!this.#port && isHandover(old, metrics, oldStart);
    this.isHidden = !metrics;
    if (!metrics) return undefined;

    this.metrics = metrics;
    this.#port = port;
    this.neighbours.setSharing(!!port);
    this.#readStart();
    const carried = this.neighbours.takeCarried();
    const moved = this.start - oldStart - (positionLost ? 0 : carried);
    // Above the list's first row, an ancestor's position is the page's business.
    if (positionLost) return { scrolled: 0, slipped: port && (oldStart <= 0 || stayed) ? 0 : moved, positionLost };
    const resized = metrics.size !== old.size;
    // Nothing of a list that was far away has to stay in place, and nothing has scrolled until it comes into view.
    if (wasStale) {
      const isStillAway = oldStart < 0 ? this.end <= 0 : this.start >= this.extent;
      return { scrolled: isStillAway ? 0 : moved, slipped: 0, resized };
    }
    // In an ancestor, the browser's own scroll anchoring may already have made up for what grew above.
    const grown = metrics.before - old.before;
    let slipped = port && Math.abs(moved) < Math.abs(moved + grown) ? 0 : -grown;
    // At its very end, a scroller is pulled back when the header or the footer shrinks. That is no scroll by the user.
    const hasShrunk = grown < 0 || metrics.footer < old.footer;
    if (hasShrunk && moved < slipped && this.end >= this.extent + metrics.after - 1) slipped = moved;
    return { scrolled: moved - slipped, slipped: slipped + carried, resized };
  }

  /**
   * Scrolls as near to `distance` as the browser allows, and tells how far that was. With `carriesNeighbours`, the
   * lists beside this one keep their rows where they are on screen.
   */
  scrollBy(distance: number, carriesNeighbours = false): number {
    if (!distance) return 0;
    const { start } = this;
    this.#hooks.beforeScroll();
    if (!this.hasLayout) this.start += distance;
    else {
      writeStart(this.metrics, start + distance);
      this.#readStart();
    }
    if (carriesNeighbours) this.neighbours.carry(this.start - start);
    return this.start - start;
  }

  /** The scroller's `scroll-padding`, which an item that is scrolled to stays clear of. */
  readScrollPadding(): Interval {
    return readScrollPadding(this.metrics);
  }

  sizeOf(row: Element): number {
    return this.hasLayout ? layoutSize(row, this.horizontal) : ASSUMED_ROW_SIZE;
  }

  #read(port?: Scrollport): ViewportMetrics | undefined {
    const host = this.#host;
    if (!host.isConnected) return undefined;
    const horizontal = host.orientation === 'horizontal';
    if (!this.#detectLayout())
      return host.ownerDocument.defaultView?.innerWidth ? assumedMetrics(host, horizontal) : undefined;
    // In a closed `<details>` the list has a size, but takes up none of its ancestor.
    const isShown = host.clientWidth && (!port || host.checkVisibility?.() !== false);
    return isShown ? readMetrics(host, this.#frame, horizontal, this.extent, port) : undefined;
  }

  /** In jsdom and happy-dom nothing ever has a size. */
  #detectLayout(): boolean {
    const { isConnected, ownerDocument } = this.#host;
    return (
      this.hasLayout || (isConnected && (ownerDocument.documentElement.clientWidth > 0 || this.#host.clientWidth > 0))
    );
  }

  #readStart(): void {
    if (this.hasLayout) this.start = readStart(this.metrics);
  }

  /** WebKit has no scroll anchoring, and after a wheel it even leaves the position beyond content that has shrunk. */
  #holdWhatFollows(resize: () => void): void {
    const { metrics } = this;
    // Rows that are yet to be moved would hide a loss of length.
    this.setClipped(true);
    const held = readStart(metrics) - readScrollSize(metrics);
    resize();
    writeStart(metrics, held + readScrollSize(metrics));
  }

  /** A reversed scroller keeps its distance from the end, which is right only once the rows are all out of view. */
  #holdStart(resize: () => void): void {
    const held = readStart(this.metrics);
    resize();
    writeStart(this.metrics, held);
  }

  #resize(extent: number, horizontal: boolean): void {
    const { style } = this.#frame.content;
    this.extent = extent;
    // A right-to-left or reversed list is located from its offset and its length, and two rounded fractions can be a
    // pixel out.
    const length = `${horizontal || this.metrics.reversed ? Math.round(extent) : extent}px`;
    style.width = horizontal ? length : '';
    style.height = horizontal ? '' : length;
  }
}

/** Whether another scroller has taken over, while the old one is still about at `start`. */
function isHandover(old: ViewportMetrics, now: ViewportMetrics | undefined, start: number): boolean {
  return old.scroller !== now?.scroller && Math.abs(readStart(old) - start) < old.size;
}

/** Whether a scroll position means the same in both. In Firefox it does not across a change of `zoom`. */
function sameAxis(a: ViewportMetrics, b: ViewportMetrics): boolean {
  return (
    a.scroller === b.scroller &&
    a.zoom === b.zoom &&
    a.horizontal === b.horizontal &&
    (a.rtl === b.rtl || !a.horizontal)
  );
}
