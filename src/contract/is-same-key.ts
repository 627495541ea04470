/** Compares keys as a `Map` does, so that `NaN` is a key like any other. */
export const isSameKey = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);
