import { expectFunction, expectInteger } from '../../contract/expect.js';
import type { LoadRequest, PagingSource } from '../types.js';
import { mendShifts, type CountedPage } from './mend-shifts.js';
import { readReply, type Extent, type Fetch } from './reply.js';

/**
 * A source for an API that takes a page number. Its keys, `initialKey` included, are page numbers, which count from
 * `firstPage`. Every request is for `pageSize` items, since any other size would renumber the pages.
 */
export function pageNumberSource<Item>(
  fetch: Fetch<
    { readonly page: number; readonly size: number },
    Item,
    Extent & { readonly totalPages?: number | null }
  >,
  { firstPage = 1 }: { readonly firstPage?: number } = {},
): PagingSource<Item, number> {
  expectFunction('The argument of pageNumberSource()', fetch);
  expectInteger('firstPage', firstPage, 0);
  /** The length of a full page, as far as the replies show. Servers cap or ignore the size that they are asked for. */
  let stride = 0;
  /** Pages have come in different lengths, so reaching the total by arithmetic does not prove the end. */
  let uneven = false;

  async function load(request: LoadRequest<number>): Promise<CountedPage<Item>> {
    const { type, key: page = firstPage, pageSize: size, signal } = request;
    const { items, total, totalPages, hasMore } = readReply(await fetch({ page, size, signal }));
    const index = page - firstPage;

    const isShortLastPage = !stride && index * size + items.length === total;
    uneven ||= stride > 0 && items.length !== stride && index * stride + items.length !== total;
    if (items.length) stride = Math.max(stride, isShortLastPage && index ? size : items.length);
    const itemsBefore = index * (stride || size);
    const end = itemsBefore + (items.length || Math.max(stride, size));
    const counted = total != null && total >= end;
    const moreByCount = (counted && end < total) || (items.length > 0 && (uneven || !counted));
    const more = hasMore ?? (totalPages != null ? index + 1 < totalPages : moreByCount);

    if (type === 'refresh' && index > 0 && !items.length && !more) {
      // The data has shrunk from under the user.
      const pageCount = totalPages ?? Math.ceil((total ?? 0) / (stride || size));
      return load({ ...request, key: firstPage + (pageCount <= index ? Math.max(0, pageCount - 1) : 0) });
    }
    return {
      items,
      total,
      prevKey: index > 0 ? page - 1 : null,
      nextKey: more ? page + 1 : null,
      itemsBefore,
      itemsAfter: counted ? total - end : null,
    };
  }

  return {
    load: mendShifts(load),
    jumps: true,
    refreshKey({ anchorPage, anchorOffset, config }) {
      if (!anchorPage) return firstPage;
      const page = (anchorPage.prevKey ?? firstPage - 1) + 1;
      return Math.max(firstPage, page + Math.floor(anchorOffset / (stride || config.pageSize)));
    },
  };
}
