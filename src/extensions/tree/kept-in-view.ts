import type { ListContext, ListRow } from '../../contract/list-context.js';
import { focusedRow, rowsInView } from '../common/live-rows.js';

/**
 * Keeps the focused row on screen while the nodes above it open, which may take as long as their children do to load.
 * That lasts until the focus leaves the row, or the user scrolls it out of view.
 */
export class KeptInView<Item> {
  #row?: ListRow<Item>;
  /** Where the row was in the viewport before the items changed. Absent outside such a pass. */
  #offset?: number;

  constructor(private readonly list: ListContext<Item>) {}

  /** Call it before any node opens, while the row still has its index. */
  keep(row: ListRow<Item>): void {
    this.#row = row;
    void this.list.scrollToIndex(row.index, { align: 'nearest' });
    this.list.host.performUpdate();
  }

  beforeChange(): void {
    const { list } = this;
    const row = this.#row;
    if (row && row === focusedRow(list) && rowsInView(list).includes(row))
      this.#offset = row.start - list.viewport.start;
    else this.#row = undefined;
  }

  afterPass(): void {
    const { list } = this;
    const row = this.#row;
    const offset = this.#offset;
    this.#offset = undefined;
    if (!row || offset === undefined || row.start + row.size <= list.viewport.end) return;
    // Its old place leaves room for its own children, which the end of the viewport would not.
    list.restorePosition({ version: 1, key: row.key as string, index: row.index, offset });
  }
}
