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
  /**
   * The attribute values that this extension set on the host. Any other value was set by the author, and is left alone.
   */
  const written: Record<string, string | null> = {};
  let filledBoxes: Element[] = [];
  const ownCells = new WeakSet<Element>();
  let observer: MutationObserver;

  const isSetByAuthor = (name: string): boolean => ![null, written[name]].includes(list.host.getAttribute(name));
  const isOutsideChange = ({ attributeName }: MutationRecord): boolean =>
    attributeName !== 'role' || list.host.getAttribute('role') !== written.role;

  function labelHost(name: string, value: string | number | false): void {
    if (isSetByAuthor(name)) return;
    setAttribute(list.host, name, value);
    written[name] = list.host.getAttribute(name);
  }

  function labelList(): void {
    const previous = role;
    selection = selectionModeOf(list);
    role = isSetByAuthor('role') ? list.host.getAttribute('role')! : selection ? 'listbox' : 'list';

    // In a list or a grid, a header, a message or a retry button can be an item or a cell. A listbox allows only
    // options, so its role moves to `content`, which leaves those boxes outside.
    const roleIsOnContent = filledBoxes.length > 0 && role === 'listbox' && !isSetByAuthor('role');
    filledBoxes.forEach((box) => labelBox(box, role));
    labelHost('role', roleIsOnContent ? 'group' : role);
    if (isWidget(role) || isWidget(previous)) labelWidget(roleIsOnContent);
    if (previous && role !== previous) relabelRows();
  }

  /** Sets the ARIA states of a listbox or a grid on the element that has the role: the host or `content`. */
  function labelWidget(roleIsOnContent: boolean): void {
    const { host, content } = list;
    labelRowCount();
    setAttribute(content, 'role', roleIsOnContent && role);
    setAttribute(content, 'aria-label', roleIsOnContent && host.getAttribute('aria-label'));
    if (roleIsOnContent) content.ariaLabelledByElements = host.ariaLabelledByElements;
    else content.removeAttribute('aria-labelledby');
    const states = {
      'aria-multiselectable': isWidget(role) && selection === 'multiple' && 'true',
      'aria-orientation': role === 'listbox' && host.orientation === 'horizontal' && 'horizontal',
    };
    for (const [name, value] of Object.entries(states)) {
      labelHost(name, !roleIsOnContent && value);
      setAttribute(content, name, roleIsOnContent && value);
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

  /** Sets a row's role and position. A pooled element may still have the attributes of a list with another role. */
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
      observer = new MutationObserver((records) => records.some(isOutsideChange) && onBoxesChanged());
      observer.observe(track, { subtree: true, childList: true, attributeFilter: ['hidden'] });
      // Only named slots matter. The default slot changes with every batch of rows.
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
