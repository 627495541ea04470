// The same feed, with each row a component that does some work: four child components and formatted numbers.
import { LitElement, html } from 'lit';
import { createElement as h, memo } from 'react';

const LABELS = ['Like', 'Reply', 'Share', 'Save'];
const compact = new Intl.NumberFormat('en', { notation: 'compact' });
const countOf = (item, at) => compact.format((item.id * 7919 * (at + 1)) % 100_000);

class FeedCount extends LitElement {
  static properties = { label: {}, count: {} };
  render() {
    return html`<button>${this.label} <small>${this.count}</small></button>`;
  }
}

class FeedRow extends LitElement {
  static properties = { item: {} };
  createRenderRoot() {
    return this;
  }
  render() {
    const { item } = this;
    const counts = LABELS.map(
      (label, at) => html`<feed-count .label=${label} .count=${countOf(item, at)}></feed-count>`,
    );
    return html`<div class="row post" data-id=${item.id}>
      <i></i>
      <div>
        <b>${item.name} ${item.id}</b>
        <p>${item.text}</p>
        <footer>${counts}</footer>
      </div>
    </div>`;
  }
}

customElements.define('feed-count', FeedCount);
customElements.define('feed-row', FeedRow);

const Count = ({ label, count }) => h('button', null, label, ' ', h('small', null, count));

export const ReactRow = memo(({ item }) => {
  const counts = LABELS.map((label, at) => h(Count, { key: label, label, count: countOf(item, at) }));
  const body = h(
    'div',
    null,
    h('b', null, `${item.name} ${item.id}`),
    h('p', null, item.text),
    h('footer', null, counts),
  );
  return h('div', { className: 'row post', 'data-id': item.id }, h('i'), body);
});
