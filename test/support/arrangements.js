// Every way to arrange a list. What the engine guarantees must hold in each.
import { fixtureSync } from '@open-wc/testing';
import { createList } from './list.js';

const GAP = '--binder-list-gap: 7px';

export const arrangements = {
  list: {},
  'list with a gap': { style: GAP },
  grid: { attributes: { layout: 'grid', columns: 3 }, style: GAP },
  'responsive grid': { attributes: { layout: 'GRID', 'min-column-size': '90' } },
  masonry: { attributes: { layout: 'masonry', columns: 3 }, style: GAP },
  pages: { attributes: { layout: 'pages' }, snaps: true },
  horizontal: { attributes: { orientation: 'horizontal' } },
  'horizontal, right to left': { attributes: { orientation: 'horizontal', dir: 'rtl' }, style: GAP },
  'horizontal grid': { attributes: { orientation: 'horizontal', layout: 'grid', columns: 2 } },
  'horizontal pages, right to left': {
    attributes: { orientation: 'horizontal', layout: 'pages', dir: 'rtl' },
    snaps: true,
  },
  'grid, right to left': { attributes: { layout: 'grid', columns: 3, dir: 'rtl' } },
  'in the window': { attributes: { scroller: 'ancestor' }, style: 'height: auto' },
  'masonry in the window': { attributes: { scroller: 'ancestor', layout: 'masonry' }, style: 'height: auto' },
  'in a scrolling ancestor': {
    attributes: { scroller: 'ancestor' },
    style: 'height: auto; width: auto',
    around: 'width: 400px; height: 400px; overflow: auto; border: 3px solid',
  },
  'horizontal in an ancestor, right to left': {
    attributes: { scroller: 'ancestor', orientation: 'horizontal' },
    style: 'width: max-content; height: 200px',
    around: 'width: 400px; overflow: auto; direction: rtl',
  },
};

export async function mountArranged({ around, snaps: _snaps, ...options }, properties) {
  const parent = fixtureSync(around ? `<div class="scroller" style="${around}"></div>` : '<div></div>');
  scrollTo(0, 0);
  const list = parent.appendChild(createList({ ...options, ...properties }));
  await list.updateComplete;
  return list;
}
