import { expect } from '../contract/expect.js';

/** Twice the largest supported list. An iterable that goes on longer is taken to be endless. */
const MAX_ITERATED = 20_000_000;

/** Returns an array unchanged, copies any other iterable, and turns `null` or `undefined` into an empty array. */
export function toArray<Item>(value: Iterable<Item> | null | undefined, name: string): readonly Item[] {
  if (Array.isArray(value)) return value;
  const array: Item[] = [];
  if (value == null) return array;
  expect(typeof value === 'object' && Symbol.iterator in value, name, 'an array or another iterable', value);
  for (const item of value) expect(array.push(item) <= MAX_ITERATED, name, 'an iterable that ends', value);
  return array;
}
