import { check, checkInteger } from './check.js';
import type { Page } from './types.js';
import { SIDES } from './view.js';

export const KEY_FIELD = { prepend: 'prevKey', append: 'nextKey' } as const;
export const COUNT_FIELD = { prepend: 'itemsBefore', append: 'itemsAfter' } as const;

/** Throws an error that names the field, if a source's reply is not a page. */
export function checkPage(page: Page): void {
  check(page && !Array.isArray(page), 'The result of source.load()', 'a page with items', page);
  check(Array.isArray(page.items), 'page.items', 'an array', page.items);
  for (const side of SIDES) {
    checkInteger(`page.${COUNT_FIELD[side]}`, page[COUNT_FIELD[side]] ?? 0, 0);
    check(!Number.isNaN(page[KEY_FIELD[side]]), `page.${KEY_FIELD[side]}`, 'a key or null', NaN);
  }
}
