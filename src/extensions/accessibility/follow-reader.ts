import type { Extension } from '../../contract/extension.js';
import type { IndexRange } from '../../contract/layout.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { isLive } from '../common/live-rows.js';
import { selectedRange } from '../text/selected-range.js';

/** A move across at most this many lines is a step from row to row. A reader skips a row that has nothing to read. */
const MAX_STEP = 2;

/** This many rows are held on each side once the place moves from row to row. They are topped up when half are left. */
const REACH = 100;

/** The rows that were read stay too, up to this many. */
const MAX_HELD = 600;

/** A move within this many ms of a key or a press was made by that. A screen reader keeps its keys from the page. */
const INPUT_DELAY = 200;

/** A row that is more px than this from the viewport was left behind by a scroll, and is not being read. */
const NEAR = 1500;

/**
 * Holds the rows around a screen reader's place on the page, in document order. The reader moves the caret or the focus
 * to each row, and takes whatever follows in the document for the next. Orca measures the page again whenever rows come
 * or go, and may then skip one for a quick user, so rows are added and released as seldom as possible.
 */
export function followReader<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let place: ListRow<Item> | undefined;
  let reach = 0;
  let held = new Set<ListRow<Item>>();
  let lastInput = -Infinity;

  function moveTo(row: ListRow<Item> | undefined): void {
    if (row === place) return;
    const isStep = row && place && Math.abs(row.index - place.index) <= MAX_STEP * list.lanes;
    // A single move may be a script's and lead nowhere, so it holds only the neighbouring lines.
    reach = isStep ? REACH : list.lanes;
    place = performance.now() - lastInput > INPUT_DELAY ? row : undefined;
    holdRows();
  }

  function holdRows(): void {
    if (!place || !isLive(list, place) || !isBeingRead()) return held.clear();
    const { first, last } = around(place, Math.ceil(reach / 2));
    let index = first;
    while (index <= last && held.has(list.rowAt(index)!)) index++;
    if (index > last) return;
    const kept = reach === REACH && held.size < MAX_HELD ? [...held] : [];
    // Ordering avoids moving retained rows. None is held meanwhile, so that the row with the caret is the one to stay.
    held.clear();
    held = new Set([...kept, ...list.renderRange(around(place, reach))]);
  }

  function around({ index }: ListRow<Item>, rows: number): IndexRange {
    return { first: Math.max(0, index - rows), last: Math.min(list.items.length - 1, index + rows) };
  }

  function isBeingRead(): boolean {
    const { start, end } = list.viewport;
    return !!place && place.start + place.size > start - NEAR && place.start < end + NEAR;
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
      const document = list.host.ownerDocument;
      document.addEventListener('selectionchange', onSelectionChange, { signal });
      for (const type of ['keydown', 'pointerdown', 'pointerup']) {
        document.addEventListener(type, () => (lastInput = performance.now()), { signal, capture: true });
      }
    },
    afterPass({ itemsChanged }): void {
      if (itemsChanged && place) queueMicrotask(holdRows);
    },
    retains: (row) => held.has(row) && isBeingRead(),
    rowDetached(row): void {
      held.delete(row);
      if (row === place) place = undefined;
    },
  };
}
