/** The elements that a list's rows are rendered into, in document order. */
export function rowContainersOf(list: Element): HTMLElement[] {
  return [...list.querySelectorAll<HTMLElement>(':scope > binder-item > div')];
}
