import { expect } from '../../contract/expect.js';
import type { Extension } from '../../contract/extension.js';
import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import type { SavedState } from '../../contract/saved-state.js';
import { message, type MessageOptions } from '../common/interaction-messages.js';
import { printStyles } from './print-styles.js';
import { unclipAncestors } from './unclip-ancestors.js';

/** The options of `printAll()`. */
export interface PrintOptions {
  /**
   * The most items to print.
   * @default 2000
   */
  readonly limit?: number;
}

const DEFAULT_LIMIT = 2000;

/** The limit that was given for a list. It may have this extension twice: from the app, and from its `scroller`. */
const givenLimits = new WeakMap<Element, number>();

/**
 * Makes the browser print every item, up to a limit, followed by a note of how many were left out. `<binder-list>` adds
 * it for `scroller="ancestor"`.
 */
export function printAll<Item>({ limit }: PrintOptions = {}): Extension<Item> {
  const isValid = limit === undefined || limit === Infinity || (Number.isInteger(limit) && limit > 0);
  expect(isValid, "printAll's limit", 'a whole number above 0', limit);
  let list: ListContext<Item>;
  let printed = new Set<ListRow<Item>>();
  /** Where the list was. Absent unless the page is being printed. */
  let position: SavedState | undefined;
  let clipAgain: (() => void) | undefined;
  let note: HTMLElement | undefined;

  function onBeforePrint(): void {
    const { host, content } = list;
    if (content.hasAttribute('data-printing') || !host.getClientRects().length) return;
    list.flush();
    const { start, end } = loadedRangeOf(list.items);
    const count = Math.min(end - start, givenLimits.get(host) ?? DEFAULT_LIMIT);
    if (!count) return;
    position = list.position;
    printed = new Set(list.renderRange({ first: start, last: start + count - 1 }));
    for (const { element, span } of printed) {
      element.toggleAttribute('printed', true);
      element.style.setProperty('--_span', String(span));
    }
    content.toggleAttribute('data-printing', true);
    content.style.setProperty('--_lanes', String(list.lanes));
    clipAgain = unclipAncestors(host);
    if (count === list.items.length) return;
    note = Object.assign(host.ownerDocument.createElement('p'), { id: 'not-printed' });
    note.textContent = message(host as MessageOptions, 'notPrinted', { count: list.items.length - count });
    content.after(note);
  }

  function onAfterPrint(): void {
    if (!position) return;
    for (const { element } of printed) element.removeAttribute('printed');
    printed.clear();
    note?.remove();
    clipAgain?.();
    list.content.removeAttribute('data-printing');
    // The paper's layout may have made the browser forget or limit the scroll position.
    if (list.range.first >= 0) list.restorePosition(position);
    list.requestPass();
    position = undefined;
  }

  return {
    name: 'print',
    styles: printStyles,
    setUp(context): void {
      list = context;
      if (limit) givenLimits.set(list.host, limit);
    },
    connected(signal): void {
      const view = list.host.ownerDocument.defaultView;
      view?.addEventListener('beforeprint', onBeforePrint, { signal });
      view?.addEventListener('afterprint', onAfterPrint, { signal });
      signal.addEventListener('abort', onAfterPrint);
    },
    retains: (row) => printed.has(row),
    rowDetached(row): void {
      if (printed.delete(row)) row.element.removeAttribute('printed');
    },
    tearDown: () => void (limit && givenLimits.delete(list.host)),
  };
}
