import type { ListContext } from '../../contract/list-context.js';
import { setAttribute } from '../common/set-attribute.js';

/**
 * The boxes around the rows, such as `head` and `tail`, that hold anything which assistive technology would present.
 */
export function filledBoxesAround({ track, content }: Pick<ListContext, 'track' | 'content'>): Element[] {
  return [...track.children].filter((box) => box !== content && hasContent(box));
}

/**
 * Makes a box around the rows an item of a list, or a row of a grid. A grid row needs a cell, which is put in a shadow
 * root so that the box's children stay as they are.
 */
export function labelBox(box: Element, listRole: string | false): void {
  const inGrid = listRole === 'grid';
  setAttribute(box, 'role', inGrid ? 'row' : listRole === 'list' && 'listitem');
  if (inGrid && !box.shadowRoot) {
    const cell = box.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    cell.style.display = 'contents';
    cell.append(document.createElement('slot'));
  }
  if (box.shadowRoot) setAttribute(box.shadowRoot.firstElementChild!, 'role', inGrid && 'gridcell');
}

function hasContent(node: Node): boolean {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim();
  const element = node as HTMLSlotElement;
  if (element.matches('[hidden], [aria-hidden=true]')) return false;
  if (element.localName === 'slot') return element.assignedNodes({ flatten: true }).some(hasContent);
  return element.localName !== 'div' || [...element.childNodes].some(hasContent);
}
