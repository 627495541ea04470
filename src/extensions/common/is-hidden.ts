/**
 * Whether a list is disconnected or not laid out. Such a list runs no passes, so its rows may show items that it no
 * longer has. In jsdom and happy-dom no element has a width, so a width of 0 does not count there.
 */
export function isHidden(host: HTMLElement): boolean {
  return !host.isConnected || (!host.clientWidth && host.ownerDocument.documentElement.clientWidth > 0);
}
