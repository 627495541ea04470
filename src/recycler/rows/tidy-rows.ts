import type { ListViewport } from '../../contract/list-context.js';
import { isInDocumentOrder, restoreDocumentOrder } from './document-order.js';
import type { RowPress } from './row-press.js';
import type { RowSet } from './row-set.js';
import { needsSpareItems } from './views/spare-items.js';
import type { ViewSupply } from './views/view-supply.js';

interface Parts<Item> {
  readonly host: HTMLElement;
  readonly viewport: ListViewport & { readonly inAncestor: boolean };
  readonly rows: Pick<RowSet<Item>, 'all' | 'of' | 'isRetained'>;
  readonly press: Pick<RowPress<Item>, 'row'>;
  readonly supply: Pick<ViewSupply<Item>, 'clear'>;
}

/**
 * Makes the list's children its rows, in item order, which is what Tab, copying and screen readers follow. Returns
 * false if that takes more than `maxMoves`.
 */
export type TidyRows = (maxMoves?: number) => boolean;

export function rowTidier<Item>({ host, viewport, rows, press, supply }: Parts<Item>): TidyRows {
  return (maxMoves = Infinity) => {
    const { all } = rows;
    const inView = all.filter(({ start, size }) => start <= viewport.end && start + size >= viewport.start);
    // WebKit scrolls to a focused <input> whenever the list's children change, so they wait until it is in view again.
    const field = needsSpareItems() && rows.of(host.querySelector('input:focus'));
    if (field && !inView.includes(field)) return true;
    supply.clear(!viewport.inAncestor && viewport.extent > viewport.size ? inView.length : 0);
    const elements = all.map((row) => row.element).filter((element) => element.parentNode === host);
    if (isInDocumentOrder(host, elements)) return true;
    // A move would cost the pressed row its click, and the focused row its focus. If those two are in the wrong order,
    // the focused one is left out until the press is over.
    const pressed = press.row?.element;
    const focused = elements.find((element) => element.matches(':focus-within'));
    const pair = elements.filter((element) => element === pressed || element === focused);
    const ordered = isInDocumentOrder(host, pair) ? elements : elements.filter((element) => element !== focused);
    const priorityOf = (element: HTMLElement): number =>
      pair.includes(element) ? 2 : Number(rows.isRetained(rows.of(element)!));
    return restoreDocumentOrder(host, ordered, priorityOf, maxMoves);
  };
}
