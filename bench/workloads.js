const PEERS = ['tanstack', 'virtua', 'lit-virtualizer', 'vaadin'];
const EVERY_LIST = ['binder-list', ...PEERS];

const scroll = { scene: 'scroll', distance: 100, steps: 90, lists: [...EVERY_LIST, 'floor'] };
const fling = { ...scroll, distance: 700, steps: 60 };
const jump = { ...scroll, distance: 90_000, steps: 15 };
const alone = { lists: ['binder-list'] };
const inReact = { rows: 'react', lists: ['binder-list', 'tanstack', 'virtua'] };

const smooth = { scene: 'smooth', measure: 'dropped', steps: 180, lists: EVERY_LIST };
const slow = { ...smooth, distance: 40, cost: 4 };
const brisk = { ...smooth, distance: 120, cost: 3 };
const flicks = { ...smooth, distance: 250, cost: 8, moving: 3 };
const throttled = { cost: 0, slowdown: 4 };
const inLanes = (layout) => ({ properties: { layout, columns: 4 }, ...alone });

/**
 * A figure is ms of main-thread CPU time for one step, unless `measure` says otherwise. `distance` is px for each
 * frame, and `cost` is ms for each row. `limit` is the most that binder-list may take, as a share of the best peer.
 */
export const workloads = {
  slow: { title: '40 px a frame, 4 ms rows', ...slow },
  brisk: { title: '120 px a frame, 3 ms rows', ...brisk },
  fast: { title: '300 px a frame, 1.5 ms rows', ...smooth, distance: 300, cost: 1.5 },
  flicks: { title: 'Flicks, 8 ms rows', ...flicks },
  mixed: { title: '120 px a frame, one row in five 10 ms', ...brisk, cost: { header: 0, post: 0, card: 10 } },
  'brisk-react': { title: '120 px a frame, React, CPU 4x slower', ...brisk, ...throttled, ...inReact },
  'flicks-react': { title: 'Flicks, React, CPU 4x slower', ...flicks, ...throttled, ...inReact },
  'brisk-lit': { title: '120 px a frame, Lit, CPU 4x slower', ...brisk, ...throttled, rows: 'lit' },
  grid: { title: 'Grid of 4, 40 px a frame, 4 ms cells', ...slow, ...inLanes('grid') },
  masonry: { title: 'Masonry of 4, 40 px a frame, 4 ms cells', ...slow, ...inLanes('masonry') },
  mount: { title: 'Mount 1M items', scene: 'mount', steps: 1, lists: scroll.lists, limit: 1 },
  scroll: { title: 'Scroll 100 px a frame', ...scroll, limit: 0.65 },
  fling: { title: 'Fling 700 px a frame', ...fling, limit: 0.85 },
  jump: { title: 'Jump 90,000 px a frame', ...jump, limit: 0.85 },
  prepend: { title: 'Prepend to 100,000', scene: 'prepend', steps: 10, lists: EVERY_LIST, limit: 0.65 },
  shuffle: { title: 'Shuffle 100,000', scene: 'shuffle', steps: 5, lists: EVERY_LIST },
  heap: { title: 'Heap for 1M items, MB', scene: 'mount', steps: 1, lists: scroll.lists, measure: 'heap' },
  'scroll-slowest': { title: 'Scroll, slowest frame', ...scroll, measure: 'slowest' },
  'fling-slowest': { title: 'Fling, slowest frame', ...fling, measure: 'slowest' },
  'scroll-lit': { title: 'Scroll, Lit components', ...scroll, rows: 'lit', lists: EVERY_LIST },
  'fling-lit': { title: 'Fling, Lit components', ...fling, rows: 'lit', lists: EVERY_LIST },
  'scroll-react': { title: 'Scroll, React components', ...scroll, ...inReact },
  'fling-react': { title: 'Fling, React components', ...fling, ...inReact },
  'scroll-features': { title: 'Scroll, every feature on', ...scroll, features: true, ...alone },
  'fling-features': { title: 'Fling, every feature on', ...fling, features: true, ...alone },
  'scroll-10m': { title: 'Scroll, 10M items', ...scroll, count: 1e7, index: 5e6, ...alone },
  'fling-10m': { title: 'Fling, 10M items', ...fling, count: 1e7, index: 5e6, ...alone },
  'jump-10m': { title: 'Jump, 10M items', ...jump, count: 1e7, index: 1e6, ...alone },
};

export const isPeer = (list) => PEERS.includes(list);

/** The file in lists/ that runs a list. With React rows, these two go through their React adapters. */
export const adapterFor = (list, { rows }) => (rows === 'react' && list !== 'virtua' ? `${list}-react` : list);
