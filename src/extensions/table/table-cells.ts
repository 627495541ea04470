import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { labelCell } from '../accessibility/grid-cells.js';
import { authorRoleOf, cellRoleOf, traitsOf } from '../accessibility/list-traits.js';
import { selectionModeOf } from '../common/selection-mode.js';
import { setAttribute, setDefault } from '../common/set-attribute.js';
import { CellFocus, isStop } from './cell-focus.js';
import { CellLabels, type CellStyle } from './cell-labels.js';
import { markedCellsIn, unmarkedCellsIn } from './find-cells.js';
import { SlottedRows } from './slotted-rows.js';

/**
 * Gives the cells of the rows, the header and the footer their ARIA roles and indices. In a grid, the arrow keys then
 * move between cells, which needs `keyboardNavigation()` too. `<binder-list>` adds it for `role="table"` and
 * `role="grid"`.
 */
export function tableCells<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let head: SlottedRows;
  let tail: SlottedRows;
  let focus: CellFocus<Item>;
  const rows = new Map<ListRow<Item>, CellLabels>();
  /**
   * The rows whose cells are known, which a scroll need not look at again. A view may also change without a bind, so all
   * are looked at when the list rests.
   */
  let labelled = new WeakSet<ListRow<Item>>();
  let labelledRole: string | null = null;

  const role = (): string | null => authorRoleOf(list.host);
  const styleOf = (cellRole: string | false): CellStyle => ({
    role: String(cellRole),
    takesFocus: (cell) => role() === 'grid' && isStop(cell),
  });

  /**
   * Authors also use `role="grid"` for a plain list whose rows hold controls, where each row is one cell. So the
   * elements in a grid's rows are taken for cells only if it has column headers.
   */
  const hasColumns = (): boolean => role() === 'table' || head.rows.length > 0;

  function labelSlots(): void {
    const traits = traitsOf(list.host);
    const cellRole = cellRoleOf(role());
    if (!cellRole) return unlabelSlots();
    head.update(role() === 'table' || traits.pinnedHeaderSize !== undefined, styleOf('columnheader'));
    tail.update(false, { ...styleOf(cellRole), takesFocus: () => false });
    const { head: headRows = 0, tail: tailRows = 0 } = traits.slottedRows ?? {};
    traits.slottedRows = { head: head.rows.length, tail: tail.rows.length };
    // Every row's index depends on these numbers.
    if (headRows !== head.rows.length || tailRows !== tail.rows.length) list.itemsChanged();
  }

  function unlabelSlots(): void {
    head.clear();
    tail.clear();
    traitsOf(list.host).slottedRows = undefined;
  }

  function labelRows(): void {
    // A view that has no cells may be about to render them.
    for (const row of list.rows) if (!labelled.has(row) && labelRow(row).length) labelled.add(row);
    const all = [...head.rows, ...rows.values()];
    setDefault(list.host, 'aria-colcount', Math.max(0, ...all.map(({ columns }) => columns)) || false);
  }

  /** Labels the cells of a row, and returns them. A row that has none is left to be one cell as a whole. */
  function labelRow(row: ListRow<Item>): readonly Element[] {
    const { element, binder } = row;
    const cellRole = cellRoleOf(role());
    const view = element.firstElementChild!;
    let cells = cellRole ? markedCellsIn(view) : [];
    if (!cells.length && cellRole && hasColumns() && !binder.sticky) cells = unmarkedCellsIn(view);
    const labels = rows.get(row) ?? new CellLabels(element);
    const hadCells = labels.cells.length > 0;
    rows.set(row, labels);
    labels.set(cells, styleOf(cellRole));
    if (hadCells !== cells.length > 0) labelCell(element, cellRole);
    if (labels.innerRow) giveWayTo(labels.innerRow, row);
    return cells;
  }

  /**
   * A row within a row would hide its cells from a screen reader, so the `<binder-item>` becomes a group around the
   * view's own row. With a selection it cannot, since it is what gets selected.
   */
  function giveWayTo(innerRow: Element, { element, index }: ListRow<Item>): void {
    const givesWay = !selectionModeOf(list);
    const rowIndex = head.rows.length + index + 1;
    setAttribute(element, 'role', givesWay ? 'rowgroup' : 'row');
    setAttribute(element, 'aria-rowindex', !givesWay && rowIndex);
    setDefault(innerRow, 'aria-rowindex', rowIndex);
    traitsOf(list.host).hasRowGroups = true;
    setAttribute(list.content, 'role', 'none');
  }

  return {
    name: 'table cells',
    setUp(context): void {
      list = context;
      head = new SlottedRows(list.head);
      tail = new SlottedRows(list.tail);
      focus = new CellFocus(list, { ofRow: labelRow, ofHeader: () => head.rows.map(({ cells }) => cells) });
    },
    connected(signal): void {
      // A header may get other cells and keep its size, as when a framework hides a column.
      const observer = new MutationObserver(() => list.requestPass());
      const watch = (): void => {
        observer.disconnect();
        for (const slotted of list.host.querySelectorAll(':scope > :is([slot=header], [slot=footer])'))
          observer.observe(slotted, { subtree: true, childList: true, attributeFilter: ['hidden'] });
        list.requestPass();
      };
      for (const box of [list.head, list.tail]) box.addEventListener('slotchange', watch, { signal });
      signal.addEventListener('abort', () => observer.disconnect());
      watch();
    },
    beforePass({ itemsChanged }): void {
      labelSlots();
      if (itemsChanged) focus.noteColumn();
    },
    rowBound: (row) => labelled.delete(row),
    afterPass({ itemsChanged }): void {
      if (itemsChanged || role() !== labelledRole) labelled = new WeakSet();
      labelledRole = role();
      labelRows();
      head.number(1);
      tail.number(!traitsOf(list.host).isTotalUnknown && head.rows.length + list.items.length + 1);
      focus.afterPass();
    },
    scrolled: () => focus.restoreColumn(),
    rested(): void {
      labelled = new WeakSet();
      labelRows();
    },
    rowDetached(row): void {
      rows.get(row)?.set([]);
      rows.delete(row);
    },
    tearDown(): void {
      unlabelSlots();
      traitsOf(list.host).hasRowGroups = false;
      setDefault(list.host, 'aria-colcount', false);
      list.itemsChanged();
    },
  };
}
