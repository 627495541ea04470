// Reads the author's markup for a row of a table. Nothing here changes it.
import { CELL } from '../accessibility/grid-cells.js';
import { authorAttribute } from '../common/set-attribute.js';

/** The cells inside one of these belong to another table. */
const NESTED = 'table, binder-list, [role=table], [role=grid]';

/** The elements in the slot of `head` or `tail`. */
export function slottedIn(box: Element): Element[] {
  return box.querySelector<HTMLSlotElement>(':scope > slot')!.assignedElements({ flatten: true });
}

/** The cells that the author has marked in a row, with a role or as `<td>` or `<th>`, and the elements beside them. */
export function markedCellsIn(row: Element): Element[] {
  const children = childrenOf(row);
  const hasMarked = children.some(isMarked);
  return children.flatMap((child) => {
    if (isMarked(child)) return child;
    const inner = child.matches(NESTED) ? [] : markedCellsIn(child);
    return inner.length || !hasMarked ? inner : child;
  });
}

/** The children of the first element in a row that has several. There are none if text stands between them. */
export function unmarkedCellsIn(row: Element): Element[] {
  const children = childrenOf(row);
  const hasText = [...(row.shadowRoot ?? row).childNodes].some(
    (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim(),
  );
  if (hasText || !children.length || row.matches('a, button, label, select, svg')) return [];
  return children.length > 1 ? children : unmarkedCellsIn(children[0]);
}

/** The rows in an element of the `header` or `footer` slot: those that are marked as rows, or else the element. */
export function rowsIn(slotted: Element): Element[] {
  const marked = [...slotted.querySelectorAll('tr, [role=row]')];
  return marked.length ? marked : [slotted];
}

/** How many columns a cell takes. */
export function columnSpanOf(cell: Element): number {
  return Number(cell.getAttribute('aria-colspan') ?? cell.getAttribute('colspan')) || 1;
}

function isMarked(element: Element): boolean {
  return element.matches('td, th') || (authorAttribute(element, 'role') !== null && element.matches(CELL));
}

/** A row is entered through its own shadow root, as a custom element's cells are there. */
function childrenOf(parent: Element): Element[] {
  return [...(parent.shadowRoot ?? parent).children].filter((child) => !child.matches('style, template, [hidden]'));
}
