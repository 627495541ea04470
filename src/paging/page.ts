import { expect, expectInteger } from '../contract/expect.js';
import { firstValue } from './first-value.js';
import { SIDES } from './listing.js';
import type { LoadRequest, ObservableSource, Page, Side } from './types.js';

export const KEY_FIELD = { prepend: 'prevKey', append: 'nextKey' } as const;
export const COUNT_FIELD = { prepend: 'itemsBefore', append: 'itemsAfter' } as const;

/** The first or the last member of an array. */
export function outermost<T>(array: readonly T[], side: Side): T | undefined {
  return array.at(side === 'append' ? -1 : 0);
}

/** How many items `first` ends with and `second` begins with. It is 0 if they have any other item in common. */
export function sharedCount<Item>(
  first: readonly Item[],
  second: readonly Item[],
  nameOf: (item: Item) => unknown,
): number {
  const names = second.map((item) => nameOf(item));
  const known = new Set(names);
  const start = first.findIndex((item) => known.has(nameOf(item)));
  const shared = start < 0 ? [] : first.slice(start);
  return shared.every((item, at) => nameOf(item) === names[at]) ? shared.length : 0;
}

/** Asks a source for a page. Throws a `TypeError` that names the bad field if its reply is not a valid one. */
export async function loadPage<Item, Key>(
  source: ObservableSource<Item, Key>,
  request: LoadRequest<Key>,
): Promise<Page<Item, Key>> {
  const page = await firstValue(source.load(request), request.signal);
  expect(page && !Array.isArray(page), 'The result of source.load()', 'a page with items', page);
  expect(Array.isArray(page.items), 'page.items', 'an array', page.items);
  let checked = page;
  for (const side of SIDES) {
    const field = KEY_FIELD[side];
    expectInteger(`page.${COUNT_FIELD[side]}`, page[COUNT_FIELD[side]] ?? 0, 0);
    expect(!Number.isNaN(page[field]), `page.${field}`, 'a key or null', NaN);
    // `hasMore && key` is a common way to write a key, and gives `false` at the end.
    if (page[field] === false) checked = { ...checked, [field]: null };
  }
  return checked;
}

/** Whether an error says that there is nothing at the key: HTTP 404, 410 or 416, as the common clients report them. */
export function isNotFound(error: unknown): boolean {
  const { status, statusCode, response, message } = Object(error);
  return /\b(404|410|416)\b/.test(status ?? statusCode ?? response?.status ?? message);
}

/** The reply to a request, or `undefined` if it failed because there is nothing at its key. */
export function ifFound<Reply>(request: Promise<Reply>): Promise<Reply | undefined> {
  return request.catch((error) => (isNotFound(error) ? undefined : Promise.reject(error)));
}

/** The error for a key that a loaded page has given already. `asked` is the key of the request that gave it again. */
export function circleError(field: string, key: unknown, asked: unknown): Error {
  const hint = asked === 0 || asked === '0' ? '. If the next cursor is 0 at the end, return null in its place' : '';
  return new Error(`page.${field} repeats the key ${String(key)}, so loading would go in circles${hint}`);
}
