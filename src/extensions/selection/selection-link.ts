import type { ListRow } from '../../contract/list-context.js';
import type { SelectionHolder } from './change-selection.js';

/** What the selection tells the extensions that act on it. */
export interface SelectionLink {
  readonly holder: SelectionHolder;
  /** Whether the user has just taken this row out of the selection, and has not left it since. */
  wasDeselected(row: ListRow): boolean;
}

/** By list element, while `selectItems()` is in use there. */
export const selectionLinks = new WeakMap<Element, SelectionLink>();
