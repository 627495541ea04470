import { css, type CSSResult } from '@lit/reactive-element';
import { elementsIn } from '../../contract/elements-in.js';
import { styleTree } from '../common/style-tree.js';

const HIGHLIGHT = 'binder-list-match';

export const matchStyles: CSSResult = css`
  ::slotted(binder-item[found]) {
    outline: 2px solid var(--binder-list-accent, #2f6fde);
    outline-offset: -2px;
  }
`;

const HIGHLIGHT_RULE = `:where(*)::highlight(${HIGHLIGHT}) { background: Mark; color: MarkText }`;

/** The trees that have that rule. A new style sheet restyles its whole tree, so each is given one for good. */
const styledRoots = new WeakSet<Node>();

/** Marks a row as the one with the current match, and `words` in it. Returns the function that takes the marks off. */
export function markMatch(row: HTMLElement, words: string): () => void {
  const view = row.ownerDocument.defaultView as typeof window;
  const ranges = rangesOf(row, words);
  const highlight = view.Highlight && new view.Highlight(...ranges);
  row.toggleAttribute('found', true);
  if (highlight) view.CSS.highlights.set(HIGHLIGHT, highlight);
  for (const { startContainer: text } of ranges) {
    if (!styledRoots.has(text.getRootNode())) styleTree(text, HIGHLIGHT_RULE);
    styledRoots.add(text.getRootNode());
  }
  return () => {
    row.removeAttribute('found');
    if (highlight && view.CSS.highlights.get(HIGHLIGHT) === highlight) view.CSS.highlights.delete(HIGHLIGHT);
  };
}

function rangesOf(row: HTMLElement, words: string): Range[] {
  const parents = elementsIn(row).flatMap((element) => [element, element.shadowRoot ?? []].flat());
  const texts = parents.flatMap((parent) => [...parent.childNodes]).filter((node) => node.nodeType === Node.TEXT_NODE);
  return texts.flatMap((node) => {
    const start = words ? node.nodeValue!.indexOf(words) : -1;
    if (start < 0) return [];
    const range = row.ownerDocument.createRange();
    range.setStart(node, start);
    range.setEnd(node, start + words.length);
    return range;
  });
}
