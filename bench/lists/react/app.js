import { createElement as h, memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { describePost } from '../../page/post.js';

const Count = ({ label, count }) => h('button', null, label, ' ', h('small', null, count));

export const Post = memo(({ item }) => describePost(h, Count, item, 'className'));

/** Gives a function that renders `view(items, change)` in the box. */
export function startApp(box, view) {
  const root = createRoot(box);
  return (items, change = {}) => flushSync(() => root.render(view(items, change)));
}
