/** What a list's own methods know about the next change of items, and the rows cannot show. */
interface AnimationHints {
  isSkipped: boolean;
  /** The rows whose items were changed in place. */
  readonly refreshed: Set<object>;
}

const hintsByList = new WeakMap<HTMLElement, AnimationHints>();

export function animationHintsOf(list: HTMLElement): AnimationHints {
  if (!hintsByList.has(list)) hintsByList.set(list, { isSkipped: false, refreshed: new Set() });
  return hintsByList.get(list)!;
}

/** Call it once the change is made, so that its hints apply to no later one. */
export function dropAnimationHints(list: HTMLElement): void {
  hintsByList.delete(list);
}
