import type { Extension } from '../../contract/extension.js';
import type { IndexRange } from '../../contract/layout.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { isLive } from '../common/live-rows.js';
import { selectedRange } from '../text/selected-range.js';

/** This many lines on each side last a fast reader until the browser has told it of more. */
const MAX_REACH = 12;

/** A row that is more px than this from the viewport was left behind by a scroll, and is not being read. */
const NEAR = 1500;

/**
 * Keeps the rows around a screen reader's place on the page and in document order. The reader moves the caret or the
 * focus to each row, and takes whatever follows in the document for the next, without waiting for the list to rest.
 */
export function followReader<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let place: ListRow<Item> | undefined;
  /** In lines. It grows as the place moves from row to row, so a mere click binds next to nothing. */
  let reach = 0;

  function rangeAround({ index }: ListRow<Item>): IndexRange {
    const rows = reach * list.lanes;
    return { first: Math.max(0, index - rows), last: Math.min(list.items.length - 1, index + rows) };
  }

  function moveTo(row: ListRow<Item> | undefined): void {
    if (row === place || (row && !isLive(list, row))) return;
    const isStep = row && place && Math.abs(row.index - place.index) <= 2 * list.lanes;
    reach = isStep ? Math.min(MAX_REACH, 3 * reach) : 1;
    // Retained rows are the last to be moved into order, and that privilege must go to the row with the caret.
    place = undefined;
    if (row && isNearViewport(row)) list.renderRange(rangeAround(row));
    place = row;
  }

  function isNearViewport({ start, size }: ListRow<Item>): boolean {
    return start + size > list.viewport.start - NEAR && start < list.viewport.end + NEAR;
  }

  function onSelectionChange(): void {
    const range = selectedRange(list.host);
    if (range?.collapsed) moveTo(list.rowOf(range.startContainer));
  }

  function onFocusIn({ target }: FocusEvent): void {
    const row = list.rowOf(target);
    // A binder may move the focus in the middle of a pass.
    queueMicrotask(() => moveTo(row));
  }

  return {
    name: 'reader',
    setUp(context): void {
      list = context;
      list.host.addEventListener('focusin', onFocusIn);
    },
    connected(signal): void {
      list.host.ownerDocument.addEventListener('selectionchange', onSelectionChange, { signal });
    },
    retains: ({ index }) => !!place && Math.abs(index - place.index) <= reach * list.lanes && isNearViewport(place),
    rowDetached(row): void {
      if (row === place) place = undefined;
    },
  };
}
