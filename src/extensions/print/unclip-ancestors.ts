import { withAncestors } from '../common/layout-parent.js';
import { styleTree } from '../common/style-tree.js';

const MARK = 'data-binder-list-printing';

const RULES = `@media print {
  [${MARK}] { height: auto !important; max-height: none !important; overflow: visible !important }
  [${MARK}=fixed] { position: absolute !important; bottom: auto !important }
}`;

/**
 * Many apps put their content in boxes as tall as the window, and a browser prints no more of a scroller than fits in
 * it. This lets the boxes around `host` grow on paper. Returns the function that undoes it.
 */
export function unclipAncestors(host: Element): () => void {
  const boxes = withAncestors(host).slice(1);
  for (const box of boxes) box.setAttribute(MARK, getComputedStyle(box).position);
  const oneOfEachTree = new Map(boxes.map((box) => [box.getRootNode(), box]));
  const removers = [...oneOfEachTree.values()].map((box) => styleTree(box, RULES));
  return () => {
    for (const box of boxes) box.removeAttribute(MARK);
    for (const remove of removers) remove();
  };
}
