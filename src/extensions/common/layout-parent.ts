/** An element's parent in the flat tree, which leads through slots and out of shadow roots. */
export function layoutParentOf(element: Element): HTMLElement | undefined {
  return (element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host) as
    HTMLElement | undefined;
}
