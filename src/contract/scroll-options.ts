export interface ScrollOptions {
  /** Where in the viewport the item ends up. `nearest` scrolls just enough to show all of it. Defaults to `start`. */
  align?: 'start' | 'center' | 'end' | 'nearest';
  /** `smooth` is instant for users who prefer reduced motion. */
  behavior?: ScrollBehavior;
}
