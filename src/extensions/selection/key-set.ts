import { sameSequence } from '../../contract/same-sequence.js';
import { toArray } from '../../items/to-array.js';

/** The sets that were made for one assignment to `selectedKeys`, which therefore need not copy them. */
const handedOver = new WeakSet<object>();

/** Lets the next assignment of `keys` keep the set itself. */
export function handOver(keys: ReadonlySet<unknown>): ReadonlySet<unknown> {
  handedOver.add(keys);
  return keys;
}

/** A new `Set` of the same keys. Those of a plain `Set` are not hashed again. */
export function copyOf(keys: Iterable<unknown>): Set<unknown> {
  try {
    // `union` copies the table as it is, which is several times faster than the constructor.
    if (Object.getPrototypeOf(keys) === Set.prototype) return Reflect.get(Set.prototype, 'union').call(keys, new Set());
  } catch {
    // An older browser has no `union`, and it refuses a proxy.
  }
  return new Set(keys);
}

/** Copies a value that was assigned in place of `current`, so that the app's later changes to it have no effect. */
export function toKeySet(
  value: Iterable<unknown> | null | undefined,
  current: ReadonlySet<unknown>,
): ReadonlySet<unknown> {
  if (value && handedOver.delete(value)) return value as ReadonlySet<unknown>;
  const keys = toArray(value, 'selectedKeys');
  // A two-way binding hands every selection back, and comparing it is much quicker than hashing it again.
  return sameSequence(current, keys) ? current : copyOf(value instanceof Set ? value : keys);
}
