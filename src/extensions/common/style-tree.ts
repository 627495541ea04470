/**
 * Adds a style sheet to the document or shadow root that holds `node`, which a list's own styles cannot reach. Returns
 * the function that removes it.
 */
export function styleTree(node: Node, rules: string): () => void {
  const root = node.getRootNode() as Document;
  // jsdom has no adopted style sheets.
  if (!root.adoptedStyleSheets) return () => undefined;
  const sheet = new node.ownerDocument!.defaultView!.CSSStyleSheet();
  sheet.replaceSync(rules);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
}
