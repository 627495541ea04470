import { useVirtualizer } from '@tanstack/react-virtual';
import { createElement as h, useCallback, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ReactRow } from '../page/heavy-rows.js';

function List({ items, onReady }) {
  const ref = useRef(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getItemKey: useCallback((index) => items[index].id, [items]),
    getScrollElement: () => ref.current,
    estimateSize: () => 100,
  });
  onReady(virtualizer);
  const rows = virtualizer.getVirtualItems().map(({ key, index, start }) => {
    const style = { position: 'absolute', top: 0, width: '100%', transform: `translateY(${start}px)` };
    return h(
      'div',
      { key, style, 'data-index': index, ref: virtualizer.measureElement },
      h(ReactRow, { item: items[index] }),
    );
  });
  const content = h('div', { style: { position: 'relative', height: virtualizer.getTotalSize() } }, rows);
  return h(
    'div',
    { ref, style: { height: '100%', overflow: 'auto', contain: 'strict', overflowAnchor: 'none' } },
    content,
  );
}

export function mount(box, items) {
  let virtualizer;
  flushSync(() => createRoot(box).render(h(List, { items, onReady: (ready) => (virtualizer = ready) })));
  return {
    scroller: () => box.firstChild,
    scrollToIndex: (index) => virtualizer.scrollToIndex(index, { align: 'start' }),
  };
}
