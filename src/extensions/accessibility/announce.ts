import { withAncestors } from '../common/layout-parent.js';

/** An announcement is removed after this many ms, so that a screen reader user does not find stale text later. */
const LIFETIME = 7000;

/** Orca drops an announcement that comes amid the events of many rows. They are over within this many ms. */
const DELAY = 400;

const regions = new WeakMap<Document, HTMLElement>();
const batches = new WeakMap<HTMLElement, (() => string | false)[]>();
let batchCount = 0;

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

/** Has screen readers say `text`. */
export function announce(host: HTMLElement, text: string): void {
  const region = liveRegionFor(host);
  // A new text node makes screen readers repeat a message whose words have not changed.
  const node = host.ownerDocument.createTextNode(text);
  region.replaceChildren(node);
  setTimeout(() => node.remove(), LIFETIME);
}

/**
 * Announces something that comes with a change to many rows, or that must not displace its like. All that come within a
 * moment are spoken together. `getText` is called only then, and may return nothing if the news is out of date.
 */
export function announceSoon(host: HTMLElement, getText: () => string | false): void {
  const region = liveRegionFor(host);
  const batch = batches.get(region);
  if (batch) return void batch.push(getText);
  batches.set(region, [getText]);
  setTimeout(() => {
    const texts = batches.get(region)!;
    batches.delete(region);
    const lines = texts.map((each) => each()).filter(Boolean);
    // Orca drops a text that equals the last one to appear in any live region, even in one that is off, such as a log.
    if (lines.length) announce(host, lines.join('\n') + '\u00a0'.repeat(1 + (batchCount++ % 2)));
  }, DELAY);
}

/**
 * Screen readers ignore everything outside a modal dialog, so the region must be inside the dialog that holds the list.
 */
function dialogAround(element: Element | undefined): Element | undefined {
  return withAncestors(element).find((box) => box.matches('dialog, [aria-modal=true]'));
}
