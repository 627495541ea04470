/** A Tab key that has not moved the focus after this many ms is not going to. */
const MAX_WAIT = 250;

/**
 * Calls `run` once the browser has acted on a Tab's `keydown`. A timer alone would be too early in Firefox, which
 * moves the focus in a task of its own.
 */
export function afterTab(document: Document, event: KeyboardEvent, run: () => void): void {
  const from = focusedIn(document);
  const deadline = performance.now() + MAX_WAIT;
  function check(): void {
    const isOver = event.defaultPrevented || !event.isTrusted || focusedIn(document) !== from || !document.hasFocus();
    if (isOver || performance.now() > deadline) run();
    else setTimeout(check);
  }
  setTimeout(check);
}

/** The element that has the focus, also inside open shadow roots. */
export function focusedIn({ activeElement }: DocumentOrShadowRoot): Element | null {
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}
