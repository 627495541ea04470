const PEERS = ['tanstack', 'virtua', 'lit-virtualizer', 'vaadin'];
const EVERY_LIST = ['binder-list', ...PEERS];

const scroll = { scene: 'scroll', distance: 100, steps: 90, lists: [...EVERY_LIST, 'floor'] };
const fling = { ...scroll, distance: 700, steps: 60 };
const jump = { ...scroll, distance: 90_000, steps: 15 };
const alone = { lists: ['binder-list'] };

/**
 * A figure is ms of main-thread CPU time for one step, unless `measure` says otherwise.
 * `limit` is the most that binder-list may take, as a share of the best peer.
 */
export const workloads = {
  mount: { title: 'Mount 1M items', scene: 'mount', steps: 1, lists: scroll.lists, limit: 0.8 },
  scroll: { title: 'Scroll 100 px a frame', ...scroll, limit: 0.6 },
  fling: { title: 'Fling 700 px a frame', ...fling, limit: 0.85 },
  jump: { title: 'Jump 90,000 px a frame', ...jump, limit: 0.75 },
  prepend: { title: 'Prepend to 100,000', scene: 'prepend', steps: 10, lists: EVERY_LIST, limit: 0.6 },
  shuffle: { title: 'Shuffle 100,000', scene: 'shuffle', steps: 5, lists: EVERY_LIST },
  heap: { title: 'Heap for 1M items, MB', scene: 'mount', steps: 1, lists: scroll.lists, measure: 'heap' },
  'scroll-slowest': { title: 'Scroll, slowest frame', ...scroll, measure: 'slowest' },
  'fling-slowest': { title: 'Fling, slowest frame', ...fling, measure: 'slowest' },
  'scroll-lit': { title: 'Scroll, Lit components', ...scroll, rows: 'lit', lists: EVERY_LIST },
  'fling-lit': { title: 'Fling, Lit components', ...fling, rows: 'lit', lists: EVERY_LIST },
  'scroll-react': {
    title: 'Scroll, React components',
    ...scroll,
    rows: 'react',
    lists: ['binder-list', 'tanstack', 'virtua'],
  },
  'fling-react': {
    title: 'Fling, React components',
    ...fling,
    rows: 'react',
    lists: ['binder-list', 'tanstack', 'virtua'],
  },
  'scroll-features': { title: 'Scroll, every feature on', ...scroll, features: true, ...alone },
  'fling-features': { title: 'Fling, every feature on', ...fling, features: true, ...alone },
  'scroll-10m': { title: 'Scroll, 10M items', ...scroll, count: 1e7, index: 5e6, ...alone },
  'fling-10m': { title: 'Fling, 10M items', ...fling, count: 1e7, index: 5e6, ...alone },
  'jump-10m': { title: 'Jump, 10M items', ...jump, count: 1e7, index: 1e6, ...alone },
};

export const isPeer = (list) => PEERS.includes(list);

/** The file in lists/ that runs a list. With React rows, these two go through their React adapters. */
export const adapterFor = (list, { rows }) => (rows === 'react' && list !== 'virtua' ? `${list}-react` : list);
