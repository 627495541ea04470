/**
 * Stops the click that the browser sends when the current press ends, so that a gesture does not also click its row.
 * Call it while the pointer is down, or from its `pointerup`. Not every gesture ends in a click, so the next
 * `pointerdown` removes the listener too.
 */
export function swallowNextClick(host: HTMLElement): void {
  const controller = new AbortController();
  const options = { capture: true, signal: controller.signal };
  const document = host.ownerDocument;
  const stop = (): void => controller.abort();
  document.addEventListener(
    'click',
    (event) => {
      // A click whose `detail` is 0 comes from a key or from a script.
      if (!event.detail) return;
      event.stopPropagation();
      event.preventDefault();
      stop();
    },
    options,
  );
  document.addEventListener('pointerdown', stop, options);
}
