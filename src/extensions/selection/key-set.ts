import { expect } from '../../contract/expect.js';

/** Copying a set this large takes about a millisecond. */
const MAX_COPIED = 10_000;

/**
 * A large set with a few changes, which shares the large one instead of copying it.
 * It has no `#private` fields, because apps hand it to frameworks that wrap it in a proxy.
 */
class PatchedSet {
  static {
    // All the other ways to read a set visit every key anyway, so they can run on a copy.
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

/** The sets that were made here. Nothing changes them, so they can be assigned without being copied. */
const settled = new WeakSet<object>();

function settle(keys: Set<unknown> | PatchedSet): ReadonlySet<unknown> {
  settled.add(keys);
  return keys as ReadonlySet<unknown>;
}

/** What was assigned to `selectedKeys`, as a set that the app's later changes do not reach. */
export function toKeySet(keys: Iterable<unknown> | null | undefined): ReadonlySet<unknown> {
  const isIterable = keys == null || (typeof keys === 'object' && Symbol.iterator in keys);
  expect(isIterable, 'selectedKeys', 'an array, a set or another iterable of keys', keys);
  return settled.has(keys as object) ? (keys as ReadonlySet<unknown>) : settle(new Set(keys));
}

/** A new set with changes made. `added` has no key of `keys`, and `removed` has no other, nor any twice. */
export function withChanges(
  keys: ReadonlySet<unknown>,
  added: readonly unknown[],
  removed: readonly unknown[],
): ReadonlySet<unknown> {
  if (removed.length === keys.size) return settle(new Set(added));
  const { base, flipped } = keys instanceof PatchedSet ? keys : { base: keys, flipped: new Set() };
  if (keys.size > MAX_COPIED && flipped.size + added.length + removed.length <= MAX_COPIED) {
    const changes = new Set([...added, ...removed]);
    const flips = new Set(flipped);
    for (const key of changes) if (!flips.delete(key)) flips.add(key);
    const size = keys.size + changes.size - 2 * removed.length;
    return settle(new PatchedSet(base, flips, size));
  }
  const copy = new Set(keys);
  for (const key of removed) copy.delete(key);
  for (const key of added) copy.add(key);
  return settle(copy);
}
