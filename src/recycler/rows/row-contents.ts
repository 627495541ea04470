import type { ListRow, ListViewport } from '../../contract/list-context.js';

export type Axis = Pick<ListViewport, 'horizontal' | 'rtl'>;

/** Along the scroll axis, in the list's px from the start of a row. */
export interface Stretch {
  readonly start: number;
  readonly size: number;
}

/** Where an element lies in its row. */
export function stretchIn(row: ListRow, element: Element, { horizontal, rtl }: Axis): Stretch {
  const outer = row.element.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const size = horizontal ? 'width' : 'height';
  // Rectangles are scaled by transforms and zoom.
  const scale = outer[size] / row.size || 1;
  const across = rtl ? outer.right - inner.right : inner.left - outer.left;
  return { start: (horizontal ? across : inner.top - outer.top) / scale, size: inner[size] / scale };
}

/** The innermost element of a row that is the first to reach beyond `depth`. */
export function elementAt(row: ListRow, depth: number, axis: Axis, parent: Element = row.element): Element {
  for (const child of childrenOf(parent)) {
    const { start, size } = stretchIn(row, child, axis);
    if (size && start + size <= depth) continue;
    const { display, position, overflow } = getComputedStyle(child);
    // What floats above the text says nothing of where the text is.
    if (/absolute|fixed|sticky/.test(position) || (!size && display !== 'contents')) continue;
    // What is inside a scroller moves with that scroller.
    const isFinal = size && (start >= depth || /auto|scroll/.test(overflow));
    const found = isFinal ? child : elementAt(row, depth, axis, child);
    if (size || found !== child) return found;
  }
  return parent;
}

function childrenOf(element: Element): Iterable<Element> {
  return (element as HTMLSlotElement).assignedElements?.({ flatten: true }) ?? (element.shadowRoot ?? element).children;
}
