import type { Row } from '../../contract/binder.js';

export type RowState = Row['state'];

/**
 * Copies a binder's `row` for one render. Frameworks notice new objects, not live getters, so each new index needs a
 * new copy.
 */
export function rowSnapshot(binding: Row, observe?: (state: RowState) => RowState): Row {
  const { untrackedIndex, key, environment, selected, previous, payload, resumed, dispatch } = binding;
  return {
    index: untrackedIndex!,
    key,
    environment,
    selected,
    previous,
    payload,
    resumed,
    dispatch,
    get signal(): AbortSignal {
      return binding.signal;
    },
    get state(): RowState {
      return observe ? observe(binding.state) : binding.state;
    },
  };
}
