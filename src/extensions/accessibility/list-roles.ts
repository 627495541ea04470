import type { Extension } from '../../contract/extension.js';
import type { ListContext } from '../../contract/list-context.js';
import { selectionModeOf } from '../common/selection-mode.js';
import { setAttribute, setDefault } from '../common/set-attribute.js';
import { showFarRow } from './far-row.js';
import { labelCell } from './grid-cells.js';
import { askedRoleOf, authorRoleOf, cellRoleOf, isWidget, traitsOf, type ListTraits } from './list-traits.js';
import { labelRow, totalOf } from './row-roles.js';
import { filledBoxesAround, labelBox } from './side-boxes.js';

/** Gives the list and its rows their roles, and tells each row its place among all the items. */
export function listRoles<Item>(): Extension<Item> {
  let list: ListContext<Item>;
  let traits: ListTraits;
  let role = '';
  let selection: string | null = null;
  let total = 0;
  let filledBoxes: Element[] = [];
  let observer: MutationObserver;
  let roleObserver: MutationObserver;

  /** A screen reader keeps the arrow keys for itself, except in a widget. A grid is the widget that allows controls. */
  const chooseRole = (): string =>
    askedRoleOf(list.host) ?? (selectionModeOf(list) ? 'listbox' : traits.takesKeys ? 'grid' : 'list');

  function labelList(): void {
    const { host, content } = list;
    const previous = role;
    // Any change to `role` that the observer still holds is the author's, since the list discards its own below.
    if (roleObserver.takeRecords().length) traits.ownRole = undefined;
    selection = selectionModeOf(list);
    role = chooseRole();

    // In a list or a grid, a header, a message or a retry button can be an item or a cell. A listbox or a tree
    // allows only its items, so its role moves to `content`, which leaves those boxes outside.
    const isOwn = authorRoleOf(host) === null;
    const roleIsOnContent = isOwn && isWidget(role) && role !== 'grid' && filledBoxes.length > 0;
    if (isOwn) setAttribute(host, 'role', (traits.ownRole = roleIsOnContent ? 'group' : role));
    roleObserver.takeRecords();
    setAttribute(content, 'role', roleIsOnContent ? role : innerRole());
    labelTotal();
    if (isWidget(role) || isWidget(previous)) labelWidget(roleIsOnContent);
    if (previous && role !== previous) relabelRows();
  }

  /** The role of the box around the rows, while the host has the list's own. */
  function innerRole(): string {
    // A log has no items of its own, so its rows form a list inside it.
    if (role === 'log') return 'list';
    // Orca says "not selected" of every row that is a grid's direct child, even where nothing can be selected.
    return cellRoleOf(role) && !selection && !traits.hasRowGroups ? 'rowgroup' : 'none';
  }

  /** Sets the ARIA states of a widget on the element that has the role: the host or `content`. */
  function labelWidget(roleIsOnContent: boolean): void {
    const { host, content } = list;
    setAttribute(content, 'aria-label', roleIsOnContent && host.getAttribute('aria-label'));
    if (roleIsOnContent) content.ariaLabelledByElements = host.ariaLabelledByElements;
    else content.removeAttribute('aria-labelledby');
    const states = {
      'aria-multiselectable': isWidget(role) && selection === 'multiple' && 'true',
      'aria-orientation': role === 'listbox' && host.orientation === 'horizontal' && 'horizontal',
    };
    for (const [name, value] of Object.entries(states)) {
      setDefault(host, name, !roleIsOnContent && value);
      setAttribute(content, name, roleIsOnContent && value);
    }
  }

  function labelTotal(): void {
    total = totalOf(list);
    setDefault(list.host, 'aria-rowcount', cellRoleOf(role) && total);
    for (const box of filledBoxes) labelBox(box, role, total, !!traits.slottedRows?.[box.id as 'head' | 'tail']);
  }

  function relabelRows(): void {
    for (const row of list.rows) {
      labelRow(list, role, row);
      labelCell(row.element, cellRoleOf(role));
    }
    showFarRow(list, false);
    list.requestPass();
  }

  function onBoxesChanged(): void {
    const before = filledBoxes;
    filledBoxes = filledBoxesAround(list);
    for (const box of before) if (!filledBoxes.includes(box)) labelBox(box, null);
    if (role) labelList();
  }

  /** The author may set the very role that the list had chosen, and it is theirs from then on. */
  function onAuthorRole(): void {
    traits.ownRole = undefined;
    labelList();
    list.requestPass();
  }

  return {
    name: 'roles',
    setUp(context): void {
      list = context;
      traits = traitsOf(list.host);
      const { track } = list;
      roleObserver = new MutationObserver(onAuthorRole);
      observer = new MutationObserver(onBoxesChanged);
      observer.observe(track, { subtree: true, childList: true, attributeFilter: ['hidden'] });
      // Only named slots matter. The default slot changes with every batch of rows.
      track.addEventListener('slotchange', ({ target }) => (target as HTMLSlotElement).name && onBoxesChanged());
    },
    connected(): void {
      labelList();
      roleObserver.observe(list.host, { attributeFilter: ['role'] });
      observer.observe(list.host, { attributeFilter: ['aria-label', 'aria-labelledby', 'orientation'] });
    },
    beforePass(): void {
      if (selection !== selectionModeOf(list) || role !== chooseRole()) labelList();
    },
    rowAttached: (row) => labelRow(list, role, row),
    rowDetached({ element }): void {
      if (cellRoleOf(role)) labelCell(element, false);
    },
    afterPass({ itemsChanged }): void {
      if (itemsChanged || total !== totalOf(list)) {
        labelTotal();
        for (const row of list.rows) labelRow(list, role, row);
      }
      const cellRole = cellRoleOf(role);
      if (!cellRole) return;
      const { rows, items } = list;
      for (const { element } of rows) labelCell(element, cellRole);
      showFarRow(list, rows[0]?.index === 0 && rows.at(-1)!.index < items.length - 1 && Math.max(total, items.length));
    },
  };
}
