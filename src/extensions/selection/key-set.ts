import { expect } from '../../contract/expect.js';
import { keysNotIn } from './compare-keys.js';
import { arrayOf, fillOf, keepArray, MAX_HASHED, setOf } from './filling-set.js';

/** V8 copies a set of a million keys in under 10 ms. WebKit takes about 70 ms, and Firefox 200 ms or more. */
const COPIES_QUICKLY = /* @__PURE__ */ /Chrome\//.test(globalThis.navigator?.userAgent);

/** The sets that this module made. They never change, so they can be assigned without being copied. */
const immutableSets = new WeakSet<object>();

/** Makes `keys` the successor of `previous`. Storing that one's keys stops, since it answers without them. */
function succeed(previous: ReadonlySet<unknown>, keys: ReadonlySet<unknown>): ReadonlySet<unknown> {
  fillOf(previous)?.pause();
  keepArray(keys);
  fillOf(keys)?.resume();
  immutableSets.add(keys);
  return keys;
}

/** A new `Set` of the same keys. Those of a plain `Set` are not hashed again. */
export function copyOf(keys: Iterable<unknown>): Set<unknown> {
  const fill = fillOf(keys);
  if (fill) return setOf(fill.keys);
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
  keys: Iterable<unknown> | null | undefined,
  current: ReadonlySet<unknown>,
): ReadonlySet<unknown> {
  keys ??= [];
  expect(
    typeof keys === 'object' && Symbol.iterator in keys,
    'selectedKeys',
    'an array, a set or another iterable of keys',
    keys,
  );
  if (immutableSets.has(keys)) return succeed(current, keys as ReadonlySet<unknown>);
  return isCopy(keys, current) ? current : succeed(current, copyOf(keys));
}

/** Whether `keys` repeats a large set, as when a two-way binding hands it back, and would be slow to copy. */
function isCopy(keys: Iterable<unknown>, set: ReadonlySet<unknown>): boolean {
  const given = Array.isArray(keys) ? keys : fillOf(keys)?.keys;
  if (set.size <= MAX_HASHED || given?.length !== set.size) return false;
  const held = arrayOf(set);
  if (given !== held) for (let at = 0; at < held.length; at++) if (given[at] !== held[at]) return false;
  return true;
}

/** For these arrays `toSpliced` is the quicker way in WebKit, and several times slower in V8. */
function cutOut(keys: readonly unknown[], at: number): unknown[] {
  return (!COPIES_QUICKLY && keys.toSpliced?.(at, 1)) || keys.slice(0, at).concat(keys.slice(at + 1));
}

/** Returns `keys` with the changes made, as a new set. No key of `added` may be in `keys`. */
export function withChanges(
  keys: ReadonlySet<unknown>,
  added: readonly unknown[],
  removed: readonly unknown[],
): ReadonlySet<unknown> {
  const isSlowToCopy = fillOf(keys) || (!COPIES_QUICKLY && keys.size > MAX_HASHED);
  if (isSlowToCopy || added.length + removed.length > MAX_HASHED) {
    const isToggle = removed.length === 1 && !Number.isNaN(removed[0]);
    let kept = isToggle ? arrayOf(keys) : keysNotIn(arrayOf(keys), removed);
    // One key is quicker to cut out, however many items share it.
    if (isToggle) for (let at = 0; (at = kept.indexOf(removed[0], at)) >= 0;) kept = cutOut(kept, at);
    return succeed(keys, setOf(added.length ? kept.concat(added) : kept));
  }
  const copy = copyOf(keys);
  for (const key of removed) copy.delete(key);
  for (const key of added) copy.add(key);
  return succeed(keys, copy);
}
