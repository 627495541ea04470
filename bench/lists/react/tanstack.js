import { useVirtualizer } from '@tanstack/react-virtual';
import { createElement as h, useCallback, useRef } from 'react';
import { Post, startApp } from './app.js';

let virtualizer;

function List({ items, anchorTo }) {
  const ref = useRef(null);
  virtualizer = useVirtualizer({
    count: items.length,
    getItemKey: useCallback((index) => items[index].id, [items]),
    getScrollElement: () => ref.current,
    estimateSize: () => 100,
    anchorTo,
  });
  const rows = virtualizer.getVirtualItems().map(({ key, index, start }) => {
    const style = { position: 'absolute', top: 0, width: '100%', transform: `translateY(${start}px)` };
    const props = { key, style, 'data-index': index, ref: virtualizer.measureElement };
    return h('div', props, h(Post, { item: items[index] }));
  });
  const content = h('div', { style: { position: 'relative', height: virtualizer.getTotalSize() } }, rows);
  return h('div', { ref, className: 'scroller' }, content);
}

export function mount(box, first, { scene }) {
  const setItems = startApp(box, (items) => h(List, { items, anchorTo: scene === 'prepend' ? 'end' : 'start' }));
  setItems(first);
  return {
    scroller: () => box.firstChild,
    setItems,
    scrollToIndex: (index) => virtualizer.scrollToIndex(index, { align: 'start' }),
  };
}
