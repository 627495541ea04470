import type { ListRow } from '../../contract/list-context.js';
import { CONTROLS, type RowHit } from '../common/own-row.js';

export const HANDLE = '[data-drag-handle]';

/** A handle like one of these has a use of its own for a click. */
const TAKES_CLICKS = '[data-action], a[href], label, summary, [aria-haspopup], [popovertarget], [commandfor]';

/** Whether a row has a drag handle of its own. Handles in a nested list's rows do not count. */
export function hasHandle({ element }: ListRow<unknown>): boolean {
  const isOwn = (handle: Element): boolean => (handle.closest('binder-item') ?? element) === element;
  return [element, element.firstElementChild?.shadowRoot].some(
    (root) => root && [...root.querySelectorAll(HANDLE)].some(isOwn),
  );
}

/** Whether a click here picks the row up: on a handle that is not the whole view, and that has no other purpose. */
export function isOnGrip({ path }: RowHit<unknown>): boolean {
  const depth = path.findIndex((element) => element.matches(HANDLE));
  const handle = path[depth];
  if (!handle || handle.parentElement?.localName === 'binder-item' || handle.matches(TAKES_CLICKS)) return false;
  // A control in a handle's shadow root is the handle's own button.
  return !path.slice(0, depth).some((element) => element.matches(CONTROLS) && handle.contains(element));
}

/** Moves the focus from a handle to its row until `signal` aborts, and then back if it is still there. */
export function lendFocus(handle: HTMLElement, row: HTMLElement, signal: AbortSignal): void {
  row.focus({ preventScroll: true });
  signal.addEventListener('abort', () => row.matches(':focus') && handle.focus({ preventScroll: true }));
}
