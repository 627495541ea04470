import { expectFunction, expectInteger } from '../../contract/expect.js';
import type { LoadRequest, Page, PagingSource } from '../types.js';
import { Bridges } from './bridges.js';
import { readOrEnd } from './past-the-end.js';
import { fetchReply, type Fetch, type PageInfo, type Reply } from './reply.js';

/** Makes a source for an API that takes a page number. Its keys, `initialKey` included, are page numbers. */
export function pageNumberSource<Item>(
  fetch: Fetch<
    {
      /** The number of the page, counted from `firstPage`. */
      readonly page: number;
      /**
       * How many items a page has. It is the pager's `pageSize`, except in the requests that check that no item was
       * skipped between two pages. An API may ignore it.
       */
      readonly size: number;
    },
    Item,
    PageInfo & {
      /**
       * How many pages there are, as a number or a numeric string. A negative number is ignored, and so is 0 if the
       * reply has items.
       */
      readonly totalPages?: number | null;
    }
  >,
  {
    firstPage = 1,
  }: {
    /**
     * The number of the first page.
     * @default 1
     */
    readonly firstPage?: number;
  } = {},
): PagingSource<Item, number> {
  expectFunction('The argument of pageNumberSource()', fetch);
  expectInteger('firstPage', firstPage, 0);
  /** The length of a full page, as far as the replies show. Servers cap or ignore the size that they are asked for. */
  let fullPageLength = 0;
  /** Whether page lengths have varied. Offsets are then estimates, so reaching the total does not prove the end. */
  let hasUnevenPages = false;
  const bridges = new Bridges<Item>((index, size, signal) =>
    fetchReply(fetch, { page: firstPage + index, size, signal }, []),
  );

  function read(page: number, size: number, signal: AbortSignal): Promise<Reply<Item>> {
    const ask = (page: number): Promise<Reply<Item>> =>
      fetchReply(fetch, { page, size, signal }, ['total', 'totalPages', 'hasMore']);
    const index = page - firstPage;
    if (index <= 0) return ask(page);
    return readOrEnd({
      wanted: () => ask(page),
      first: () => ask(firstPage),
      previous: () => ask(page - 1),
      isCounted: ({ items, total, totalPages }) =>
        totalPages !== undefined ? index < totalPages : total === undefined ? undefined : index * items.length < total,
    });
  }

  async function load(request: LoadRequest<number>): Promise<Page<Item, number>> {
    const { type, key = firstPage, pageSize: size, signal, shift = 0 } = request;
    const page = shift ? Math.max(firstPage, key + Math.round(shift / (fullPageLength || size))) : key;
    const { items, total, totalPages, hasMore } = await read(page, size, signal);
    const index = page - firstPage;

    const isShortLastPage = !fullPageLength && index * size + items.length === total;
    hasUnevenPages ||=
      fullPageLength > 0 && items.length !== fullPageLength && index * fullPageLength + items.length !== total;
    if (items.length) fullPageLength = Math.max(fullPageLength, isShortLastPage && index ? size : items.length);
    const itemsBefore = index * (fullPageLength || size);
    const end = itemsBefore + (items.length || Math.max(fullPageLength, size));
    const isTotalUsable = total != null && total >= end;
    const moreByCount = (isTotalUsable && end < total) || (items.length > 0 && (hasUnevenPages || !isTotalUsable));
    const more = hasMore ?? (totalPages != null ? index + 1 < totalPages : moreByCount);

    if (type === 'refresh' && index > 0 && !items.length && !more) {
      // The data has shrunk and now ends before this page, so the last page is loaded, or the first if that is unknown.
      const pageCount = totalPages ?? Math.ceil((total ?? 0) / (fullPageLength || size));
      return load({ ...request, key: firstPage + (pageCount <= index ? Math.max(0, pageCount - 1) : 0) });
    }
    return {
      ...(await bridges.extend({ items, index, length: fullPageLength || size }, request)),
      total,
      prevKey: index > 0 ? page - 1 : null,
      nextKey: more ? page + 1 : null,
      itemsBefore,
      itemsAfter: isTotalUsable ? total - end : null,
      isShiftable: true,
    };
  }

  return {
    load,
    matchesByContent: true,
    jumps: true,
    refreshKey({ anchorPage, anchorOffset, config }) {
      if (!anchorPage) return firstPage;
      const page = (anchorPage.prevKey ?? firstPage - 1) + 1;
      return Math.max(firstPage, page + Math.floor(anchorOffset / (fullPageLength || config.pageSize)));
    },
  };
}
