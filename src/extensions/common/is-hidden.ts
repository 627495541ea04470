/**
 * Whether a list is out of its document or not laid out. It runs no passes then, so its rows may show items that it no
 * longer has. In jsdom and happy-dom nothing has a width, and no list counts as hidden for that.
 */
export function isHidden(host: HTMLElement): boolean {
  return !host.isConnected || (!host.clientWidth && host.ownerDocument.documentElement.clientWidth > 0);
}
