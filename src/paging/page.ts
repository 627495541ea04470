import { expect, expectInteger } from '../contract/expect.js';
import type { Page } from './types.js';
import { SIDES } from './listing.js';

export const KEY_FIELD = { prepend: 'prevKey', append: 'nextKey' } as const;
export const COUNT_FIELD = { prepend: 'itemsBefore', append: 'itemsAfter' } as const;

/** Throws a `TypeError` that names the bad field if a source's reply is not a valid page. */
export function expectPage(page: Page): void {
  expect(page && !Array.isArray(page), 'The result of source.load()', 'a page with items', page);
  expect(Array.isArray(page.items), 'page.items', 'an array', page.items);
  for (const side of SIDES) {
    expectInteger(`page.${COUNT_FIELD[side]}`, page[COUNT_FIELD[side]] ?? 0, 0);
    expect(!Number.isNaN(page[KEY_FIELD[side]]), `page.${KEY_FIELD[side]}`, 'a key or null', NaN);
  }
}
