import { elementBinder } from 'binder-list';
import { TYPES, bindRow, createRow } from '../page/rows.js';

const EVERY_FEATURE = {
  animated: true,
  selection: 'multiple',
  reorderable: true,
  swipe: 'start end',
  pullToRefresh: true,
  hasMore: true,
};

export function mount(box, items, { rows, features, properties }) {
  const list = document.createElement('binder-list');
  list.style.height = '100%';
  for (const type of TYPES) {
    const plain = { create: () => createRow(type), bind: (item, row) => bindRow(row, item) };
    const binder = rows === 'lit' ? elementBinder('feed-row') : plain;
    list.binders.register(type, { ...binder, sticky: features && type === 'header' });
  }
  Object.assign(list, { items }, properties, features && EVERY_FEATURE);
  box.append(list);
  return {
    scroller: () => list,
    setItems: (next) => (list.items = next),
    scrollToIndex: (index) => void list.scrollToIndex(index),
  };
}
