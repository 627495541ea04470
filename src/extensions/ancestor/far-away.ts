/** Returns a function that tells whether a list is more than a viewport away, on the side where it is out of view now. */
export function watchDistance(host: HTMLElement, scroller: Element, horizontal: boolean): () => boolean {
  const { defaultView, scrollingElement } = host.ownerDocument;

  /** How many viewports lie between the list and the viewport. It is negative to the left and above. */
  function viewportsAway(): number {
    const list = host.getBoundingClientRect();
    const isPage = scroller === scrollingElement;
    const view = isPage
      ? { x: 0, y: 0, width: defaultView!.innerWidth, height: defaultView!.innerHeight }
      : scroller.getBoundingClientRect();
    const [start, size] = horizontal ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const offset = list[start] - view[start];
    return (Math.max(0, offset - view[size]) + Math.min(0, offset + list[size])) / view[size];
  }

  const side = Math.sign(viewportsAway());
  return () => !!side && side * viewportsAway() > 1;
}
