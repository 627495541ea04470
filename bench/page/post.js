// The feed's row as a component that does some work: four child components and formatted numbers.
import { pay } from './costs.js';

const LABELS = ['Like', 'Reply', 'Share', 'Save'];
const compact = new Intl.NumberFormat('en', { notation: 'compact' });

/** The props of the four children. This is where a component pays for its row. */
export function countsOf(item) {
  pay(item);
  return LABELS.map((label, at) => ({ label, count: compact.format((item.id * 7919 * (at + 1)) % 100_000) }));
}

/** The row for React and Vue, which both have an `h(tag, props, ...children)` function. */
export function describePost(h, Count, item, classProp) {
  const counts = countsOf(item).map((props) => h(Count, { key: props.label, ...props }));
  const texts = [h('b', null, `${item.name} ${item.id}`), h('p', null, item.text)];
  const body = h('div', null, ...texts, h('footer', null, counts));
  return h('div', { [classProp]: 'row post', 'data-id': item.id }, h('i'), body);
}
