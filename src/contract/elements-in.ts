/** Every element in `parent`, including those in open shadow roots. For a row, a walk is quicker than a query. */
export function elementsIn(parent: ParentNode, found: HTMLElement[] = []): HTMLElement[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    found.push(child as HTMLElement);
    if (child.shadowRoot) elementsIn(child.shadowRoot, found);
    elementsIn(child, found);
  }
  return found;
}
