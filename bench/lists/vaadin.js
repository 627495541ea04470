import '@vaadin/virtual-list';
import { bindRow, createRow } from '../page/dom-rows.js';

export function mount(box, items, { rows, kind }) {
  const list = document.createElement('vaadin-virtual-list');
  list.style.height = '100%';
  list.renderer = (root, _list, { item }) => {
    // It also asks for rows that have not changed, and should not pay for those.
    if (root.item === item) return;
    if (!root.item || (rows === 'plain' && root.item.type !== item.type)) {
      root.replaceChildren(createRow(item.type, rows));
    }
    bindRow(root.firstChild, (root.item = item));
  };
  function setItems(next) {
    list.items = next;
    if (kind === 'chat') list.scrollToIndex(next.length - 1);
  }
  box.append(list);
  setItems(items);
  return { scroller: () => list, setItems, scrollToIndex: (index) => list.scrollToIndex(index) };
}
