import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';

/** Retains the row that overflows furthest while the list is scrolled across, or the browser would undo that scroll. */
export function keepWideRow<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let widest: ListRow<Item> | undefined;

  return {
    name: 'wide row',
    setUp: (context) => void (list = context),
    beforePass(): void {
      const { scroller, horizontal, crossSize } = list.viewport;
      let width = crossSize + 1;
      widest = undefined;
      if (!scroller[horizontal ? 'scrollTop' : 'scrollLeft']) return;
      for (const row of list.rows) {
        const rowWidth = row.element[horizontal ? 'scrollHeight' : 'scrollWidth'];
        if (rowWidth > width) [widest, width] = [row, rowWidth];
      }
    },
    retains: (row) => row === widest,
  };
}
