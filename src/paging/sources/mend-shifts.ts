import { idOf } from '../id-of.js';
import type { LoadRequest, Page, Side } from '../types.js';

export type CountedPage<Item> = Page<Item, number> & { readonly total?: number | null };

type Load<Item> = (request: LoadRequest<number>) => Promise<CountedPage<Item>>;

/**
 * Numbered pages slide when items are added or removed. The pager drops what that repeats; this recovers what it skips.
 * When the total shows that items may have slid into the page before, that page is fetched again to look for them.
 */
export function mendShifts<Item>(load: Load<Item>): Load<Item> {
  const latest: Partial<Record<Side, CountedPage<Item>>> = {};

  async function mend(request: LoadRequest<number>, page: CountedPage<Item>, side: Side): Promise<CountedPage<Item>> {
    const forward = side === 'append';
    const neighbour = latest[side];
    const key = forward ? page.prevKey : page.nextKey;
    if (!neighbour || key == null || (forward ? neighbour.nextKey : neighbour.prevKey) !== request.key) return page;
    const growth = (page.total ?? NaN) - (neighbour.total ?? NaN);
    const known = new Set(neighbour.items.map(idOf));
    if (!(forward ? growth < 0 : growth > 0) || known.has(undefined)) return page;

    const { items } = await load({ ...request, type: forward ? 'prepend' : 'append', key });
    const isKnown = items.map((item) => known.has(idOf(item)));
    // With no landmark there is no telling on which side of the neighbour these items belong.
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
    if (type !== 'refresh') page = await mend(request, page, type);
    if (!signal.aborted && type !== 'prepend') latest.append = page;
    if (!signal.aborted && type !== 'append') latest.prepend = page;
    return page;
  };
}
