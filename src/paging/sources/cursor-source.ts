import { expectFunction } from '../../contract/expect.js';
import type { LoadType, PagingSource } from '../types.js';
import { fetchReply, type Fetch } from './reply.js';

/** The links in a reply. One that is null, missing, false or the empty string ends that side. */
interface Links<Cursor> {
  readonly next?: Cursor | null | false;
  readonly prev?: Cursor | null | false;
}

/** A source for an API whose replies link to the next page, and perhaps to the previous one. */
export function cursorSource<Item, Cursor = string>(
  fetch: Fetch<
    { readonly cursor: Cursor | undefined; readonly size: number; readonly type: LoadType },
    Item,
    Links<Cursor>
  >,
): PagingSource<Item, Cursor> {
  expectFunction('The argument of cursorSource()', fetch);
  return {
    async load({ type, key: cursor, size, signal }) {
      const { items, next, prev } = await fetchReply(fetch, { cursor, size, type, signal }, ['next', 'prev']);
      // Many APIs mark the last page by handing back the cursor that they were given.
      const toKey = (link: unknown, isLoadDirection: boolean): Cursor | null =>
        link === undefined || (isLoadDirection && link === cursor) ? null : (link as Cursor);
      return { items, prevKey: toKey(prev, type === 'prepend'), nextKey: toKey(next, type !== 'prepend') };
    },
  };
}
