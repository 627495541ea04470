import type { IndexedItems, PagerLink } from '../../contract/indexed-items.js';
import type { CombinedLoadStates, LoadStates, LoadType, Pager } from '../../paging/index.js';
import type { SideState, StatusPlan } from './load-status.js';

/**
 * A snapshot of a pager. A pager changes before it notifies its subscribers, and a pass in between must see consistent
 * items.
 */
export interface PagerView<Item> extends Omit<IndexedItems<Item>, 'positionOf'>, PagerLink<Item> {
  readonly loadedRange: { readonly start: number; readonly end: number };
  readonly states: CombinedLoadStates;
}

/** The load types by priority, for when several states compete for the same box. */
export const LOAD_TYPES = ['refresh', 'append', 'prepend'] as const;

const STATE_FIELDS = ['status', 'done', 'error'] as const;

export function viewOf<Item>(pager: Pager<Item>): PagerView<Item> {
  const { length, loadedRange, loadStates: states } = pager;
  const { refresh, prepend, append } = states;
  const loaded = pager.snapshot();
  return {
    ...pager.linkToList(),
    length,
    loadedRange,
    states,
    peek: (index) => loaded[index - loadedRange.start],
    pending: !length && !(refresh.status === 'idle' && prepend.done && append.done),
    stalled: pager.suspended || LOAD_TYPES.some((type) => states[type].status === 'error'),
    continuesBefore: !prepend.done && !loadedRange.start,
    continuesAfter: !append.done && loadedRange.end === length,
  };
}

/** Compares the combined states and, where there is a mediator, those of source and mediator alone. */
export function areSameStates(a: CombinedLoadStates, b: CombinedLoadStates): boolean {
  const agree = (first: LoadStates, second: LoadStates): boolean =>
    LOAD_TYPES.every((type) => STATE_FIELDS.every((field) => first[type][field] === second[type][field]));
  return agree(a, b) && (!a.mediator || !b.mediator || (agree(a.source, b.source) && agree(a.mediator, b.mediator)));
}

/** Decides which box shows each of a pager's load states. */
export function planFor({ length, loadedRange, states }: PagerView<unknown>): StatusPlan {
  const find = (status: string, types: readonly LoadType[]): SideState | undefined => {
    const side = types.find((type) => states[type].status === status);
    return side && { ...states[side], side };
  };
  const loading = LOAD_TYPES.filter((type) => states[type].status === 'loading');
  if (!length) return { whole: find('error', LOAD_TYPES) ?? find('loading', LOAD_TYPES), loading };

  // A side with placeholders gets no load-state row: they already show that it is loading, and the row would be far out
  // of view.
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
    loading,
    reservesEnd: inSight.append && !states.append.done,
  };
}
