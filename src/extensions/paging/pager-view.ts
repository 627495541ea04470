import type { IndexedItems } from '../../contract/indexed-items.js';
import type { LoadStates, LoadType, Pager } from '../../paging/index.js';
import type { SideState, StatusPlan } from './load-status.js';

/** A pager at one moment. The pager changes before it tells anyone, and a pass in between must not see half of that. */
export interface PagerView<Item> extends IndexedItems<Item> {
  readonly loadedRange: { readonly start: number; readonly end: number };
  readonly states: LoadStates;
}

/** In the order in which their states claim the one place to show. */
export const LOAD_TYPES = ['refresh', 'append', 'prepend'] as const;

export function viewOf<Item>(pager: Pager<Item>): PagerView<Item> {
  const { length, loadedRange, loadStates: states } = pager;
  const { refresh, prepend, append } = states;
  const loaded = pager.snapshot();
  return {
    length,
    loadedRange,
    states,
    peek: (index) => loaded[index - loadedRange.start],
    pending: !length && !(refresh.status === 'idle' && prepend.done && append.done),
    continuesBefore: !prepend.done && !loadedRange.start,
    continuesAfter: !append.done && loadedRange.end === length,
  };
}

/** Where each of a pager's load states shows. */
export function planFor({ length, loadedRange, states }: PagerView<unknown>): StatusPlan {
  const find = (status: string, types: readonly LoadType[]): SideState | undefined => {
    const side = types.find((type) => states[type].status === status);
    return side && { ...states[side], side };
  };
  if (!length) return { whole: find('error', LOAD_TYPES) ?? find('loading', LOAD_TYPES) };

  // Placeholders already say that a side is loading, and would put its row far out of sight.
  const inSight = { refresh: false, prepend: !loadedRange.start, append: loadedRange.end === length };
  const rowOf = (side: LoadType): SideState | undefined =>
    inSight[side] ? (find('error', [side]) ?? find('loading', [side])) : undefined;
  const unseen = find(
    'error',
    LOAD_TYPES.filter((type) => !inSight[type]),
  );
  return {
    start: rowOf('prepend'),
    end: unseen ?? rowOf('append'),
    pinned: !!unseen,
    open: inSight.append && !states.append.done,
  };
}
