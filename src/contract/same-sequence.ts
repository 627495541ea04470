/** Compares members in order. There may be millions in each render, so it is a plain loop that copies nothing. */
export function sameSequence(a: readonly unknown[] | ReadonlySet<unknown>, b: readonly unknown[]): boolean {
  if (('size' in a ? a.size : a.length) !== b.length) return false;
  let at = 0;
  for (const value of a) if (!Object.is(value, b[at++])) return false;
  return true;
}
