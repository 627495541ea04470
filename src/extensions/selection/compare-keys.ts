import { sieveOf } from '../../items/key-sieve.js';
import { arrayOf, fillOf, MAX_HASHED } from './filling-set.js';

type Keys = readonly unknown[];

/** The `keys` that are among `others`, in order. The result may be `keys` itself. */
export function keysIn(keys: Keys, others: Keys | ReadonlySet<unknown>): Keys {
  return pick(keys, markShared(keys, others), 1);
}

/** The `keys` that are not among `others`, in order. The result may be `keys` itself. */
export function keysNotIn(keys: Keys, others: Keys | ReadonlySet<unknown>): Keys {
  return pick(keys, markShared(keys, others), 0);
}

/**
 * Marks each of `keys` that is among `others` with 1. A million lookups in a set take 60 ms or more, but long runs of
 * keys usually come in the order of the items. So those are paired by position, and only the rest are looked up.
 */
function markShared(keys: Keys, others: Keys | ReadonlySet<unknown>): Uint8Array {
  const marks = new Uint8Array(keys.length);
  let lookup = Array.isArray(others) || fillOf(others) ? undefined : (others as ReadonlySet<unknown>);
  if (!keys.length || !(lookup?.size ?? arrayOf(others).length)) return marks;
  if (keys.length === 1 && !lookup) return marks.fill(Number(arrayOf(others).includes(keys[0])));
  if (!lookup || keys.length > MAX_HASHED) {
    const ordered = inOrderOf(keys, arrayOf(others));
    const paired = new Uint8Array(ordered.length);
    const count = pair(keys, ordered, marks, paired);
    const [left, othersLeft] = [keys.length - count, ordered.length - count];
    if (!left || (!othersLeft && left > MAX_HASHED)) return marks;
    if (left <= MAX_HASHED && ordered.length <= MAX_HASHED) lookup ??= new Set(ordered);
    else if (!lookup || (left > MAX_HASHED && othersLeft <= MAX_HASHED)) {
      const rest = pick(ordered, paired, 0);
      lookup = new Set(othersLeft > left ? keysIn(rest, new Set(pick(keys, marks, 0))) : rest);
    }
  }
  const mayHave = keys.length > MAX_HASHED && lookup.size <= MAX_HASHED ? sieveOf(lookup) : (): boolean => true;
  for (let at = 0; at < keys.length; at++) if (!marks[at] && mayHave(keys[at]) && lookup.has(keys[at])) marks[at] = 1;
  return marks;
}

/** Turns `others` round if they run the other way than `keys`, as a range that was selected upwards does. */
function inOrderOf(keys: Keys, others: Keys): Keys {
  const [short, long] = keys.length < others.length ? [keys, others] : [others, keys];
  if (short.length <= MAX_HASHED) return others;
  const middle = short.length >> 1;
  return long[long.indexOf(short[middle]) - 1] === short[middle + 1] ? others.slice().reverse() : others;
}

/** Walks both arrays, marks the keys that it meets in both, and returns their number. It may miss some. */
function pair(a: Keys, b: Keys, aMarks: Uint8Array, bMarks: Uint8Array): number {
  let count = 0;
  for (let i = 0, j = 0, skip = 0; i < a.length && j < b.length;) {
    const inA = i + skip < a.length;
    const inB = j + skip < b.length;
    if (inA && a[i + skip] === b[j]) i += skip;
    else if (inB && a[i] === b[j + skip]) j += skip;
    else if (inA && inB && a[i + skip] === b[j + skip]) {
      i += skip;
      j += skip;
    } else if (inA || inB) {
      skip++;
      continue;
    } else break;
    aMarks[i++] = bMarks[j++] = 1;
    skip = 0;
    count++;
  }
  return count;
}

/** The keys that have `mark`. It is several times faster than `filter`, which grows its result step by step. */
function pick(keys: Keys, marks: Uint8Array, mark: number): Keys {
  const first = marks.indexOf(mark);
  if (first < 0) return [];
  if (!marks.includes(1 - mark)) return keys;
  const end = marks.lastIndexOf(mark) + 1;
  const picked = keys.slice(first, end);
  const gap = marks.indexOf(1 - mark, first);
  if (gap < 0 || gap >= end) return picked;
  let count = gap - first;
  for (let at = gap; at < end; at++) if (marks[at] === mark) picked[count++] = keys[at];
  picked.length = count;
  return picked;
}
