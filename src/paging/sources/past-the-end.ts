import { ifFound, isNotFound } from '../page.js';
import type { Reply } from './reply.js';

interface Reads<Item> {
  /** Reads the page that is wanted, which is not the first. */
  wanted(): Promise<Reply<Item>>;
  first(): Promise<Reply<Item>>;
  /** Reads the page that ends where the wanted one begins. */
  previous(): Promise<Reply<Item>>;
  /** Whether the counts in the first page's reply include the wanted page. Undefined if it has none. */
  isCounted(first: Reply<Item>): boolean | undefined;
}

/**
 * Many APIs answer 404 or 416 past their last page, where a page may come to lie when the data shrinks. That is taken
 * for an empty page, unless the rest of the API fails too or says that the page exists.
 */
export async function readOrEnd<Item>(reads: Reads<Item>): Promise<Reply<Item>> {
  try {
    return await reads.wanted();
  } catch (error) {
    if (!isNotFound(error)) throw error;
    const first = await reads.first();
    const exists = reads.isCounted(first) ?? (first.hasMore && (await ifFound(reads.previous()))?.hasMore);
    // The list may have grown since the page was asked for.
    if (exists) return reads.wanted();
    return { items: [], total: first.total, totalPages: first.totalPages, hasMore: false };
  }
}
