import { expectFunction } from '../../contract/expect.js';
import type { LoadType, PagingSource } from '../types.js';
import { readReply, type Fetch } from './reply.js';

/** The links in a reply. One that is null, missing or the empty string ends that side. */
interface Links<Cursor> {
  readonly next?: Cursor | null;
  readonly prev?: Cursor | null;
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
      const { items, next, prev } = readReply(await fetch({ cursor, size, type, signal }));
      // Many APIs mark the last page by handing back the cursor that they were given.
      const toKey = (link: Cursor | null | undefined, isLoadDirection: boolean): Cursor | null | undefined =>
        link === '' || (isLoadDirection && link === cursor) ? null : link;
      return { items, prevKey: toKey(prev, type === 'prepend'), nextKey: toKey(next, type !== 'prepend') };
    },
  };
}
