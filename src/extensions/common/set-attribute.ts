type Value = string | number | false | null | undefined;

/** The attributes that `setDefault` has put on each element. */
const defaults = new WeakMap<Element, Record<string, string | null>>();

/** Sets an attribute, or removes it for `false`, `null` and `undefined`. It writes nothing when nothing changes. */
export function setAttribute(element: Element, name: string, value: Value): void {
  const text = value === false || value == null ? null : String(value);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Like `setAttribute`, for an element of the author's: a value that the author has set is left alone. */
export function setDefault(element: Element, name: string, value: Value): void {
  if (authorAttribute(element, name) !== null) return;
  setAttribute(element, name, value);
  if (!defaults.has(element)) defaults.set(element, {});
  defaults.get(element)![name] = element.getAttribute(name);
}

/** An attribute's value, unless that came from `setDefault`. */
export function authorAttribute(element: Element, name: string): string | null {
  const value = element.getAttribute(name);
  return value === defaults.get(element)?.[name] ? null : value;
}
