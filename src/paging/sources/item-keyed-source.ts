import { expect, expectFunction } from '../../contract/expect.js';
import { idOf } from '../../contract/indexed-items.js';
import type { LoadRequest, Page, PagingSource } from '../types.js';
import { fetchReply, type PageInfo, type Fetch } from './reply.js';

/** The options of `itemKeyedSource()`. */
interface ItemKeyedOptions<Item, Key> {
  /** Returns the value that the API pages by. The default is the item's `id`. */
  readonly keyOf?: (item: Item) => Key;
  /**
   * Set it if `fetch` understands `before`. A refresh can then keep the user's place.
   * @default false
   */
  readonly backward?: boolean;
}

/**
 * Makes a source for an API that returns the items after a given one, or before it, always in list order. The pager
 * shows no placeholders, and cannot jump.
 */
export function itemKeyedSource<Item, Key = Item extends { id: infer Id } ? Id : unknown>(
  fetch: Fetch<
    {
      /** The key of the item that the page should follow. A request with neither key is for the first page. */
      readonly after?: Key;
      /** The key of the item that the page should precede. It is sent only with `backward`. */
      readonly before?: Key;
      /** How many items are wanted. */
      readonly size: number;
    },
    Item,
    Pick<PageInfo, 'hasMore'>
  >,
  { keyOf = idOf as (item: Item) => Key, backward }: ItemKeyedOptions<Item, Key> = {},
): PagingSource<Item, Key> {
  expectFunction('The argument of itemKeyedSource()', fetch);

  async function load(request: LoadRequest<Key>): Promise<Page<Item, Key>> {
    const { type, key, size, signal } = request;
    const prepending = type === 'prepend';
    const { items, hasMore } = await fetchReply(fetch, { [prepending ? 'before' : 'after']: key, size, signal }, [
      'hasMore',
    ]);
    if (!items.length)
      return type === 'refresh' && backward && key !== undefined ? load({ ...request, key: undefined }) : { items };

    const keyAt = (index: number, isLoadDirection: boolean): Key | null => {
      const itemKey = keyOf(items[index]);
      expect(itemKey != null, "An item's key (its id, or the result of keyOf)", 'present', itemKey);
      // An API that includes the item it was given ends with a page of that item alone.
      return isLoadDirection && (hasMore === false || itemKey === key) ? null : itemKey;
    };
    return { items, prevKey: backward ? keyAt(0, prepending) : null, nextKey: keyAt(items.length - 1, !prepending) };
  }

  if (!backward) return { load, stableKeys: true };
  return {
    load,
    stableKeys: true,
    refreshKey({ pages, anchorPage, anchorOffset, config }) {
      if (!anchorPage) return undefined;
      const items = pages.flatMap((page) => page.items);
      const anchor = Math.min(items.indexOf(anchorPage.items[0]) + anchorOffset, items.length - 1);
      const index = anchor - Math.ceil(config.initialLoadSize / 2);
      return !items.length || (index < 0 && pages[0].prevKey == null) ? undefined : keyOf(items[Math.max(0, index)]);
    },
  };
}
