import type { Scrollport } from '../../contract/extension.js';
import type { Interval } from '../../contract/layout.js';
import type { Frame } from '../frame.js';
import type { Surroundings } from '../policy/scene.js';

/** The list's surroundings, in unrounded layout px along the scroll axis, which transforms and zoom do not distort. */
export interface ViewportMetrics extends Surroundings {
  readonly scroller: Element;
  readonly horizontal: boolean;
  readonly rtl: boolean;
  /** The scroller is a reversed flex box, whose positions count back from its end. */
  readonly reversed: boolean;
  readonly size: number;
  readonly crossSize: number;
  readonly gap: number;
  /** The scroller's own padding. The window has none. */
  readonly paddingStart: number;
  readonly paddingEnd: number;
  /** How many of the list's px one px of the scroller is. */
  readonly scale: number;
  readonly zoom?: number;
  /** The list grows with its rows and scrolls nothing, so `size` is only a limit. */
  readonly unbounded: boolean;
}

/** A list that was given no height renders this many px of rows, or a window's worth if that is more. */
const UNBOUNDED_SIZE = 3000;

export function layoutSize(element: Element, horizontal: boolean): number {
  return parseFloat(getComputedStyle(element)[horizontal ? 'width' : 'height']) || 0;
}

export function readMetrics(
  host: HTMLElement,
  frame: Frame,
  horizontal: boolean,
  extent: number,
  port?: Scrollport,
): ViewportMetrics {
  const style = getComputedStyle(host);
  const padding = paddingOf(style, horizontal);
  const { element: scroller = host, offset = 0, scale = 1 } = port ?? {};
  const outerStyle = port && scroller !== host.ownerDocument.scrollingElement ? getComputedStyle(scroller) : undefined;
  const outerPadding = port ? outerStyle && paddingOf(outerStyle, horizontal) : padding;
  const footer = layoutSize(frame.tail, horizontal) + padding.end;
  const scrollSize = port ? readScrollSize({ scroller, horizontal, scale }) : 0;
  const size = (horizontal ? scroller.clientWidth : scroller.clientHeight) * scale;
  const reversed = !!outerStyle && isReversed(outerStyle, horizontal);
  // Offsets count from where the scroller rests, and a reversed one rests at its end.
  const before = offset + (reversed ? scrollSize - size : 0) + padding.start + layoutSize(frame.head, horizontal);
  const limit = Math.max(UNBOUNDED_SIZE, host.ownerDocument.documentElement.clientHeight);
  const unbounded = !port && size > limit && Math.abs(size - before - extent - footer) < 2;
  return {
    scroller,
    horizontal,
    rtl: style.direction === 'rtl',
    reversed,
    size: unbounded ? limit : size,
    crossSize: layoutSize(frame.content, !horizontal),
    gap: layoutSize(frame.probe, true),
    before,
    after: Math.max(footer, scrollSize - before - extent),
    footer,
    paddingStart: (outerPadding?.start ?? 0) * scale,
    paddingEnd: (outerPadding?.end ?? 0) * scale,
    scale,
    zoom: host.currentCSSZoom,
    unbounded,
  };
}

/** How far into the rows the scroller is now. */
export function readStart(metrics: ViewportMetrics): number {
  const { scroller, horizontal, rtl, scale, before } = metrics;
  const position = readOrigin(metrics) + (horizontal ? scroller.scrollLeft * (rtl ? -1 : 1) : scroller.scrollTop);
  // Safari reports positions beyond the start while it rubber-bands.
  return Math.max(0, position) * scale - before;
}

export function writeStart(metrics: ViewportMetrics, start: number): void {
  const { scroller, horizontal, rtl, scale, before } = metrics;
  const position = (start + before) / scale - readOrigin(metrics);
  const target = horizontal ? { left: rtl ? -position : position } : { top: position };
  scroller.scrollTo({ ...target, behavior: 'instant' });
}

/** How far from the scroller's start its position is 0. */
function readOrigin({ scroller, horizontal, reversed }: ViewportMetrics): number {
  if (!reversed) return 0;
  return horizontal ? scroller.scrollWidth - scroller.clientWidth : scroller.scrollHeight - scroller.clientHeight;
}

function paddingOf(style: CSSStyleDeclaration, horizontal: boolean): Interval {
  return {
    start: parseFloat(horizontal ? style.paddingInlineStart : style.paddingBlockStart) || 0,
    end: parseFloat(horizontal ? style.paddingInlineEnd : style.paddingBlockEnd) || 0,
  };
}

function isReversed({ display, flexDirection }: CSSStyleDeclaration, horizontal: boolean): boolean {
  return display.endsWith('flex') && flexDirection === (horizontal ? 'row-reverse' : 'column-reverse');
}

export function readScrollPadding({ scroller, horizontal, size, scale }: ViewportMetrics): Interval {
  const { scrollingElement, documentElement } = scroller.ownerDocument;
  const style = getComputedStyle(scroller === scrollingElement ? documentElement : scroller);
  const [start, end] = ['start', 'end'].map((side) => {
    const value = style.getPropertyValue(`scroll-padding-${horizontal ? 'inline' : 'block'}-${side}`);
    return (parseFloat(value) || 0) * (value.endsWith('%') ? size / 100 : scale);
  });
  return { start, end };
}

/** The length of all that the scroller holds. */
export function readScrollSize({
  scroller,
  horizontal,
  scale,
}: Pick<ViewportMetrics, 'scroller' | 'horizontal' | 'scale'>): number {
  return (horizontal ? scroller.scrollWidth : scroller.scrollHeight) * scale;
}

/** Stands in for `readMetrics` before the first layout, and for good in jsdom and happy-dom, where nothing has a size. */
export function assumedMetrics(host: HTMLElement, horizontal: boolean): ViewportMetrics {
  const room = {
    size: 10_000,
    crossSize: 1000,
    gap: 0,
    before: 0,
    after: 0,
    footer: 0,
    paddingStart: 0,
    paddingEnd: 0,
  };
  return { scroller: host, horizontal, rtl: false, reversed: false, scale: 1, unbounded: false, ...room };
}
