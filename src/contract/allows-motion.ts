/** False for users who prefer reduced motion, and where nothing is drawn, as in jsdom. */
export function allowsMotion(element: Element): boolean {
  return !!element.ownerDocument.defaultView?.matchMedia?.('(prefers-reduced-motion: no-preference)').matches;
}
