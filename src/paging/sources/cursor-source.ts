import { expectFunction } from '../../contract/expect.js';
import type { LoadType, PagingSource } from '../types.js';
import { fetchReply, type Fetch } from './reply.js';

/** The `next` and `prev` of a reply, as listed under `cursorSource()`. */
interface Links<Cursor> {
  /**
   * The cursor of the next page. Null, missing, `false`, `''` or the cursor that was just used means that there is
   * none. `true`, `NaN`, a function or a promise is an error.
   */
  readonly next?: Cursor | null | false;
  /** The cursor of the previous page, with the same rules. Without it, a refresh starts again from the top. */
  readonly prev?: Cursor | null | false;
}

/**
 * Makes a source for an API whose replies have a cursor for the next page, and perhaps for the previous one. The pager
 * shows no placeholders, and cannot jump.
 */
export function cursorSource<Item, Cursor = string>(
  fetch: Fetch<
    {
      /** The `next` or `prev` of an earlier reply, or the pager's `initialKey`. It is `undefined` for the start. */
      readonly cursor: Cursor | undefined;
      /** How many items are wanted. */
      readonly size: number;
      /** Which kind of load this is. For a `prepend`, the cursor is a `prev`. */
      readonly type: LoadType;
    },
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
