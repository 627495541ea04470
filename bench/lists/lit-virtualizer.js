import '@lit-labs/virtualizer';
import { grid } from '@lit-labs/virtualizer/layouts/grid.js';
import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { addScroller } from '../page/dom-rows.js';
import { markupOf, TYPES, valuesOf } from '../page/rows.js';

/** What a template literal with this markup would give to `html`. */
const stringsOf = (markup) => Object.assign(markup.split('?'), { raw: markup.split('?') });
const templates = Object.fromEntries(TYPES.map((type) => [type, stringsOf(markupOf(type))]));

const renderers = {
  // It renders all its rows again whenever one enters. The guard makes it pay only for those that are new.
  plain: (item) => guard([item], () => html(templates[item.type], ...valuesOf(item))),
  lit: (item) => html`<feed-row .item=${item}></feed-row>`,
};

export function mount(box, items, { rows, kind, scene, columns, rowSize }) {
  const list = document.createElement('lit-virtualizer');
  const parent = kind === 'table' ? addScroller(box, kind) : box;
  const scroller = parent === box && scene !== 'page';
  if (scroller) list.style.height = '100%';
  if (columns) {
    // It does not allow for its own scrollbar.
    const itemSize = { width: `${(box.clientWidth - 16) / columns}px`, height: `${rowSize}px` };
    list.layout = grid({ itemSize, gap: '0px', padding: '0px', justify: 'start' });
  }
  Object.assign(list, { scroller, items, keyFunction: (item) => item.id, renderItem: renderers[rows] });
  parent.append(list);

  function followEnd() {
    if (kind === 'chat') list.layout = { pin: { index: list.items.length - 1, block: 'end' } };
  }
  followEnd();
  return {
    scroller: () => (scroller ? list : parent),
    setItems(next) {
      list.items = next;
      followEnd();
    },
    scrollToIndex: (index) => list.element(index).scrollIntoView({ block: 'start' }),
  };
}
