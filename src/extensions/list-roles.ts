import type { Extension, ListContext, ListRow } from '../recycler/extension.js';

/** Makes the element a list to assistive technology, where each row knows its place among all the items. */
export function listRoles<Item>(): Extension<Item> {
  let list: ListContext<Item>;

  function label({ element, index }: ListRow<Item>): void {
    setAttribute(element, 'role', 'listitem');
    setAttribute(element, 'aria-posinset', String(index + 1));
    setAttribute(element, 'aria-setsize', String(list.items.length));
  }

  return {
    name: 'roles',
    setUp(context): void {
      list = context;
    },
    connected(): void {
      if (!list.host.hasAttribute('role')) list.host.setAttribute('role', 'list');
    },
    rowAttached: label,
    afterPass({ itemsChanged }): void {
      if (itemsChanged) list.rows.forEach(label);
    },
  };
}

function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
