/** An element's parent in the flat tree, which leads through slots and out of shadow roots. */
export function layoutParentOf(element: Element): HTMLElement | undefined {
  return (element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host) as
    HTMLElement | undefined;
}

/** An element and all that is around it in the flat tree, innermost first. */
export function withAncestors(element: Element | null | undefined): HTMLElement[] {
  return element ? [element as HTMLElement, ...withAncestors(layoutParentOf(element))] : [];
}
