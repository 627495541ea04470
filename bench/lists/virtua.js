import { createElement as h, createRef, memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { VList } from 'virtua';
import { ReactRow } from '../page/heavy-rows.js';
import { describeRow } from '../page/rows.js';

const Row = memo(({ item }) => describeRow(h, item, 'className'));

export function mount(box, items, { rows }) {
  const component = { plain: Row, lit: 'feed-row', react: ReactRow }[rows];
  const renderRow = (item) => h(component, { key: item.id, item });
  const root = createRoot(box);
  const ref = createRef();
  const setItems = (data, { prepended = false } = {}) =>
    flushSync(() => root.render(h(VList, { ref, data, shift: prepended }, renderRow)));
  setItems(items);
  return { scroller: () => box.firstChild, setItems, scrollToIndex: (index) => ref.current.scrollToIndex(index) };
}
