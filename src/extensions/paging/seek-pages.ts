import type { Search } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { missingSides } from './missing-sides.js';
import type { PagerView } from './pager-view.js';
import type { Pages } from './pages.js';

/**
 * Loads what a restoration lacks. The list is as near to the saved place as it can get, so the pages up to there load
 * as they would for a user. Only an item that is no longer there has to be looked for in the pages around it.
 */
export function seekPages<Item>(
  list: ListContext<Item>,
  search: Search,
  { loadedRange: { start, end }, states }: PagerView<Item>,
  pages: Pages,
): 'loading' | 'failed' | undefined {
  const { state, index, isPlaced } = search;
  if (!state || isPlaced) return undefined;
  const position = state.position ?? pages.positionOf(state.index);
  const beyond = { prepend: position - pages.positionOf(start), append: pages.positionOf(end) - position };
  const outlooks = missingSides(list, search, beyond).map((side) => pages.outlook(side));
  // Asking for both ends keeps `maxSize` from dropping the pages that were searched, only to load them again.
  if (outlooks.includes('open') && index < 0 && beyond.prepend >= 0 && beyond.append >= 0)
    pages.keep({ first: start - 1, last: end });
  if (outlooks.includes('open') || (index < 0 && states.refresh.status === 'loading')) return 'loading';
  return outlooks.includes('failed') ? 'failed' : undefined;
}
