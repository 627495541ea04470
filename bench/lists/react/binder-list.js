import { BinderList } from 'binder-list/react';
import { createElement as h } from 'react';
import { controlsOf } from '../controls.js';
import { Post, startApp } from './app.js';

const renderRow = (item) => h(Post, { item });

export function mount(box, first) {
  const setItems = startApp(box, (items) => h(BinderList, { items, style: { height: '100%' } }, renderRow));
  setItems(first);
  return { ...controlsOf(box), setItems };
}
