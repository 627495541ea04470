import type { ListViewport } from '../../contract/list-context.js';
import { isInDocumentOrder, restoreDocumentOrder } from './document-order.js';
import type { RowSet } from './row-set.js';
import type { ViewSupply } from './views/view-supply.js';

interface Parts<Item> {
  readonly host: HTMLElement;
  readonly viewport: ListViewport & { readonly inAncestor: boolean };
  readonly rows: Pick<RowSet<Item>, 'all' | 'of' | 'isRetained'>;
  readonly supply: Pick<ViewSupply<Item>, 'clear'>;
}

/**
 * Makes the list's children its rows, in item order, which is what Tab, copying and screen readers follow. Returns
 * false if that takes more than `maxMoves`.
 */
export type TidyRows = (maxMoves?: number) => boolean;

export function rowTidier<Item>({ host, viewport, rows, supply }: Parts<Item>): TidyRows {
  return (maxMoves = Infinity) => {
    const { all } = rows;
    const inView = all.filter(({ start, size }) => start <= viewport.end && start + size >= viewport.start);
    supply.clear(!viewport.inAncestor && viewport.extent > viewport.size ? inView.length : 0);
    const elements = all.map((row) => row.element).filter((element) => element.parentNode === host);
    const isFixed = (element: Element): boolean => rows.isRetained(rows.of(element)!);
    return isInDocumentOrder(host, elements) || restoreDocumentOrder(host, elements, isFixed, maxMoves);
  };
}
