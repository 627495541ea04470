import type { ListContext, ListRow } from '../../contract/list-context.js';

/** The rows are let go this many ms after the focus has moved, when a screen reader has dealt with that. */
const RELEASE_DELAY = 1000;

/**
 * The rows that were rendered when the focused node opened. Orca would take the removal of one for that of the node,
 * and then say nothing of the first child, so they stay until the focus has moved on.
 */
export class HeldRows<Item> {
  #rows = new Set<ListRow<Item>>();

  constructor(private readonly list: ListContext<Item>) {
    const release = (): void => {
      const rows = this.#rows;
      if (rows.size) setTimeout(() => rows.clear(), RELEASE_DELAY);
    };
    list.host.addEventListener('focusout', release, { signal: list.signal });
  }

  hold(): void {
    const { rows, viewport } = this.list;
    // Rows that are held from an earlier time lie far away, and would pile up.
    this.#rows = new Set(rows.filter(({ start }) => start < viewport.end + 2 * viewport.size));
  }

  has(row: ListRow<Item>): boolean {
    return this.#rows.has(row);
  }
}
