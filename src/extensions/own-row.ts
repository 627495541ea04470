import type { ListContext, ListRow } from '../recycler/extension.js';

/** An event's row, with the elements from its target up to that row. */
export interface RowHit<Item> {
  readonly row: ListRow<Item>;
  readonly path: readonly Element[];
}

/** The row of `list` that an event happened in. An event in a row of a nested list belongs to that list alone. */
export function ownRow<Item>(list: ListContext<Item>, event: Event): RowHit<Item> | undefined {
  const elements = event
    .composedPath()
    .filter((node): node is Element => (node as Node).nodeType === Node.ELEMENT_NODE);
  const depth = elements.findIndex((element) => element.localName === 'binder-item');
  const row = list.rowOf(elements[depth]);
  return row && row.element === elements[depth] ? { row, path: elements.slice(0, depth) } : undefined;
}

/** What handles presses and keys by itself. */
export const CONTROLS =
  '[data-action], a[href], button, input, label, select, summary, textarea, [contenteditable]:not([contenteditable=false])';
