import { expectFunction } from '../../contract/expect.js';
import type { LoadRequest, PagingSource } from '../types.js';
import { mendShifts, type CountedPage } from './mend-shifts.js';
import { readReply, type Extent, type Fetch } from './reply.js';

/** A source for an API that takes an offset and a limit. Its keys, `initialKey` included, are offsets. */
export function offsetSource<Item>(
  fetch: Fetch<{ readonly offset: number; readonly limit: number }, Item, Extent>,
): PagingSource<Item, number> {
  expectFunction('The argument of offsetSource()', fetch);

  async function load(request: LoadRequest<number>): Promise<CountedPage<Item>> {
    const { type, key = 0, size, signal } = request;
    const read = async (offset: number, limit: number): Promise<Extent & { items: readonly Item[] }> =>
      readReply(await fetch({ offset, limit, signal }));
    // A key is the boundary between two pages, so a prepend ends at it.
    const offset = type === 'prepend' ? Math.max(0, key - size) : key;
    const limit = type === 'prepend' ? key - offset : size;
    const reply = await read(offset, limit);
    const { total, hasMore } = reply;
    let { items } = reply;

    if (type === 'refresh' && offset > 0 && !items.length && !hasMore) {
      // The data has shrunk from under the user.
      return load({ ...request, key: total != null && total <= offset ? Math.max(0, total - size) : 0 });
    }
    if (type === 'prepend') {
      // A server that caps the limit would leave a gap between this page and the next.
      for (let part = items; part.length && items.length < limit && !signal.aborted; items = [...items, ...part]) {
        part = (await read(offset + items.length, limit - items.length)).items;
      }
      items = items.slice(0, limit);
    }

    const end = offset + (items.length || limit);
    const counted = total != null && total >= end;
    const more = hasMore ?? (items.length > 0 && (!counted || end < total));
    return {
      items,
      total,
      prevKey: offset || null,
      nextKey: more ? end : null,
      itemsBefore: offset,
      itemsAfter: counted ? total - end : null,
    };
  }

  return {
    load: mendShifts(load),
    jumps: true,
    refreshKey: ({ anchorPage, anchorOffset, config }) =>
      anchorPage && Math.max(0, (anchorPage.prevKey ?? 0) + anchorOffset - Math.floor(config.initialLoadSize / 2)),
  };
}
