import type { Row } from '../../contract/binder.js';

export type RowState = Row['state'];

export interface RowSnapshot {
  readonly row: Row;
  /** Whether the row's index was read, and has changed since. */
  hasStaleIndex(): boolean;
}

/**
 * Copies a binder's `row` for one render. Frameworks notice new objects, not live getters, so each new index needs a
 * new copy. The index is only copied when it is first read, so that a row which does not show it needs none.
 */
export function rowSnapshot(binding: Row, observe?: (state: RowState) => RowState): RowSnapshot {
  const { key, environment, selected, previous, payload, resumed, dispatch } = binding;
  let index: number | undefined;
  return {
    hasStaleIndex: () => index !== undefined && index !== binding.untrackedIndex,
    row: {
      key,
      environment,
      selected,
      previous,
      payload,
      resumed,
      dispatch,
      get index(): number {
        return (index ??= binding.untrackedIndex!);
      },
      get signal(): AbortSignal {
        return binding.signal;
      },
      get state(): RowState {
        return observe ? observe(binding.state) : binding.state;
      },
    },
  };
}
