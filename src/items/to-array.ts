import { expect } from '../contract/expect.js';

/** An iterable that does not say how long it is, and goes on longer than this, is taken to be endless. */
const MAX_ITERATED = 2_000_000;

/** The limit for a collection that has a `size` or a `length`. It is twice the largest supported list. */
const MAX_SIZE = 20_000_000;

/** Returns an array unchanged, copies any other iterable, and turns `null` or `undefined` into an empty array. */
export function toArray<Item>(value: Iterable<Item> | null | undefined, name: string): readonly Item[] {
  if (Array.isArray(value)) return value;
  const array: Item[] = [];
  if (value == null) return array;
  expect(typeof value === 'object' && Symbol.iterator in value, name, 'an array or another iterable', value);
  const { length, size = length } = value as { length?: number; size?: number };
  const limit = size && size > MAX_ITERATED && size <= MAX_SIZE ? size : MAX_ITERATED;
  const expected = `an array, or an iterable that ends within ${limit} values`;
  for (const item of value) expect(array.push(item) <= limit, name, expected, value);
  return array;
}
