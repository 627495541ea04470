import type { ListContext } from '../../contract/list-context.js';
import { setAttribute } from '../common/set-attribute.js';
import { FAR_ROW } from './far-row.js';
import { wrapInCell } from './grid-cells.js';
import { cellRoleOf } from './list-traits.js';

/**
 * The boxes around the rows, such as `head` and `tail`, that hold anything which assistive technology would present.
 */
export function filledBoxesAround({ track, content }: Pick<ListContext, 'track' | 'content'>): Element[] {
  return [...track.children].filter((box) => box !== content && box.localName !== FAR_ROW && hasContent(box));
}

/**
 * Makes a box around the rows an item of a list, or a row of a grid or a table, unless it `holdsRows` of its own. Under
 * any other role it has none.
 */
export function labelBox(box: Element, listRole: string | null, total?: number, holdsRows = false): void {
  const cellRole = !holdsRows && cellRoleOf(listRole);
  setAttribute(box, 'role', holdsRows ? 'rowgroup' : cellRole ? 'row' : listRole === 'list' ? 'listitem' : 'none');
  // Orca takes the size of a list from its first item.
  setAttribute(box, 'aria-setsize', listRole === 'list' && total);
  wrapInCell(box, cellRole);
}

function hasContent(node: Node): boolean {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE && !!node.nodeValue!.trim();
  const element = node as HTMLSlotElement;
  if (element.matches('[hidden], [aria-hidden=true]')) return false;
  if (element.localName === 'slot') return element.assignedNodes({ flatten: true }).some(hasContent);
  return element.localName !== 'div' || [...element.childNodes].some(hasContent);
}
