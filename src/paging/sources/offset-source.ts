import { expectFunction } from '../../contract/expect.js';
import type { LoadRequest, Page, PagingSource } from '../types.js';
import { readOrEnd } from './past-the-end.js';
import { fetchReply, type Fetch, type PageInfo, type Reply } from './reply.js';

/** How many loaded items a request asks for again. One alone could be an item that somebody has moved there. */
const OVERLAP = 2;

/** Makes a source for an API that takes an offset and a limit. Its keys, `initialKey` included, are offsets. */
export function offsetSource<Item>(
  fetch: Fetch<
    {
      /** The index of the first item that is wanted, counted from 0. It need not be a multiple of `limit`. */
      readonly offset: number;
      /** How many items are wanted, including two loaded ones that show that none was skipped. */
      readonly limit: number;
    },
    Item,
    PageInfo
  >,
): PagingSource<Item, number> {
  expectFunction('The argument of offsetSource()', fetch);
  let longestReply = 0;

  async function load(request: LoadRequest<number>): Promise<Page<Item, number>> {
    const { type, size, signal, overlap, shift = 0 } = request;
    // A shifted key stays above 0, so that a prepend still has an item to ask for.
    const key = shift ? Math.max(1, request.key! + shift) : (request.key ?? 0);
    const ask = (offset: number, limit: number): Promise<Reply<Item>> =>
      fetchReply(fetch, { offset, limit, signal }, ['total', 'hasMore']);
    const read = (offset: number, limit: number): Promise<Reply<Item>> =>
      offset === 0
        ? ask(0, limit)
        : readOrEnd({
            wanted: () => ask(offset, limit),
            first: () => ask(0, 1),
            previous: () => ask(offset - 1, 1),
            isCounted: ({ total }) => (total === undefined ? undefined : offset < total),
          });
    const isPrepend = type === 'prepend';
    const extra = overlap ? Math.min(OVERLAP, isPrepend ? Infinity : key) : 0;
    // An API may refuse a higher limit than any that it has seen, in which case the overlap is part of the page.
    const length = overlap ? Math.min(size + extra, Math.max(overlap.maxSize, 2 * OVERLAP)) : size;
    // A key is the boundary between two pages, so a prepend ends at it.
    let offset = isPrepend ? Math.max(0, key + extra - length) : key - extra;
    let limit = isPrepend ? key + extra - offset : length;
    let reply = await read(offset, limit);

    const received = reply.items.length;
    longestReply = Math.max(longestReply, received);
    const isLast = reply.hasMore === false || reply.total === offset + received;
    if (extra && received <= extra && !isLast) {
      // The list ends here, unless the server has capped or filtered the reply.
      const plain = await load({ ...request, overlap: undefined });
      if (plain.items.length || isPrepend || longestReply < extra) return plain;
      return { ...plain, items: reply.items, overlaps: true };
    }
    if (isPrepend && received && received < limit && !isLast) {
      // A server that caps the limit has left out the items next to the loaded ones, so less is asked for.
      const nearer = await read(offset + limit - received, received);
      if (nearer.items.length) [reply, offset, limit] = [nearer, offset + limit - received, received];
    }
    const { total, hasMore } = reply;
    const items = isPrepend ? reply.items.slice(0, limit) : reply.items;

    if (type === 'refresh' && offset > 0 && !items.length && !hasMore) {
      // The data has shrunk and now ends before this page, so the last page is loaded, or the first if that is unknown.
      return load({ ...request, key: total != null && total <= offset ? Math.max(0, total - size) : 0 });
    }

    const start = isPrepend ? offset : key;
    const itemsEnd = offset + (items.length || limit);
    const end = isPrepend ? Math.min(key, itemsEnd) : itemsEnd;
    const isTotalUsable = total != null && total >= end;
    const more = end < itemsEnd || (hasMore ?? (items.length > 0 && (!isTotalUsable || end < total)));
    return {
      items,
      total,
      prevKey: start || null,
      nextKey: more ? end : null,
      itemsBefore: start,
      itemsAfter: isTotalUsable ? total - end : null,
      overlaps: extra > 0,
      isShiftable: true,
    };
  }

  return {
    load,
    matchesByContent: true,
    jumps: true,
    refreshKey: ({ anchorPage, anchorOffset, config }) =>
      anchorPage && Math.max(0, (anchorPage.prevKey ?? 0) + anchorOffset - Math.floor(config.initialLoadSize / 2)),
  };
}
