import { expect, expectInteger } from '../../contract/expect.js';
import { firstValue } from '../first-value.js';
import type { Eventual } from '../types.js';

/**
 * The function that a source helper takes. It returns an array of items, or an object with `items` and the fields that
 * the helper lists. It may also return a promise or an Observable of either.
 */
export type Fetch<Request, Item, Details = unknown> = (
  request: Request & {
    /** Aborts when the reply is no longer wanted. */
    readonly signal: AbortSignal;
  },
) => Eventual<readonly Item[] | ({ readonly items: readonly Item[] } & Details)>;

/** The `total` and `hasMore` of a reply, as listed under `offsetSource()`. */
export interface PageInfo {
  /**
   * How many items there are in all, as a whole number. With it, the pager shows placeholders and can jump. A total of
   * 0 is ignored if the reply has items.
   */
  readonly total?: number | null;
  /**
   * Whether more items follow. A number, or text as in a header, works too. If the reply does not say where the items
   * end, the first empty page is the end.
   */
  readonly hasMore?: boolean | null;
}

/** A fetch function's reply, after checking. A field that says nothing is undefined. */
export interface Reply<Item> {
  readonly items: readonly Item[];
  readonly total?: number;
  readonly totalPages?: number;
  readonly hasMore?: boolean;
  readonly next?: unknown;
  readonly prev?: unknown;
}

type Field = Exclude<keyof Reply<unknown>, 'items'>;

/** Each takes a field as it arrived, which is not null. It gives what that means, or throws an error that names it. */
const READERS: Record<Field, (name: string, value: unknown, items: readonly unknown[]) => unknown> = {
  total(name, value, items) {
    expectInteger(name, value, 0);
    return readCount(name, value, items);
  },
  totalPages: readCount,
  hasMore(name, value) {
    expect(!isMistake(value), name, 'a boolean', value);
    return typeof value === 'string' ? !/^(false|0|null|undefined|)$/i.test(value) : !!value;
  },
  next: readLink,
  prev: readLink,
};

/** Calls a fetch function, and checks its items and the fields that the source uses. */
export async function fetchReply<Request, Item>(
  fetch: Fetch<Request, Item>,
  request: Request & { readonly signal: AbortSignal },
  fields: readonly Field[],
): Promise<Reply<Item>> {
  const result = await firstValue(fetch(request), request.signal);
  const reply = (Array.isArray(result) ? { items: result } : result) as Reply<Item> | undefined;
  expect(reply && Array.isArray(reply.items), "The fetch function's items", 'an array', reply?.items);
  const { items } = reply;
  const given = fields.filter((field) => reply[field] != null);
  const read = given.map((field) => [field, READERS[field](`The fetch function's ${field}`, reply[field], items)]);
  return { items, ...Object.fromEntries(read) };
}

function readCount(name: string, value: unknown, items: readonly unknown[]): number | undefined {
  const count = typeof value === 'string' ? Number(value) : value;
  expect(typeof count === 'number' && !Number.isNaN(count), name, 'a number', value);
  // `Number()` makes 0 of a missing header, and some APIs send -1 for a count that they do not know.
  return count < 0 || (count === 0 && items.length) ? undefined : count;
}

function readLink(name: string, value: unknown): unknown {
  expect(value !== true && !isMistake(value), name, 'a cursor, or null at the end', value);
  // These are what `hasMore && cursor`, an empty header and a missing value that was made into text give.
  return [false, '', 'null', 'undefined'].includes(value as string) ? undefined : value;
}

/** Failed arithmetic, a missing `await` or a missing call. */
function isMistake(value: unknown): boolean {
  return Number.isNaN(value) || typeof value === 'function' || typeof Object(value).then === 'function';
}
