import { expect } from '../../contract/expect.js';
import type { PagingSource } from '../types.js';
import { offsetSource } from './offset-source.js';

/**
 * Makes a source from an array, or from a function that returns one. The array is read at each load, so call
 * `pager.invalidate()` after changing it. The pager shows placeholders, and can jump.
 */
export function arraySource<Item>(array: readonly Item[] | (() => readonly Item[])): PagingSource<Item, number> {
  const read = typeof array === 'function' ? array : () => array;
  expect(read === array || Array.isArray(array), 'The argument of arraySource()', 'an array or a function', array);
  const source = offsetSource<Item>(({ offset, limit }) => {
    const items = read();
    return { items: items.slice(offset, offset + limit), total: items.length };
  });
  return {
    ...source,
    matchesByContent: false,
    // An array takes any limit, so an overlap never makes its pages smaller.
    load: (request) =>
      source.load({ ...request, overlap: request.overlap && { ...request.overlap, maxSize: Infinity } }),
  };
}
