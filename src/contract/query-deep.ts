/** The elements in `root` that match `selector`, including those in open shadow roots. */
export function queryDeep<Match extends Element = HTMLElement>(root: ParentNode, selector: string): Match[] {
  const matches = [...root.querySelectorAll<Match>(selector)];
  for (const { shadowRoot } of root.querySelectorAll('*')) {
    if (shadowRoot) matches.push(...queryDeep<Match>(shadowRoot, selector));
  }
  return matches;
}
