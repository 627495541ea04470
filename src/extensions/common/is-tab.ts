/** WebKitGTK names Shift+Tab by its code alone. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || code === 'Tab';
}
