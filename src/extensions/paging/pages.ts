import type { IndexedItems } from '../../contract/indexed-items.js';
import type { IndexRange } from '../../contract/layout.js';

export type Side = 'prepend' | 'append';

/** What a pager's items offer to an extension that needs rows which are not loaded. */
export interface Pages {
  readonly pager: object;
  /**
   * The place of a row among the source's items. Unlike an index, it stays the same while pages come and go. Indices
   * beyond the loaded rows count on from there, also where there are no placeholders.
   */
  positionOf(index: number): number;
  /** Whether more items can be loaded on one side. A failed side goes on after a retry. */
  outlook(side: Side): 'open' | 'failed' | 'ended';
  /**
   * Treats a range as if it were in view, until the items next change: the pager keeps its rows, and loads the page next
   * to it if it reaches beyond them.
   */
  keep(range: IndexRange | undefined): void;
}

export interface PagedItems<Item> extends IndexedItems<Item> {
  readonly pages?: Pages;
}

/** Undefined unless the items come from a pager. */
export const pagesOf = (items: PagedItems<unknown>): Pages | undefined => items.pages;
