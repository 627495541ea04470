import type { ListContext, ListRow } from '../../contract/list-context.js';
import { CELL } from '../accessibility/grid-cells.js';
import { isTaken } from './shortcuts.js';

/** Form fields, sliders and editable content, which need drags and every key for themselves. */
export const FIELDS = 'input, select, textarea, [role=slider], [contenteditable]:not([contenteditable=false])';

/** Dialogs and popovers. They may be inside a row in the DOM, but the user does not see them as part of the row. */
export const OVERLAYS = 'dialog, [popover]';

/** Elements that handle presses and keys themselves. */
export const CONTROLS = `[data-action], a[href], button, label, summary, ${FIELDS}, ${OVERLAYS}`;

export const FOCUSABLE = `:is(a[href], button, summary, iframe, :is(audio, video)[controls], [tabindex], ${FIELDS}):not(:disabled)`;

/** An event's row, with the elements from its target up to that row. */
export interface RowHit<Item> {
  readonly row: ListRow<Item>;
  readonly path: readonly Element[];
}

/** The elements that an event passes through, from its target outward, without the shadow roots between them. */
export function elementsOnPath(event: Event): Element[] {
  return event.composedPath().filter((node): node is Element => (node as Node).nodeType === Node.ELEMENT_NODE);
}

/** The row of `list` that an event happened in. An event in a row of a nested list belongs to that list alone. */
export function ownRow<Item>(list: ListContext<Item>, event: Event): RowHit<Item> | undefined {
  const elements = elementsOnPath(event);
  const depth = elements.findIndex((element) => element.localName === 'binder-item');
  const row = list.rowOf(elements[depth]);
  return row && row.element === elements[depth] ? { row, path: elements.slice(0, depth) } : undefined;
}

/** Whether an event's target is the row itself or one of its cells, as opposed to a control in it. */
export function isOnRow({ path: [target] }: RowHit<unknown>): boolean {
  return !target || (target.matches(CELL) && !target.matches(CONTROLS));
}

/** The row of `list` that a key event is meant for. There is none if it is already handled, or is a shortcut. */
export function keyTargetRow<Item>(list: ListContext<Item>, event: KeyboardEvent): ListRow<Item> | undefined {
  const hit = isTaken(event) ? undefined : ownRow(list, event);
  return hit && isOnRow(hit) ? hit.row : undefined;
}

/** Whether an element between the event's target and its row matches `selector`. */
export function passesThrough({ path }: RowHit<unknown>, selector: string): boolean {
  return path.some((element) => element.matches(selector));
}
