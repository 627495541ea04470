// An app puts its slots' content into the list itself, so a server changes those elements, and the browser undoes that.
import { slotAttributes, type ServerPlan } from '../common/server/server-plan.js';

/** Marks an element that the server has changed, and holds its own slot. */
const OWN_SLOT = 'data-server-slot';

/** The app's own `display` would overrule `hidden`. */
export const hiddenSlotStyles = `[${OWN_SLOT}][hidden]{display:none!important}`;

/** Leaves only the slots that apply visible. Returns whether any element had to be changed. */
export function hideSlots(list: Element, plan: ServerPlan<unknown>): boolean {
  restoreSlots(list);
  let hasChanged = false;
  for (const child of Array.from(list.children)) {
    const own = child.getAttribute('slot');
    if (!own || child.hasAttribute('hidden')) continue;
    const { slot, hidden } = slotAttributes(own, plan);
    if (slot === own && !hidden) continue;
    child.setAttribute(OWN_SLOT, own);
    child.setAttribute('slot', slot);
    if (hidden) child.setAttribute('hidden', '');
    hasChanged = true;
  }
  return hasChanged;
}

/** Hydration writes an element's `slot` again, and the first check of the list may come a frame later. */
export function keepNoticeShown(list: Element): void {
  for (const child of changedChildren(list)) if (!child.hasAttribute('hidden')) child.setAttribute('slot', 'empty');
}

export function restoreSlots(list: Element): void {
  for (const child of changedChildren(list)) {
    child.setAttribute('slot', child.getAttribute(OWN_SLOT)!);
    child.removeAttribute(OWN_SLOT);
    child.removeAttribute('hidden');
  }
}

function changedChildren(list: Element): Element[] {
  return Array.from(list.children).filter((child) => child.hasAttribute(OWN_SLOT));
}
