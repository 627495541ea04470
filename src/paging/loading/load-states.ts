import type { CombinedLoadStates, LoadState, LoadStates } from '../types.js';
import { byLoadType, combineStates, DONE, IDLE } from '../listing.js';

/** Combines the states of source and mediator. An error from either shows, and a side is done when both are. */
export function loadStatesOf(source: LoadStates, mediator?: LoadStates): CombinedLoadStates {
  const combined = byLoadType((type): LoadState => {
    // The source comes first, so that a network error does not flash up while the stored rows are on their way.
    const states = mediator ? [source[type], mediator[type]] : [source[type]];
    return states.find(({ status }) => status !== 'idle') ?? (states.every(({ done }) => done) ? DONE : IDLE);
  });
  return combineStates(combined, { source, mediator });
}
