/** WebKitGTK reports the `key` of Shift+Tab as `Unidentified`, so the `code` is checked too. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || code === 'Tab';
}
