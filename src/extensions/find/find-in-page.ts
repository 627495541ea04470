import { css } from '@lit/reactive-element';
import { expectFunction } from '../../contract/expect.js';
import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { textAt, type TextOptions } from '../common/item-text.js';
import { selectedRange } from '../text/selected-range.js';
import { markMatch, matchStyles } from './match-mark.js';
import { TextBox, textBoxStyles } from './text-box.js';
import { TextIndex } from './text-index.js';

/** The options of `findInPage()`. */
export interface FindOptions<Item> {
  /**
   * Returns the text to search for an item. The default is the `textOf` of its binder, which a `<template>` has, or
   * else that of the list.
   */
  readonly textOf?: (item: Item) => string;
}

const styles = css`
  ${textBoxStyles}
  ${matchStyles}
`;

/** Lets the browser's own find bar match every item, rendered or not, and scrolls to each match. */
export function findInPage<Item>({ textOf }: FindOptions<Item> = {}): Extension<Item> {
  if (textOf !== undefined) expectFunction("findInPage's textOf", textOf);
  let list: ListContext<Item>;
  let box: TextBox;
  let index: TextIndex<Item>;
  let mark: { readonly row: ListRow<Item>; readonly remove: () => void } | undefined;

  function lineAt(at: number): string {
    const reader = textOf ?? list.binderAt(at).textOf ?? (list.host as TextOptions<Item>).textOf;
    return textAt(list, { textOf: reader }, at).replace(/\s+/g, ' ');
  }

  async function showMatch(): Promise<void> {
    const at = index.itemAt(box.currentLine);
    if (at === undefined) return;
    index.isSearching = true;
    const words = selectedWords() || box.currentWord;
    const row = list.rowAt(at);
    const isInView = row && row.start >= list.viewport.start && row.start + row.size <= list.viewport.end;
    if (!(await list.scrollToIndex(at, { align: isInView ? 'nearest' : 'center' }))) return;
    unmark();
    const found = list.rowAt(at);
    if (found) mark = { row: found, remove: markMatch(found.element, words) };
  }

  /** Firefox and WebKit select the match, and so tell exactly what it is. */
  function selectedWords(): string {
    const { startContainer: text, startOffset, endContainer, endOffset } = selectedRange(list.host) ?? {};
    return text && text === endContainer && box.element.contains(text)
      ? text.textContent!.slice(startOffset, endOffset)
      : '';
  }

  function unmark(): void {
    mark?.remove();
    mark = undefined;
  }

  /** No event tells that the find bar has closed, so a search lasts until the user presses on the page. */
  function endSearch(): void {
    if (!index.isSearching) return;
    index.isSearching = false;
    index.followRows();
    box.rewind();
    unmark();
  }

  /** Select All also selects the invisible box, whose lines would put every item in the copy a second time. */
  function hideWhileCopying(): void {
    if (selectedWords()) return;
    box.element.hidden = true;
    setTimeout(() => (box.element.hidden = false));
  }

  return {
    name: 'find in page',
    styles,
    setUp(context): void {
      list = context;
      box = new TextBox(list.host.ownerDocument);
      index = new TextIndex(list, box, lineAt);
      box.element.addEventListener('scroll', showMatch);
      list.root.append(box.element);
    },
    connected(signal): void {
      const document = list.host.ownerDocument;
      const options = { signal, capture: true, passive: true };
      document.addEventListener('pointerdown', endSearch, options);
      document.addEventListener('wheel', () => index.isSearching && box.rewind(), options);
      // A match that grows as the user types may be selected without a scroll.
      document.addEventListener('selectionchange', () => selectedWords() && showMatch(), options);
      document.addEventListener('copy', hideWhileCopying, options);
      signal.addEventListener('abort', () => index.stop());
      index.followItems();
    },
    afterPass: ({ itemsChanged }) => (itemsChanged ? index.followItems() : index.followRows()),
    rowUnbound(row): void {
      if (row === mark?.row) unmark();
    },
    tearDown: () => box.element.remove(),
  };
}
