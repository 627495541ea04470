import type { Pager } from '../../paging/index.js';
import type { PagerView } from './pager-view.js';
import type { Pages } from './pages.js';

/** The `Pages` of one snapshot. `shift` is the sum of every `shiftBetween()` so far. */
export function pagesIn<Item>(pager: Pager<Item>, view: PagerView<Item>, shift: number, keep: Pages['keep']): Pages {
  return {
    pager,
    keep,
    positionOf: (index) => view.positionOf(index) + shift,
    outlook(side) {
      // What a mediator has stored can still be read after its own load has failed, as it does offline.
      const { refresh, [side]: state } = view.states.source[side].done ? view.states : view.states.source;
      if (state.done) return 'ended';
      return state.status === 'error' || refresh.status === 'error' || pager.suspended ? 'failed' : 'open';
    },
  };
}

/**
 * What to add to the positions in `next`, so that its items keep those that they have in `previous`. A reload may count
 * from another item, and the server may have added items before them.
 */
export function shiftBetween<Item>(
  previous: PagerView<Item>,
  next: PagerView<Item>,
  keyOf: (item: Item) => unknown,
): number {
  if (previous.generation === next.generation) return 0;
  const positions = new Map<unknown, number>();
  for (let index = next.loadedRange.start; index < next.loadedRange.end; index++) {
    const item = next.peek(index);
    if (item != null) positions.set(keyOf(item), next.positionOf(index));
  }
  // One item may have moved, so the shift is that of most items.
  const shifts: number[] = [];
  for (let index = previous.loadedRange.start; index < previous.loadedRange.end; index++) {
    const item = previous.peek(index);
    const position = item == null ? undefined : positions.get(keyOf(item));
    if (position !== undefined) shifts.push(previous.positionOf(index) - position);
  }
  return shifts.sort((a, b) => a - b)[shifts.length >> 1] ?? 0;
}
