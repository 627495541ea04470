/** The options of `scrollToIndex()` and `scrollToKey()`. */
export interface ScrollOptions {
  /**
   * Where in the viewport the item ends up. `nearest` scrolls as little as it takes to show the whole row.
   * @default 'start'
   */
  align?: 'start' | 'center' | 'end' | 'nearest';
  /**
   * `auto` and `instant` jump. `smooth` takes 200 to 600 ms, but jumps for users who prefer reduced motion.
   * @default 'auto'
   */
  behavior?: ScrollBehavior;
}
