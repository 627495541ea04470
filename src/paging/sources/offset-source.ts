import { expectFunction } from '../../contract/expect.js';
import type { LoadRequest, Page, PagingSource } from '../types.js';
import { readOrEnd } from './past-the-end.js';
import { recoverSkippedItems } from './recover-skipped-items.js';
import { fetchReply, type Fetch, type PageInfo, type Reply } from './reply.js';

/** Makes a source for an API that takes an offset and a limit. Its keys, `initialKey` included, are offsets. */
export function offsetSource<Item>(
  fetch: Fetch<
    {
      /** The index of the first item that is wanted, counted from 0. */
      readonly offset: number;
      /** How many items are wanted. */
      readonly limit: number;
    },
    Item,
    PageInfo
  >,
): PagingSource<Item, number> {
  expectFunction('The argument of offsetSource()', fetch);

  async function load(request: LoadRequest<number>): Promise<Page<Item, number>> {
    const { type, key = 0, size, signal } = request;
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
    // A key is the boundary between two pages, so a prepend ends at it.
    const offset = type === 'prepend' ? Math.max(0, key - size) : key;
    const limit = type === 'prepend' ? key - offset : size;
    const reply = await read(offset, limit);
    const { total, hasMore } = reply;
    let { items } = reply;

    if (type === 'refresh' && offset > 0 && !items.length && !hasMore) {
      // The data has shrunk and now ends before this page, so the last page is loaded, or the first if that is unknown.
      return load({ ...request, key: total != null && total <= offset ? Math.max(0, total - size) : 0 });
    }
    if (type === 'prepend') {
      // A server that caps the limit would leave a gap before the loaded items, so the rest is fetched too.
      for (let part = items; part.length && items.length < limit && !signal.aborted; items = [...items, ...part]) {
        part = (await read(offset + items.length, limit - items.length)).items;
      }
      items = items.slice(0, limit);
    }

    const end = offset + (items.length || limit);
    const isTotalUsable = total != null && total >= end;
    const more = hasMore ?? (items.length > 0 && (!isTotalUsable || end < total));
    return {
      items,
      total,
      prevKey: offset || null,
      nextKey: more ? end : null,
      itemsBefore: offset,
      itemsAfter: isTotalUsable ? total - end : null,
    };
  }

  return {
    load: recoverSkippedItems(load),
    jumps: true,
    refreshKey: ({ anchorPage, anchorOffset, config }) =>
      anchorPage && Math.max(0, (anchorPage.prevKey ?? 0) + anchorOffset - Math.floor(config.initialLoadSize / 2)),
  };
}
