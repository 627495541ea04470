import '@vaadin/virtual-list';
import { bindRow, createRow } from '../page/rows.js';

export function mount(box, items, { rows }) {
  const list = document.createElement('vaadin-virtual-list');
  list.style.height = '100%';
  list.renderer = (root, _list, { item }) => {
    if (root.rowType !== item.type) root.replaceChildren(createRow((root.rowType = item.type), rows));
    bindRow(root.firstChild, item);
  };
  list.items = items;
  box.append(list);
  return {
    scroller: () => list,
    setItems: (next) => (list.items = next),
    scrollToIndex: (index) => list.scrollToIndex(index),
  };
}
