import { authorAttribute, setAttribute, setDefault } from '../common/set-attribute.js';

export const CELL = '[role=gridcell], [role=cell], [role=rowheader], [role=columnheader]';

/** Elements whose own role the user would miss, if it were replaced. */
const HAS_MEANING = 'a, button, input, select, textarea, details, img, audio, video, iframe, h1, h2, h3, h4, h5, h6';

/** Whether an element has a role that must stay, by its author's word or by its tag. */
export function hasOwnRole(element: Element): boolean {
  return authorAttribute(element, 'role') !== null || element.matches(HAS_MEANING);
}

/**
 * Gives a `<binder-item>` the cell that a row of a grid or a table needs, or takes it away. A plain view becomes the
 * cell. One that has a role gets a cell around it, and one that holds cells gets out of their way.
 */
export function labelCell(element: Element, cellRole: string | false): void {
  const view = element.firstElementChild!;
  const hasRole = hasOwnRole(view);
  const hasCells = cellRole && ((hasRole && view.matches(CELL)) || holdsCells(view));
  if (!hasRole) setDefault(view, 'role', hasCells ? 'none' : cellRole);
  wrapInCell(element, hasRole && !hasCells && cellRole);
}

/** Puts a cell around an element's children, or turns it off. It is in a shadow root, so they stay as they are. */
export function wrapInCell(element: Element, cellRole: string | false): void {
  if (cellRole && !element.shadowRoot) {
    const cell = element.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    cell.style.display = 'contents';
    cell.append(document.createElement('slot'));
  }
  if (element.shadowRoot) setAttribute(element.shadowRoot.firstElementChild!, 'role', cellRole || 'none');
}

/** The cells of a grid that is nested in the view do not count. */
function holdsCells(view: Element): boolean {
  const isOwn = (cell: Element): boolean =>
    [null, view.parentNode].includes(cell.closest('binder-item, [role=grid], [role=table]'));
  return [view, view.shadowRoot].some((root) => root && [...root.querySelectorAll(CELL)].some(isOwn));
}
