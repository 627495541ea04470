/**
 * Makes elements inert until the focus arrives in `host`, or the returned function is called. A screen reader is told of
 * the focus right after it moves, and would find no text in a view that is still inert.
 */
export function skipUntilFocus(host: HTMLElement, elements: readonly HTMLElement[]): () => void {
  const madeInert = elements.filter((element) => !element.inert);
  function restore(): void {
    host.removeEventListener('focusin', restore);
    for (const element of madeInert.splice(0)) element.inert = false;
  }
  for (const element of madeInert) element.inert = true;
  host.addEventListener('focusin', restore);
  return restore;
}
