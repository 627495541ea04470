import type { Extension } from '../../contract/extension.js';
import type { ListContext, ListRow } from '../../contract/list-context.js';
import { selectionModeOf } from '../common/selection-mode.js';
import { setAttribute } from '../common/set-attribute.js';
import { filledBoxesAround, labelBox } from './side-boxes.js';

const ROW_ROLES: Partial<Record<string, string>> = {
  list: 'listitem',
  listbox: 'option',
  grid: 'row',
  feed: 'article',
};

/** Whether a role is one whose rows take the focus. */
export const isWidget = (role: string | null): boolean => role === 'listbox' || role === 'grid';

/**
 * Gives the list and its rows their roles, and tells each row its place among all the items. The list is a `list`, or
 * a `listbox` while items can be selected, unless its author gave it a role.
 */
export function listRoles<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let role = '';
  let selection: string | null = null;
  /** What was put on the host from here. Any other value there is the author's. */
  const written: Record<string, string | null> = {};
  let filledBoxes: Element[] = [];
  const ownCells = new WeakSet<Element>();
  let observer: MutationObserver;

  const isAuthors = (name: string): boolean => ![null, written[name]].includes(list.host.getAttribute(name));
  const isNews = ({ attributeName }: MutationRecord): boolean =>
    attributeName !== 'role' || list.host.getAttribute('role') !== written.role;

  function labelHost(name: string, value: string | number | false): void {
    if (isAuthors(name)) return;
    setAttribute(list.host, name, value);
    written[name] = list.host.getAttribute(name);
  }

  function labelList(): void {
    const previous = role;
    selection = selectionModeOf(list);
    role = isAuthors('role') ? list.host.getAttribute('role')! : selection ? 'listbox' : 'list';

    // A header, a message or a retry button may only be in an item or a cell. A listbox has to leave them outside.
    const narrowed = filledBoxes.length > 0 && role === 'listbox' && !isAuthors('role');
    filledBoxes.forEach((box) => labelBox(box, role));
    labelHost('role', narrowed ? 'group' : role);
    if (isWidget(role) || isWidget(previous)) labelWidget(narrowed);
    if (previous && role !== previous) relabelRows();
  }

  /** The states of a listbox or a grid go on the host, or on `content` when the role is `narrowed` to that. */
  function labelWidget(narrowed: boolean): void {
    const { host, content } = list;
    labelRowCount();
    setAttribute(content, 'role', narrowed && role);
    setAttribute(content, 'aria-label', narrowed && host.getAttribute('aria-label'));
    if (narrowed) content.ariaLabelledByElements = host.ariaLabelledByElements;
    else content.removeAttribute('aria-labelledby');
    const states = {
      'aria-multiselectable': isWidget(role) && selection === 'multiple' && 'true',
      'aria-orientation': role === 'listbox' && host.orientation === 'horizontal' && 'horizontal',
    };
    for (const [name, value] of Object.entries(states)) {
      labelHost(name, !narrowed && value);
      setAttribute(content, name, narrowed && value);
    }
  }

  function relabelRows(): void {
    for (const row of list.rows) {
      unmarkCell(row);
      labelRow(row);
    }
    list.requestPass();
  }

  function onBoxesChanged(): void {
    for (const box of filledBoxes) labelBox(box, false);
    filledBoxes = filledBoxesAround(list);
    if (role) labelList();
  }

  function labelRowCount(): void {
    labelHost('aria-rowcount', role === 'grid' && list.items.length);
  }

  /** A pooled element may still have the labels of a list with another role. */
  function labelRow(row: ListRow<Item>): void {
    const { element } = row;
    setAttribute(element, 'role', ROW_ROLES[role]);
    if (role !== 'grid') element.removeAttribute('aria-rowindex');
    if (role === 'grid' || !ROW_ROLES[role]) {
      for (const name of ['aria-posinset', 'aria-setsize']) element.removeAttribute(name);
    }
    numberRow(row);
  }

  function numberRow({ element, index }: ListRow<Item>): void {
    if (role === 'grid') return setAttribute(element, 'aria-rowindex', index + 1);
    if (!ROW_ROLES[role]) return;
    setAttribute(element, 'aria-posinset', index + 1);
    setAttribute(element, 'aria-setsize', list.items.length);
  }

  /** A row of a grid needs a cell. Its view is that cell, unless the binder made cells of its own. */
  function markCell({ element }: ListRow<Item>): void {
    const view = element.firstElementChild!;
    if (view.hasAttribute('role') || (view.shadowRoot ?? view).querySelector('[role=gridcell], [role=rowheader]'))
      return;
    view.setAttribute('role', 'gridcell');
    ownCells.add(view);
  }

  function unmarkCell({ element: { firstElementChild: view } }: ListRow<Item>): void {
    if (ownCells.delete(view!)) view!.removeAttribute('role');
  }

  return {
    name: 'roles',
    setUp(context): void {
      list = context;
      const { track } = list;
      observer = new MutationObserver((records) => records.some(isNews) && onBoxesChanged());
      observer.observe(track, { subtree: true, childList: true, attributeFilter: ['hidden'] });
      // The default slot changes with every batch of rows.
      track.addEventListener('slotchange', ({ target }) => (target as HTMLSlotElement).name && onBoxesChanged());
    },
    connected(): void {
      labelList();
      observer.observe(list.host, { attributeFilter: ['role', 'aria-label', 'aria-labelledby', 'orientation'] });
    },
    beforePass(): void {
      if (selection !== selectionModeOf(list)) labelList();
    },
    rowAttached: labelRow,
    rowDetached: unmarkCell,
    afterPass({ itemsChanged }): void {
      if (itemsChanged) list.rows.forEach(numberRow);
      if (role !== 'grid') return;
      labelRowCount();
      list.rows.forEach(markCell);
    },
  };
}
