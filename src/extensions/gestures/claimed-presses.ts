/** The `pointerdown` of each press that became a gesture. No other gesture, in any list, may start from it. */
export const claimedPresses = new WeakSet<PointerEvent>();
