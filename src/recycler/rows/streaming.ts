import { elementsIn } from '../../contract/elements-in.js';
import type { RenderedRow } from './rendered-row.js';

/** Text that is streamed may pause for this many ms. */
const MAX_PAUSE = 3000;

/** A click on one of these opens something, which the user wants to read whatever else the row does. */
const CLOSED_DISCLOSURE = 'details:not([open]) > summary, [aria-expanded=false]';

/**
 * Tells a row whose text is streamed from one that a click on `target` has changed: a click changes the text once at
 * most, and a stream does so time and again. Call the result whenever the row may have changed.
 */
export function watchForStream<Item>(row: RenderedRow<Item>, target: Element): (() => boolean) | undefined {
  if (target.closest(CLOSED_DISCLOSURE)) return undefined;
  let text = textOf(row.element);
  let watchedSince = performance.now();
  let hasChanged = watchedSince - row.grewAt! < MAX_PAUSE;
  return () => {
    const now = performance.now();
    const before = text;
    if (now - watchedSince > MAX_PAUSE || before === (text = textOf(row.element))) return false;
    const isRepeat = hasChanged;
    hasChanged = true;
    watchedSince = now;
    return isRepeat;
  };
}

function textOf(element: Element): string {
  return elementsIn(element).reduce(
    (text, { shadowRoot }) => text + (shadowRoot?.textContent ?? ''),
    element.textContent,
  );
}
