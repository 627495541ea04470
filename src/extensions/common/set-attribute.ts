/** Sets an attribute, or removes it for `false`, `null` and `undefined`. It writes nothing when nothing changes. */
export function setAttribute(element: Element, name: string, value: string | number | false | null | undefined): void {
  const text = value === false || value == null ? null : String(value);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}
