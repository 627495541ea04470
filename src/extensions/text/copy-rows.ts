import type { Extension } from '../../contract/extension.js';
import { loadedRangeOf } from '../../contract/indexed-items.js';
import type { IndexRange } from '../../contract/layout.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { announce } from '../accessibility/announce.js';
import { message, type MessageOptions } from '../common/interaction-messages.js';
import { selectedRange } from './selected-range.js';

/** The most rows that are rendered for one copy. */
const MAX_COPIED = 10_000;

/** How many rows each copy has had, from all the lists that it covers. */
const rowCounts = new WeakMap<Event, number>();

/**
 * Makes a copy of selected text include the rows that are not rendered, by rendering them while the browser copies.
 * `<binder-list>` always has it.
 */
export function copyRows<Item>(options: MessageOptions = {}): Extension<Item> {
  let list: ListContext<Item>;
  let handled: Event | undefined;
  let copied = new Set<ListRow<Item>>();

  /** The items that the selection covers. Where it runs beyond the list, it covers all the items on that side. */
  function selectedItems(): IndexRange | undefined {
    const { host } = list;
    const ends = selectedRange(host);
    const isBeside = (node: Node): boolean => node.getRootNode() === host.getRootNode();
    if (!ends || ends.collapsed || !isBeside(ends.startContainer) || !isBeside(ends.endContainer)) return undefined;
    const range = host.ownerDocument.createRange();
    range.setStart(ends.startContainer, ends.startOffset);
    range.setEnd(ends.endContainer, ends.endOffset);
    const rows = list.rows.filter(({ element }) => range.intersectsNode(element));
    if (!rows.length || !isSelectable(rows[0].element)) return undefined;
    const isAmongRows = (node: Node): boolean => node === host || !!list.rowOf(node);
    return {
      first: isAmongRows(range.startContainer) ? rows[0].index : 0,
      last: isAmongRows(range.endContainer) ? rows.at(-1)!.index : list.items.length - 1,
    };
  }

  function onCopy(event: Event): void {
    const selected = event === handled ? undefined : selectedItems();
    if (!selected || selected.first === selected.last) return;
    handled = event;
    const rowCount = rowCounts.get(event) ?? 0;
    const loaded = loadedRangeOf(list.items);
    const first = Math.max(selected.first, loaded.start);
    const last = Math.min(selected.last, loaded.end - 1, first + MAX_COPIED - rowCount - 1);
    const rows = first <= last ? list.renderRange({ first, last }) : [];
    copied = new Set(rows);
    rowCounts.set(event, rowCount + rows.length);
    const note = tellOfMissingRows(selected, rows.at(-1) ?? list.rows.find(({ index }) => index >= selected.first));
    // The browser copies as soon as the listeners have run.
    setTimeout(() => {
      handled = undefined;
      copied.clear();
      note?.remove();
      list.requestPass();
    });
  }

  /** Announces how many of the selected items have no row, and puts the same words in the copy after `lastCopied`. */
  function tellOfMissingRows({ first, last }: IndexRange, lastCopied?: ListRow<Item>): Element | undefined {
    const present = list.rows.filter(({ index, placeholder }) => index >= first && index <= last && !placeholder);
    const count = last - first + 1 - present.length;
    if (!count) return undefined;
    const note = list.host.ownerDocument.createElement('p');
    note.textContent = message(options, 'notCopied', { count });
    announce(list.host, note.textContent);
    // After the selection's last row, the note would not be copied.
    lastCopied?.element[lastCopied.index < last ? 'after' : 'before'](note);
    return note;
  }

  return {
    name: 'copy',
    setUp(context): void {
      list = context;
    },
    connected(signal): void {
      const document = list.host.ownerDocument;
      // A nested list may be created while the window's listeners run, so the document's listener serves it.
      for (const target of [document.defaultView, document])
        target?.addEventListener('copy', onCopy, { signal, capture: true });
    },
    retains: (row) => copied.has(row),
  };
}

function isSelectable(element: Element): boolean {
  const style = getComputedStyle(element);
  return (style.userSelect ?? style.webkitUserSelect) !== 'none';
}
