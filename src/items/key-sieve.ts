const SLOTS = 4096;

/**
 * Returns a test that passes all of `keys`, and fails most other strings and numbers. It goes before a lookup of a
 * million keys in a small `Map` or `Set`, where hashing each key would take several times as long.
 */
export function sieveOf(keys: Iterable<unknown>): (key: unknown) => boolean {
  const used = new Uint8Array(SLOTS);
  for (const key of keys) used[slotOf(key)] = 1;
  return (key) => used[slotOf(key)] === 1;
}

function slotOf(key: unknown): number {
  if (typeof key !== 'string') return typeof key === 'number' ? key & (SLOTS - 1) : 0;
  // Strings mostly differ at their end, and otherwise at their start.
  const { length } = key;
  let slot = length;
  for (let at = 0; at < 3 && at < length; at++)
    slot = slot * 131 + key.charCodeAt(length - 1 - at) * 11 + key.charCodeAt(at);
  return slot & (SLOTS - 1);
}
