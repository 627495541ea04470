import { idOf } from '../../contract/indexed-items.js';
import { disturbanceBy } from '../editing/disturbance.js';
import { joinPage } from '../loading/join.js';
import { KEY_FIELD } from '../page.js';
import type { LoadRequest, Page, Side } from '../types.js';

type Load<Item> = (request: LoadRequest<number>) => Promise<Page<Item, number>>;

/**
 * A pager recovers skipped items by itself, from all that it has loaded. This wrapper serves other callers, such as an
 * app's own mediator, from the latest page on each side.
 */
export function recoverSkippedItems<Item>(load: Load<Item>): Load<Item> {
  const edgePages: Partial<Record<Side, Page<Item, number>>> = {};

  async function loadBeside(side: Side, request: LoadRequest<number>): Promise<Page<Item, number>> {
    const neighbour = edgePages[side];
    if (!neighbour || neighbour[KEY_FIELD[side]] !== request.key) return load(request);
    const { page } = await joinPage<Item, number>(
      {
        side,
        next: { query: request },
        total: neighbour.total,
        isNumbered: true,
        reachesFarEnd: false,
        leads: () => [],
        keys: () => new Set(neighbour.items.map(idOf)),
      },
      {
        load: (query) => load({ ...request, ...query }),
        pageSize: request.size,
        keyOf: idOf,
        disturbance: () => disturbanceBy([]),
      },
    );
    return page;
  }

  return async (request) => {
    const { type, signal, recoversSkipped } = request;
    if (recoversSkipped) return load(request);
    const page = await (type === 'refresh' ? load(request) : loadBeside(type, request));
    if (!signal.aborted && type !== 'prepend') edgePages.append = page;
    if (!signal.aborted && type !== 'append') edgePages.prepend = page;
    return page;
  };
}
