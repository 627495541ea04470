import { BinderList } from 'binder-list/react';
import { createElement as h, createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ReactRow } from '../page/heavy-rows.js';

export function mount(box, items) {
  const ref = createRef();
  const list = h(BinderList, { ref, items, style: { height: '100%' } }, (item) => h(ReactRow, { item }));
  flushSync(() => createRoot(box).render(list));
  return { scroller: () => ref.current, scrollToIndex: (index) => void ref.current.scrollToIndex(index) };
}
