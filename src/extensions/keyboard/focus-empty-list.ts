/** A list without rows holds the focus itself, so that the user keeps their place on the page. */
export function focusEmptyList(host: HTMLElement): void {
  if (!host.hasAttribute('tabindex')) {
    host.tabIndex = 0;
    host.addEventListener('blur', () => host.removeAttribute('tabindex'), { once: true });
  }
  host.focus({ preventScroll: true });
}
