import { layoutParentOf } from '../common/layout-parent.js';

/** An announcement is removed after this many ms, so that a screen reader user does not find stale text later. */
const LIFETIME = 7000;

const MAX_LINES = 100;

const regions = new WeakMap<Document, HTMLElement>();

/**
 * Returns the live region that all lists in a document share. It is outside the lists, whose roles allow only rows
 * inside. Screen readers ignore a region that is added together with its text, so call this as soon as an announcement
 * is likely.
 */
export function liveRegionFor(host: HTMLElement): HTMLElement {
  const document = host.ownerDocument;
  let region = regions.get(document);
  if (!region) {
    regions.set(document, (region = document.createElement('div')));
    region.setAttribute('aria-live', 'polite');
    region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  }
  const parent = dialogAround(host) ?? document.body;
  if (region.parentNode !== parent) parent.append(region);
  return region;
}

/** Has screen readers say `text`, in place of any earlier announcement that they have not picked up yet. */
export function announce(host: HTMLElement, text: string): void {
  liveRegionFor(host).replaceChildren();
  announceInTurn(host, text);
}

/** Has screen readers say `text` after the earlier announcements. */
export function announceInTurn(host: HTMLElement, text: string): void {
  // A new element makes screen readers repeat a message whose words have not changed.
  const line = host.ownerDocument.createElement('div');
  line.textContent = text;
  const region = liveRegionFor(host);
  if (region.childElementCount >= MAX_LINES) region.replaceChildren();
  region.append(line);
  // The lines are removed together, because Orca may miss one that is added as another goes.
  setTimeout(() => line === region.lastChild && region.replaceChildren(), LIFETIME);
}

/**
 * Screen readers ignore everything outside a modal dialog, so the region must be inside the dialog that holds the list.
 */
function dialogAround(element: Element | undefined): Element | undefined {
  while (element && !element.matches('dialog, [aria-modal=true]')) element = layoutParentOf(element);
  return element;
}
