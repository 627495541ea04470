import { expectFunction } from '../../contract/expect.js';
import type { LoadRequest, PagingSource } from '../types.js';
import { recoverSkippedItems, type CountedPage } from './recover-skipped-items.js';
import { readReply, type PageInfo, type Fetch } from './reply.js';

/** A source for an API that takes an offset and a limit. Its keys, `initialKey` included, are offsets. */
export function offsetSource<Item>(
  fetch: Fetch<{ readonly offset: number; readonly limit: number }, Item, PageInfo>,
): PagingSource<Item, number> {
  expectFunction('The argument of offsetSource()', fetch);

  async function load(request: LoadRequest<number>): Promise<CountedPage<Item>> {
    const { type, key = 0, size, signal } = request;
    const read = async (offset: number, limit: number): Promise<PageInfo & { items: readonly Item[] }> =>
      readReply(await fetch({ offset, limit, signal }));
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
