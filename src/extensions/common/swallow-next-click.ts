/**
 * Stops the click that the browser sends when the current press ends, so that the end of a gesture is no click.
 * Call it while the pointer is down, or from its `pointerup`. Not every gesture ends in a click, so new input ends this.
 */
export function swallowNextClick(host: HTMLElement): void {
  const controller = new AbortController();
  const options = { capture: true, signal: controller.signal };
  const document = host.ownerDocument;
  const stop = (): void => controller.abort();
  document.addEventListener(
    'click',
    (event) => {
      // A click without a count comes from a key or from a script.
      if (!event.detail) return;
      event.stopPropagation();
      event.preventDefault();
      stop();
    },
    options,
  );
  document.addEventListener('pointerdown', stop, options);
}
