// The feed's row as a Lit component.
import { LitElement, html } from 'lit';
import { countsOf } from './post.js';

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
    const counts = countsOf(item).map(
      ({ label, count }) => html`<feed-count .label=${label} .count=${count}></feed-count>`,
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
