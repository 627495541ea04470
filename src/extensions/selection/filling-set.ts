import { runInSlices } from '../../contract/run-in-slices.js';

/** Hashing this many keys takes 5 to 15 ms. More are never hashed in one task if that can be avoided. */
export const MAX_HASHED = 50_000;

/** `has()` first looks this far around the key that it found last, because rows ask for neighbouring keys. */
const NEARBY = 256;

/** This many searches of all the keys cost about as much as hashing them. */
const MAX_SEARCHES = 64;

/** It is in a set's storage until that is full, so that `structuredClone` throws instead of copying a part. */
const UNFINISHED = Symbol('These keys are still being stored. Clone new Set(keys) instead.');

const FILL = Symbol();

interface Fill {
  readonly keys: readonly unknown[];
  pause(): void;
  resume(): void;
}

/** The work that a set from `setOf()` has left. Any other collection has none. */
export function fillOf(keys: Iterable<unknown>): Fill | undefined {
  return (keys as { [FILL]?: Fill })[FILL];
}

const keptArrays = new WeakMap<object, readonly unknown[]>();

/** Keeps the array of a set that will never change, because listing a million keys again takes up to 30 ms. */
export function keepArray(set: ReadonlySet<unknown>): void {
  const fill = fillOf(set);
  if (fill) keptArrays.set(set, fill.keys);
}

/** The keys as an array, which must not be changed. */
export function arrayOf(keys: readonly unknown[] | ReadonlySet<unknown>): readonly unknown[] {
  if (!('size' in keys)) return keys;
  const known = fillOf(keys)?.keys ?? keptArrays.get(keys);
  // The array is longer than a full set if it repeats a key.
  return known?.length === keys.size ? known : [...keys];
}

/**
 * A `Set` of `keys`, which must not change afterwards. A large one is stored in slices. Until then a prototype of its
 * own answers from the array, and takes the keys to be distinct. Its state is in closures, so it works inside a proxy.
 */
export function setOf(keys: readonly unknown[]): Set<unknown> {
  if (keys.length <= MAX_HASHED) return new Set(keys);
  const { add, has } = Set.prototype;
  const set = new Set<unknown>([UNFINISHED]);
  const absent = new Set<unknown>();
  let nearby: readonly unknown[] = [];
  let searches = 0;
  let stored = 0;
  let running: AbortController | undefined;

  function storeNext(): void {
    if (stored === keys.length) return;
    add.call(set, keys[stored++]);
    if (stored === keys.length) (Object.setPrototypeOf(set, Set.prototype) as Set<unknown>).delete(UNFINISHED);
  }

  function finish(): Set<unknown> {
    fill.pause();
    while (stored < keys.length) storeNext();
    return set;
  }

  function search(key: unknown): boolean {
    if (has.call(set, key) || nearby.includes(key)) return true;
    if (absent.has(key)) return false;
    // `indexOf` cannot find NaN.
    if (++searches > MAX_SEARCHES || Number.isNaN(key)) return finish().has(key);
    const at = keys.indexOf(key, stored);
    if (at < 0) absent.add(key);
    else nearby = keys.slice(Math.max(0, at - NEARBY), at + NEARBY);
    return at >= 0;
  }

  const fill: Fill = {
    keys,
    pause(): void {
      running?.abort();
      running = undefined;
    },
    resume(): void {
      if (!running) void runInSlices(keys.length - stored, storeNext, (running = new AbortController()).signal);
    },
  };
  const values = (): Iterator<unknown> => keys.values();
  const prototype = {
    __proto__: Set.prototype,
    [FILL]: fill,
    size: keys.length,
    has: search,
    keys: values,
    values,
    [Symbol.iterator]: values,
    forEach(visit: (value: unknown, key: unknown, set: unknown) => void, self?: unknown): void {
      for (const key of keys) visit.call(self, key, key, this);
    },
  };
  // The other methods are rare, or hash every key anyway.
  for (const name of Object.getOwnPropertyNames(Set.prototype)) {
    if (name === 'constructor' || Object.hasOwn(prototype, name)) continue;
    Reflect.set(prototype, name, (...given: unknown[]): unknown => Reflect.get(finish(), name).apply(set, given));
  }
  // `for...in` would list enumerable members, and so would a deep comparison that uses it.
  for (const name of Object.keys(prototype)) Object.defineProperty(prototype, name, { enumerable: false });
  Object.setPrototypeOf(set, prototype);
  fill.resume();
  return set;
}
