import type { Extension } from '../../contract/extension.js';
import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { traitsOf } from '../accessibility/list-traits.js';
import { isTab } from '../common/is-tab.js';
import { focusedRow } from '../common/live-rows.js';
import { afterTab } from './after-tab.js';
import { entryRow } from './entry-row.js';
import { controlsOf, isTabStop } from './row-controls.js';
import { skipUntilFocus } from './skip-until-focus.js';

/** One Tab looks at this many rows at most. */
const REACH = 2000;

/** Rows are looked at in batches of this many, each of which reuses the views of the one before. */
const BATCH = 25;

/** 1 for Tab, and -1 for Shift+Tab. */
type Direction = 1 | -1;

/**
 * Makes Tab and Shift+Tab reach the next control in the rows, even when its row is too far away to be rendered. They
 * enter the list at a row that is in view. `<binder-list>` always has it.
 */
export function tabToFarRows<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  /** The row that the focus is about to go to. */
  let destination: ListRow<Item> | undefined;
  /** The searches that found nothing in the current items. A list without controls pays for each only once. */
  const fruitless = new Set<string>();

  /** The nearest row with a tab stop, from `start` on. */
  function findRow(start: number, direction: Direction): ListRow<Item> | undefined {
    const search = `${start} ${direction}`;
    const loaded = loadedRangeOf(list.items);
    const from = direction > 0 ? Math.max(start, loaded.start) : Math.min(start, loaded.end - 1);
    const count = fruitless.has(search)
      ? 0
      : Math.min(REACH, direction > 0 ? loaded.end - from : from - loaded.start + 1);
    let rendered = 0;
    for (let step = 0; step < count; step++) {
      const index = from + step * direction;
      if (!list.rowAt(index)) {
        if (rendered++) list.flush();
        const far = index + (Math.min(BATCH, count - step) - 1) * direction;
        list.renderRange({ first: Math.min(index, far), last: Math.max(index, far) });
      }
      const row = list.rowAt(index)!;
      if (tabStopsIn(row).length) return row;
    }
    fruitless.add(search);
    if (rendered) list.flush();
    return undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!isTab(event) || event.defaultPrevented || !list.rows.length || traitsOf(list.host).takesKeys) return;
    const direction = event.shiftKey ? -1 : 1;
    const row = focusedRow(list);
    const [focused] = event.composedPath() as HTMLElement[];
    const keyPress = new AbortController();
    if (row) {
      const stops = tabStopsIn(row);
      const at = stops.indexOf(focused);
      if (at < 0 || !stops[at + direction]) destination = findRow(row.index + direction, direction);
    } else if (!list.rows.some((each) => tabStopsIn(each).length)) {
      if (focused === list.host && direction > 0) destination = findRow(0, direction);
      else catchPassing(direction, keyPress.signal);
    } else skipRowsBeforeView(direction, keyPress.signal);
    afterTab(list.host.ownerDocument, event, () => {
      keyPress.abort();
      if (destination && focusedRow(list) === destination) reveal(destination);
      destination = undefined;
    });
  }

  /** The browser would enter at the outermost rendered row, and scroll away from what the user is looking at. */
  function skipRowsBeforeView(direction: Direction, signal: AbortSignal): void {
    const entry = entryRow(list, direction, (row) => tabStopsIn(row).at(direction > 0 ? 0 : -1));
    const skipped = list.rows.filter(({ index }) => entry && (entry.index - index) * direction > 0);
    signal.addEventListener(
      'abort',
      skipUntilFocus(
        list.host,
        skipped.map(({ element }) => element),
      ),
    );
  }

  /** The browser sees no control in the list. If the key takes the focus past the list, it goes to one after all. */
  function catchPassing(direction: Direction, signal: AbortSignal): void {
    const { host } = list;
    const root = host.getRootNode() as Document;
    const from = sideOf(host, root.activeElement);
    function onFocusIn(): void {
      const focused = root.activeElement;
      const to = sideOf(host, focused);
      // A list that scrolls is a tab stop before its rows. Nothing has the focus yet when a page has just loaded.
      const hasPassed = direction > 0 ? from <= 0 && to > 0 : from > 0 && to <= 0;
      const isInside = focused !== host && host.contains(focused);
      if (!hasPassed || isInside || !host.clientWidth) return;
      destination = findRow(direction > 0 ? 0 : list.items.length - 1, direction);
      const stops = destination ? tabStopsIn(destination) : [];
      stops.at(direction > 0 ? 0 : -1)?.focus();
    }
    root.addEventListener('focusin', onFocusIn, { signal, capture: true, once: true });
  }

  /** The browser scrolls to where the row was estimated to be, which may leave it cut off once that is corrected. */
  function reveal({ index, size }: ListRow<Item>): void {
    const { first, last } = list.range;
    if ((index < first || index > last) && size <= list.viewport.size)
      void list.scrollToIndex(index, { align: 'nearest' });
  }

  return {
    name: 'tab',
    setUp(context): void {
      list = context;
    },
    connected(signal): void {
      list.host.ownerDocument.addEventListener('keydown', onKeyDown, { signal });
    },
    beforePass({ itemsChanged }): void {
      if (itemsChanged) fruitless.clear();
    },
    retains: (row) => row === destination,
  };
}

/** -1 for an element before the list, 1 for one after its start, and 0 for none, the list or one around it. */
function sideOf(host: Element, element: Element | null): number {
  if (!element || element.contains(host)) return 0;
  return host.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING ? 1 : -1;
}

function tabStopsIn({ element }: ListRow<unknown>): HTMLElement[] {
  return controlsOf(element).filter(isTabStop);
}
