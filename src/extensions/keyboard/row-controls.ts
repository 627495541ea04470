import { FOCUSABLE, passesThrough, type RowHit } from '../common/own-row.js';

/** Controls that do not use the arrow keys, so a grid may use those keys to move the focus. */
const PLAIN_CONTROLS = 'a[href], button, summary, [type=checkbox], [role=button], [role=gridcell], [role=rowheader]';
const POPUPS = '[aria-expanded=true][aria-haspopup], [popover], dialog, [role=dialog], [role=menu], [role=listbox]';

/** Whether the focus is on a control in a row that does nothing with arrow keys. */
export function isOnPlainControl(hit: RowHit<unknown>): boolean {
  return !!hit.path[0]?.matches(PLAIN_CONTROLS) && !passesThrough(hit, POPUPS);
}

/** The focusable elements inside `parent`, open shadow roots included. Of a nested list, only the active row counts. */
export function controlsIn(parent: Element | ShadowRoot): HTMLElement[] {
  return [...parent.children].flatMap((child) => {
    if (child.localName === 'binder-item' && child.hasAttribute('tabindex')) {
      return child.getAttribute('tabindex') === '0' ? [child as HTMLElement] : [];
    }
    const own = child.matches(FOCUSABLE) && child.getClientRects().length ? [child as HTMLElement] : [];
    return [...own, ...(child.shadowRoot ? controlsIn(child.shadowRoot) : []), ...controlsIn(child)];
  });
}
