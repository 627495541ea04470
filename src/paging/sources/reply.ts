import { expect, expectInteger } from '../../contract/expect.js';
import type { Awaitable } from '../types.js';

/** The one function that a source helper is built from. It returns the items, alone or with what else the API says. */
export type Fetch<Request, Item, Details = unknown> = (
  request: Request & { readonly signal: AbortSignal },
) => Awaitable<readonly Item[] | ({ readonly items: readonly Item[] } & Details)>;

/** What an API may say about the rest of its items. */
export interface PageInfo {
  /** How many items there are in all. It enables placeholders and jumping. */
  readonly total?: number | null;
  /** Whether items follow. Without this or a total, the first empty page is the end. */
  readonly hasMore?: boolean | null;
}

/** Checks what a fetch function returned, and wraps a bare array. */
export function readReply<Item, Details extends object>(
  reply: readonly Item[] | ({ readonly items: readonly Item[] } & Details),
): { readonly items: readonly Item[] } & Partial<Details> {
  const result = (Array.isArray(reply) ? { items: reply } : reply) as { items: Item[] } & Partial<Details> & PageInfo;
  expect(Array.isArray(result?.items), "The fetch function's items", 'an array', result?.items);
  expectInteger("The fetch function's total", result.total ?? 0, 0);
  return result;
}
