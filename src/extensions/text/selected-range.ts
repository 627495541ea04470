export type Boundary = [node: Node, offset: number];

/** The text selection or the caret, with its ends in the tree that holds `host`, in the list's boxes or in `roots`. */
export function selectedRange(host: Element, roots: readonly ShadowRoot[] = []): AbstractRange | undefined {
  const selection = host.ownerDocument.getSelection();
  // The plain range may name only the host of a shadow root, where the composed one names the node in it.
  const shadowRoots = [host.shadowRoot!, host.getRootNode() as ShadowRoot, ...roots].filter((root) => root.host);
  let composed: StaticRange | undefined;
  try {
    composed = selection?.getComposedRanges?.({ shadowRoots })[0];
  } catch {
    // Safari 17 follows an earlier draft, in which each shadow root is an argument.
    composed = selection!.getComposedRanges(...(shadowRoots as []))[0];
  }
  return composed ?? (selection?.rangeCount ? selection.getRangeAt(0) : undefined);
}

/** After a rebind has replaced a row's content, Firefox may report an offset that its node no longer has. */
function boundaryIn(node: Node, offset: number): Boundary {
  return [node, Math.min(offset, node.nodeValue?.length ?? node.childNodes.length)];
}

/** The start and the end of a range. */
export function boundariesOf(range?: AbstractRange): Boundary[] {
  if (!range) return [];
  return [boundaryIn(range.startContainer, range.startOffset), boundaryIn(range.endContainer, range.endOffset)];
}

/** Whether the selection was made from its `end` toward its start. */
export function isBackward(host: Element, [node, offset]: Boundary): boolean {
  const { direction, anchorNode, anchorOffset } = host.ownerDocument.getSelection()!;
  return direction ? direction === 'backward' : anchorNode === node && anchorOffset === offset;
}
