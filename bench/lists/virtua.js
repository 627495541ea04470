// virtua needs a framework, so here React renders the plain rows.
import { createElement as h, createRef, memo } from 'react';
import { Virtualizer, VList, WindowVirtualizer } from 'virtua';
import { HEADINGS, markupOf, parse, TYPES, valuesOf } from '../page/rows.js';
import { Post, startApp } from './react/app.js';

/** Turns markup into what its JSX would compile to: a function that takes the next value for each hole. */
function compile(node) {
  const fill = (text, values) => (text === '?' ? values.shift() : text);
  const { data, localName } = node;
  if (!localName) return (values) => fill(data, values);
  const attributes = [...node.attributes].map(({ name, value }) => [name === 'class' ? 'className' : name, value]);
  const children = [...node.childNodes].map(compile);
  return (values) => {
    const props = {};
    for (const [name, value] of attributes) props[name] = fill(value, values);
    return h(localName, props, ...children.map((child) => child(values)));
  };
}

const templates = Object.fromEntries(TYPES.map((type) => [type, compile(parse(markupOf(type)))]));
const Row = memo(({ item }) => templates[item.type](valuesOf(item)));

const headings = h(
  'div',
  { className: 'row record headings' },
  ...HEADINGS.map((heading) => h('b', { role: 'columnheader' }, heading)),
);

export function mount(box, items, { rows, kind, scene, columns = 1, rowSize }) {
  const component = { plain: Row, lit: 'feed-row', react: Post }[rows];
  const renderRow = (item) => h(component, { key: item.id, item });
  const ref = createRef();

  function view(data, { prepended }) {
    const props = { ref, data, shift: prepended };
    if (scene === 'page') return h(WindowVirtualizer, props, renderRow);
    if (kind === 'table') {
      const body = h(Virtualizer, { ...props, startMargin: rowSize }, renderRow);
      return h('div', { className: 'scroller' }, headings, body);
    }
    if (columns === 1) return h(VList, props, renderRow);
    const style = { display: 'grid', gridTemplateColumns: `repeat(${columns}, 1fr)` };
    const renderLine = (_, at) => h('div', { style }, data.slice(at * columns, (at + 1) * columns).map(renderRow));
    return h(VList, { ref, data: { length: Math.ceil(data.length / columns) } }, renderLine);
  }

  const render = startApp(box, view);
  function setItems(next, change) {
    render(next, change);
    if (kind === 'chat') ref.current.scrollToIndex(next.length - 1, { align: 'end' });
  }
  setItems(items);
  return {
    scroller: () => box.firstChild,
    setItems,
    scrollToIndex: (index) => ref.current.scrollToIndex(Math.floor(index / columns)),
  };
}
