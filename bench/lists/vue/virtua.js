import { VList } from 'virtua/vue';
import { h, shallowRef } from 'vue';
import { Post, startApp } from './app.js';

const slots = { default: ({ item }) => h(Post, { key: item.id, item }), $stable: true };

export function mount(box, items) {
  const ref = shallowRef();
  const setUp = (state) => () => h(VList, { ref, data: state.value.items, shift: state.value.prepended }, slots);
  return {
    setItems: startApp(box, items, setUp),
    scroller: () => box.firstElementChild,
    scrollToIndex: (index) => ref.value.scrollToIndex(index),
  };
}
