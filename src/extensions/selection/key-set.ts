import { expect } from '../../contract/expect.js';

/** Copying a set this large takes about a millisecond. */
const MAX_COPIED = 10_000;

/**
 * A large set with a few changes, which shares its `base` instead of copying it. It has no `#private` fields, because
 * those throw when a framework wraps the set in a proxy.
 */
class PatchedSet {
  static {
    // The other reading methods of `Set` are rare or visit every key anyway, so they run on a copy.
    for (const name of Object.getOwnPropertyNames(Set.prototype)) {
      if (name in this.prototype || ['add', 'delete', 'clear'].includes(name)) continue;
      Reflect.set(this.prototype, name, function (this: PatchedSet, ...parameters: unknown[]): unknown {
        return Reflect.apply(Reflect.get(Set.prototype, name) as () => unknown, new Set(this), parameters);
      });
    }
  }

  constructor(
    readonly base: ReadonlySet<unknown>,
    /** The keys that are in either this set or `base`, but not in both. */
    readonly flipped: ReadonlySet<unknown>,
    readonly size: number,
  ) {}

  has(key: unknown): boolean {
    return this.base.has(key) !== this.flipped.has(key);
  }

  *[Symbol.iterator](): Iterator<unknown> {
    for (const key of this.base) if (!this.flipped.has(key)) yield key;
    for (const key of this.flipped) if (!this.base.has(key)) yield key;
  }
}

/** The sets that this module made. They never change, so they can be assigned without being copied. */
const immutableSets = new WeakSet<object>();

function markImmutable(keys: Set<unknown> | PatchedSet): ReadonlySet<unknown> {
  immutableSets.add(keys);
  return keys as ReadonlySet<unknown>;
}

/** Copies a value that was assigned to `selectedKeys`, so that the app's later changes to it have no effect. */
export function toKeySet(keys: Iterable<unknown> | null | undefined): ReadonlySet<unknown> {
  const isIterable = keys == null || (typeof keys === 'object' && Symbol.iterator in keys);
  expect(isIterable, 'selectedKeys', 'an array, a set or another iterable of keys', keys);
  return immutableSets.has(keys as object) ? (keys as ReadonlySet<unknown>) : markImmutable(new Set(keys));
}

/**
 * Returns `keys` with the changes made, as a new set. No key of `added` may be in `keys`. Every key of `removed` must
 * be in `keys`, and be listed once.
 */
export function withChanges(
  keys: ReadonlySet<unknown>,
  added: readonly unknown[],
  removed: readonly unknown[],
): ReadonlySet<unknown> {
  if (removed.length === keys.size) return markImmutable(new Set(added));
  const { base, flipped } = keys instanceof PatchedSet ? keys : { base: keys, flipped: new Set() };
  if (keys.size > MAX_COPIED && flipped.size + added.length + removed.length <= MAX_COPIED) {
    const changes = new Set([...added, ...removed]);
    const flips = new Set(flipped);
    for (const key of changes) if (!flips.delete(key)) flips.add(key);
    const size = keys.size + changes.size - 2 * removed.length;
    return markImmutable(new PatchedSet(base, flips, size));
  }
  const copy = new Set(keys);
  for (const key of removed) copy.delete(key);
  for (const key of added) copy.add(key);
  return markImmutable(copy);
}
