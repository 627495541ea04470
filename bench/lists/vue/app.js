import { createApp, h, shallowRef } from 'vue';
import { describePost } from '../../page/post.js';

const Count = {
  props: ['label', 'count'],
  setup: (props) => () => h('button', [props.label, ' ', h('small', props.count)]),
};

export const Post = { props: ['item'], setup: (props) => () => describePost(h, Count, props.item, 'class') };

/** Mounts the render function that `setUp(state)` gives. Gives a function that replaces the state's items. */
export function startApp(box, items, setUp) {
  const state = shallowRef({ items });
  createApp({ setup: () => setUp(state) }).mount(box);
  return (next, change) => (state.value = { items: next, ...change });
}
