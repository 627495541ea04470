/** The innermost element at a point of the window, also inside open shadow roots. */
export function elementAtPoint(root: DocumentOrShadowRoot, x: number, y: number): Element | null {
  const element = root.elementFromPoint(x, y);
  const inner = element?.shadowRoot;
  return inner && inner !== root ? (elementAtPoint(inner, x, y) ?? element) : element;
}
