/**
 * Returns a function that tells how many viewports a list is out of view. That is 0 once the list has come into view, or
 * has passed to the other side. It is called for every list on every frame of a scroll, so it reads little.
 */
export function watchDistance(host: HTMLElement, scroller: Element, horizontal: boolean): () => number {
  const [start, size] = horizontal ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const isPage = scroller === host.ownerDocument.scrollingElement;
  const page = isPage && { x: 0, y: 0, width: scroller.clientWidth, height: scroller.clientHeight };

  /** It is negative to the left and above. */
  function distance(): number {
    const list = host.getBoundingClientRect();
    const view = page || scroller.getBoundingClientRect();
    const offset = list[start] - view[start];
    return (Math.max(0, offset - view[size]) + Math.min(0, offset + list[size])) / view[size] || 0;
  }

  const side = Math.sign(distance());
  return () => side && Math.max(0, side * distance());
}
