/** What the list sets on a row to place it or put it away, beside its size across the lanes. */
const PLACEMENT = ['top', 'left', 'right', 'visibility'];

/**
 * A page's `transition: all` would make rows glide to where they are put, and so would the common reset for reduced
 * motion, which gives everything a tiny duration. No style can exempt one property, so those transitions are cancelled.
 */
export class TransitionGuard {
  #needed = false;

  /** Looks for a transition on a row whose style is up to date. Pages without any pay for nothing more. */
  inspect(row: Element): void {
    this.#needed ||= /[1-9]/.test(getComputedStyle(row).transitionDuration);
  }

  cancelIn(host: Element, horizontal: boolean): void {
    if (!this.#needed) return;
    const properties = [...PLACEMENT, horizontal ? 'height' : 'width'];
    // jsdom has no animations.
    for (const animation of host.getAnimations?.({ subtree: true }) ?? []) {
      const { target, pseudoElement } = animation.effect as KeyframeEffect;
      const isOnRow = target?.localName === 'binder-item' && !pseudoElement;
      if (isOnRow && properties.includes((animation as CSSTransition).transitionProperty)) animation.cancel();
    }
  }
}
