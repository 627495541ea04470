import { elementBinder, treeItems } from 'binder-list';
import { bindRow, createRow } from '../page/dom-rows.js';
import { createHeadings, TYPES } from '../page/rows.js';

const EVERY_FEATURE = {
  animated: true,
  selection: 'multiple',
  reorderable: true,
  swipe: 'start end',
  pullToRefresh: true,
  hasMore: true,
};

/** What the manual says to set for a kind of list. */
const SETTINGS = {
  table: { role: 'table', stickyHeader: true },
  chat: { role: 'log', anchor: 'end' },
};

export function mount(box, items, { rows, kind, scene, features, columns, layout = 'grid' }) {
  const list = document.createElement('binder-list');
  if (scene === 'page') list.scroller = 'ancestor';
  else list.style.height = '100%';
  for (const type of TYPES) {
    const plain = { create: () => createRow(type), bind: (item, row) => bindRow(row, item) };
    const binder = rows === 'lit' ? elementBinder('feed-row') : plain;
    list.binders.register(type, { ...binder, sticky: features && type === 'header' });
  }
  if (kind === 'table') list.append(Object.assign(createHeadings(), { slot: 'header' }));
  let tree;
  if (kind === 'tree') {
    const expanded = items.filter((node) => node.children).map((node) => node.id);
    list.use((tree = treeItems({ childrenOf: (node) => node.children, expanded })));
    items = items.filter((node) => node.depth === 0);
  }
  Object.assign(list, { items }, SETTINGS[kind], columns && { layout, columns }, features && EVERY_FEATURE);
  box.append(list);
  return {
    scroller: () => list,
    setItems: (next) => (list.items = next),
    scrollToIndex: (index) => void list.scrollToIndex(index),
    setOpen: ({ id }, open) => (open ? tree.expand(id) : tree.collapse(id)),
  };
}
