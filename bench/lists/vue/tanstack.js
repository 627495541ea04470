import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, h, shallowRef } from 'vue';
import { Post, startApp } from './app.js';

export function mount(box, first, { scene }) {
  let virtualizer;

  function setUp(state) {
    const ref = shallowRef();
    const optionsFor = (items) => ({
      count: items.length,
      getItemKey: (index) => items[index].id,
      getScrollElement: () => ref.value,
      estimateSize: () => 100,
      anchorTo: scene === 'prepend' ? 'end' : 'start',
    });
    virtualizer = useVirtualizer(computed(() => optionsFor(state.value.items)));
    // Vue sets a ref before the element is in the page, where it would measure as empty.
    const measure = (element) => element && queueMicrotask(() => virtualizer.value.measureElement(element));

    function renderRow({ key, index, start }) {
      const style = { position: 'absolute', top: 0, width: '100%', transform: `translateY(${start}px)` };
      return h('div', { key, style, 'data-index': index, ref: measure }, h(Post, { item: state.value.items[index] }));
    }
    return () => {
      const style = { position: 'relative', height: `${virtualizer.value.getTotalSize()}px` };
      const content = h('div', { style }, virtualizer.value.getVirtualItems().map(renderRow));
      return h('div', { ref, class: 'scroller' }, content);
    };
  }

  return {
    setItems: startApp(box, first, setUp),
    scroller: () => box.firstElementChild,
    scrollToIndex: (index) => virtualizer.value.scrollToIndex(index, { align: 'start' }),
  };
}
