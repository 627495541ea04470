import type { Row } from '../../contract/binder.js';

export type RowState = Row['state'];

/** A `row` for one render. Frameworks notice new values and not live getters, so a new index makes a new snapshot. */
export function rowSnapshot(binding: Row, observe?: (state: RowState) => RowState): Row {
  const { index, key, environment, selected, previous, dispatch } = binding;
  return {
    index,
    key,
    environment,
    selected,
    previous,
    dispatch,
    get signal(): AbortSignal {
      return binding.signal;
    },
    get state(): RowState {
      return observe ? observe(binding.state) : binding.state;
    },
  };
}
