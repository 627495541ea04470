import { BinderList } from 'binder-list/vue';
import { h } from 'vue';
import { controlsOf } from '../controls.js';
import { Post, startApp } from './app.js';

// The compiler marks a template's slots as stable in the same way.
const slots = { default: ({ item }) => h(Post, { item }), $stable: true };

export function mount(box, items) {
  const setUp = (state) => () => h(BinderList, { items: state.value.items, style: 'height:100%' }, slots);
  return { ...controlsOf(box), setItems: startApp(box, items, setUp) };
}
