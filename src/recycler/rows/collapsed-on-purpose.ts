import type { RenderedRow } from './rendered-row.js';

/** React hides the old content like this while a `<Suspense>` waits for the new. */
const SUSPENDED = '[style*="display: none !important"]';

function isHidden(part: Element): boolean {
  return getComputedStyle(part).display === 'none' || (!!part.children.length && [...part.children].every(isHidden));
}

/** Whether a row that has no size is meant to have none, and so is not waiting for its content. */
export function isCollapsedOnPurpose<Item>({ element, view }: RenderedRow<Item>): boolean {
  return !!view.failed || (!element.querySelector(SUSPENDED) && (!!element.textContent?.trim() || isHidden(element)));
}
