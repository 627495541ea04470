import { idOf } from '../id-of.js';
import type { LoadRequest, Page, Side } from '../types.js';

export type CountedPage<Item> = Page<Item, number> & { readonly total?: number | null };

type Load<Item> = (request: LoadRequest<number>) => Promise<CountedPage<Item>>;

/**
 * Page boundaries shift when the server adds or removes items, so the next page may repeat or skip some. The pager
 * drops repeats. This wrapper recovers skipped items: when a changed total shows that some may have moved into the
 * neighbouring page, it fetches that page again.
 */
export function recoverSkippedItems<Item>(load: Load<Item>): Load<Item> {
  const edgePages: Partial<Record<Side, CountedPage<Item>>> = {};

  async function recover(
    request: LoadRequest<number>,
    page: CountedPage<Item>,
    side: Side,
  ): Promise<CountedPage<Item>> {
    const forward = side === 'append';
    const neighbour = edgePages[side];
    const key = forward ? page.prevKey : page.nextKey;
    if (!neighbour || key == null || (forward ? neighbour.nextKey : neighbour.prevKey) !== request.key) return page;
    const growth = (page.total ?? NaN) - (neighbour.total ?? NaN);
    const known = new Set(neighbour.items.map(idOf));
    if (!(forward ? growth < 0 : growth > 0) || known.has(undefined)) return page;

    const { items } = await load({ ...request, type: forward ? 'prepend' : 'append', key });
    const isKnown = items.map((item) => known.has(idOf(item)));
    // Without an item in common, it is unknown whether these items come before or after the loaded ones.
    if (!isKnown.includes(true)) return page;
    return {
      ...page,
      items: forward
        ? [...items.slice(isKnown.lastIndexOf(true) + 1), ...page.items]
        : [...page.items, ...items.slice(0, isKnown.indexOf(true))],
    };
  }

  return async (request) => {
    const { type, signal } = request;
    let page = await load(request);
    if (type !== 'refresh') page = await recover(request, page, type);
    if (!signal.aborted && type !== 'prepend') edgePages.append = page;
    if (!signal.aborted && type !== 'append') edgePages.prepend = page;
    return page;
  };
}
