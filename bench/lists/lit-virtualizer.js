import '@lit-labs/virtualizer';
import { html } from 'lit';

const name = (item) => `${item.name} ${item.id}`;
const templates = {
  header: (item) => html`<div class="row header" data-id=${item.id}><b>${name(item)}</b></div>`,
  card: (item) =>
    html`<div class="row card" data-id=${item.id}>
      <figure></figure>
      <b>${name(item)}</b>
      <footer><button>Open</button></footer>
    </div>`,
  post: (item) =>
    html`<div class="row post" data-id=${item.id}>
      <i></i>
      <div>
        <b>${name(item)}</b>
        <p>${item.text}</p>
        <footer><button>Like</button><button>Reply</button></footer>
      </div>
    </div>`,
};

export function mount(box, items, { rows }) {
  const list = document.createElement('lit-virtualizer');
  const renderItem =
    rows === 'lit' ? (item) => html`<feed-row .item=${item}></feed-row>` : (item) => templates[item.type](item);
  list.style.height = '100%';
  Object.assign(list, { scroller: true, items, keyFunction: (item) => item.id, renderItem });
  box.append(list);
  return {
    scroller: () => list,
    setItems: (next) => (list.items = next),
    scrollToIndex: (index) => list.element(index)?.scrollIntoView({ block: 'start' }),
  };
}
