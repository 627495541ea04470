import { traitsOf } from '../accessibility/list-traits.js';
import { withAncestors } from '../common/layout-parent.js';
import { FOCUSABLE, type RowHit } from '../common/own-row.js';

/** Controls that do not use the arrow keys, so a grid may use those keys to move the focus. */
const PLAIN_CONTROLS = 'a[href], button, summary, [type=checkbox], [role=button], [role=gridcell], [role$=header]';
const POPUPS = '[aria-expanded=true][aria-haspopup], [popover], dialog, [role=dialog], [role=menu], [role=listbox]';

export const isPlainControl = (element: Element): boolean => element.matches(PLAIN_CONTROLS);

/** Whether an event's path leads through a popup, or a control whose popup is open, which has all keys to itself. */
export const isInPopup = (path: readonly Element[]): boolean => path.some((element) => element.matches?.(POPUPS));

/** Whether the focus is on a control in a row that does nothing with arrow keys. */
export function isOnPlainControl({ path }: RowHit<unknown>): boolean {
  return path.length > 0 && isPlainControl(path[0]) && !isInPopup(path);
}

/** The focusable elements inside `parent`, open shadow roots included. Of a nested list, only the active row counts. */
export function controlsIn(parent: Element | ShadowRoot): HTMLElement[] {
  return [...parent.children].flatMap(controlsOf);
}

/** The same as `controlsIn`, with `element` itself. */
export function controlsOf(element: Element): HTMLElement[] {
  const own = element.matches(FOCUSABLE) && element.getClientRects().length ? [element as HTMLElement] : [];
  const isRow = element.localName === 'binder-item';
  if (isRow && traitsOf(element.parentElement!).takesKeys) return element.matches('[tabindex="0"]') ? own : [];
  return [...own, ...(element.shadowRoot ? controlsIn(element.shadowRoot) : []), ...controlsIn(element)];
}

/** Whether Tab stops at a control. */
export function isTabStop(control: HTMLElement): boolean {
  return (
    !(Number(control.getAttribute('tabindex')) < 0) &&
    !control.closest('[inert]') &&
    control.checkVisibility?.({ visibilityProperty: true }) !== false
  );
}

/** Focuses the nearest tab stop after a list, or before it when `direction` is -1. Returns false if there is none. */
export function focusBeyond(host: HTMLElement, direction: number): boolean {
  const stops = controlsIn(host.ownerDocument.body).filter(isTabStop);
  const isInside = (stop: Element): boolean => withAncestors(stop).includes(host);
  const stop = direction < 0 ? stops[stops.findIndex(isInside) - 1] : stops[stops.findLastIndex(isInside) + 1];
  stop?.focus();
  return !!stop;
}
