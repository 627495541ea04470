// The headless core with direct DOM writes: lighter than any of its framework adapters.
import { Virtualizer, elementScroll, observeElementOffset, observeElementRect } from '@tanstack/virtual-core';
import { bindRow, createRow } from '../page/rows.js';

export function mount(box, items, { rows }) {
  const scroller = document.createElement('div');
  scroller.style.cssText = 'height:100%;overflow:auto;contain:strict;overflow-anchor:none';
  const content = scroller.appendChild(document.createElement('div'));
  content.style.position = 'relative';
  box.append(scroller);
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
    for (const { key, index, start } of slots) {
      let row = shown.get(key);
      if (!row) {
        row = createRow(items[index].type, rows);
        row.style.cssText = 'position:absolute;top:0';
        added.push(row);
      }
      if (row.item !== items[index]) bindRow(row, (row.item = items[index]));
      if (row.index !== index) row.dataset.index = row.index = index;
      if (row.start !== start) row.style.transform = `translateY(${(row.start = start)}px)`;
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

  const options = (list) => ({
    count: list.length,
    getItemKey: (index) => list[index].id,
    getScrollElement: () => scroller,
    anchorTo: 'end', // its option for keeping the view in place when rows are added above
    estimateSize: () => 100,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange() {
      if (!queued) queueMicrotask(render);
      queued = true;
    },
  });
  const virtualizer = new Virtualizer(options(items));
  virtualizer._didMount();
  render();
  return {
    scroller: () => scroller,
    setItems(next) {
      virtualizer.setOptions(options((items = next)));
      render();
    },
    scrollToIndex: (index) => virtualizer.scrollToIndex(index, { align: 'start' }),
  };
}
