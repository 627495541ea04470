// The headless core with direct DOM writes: lighter than any of its framework adapters.
import * as core from '@tanstack/virtual-core';
import { addScroller, bindRow, createRow } from '../page/dom-rows.js';

const IN_ELEMENT = {
  scrollToFn: core.elementScroll,
  observeElementRect: core.observeElementRect,
  observeElementOffset: core.observeElementOffset,
};
const IN_WINDOW = {
  scrollToFn: core.windowScroll,
  observeElementRect: core.observeWindowRect,
  observeElementOffset: core.observeWindowOffset,
};

export function mount(box, items, { rows, kind, scene, columns = 1, rowSize = 100 }) {
  const inPage = scene === 'page';
  const scroller = inPage ? window : addScroller(box, kind);
  const content = (inPage ? box : scroller).appendChild(document.createElement('div'));
  content.style.position = 'relative';
  const scrollMargin = inPage || kind === 'table' ? content.offsetTop : 0;
  let shown = new Map();
  let queued = false;

  function render() {
    queued = false;
    content.style.height = `${virtualizer.getTotalSize()}px`;
    virtualizer._willUpdate();
    const slots = virtualizer.getVirtualItems();
    const keys = new Set(slots.map((slot) => slot.key));
    for (const [key, row] of shown) if (!keys.has(key)) row.remove();
    const next = new Map();
    const added = [];
    let cursor = content.firstChild;
    for (const { key, index, start, lane } of slots) {
      let row = shown.get(key);
      if (!row) {
        row = createRow(items[index].type, rows);
        row.style.cssText = 'position:absolute;top:0';
        if (columns > 1) row.style.cssText += `left:${(100 * lane) / columns}%;width:${100 / columns}%`;
        added.push(row);
      }
      if (row.item !== items[index]) bindRow(row, (row.item = items[index]));
      if (row.index !== index) row.dataset.index = row.index = index;
      if (row.start !== start) row.style.transform = `translateY(${(row.start = start) - scrollMargin}px)`;
      if (row === cursor) cursor = cursor.nextSibling;
      else content.insertBefore(row, cursor);
      next.set(key, row);
    }
    shown = next;
    // A Lit row has no size until it has rendered.
    for (const row of added) row.performUpdate?.();
    virtualizer.measureElement(null);
    added.forEach(virtualizer.measureElement);
  }

  const keyAt = (index) => items[index].id;
  const options = () => ({
    ...(inPage ? IN_WINDOW : IN_ELEMENT),
    count: items.length,
    // A new function makes it lay out every item again, which a chat that only appends can avoid.
    getItemKey: kind === 'chat' ? keyAt : (index) => keyAt(index),
    getScrollElement: () => scroller,
    // This keeps the view in place when rows are added above. It has a price, so it is on only where it is needed.
    anchorTo: scene === 'prepend' || kind === 'chat' ? 'end' : 'start',
    followOnAppend: kind === 'chat',
    estimateSize: () => rowSize,
    lanes: columns,
    scrollMargin,
    onChange() {
      if (!queued) queueMicrotask(render);
      queued = true;
    },
  });
  const virtualizer = new core.Virtualizer(options());
  virtualizer._didMount();
  render();
  if (kind === 'chat') virtualizer.scrollToEnd();
  return {
    scroller: () => scroller,
    setItems(next) {
      items = next;
      virtualizer.setOptions(options());
      render();
    },
    scrollToIndex: (index) => virtualizer.scrollToIndex(index, { align: 'start' }),
  };
}
