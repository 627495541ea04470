/** The parent in the tree that is laid out: through slots, and out of shadow roots. */
export function layoutParentOf(element: Element): HTMLElement | undefined {
  return (element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host) as
    HTMLElement | undefined;
}
