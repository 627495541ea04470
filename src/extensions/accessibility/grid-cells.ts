import { setAttribute } from '../common/set-attribute.js';

const CELL = '[role=gridcell], [role=rowheader], [role=columnheader]';

/** Elements whose own role the user would miss, if it were replaced. */
const HAS_MEANING = 'a, button, input, select, textarea, details, img, audio, video, iframe, h1, h2, h3, h4, h5, h6';

/** The role that was put on each view here, as opposed to one that its binder gave it. */
const givenRoles = new WeakMap<Element, string | false>();

/**
 * Gives a `<binder-item>` the cell that a row of a grid needs, or takes it away. A plain view becomes the cell. One that
 * has a role gets a cell around it, and one that holds cells gets out of their way.
 */
export function labelCell(element: Element, inGrid: boolean): void {
  const view = element.firstElementChild!;
  const hasRole = ![null, givenRoles.get(view)].includes(view.getAttribute('role')) || view.matches(HAS_MEANING);
  const hasCells = inGrid && ((hasRole && view.matches(CELL)) || holdsCells(view));
  if (!hasRole) {
    const role = inGrid && (hasCells ? 'none' : 'gridcell');
    setAttribute(view, 'role', role);
    givenRoles.set(view, role);
  }
  wrapInCell(element, inGrid && hasRole && !hasCells);
}

/** Puts a cell around an element's children, or turns it off. It is in a shadow root, so they stay as they are. */
export function wrapInCell(element: Element, on: boolean): void {
  if (on && !element.shadowRoot) {
    const cell = element.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
    cell.style.display = 'contents';
    cell.append(document.createElement('slot'));
  }
  if (element.shadowRoot) setAttribute(element.shadowRoot.firstElementChild!, 'role', on ? 'gridcell' : 'none');
}

/** The cells of a grid that is nested in the view do not count. */
function holdsCells(view: Element): boolean {
  const isOwn = (cell: Element): boolean => [null, view.parentNode].includes(cell.closest('[role=row]'));
  return [view, view.shadowRoot].some((root) => root && [...root.querySelectorAll(CELL)].some(isOwn));
}
