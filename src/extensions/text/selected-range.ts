/** The text selection or the caret, with its ends in the tree that holds `host` or in the list's own boxes. */
export function selectedRange(host: Element): AbstractRange | undefined {
  const selection = host.ownerDocument.getSelection();
  // The plain range may name only the host of a shadow root, where the composed one names the node in it.
  const shadowRoots = [host.shadowRoot!, host.getRootNode() as ShadowRoot].filter((root) => root.host);
  const composed = selection?.getComposedRanges?.({ shadowRoots })[0];
  return composed ?? (selection?.rangeCount ? selection.getRangeAt(0) : undefined);
}
