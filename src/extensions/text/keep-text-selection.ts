import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { FIELDS } from '../common/own-row.js';
import { followDrag } from './follow-drag.js';
import { selectionMender } from './mend-selection.js';

/**
 * Retains the rows that hold the caret or an end of the text selection. The browser selects whatever lies between the
 * ends in the document, so while a selection spans rows, they are kept in item order even during a scroll.
 */
export function keepTextSelection<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let ends: (ListRow<Item> | undefined)[] = [];
  let readSelection: () => AbstractRange | undefined;

  function findEnds(): void {
    const range = readSelection();
    ends = range ? [list.rowOf(range.startContainer), list.rowOf(range.endContainer)] : [];
  }

  /** The pressed row cannot move, so the row that a Shift+click selects from may have to. */
  function orderRowsFromAnchor(): void {
    const selection = list.host.ownerDocument.getSelection();
    const { anchorNode, anchorOffset } = selection ?? {};
    list.orderRows();
    if (anchorNode && selection!.anchorNode !== anchorNode) selection!.collapse(anchorNode, anchorOffset);
  }

  function onMouseDown(down: MouseEvent): void {
    if (down.button) return;
    // A selection may start here, and after that its ends could not be moved without losing it.
    if (list.rowOf(down.target)) orderRowsFromAnchor();
    // A selection that starts in a field stays in it.
    if (!(down.composedPath()[0] as Element).closest(FIELDS)) followDrag(list, down);
  }

  /**
   * Firefox widens what it copies for as long as an end is at the edge of its parent. At a slot it loses count, and
   * takes every row on that side. An empty element beside each end's view stops it sooner.
   */
  function fenceInEnds(): void {
    const [first, last] = ends;
    if (!first && !last) return;
    const fences = [0, 1].map(() => list.host.ownerDocument.createElement('template'));
    first?.element.prepend(fences[0]);
    last?.element.append(fences[1]);
    setTimeout(() => fences.forEach((fence) => fence.remove()));
  }

  return {
    name: 'text selection',
    setUp(context): void {
      list = context;
      readSelection = selectionMender(list);
      list.host.addEventListener('mousedown', onMouseDown, true);
    },
    connected(signal): void {
      const document = list.host.ownerDocument;
      document.addEventListener('selectionchange', findEnds, { signal });
      // It runs after the app's own listeners, which should not meet the fences.
      if (globalThis.CSS?.supports?.('-moz-appearance: none'))
        document.defaultView?.addEventListener('copy', fenceInEnds, { signal });
    },
    beforePass({ itemsChanged }): void {
      // `selectionchange` comes a task late, and a drag past the edge moves an end in every frame.
      if (itemsChanged || ends.some(Boolean)) findEnds();
    },
    afterPass(): void {
      if (ends[0] !== ends[1]) list.orderRows();
    },
    retains: (row) => ends.includes(row),
    rowDetached(row): void {
      if (ends.includes(row)) ends = ends.map((end) => (end === row ? undefined : end));
    },
  };
}
