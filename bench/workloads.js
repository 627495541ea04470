export const PEERS = ['tanstack', 'virtua', 'lit-virtualizer', 'vaadin'];
export const LISTS = ['binder-list', ...PEERS, 'floor'];

/** For each way of rendering rows, its title and the lists that have an adapter for it. */
export const ROWS = {
  plain: { lists: LISTS },
  lit: { title: 'Lit rows', lists: ['binder-list', ...PEERS] },
  react: { title: 'React', lists: ['binder-list', 'tanstack', 'virtua'] },
  vue: { title: 'Vue', lists: ['binder-list', 'tanstack', 'virtua'] },
  svelte: { title: 'Svelte', lists: ['binder-list', 'virtua'] },
  angular: { title: 'Angular', lists: ['binder-list', 'virtua'] },
};

/**
 * - `scene` is one of page/scenes.js, `kind` one of page/items.js, and `measure` one of measure.js.
 * - `index` is where the list starts, `distance` is px for each frame, and `cost` is ms for each row.
 * - `rowSize` is for the peers that ask for an estimate.
 * - `peers` are the other lists that can do the job. With `onRequest`, they run only if the command names them.
 * - `limits` are for binder-list, by table of the report.
 */
const DEFAULTS = { kind: 'feed', rows: 'plain', count: 100_000, index: 1000, measure: 'mean', peers: PEERS };

const alone = { peers: [] };
const withFloor = { peers: [...PEERS, 'floor'] };
const withoutVaadin = { peers: PEERS.filter((peer) => peer !== 'vaadin') };
const share = (time) => ({ limits: { time } });

const input = (blank) => ({ scene: 'input', measure: 'blank', index: 0, limits: { blank, shown: 25 } });

const smooth = { scene: 'smooth', measure: 'dropped', steps: 120, limits: { dropped: 0 } };
const slow = { ...smooth, distance: 40, cost: 4, onRequest: true };
const brisk = { ...smooth, distance: 120, cost: 3, onRequest: true };
const flicks = { ...smooth, distance: 250, cost: 8, moving: 3 };
const throttled = (rows, limits) => ({ rows, limits, cost: 0, slowdown: 4, onRequest: false });

const mount = { title: 'Mount 1M items', scene: 'mount', steps: 1, measure: 'timeAndHeap' };
const scroll = { title: 'Scroll 100 px a frame', scene: 'scroll', distance: 100, steps: 90 };
const fling = { title: 'Fling 700 px a frame', scene: 'scroll', distance: 700, steps: 40 };
const jump = { title: 'Jump 90,000 px a frame', scene: 'scroll', distance: 90_000, steps: 15 };
const prepend = { title: 'Prepend to 100,000', scene: 'prepend', steps: 10 };
const shuffle = { title: 'Shuffle 100,000', scene: 'shuffle', steps: 5 };

const inFramework = (rows) => ({
  [`mount-${rows}`]: { ...mount, rows },
  [`scroll-${rows}`]: { ...scroll, rows, ...share(0.6) },
  [`fling-${rows}`]: { ...fling, rows },
  [`prepend-${rows}`]: { ...prepend, rows, ...share(0.8) },
  [`shuffle-${rows}`]: { ...shuffle, rows },
});

const atBothLengths = (name, title, workload) => ({
  [`${name}-1k`]: { index: 100, rowSize: 28, ...workload, title: `${title}, 1,000 items`, count: 1000 },
  [`${name}-1m`]: { index: 100, rowSize: 28, ...workload, title: `${title}, 1M items`, count: 1e6 },
});
const browse = { ...scroll, steps: 40 };
const inPage = { ...browse, ...withoutVaadin, scene: 'page', count: 100 };

const groups = {
  blank: {
    wheel: { ...input(2), title: 'Wheel at 6,000 px/s, 3 ms rows', speed: 6000, cost: 3 },
    spin: { ...input(2), title: 'Wheel at 24,000 px/s, 3 ms rows', speed: 24_000, cost: 3 },
    busy: { ...input(0), title: 'Wheel while the app is busy', speed: 6000, cost: 1, busy: 120 },
    thumb: { ...input(2), title: 'Thumb drag', cost: 1 },
  },
  dropped: {
    slow: { ...slow, title: '40 px a frame, 4 ms rows' },
    brisk: { ...brisk, title: '120 px a frame, 3 ms rows' },
    fast: { ...brisk, title: '300 px a frame, 1.5 ms rows', distance: 300, cost: 1.5 },
    mixed: { ...brisk, title: '120 px a frame, one row in five 10 ms', cost: { header: 0, post: 0, card: 10 } },
    flicks: { ...flicks, title: 'Flicks, 8 ms rows' },
    grid: { ...slow, ...alone, title: 'Grid of 4, 40 px a frame, 4 ms cells', columns: 4 },
    masonry: { ...slow, ...alone, title: 'Masonry of 4, 40 px a frame, 4 ms cells', columns: 4, layout: 'masonry' },
    'brisk-react': {
      ...brisk,
      ...throttled('react', { dropped: 'best peer' }),
      title: '120 px a frame, CPU 4x slower',
    },
    'flicks-react': { ...flicks, ...throttled('react'), title: 'Flicks, CPU 4x slower' },
    'brisk-lit': { ...brisk, ...throttled('lit'), onRequest: true, title: '120 px a frame, CPU 4x slower' },
  },
  plain: {
    mount: { ...mount, ...withFloor, ...share(1) },
    scroll: { ...scroll, ...withFloor, ...share(0.55) },
    fling: { ...fling, ...withFloor, ...share(0.85) },
    jump: { ...jump, ...withFloor, ...share(0.85) },
    prepend: { ...prepend, ...share(0.65) },
    append: { ...prepend, title: 'Append to 1,000', scene: 'append', count: 1000, index: 100 },
    shuffle: { ...shuffle, ...share(1.5) },
  },
  variants: {
    'scroll-slowest': { ...scroll, title: 'Scroll, slowest frame', measure: 'slowest', steps: 40 },
    'fling-slowest': { ...fling, title: 'Fling, slowest frame', measure: 'slowest' },
    'scroll-lit': { ...scroll, rows: 'lit' },
    'fling-lit': { ...fling, rows: 'lit' },
    'scroll-features': { ...scroll, ...alone, title: 'Scroll, every feature on', features: true },
    'fling-features': { ...fling, ...alone, title: 'Fling, every feature on', features: true },
    'scroll-10m': { ...scroll, ...alone, title: 'Scroll, 10M items', count: 1e7, index: 5e6 },
    'fling-10m': { ...fling, ...alone, title: 'Fling, 10M items', count: 1e7, index: 5e6 },
    'jump-10m': { ...jump, ...alone, title: 'Jump, 10M items', count: 1e7, index: 1e6 },
  },
  frameworks: Object.assign({}, ...['react', 'vue', 'svelte', 'angular'].map(inFramework)),
  kinds: {
    ...atBothLengths('table', 'Scroll a table of 20 columns', { ...browse, ...withoutVaadin, kind: 'table' }),
    ...atBothLengths('tree-scroll', 'Scroll a tree', { ...browse, kind: 'tree' }),
    ...atBothLengths('tree-toggle', 'Open or close a node', { scene: 'toggle', kind: 'tree', steps: 6 }),
    ...atBothLengths('chat', 'Stream into a chat', { scene: 'stream', kind: 'chat', index: 0, steps: 30 }),
    ...atBothLengths('pictures', 'Scroll a grid of pictures', {
      ...browse,
      ...withoutVaadin,
      kind: 'pictures',
      columns: 4,
      rowSize: 120,
    }),
    'page-1': { ...inPage, title: 'Scroll a page with one list', listCount: 1, onRequest: true },
    'page-200': { ...inPage, title: 'Scroll a page with 200 lists', listCount: 200, ...share(1) },
  },
};

export const workloads = Object.entries(groups).flatMap(([group, members]) =>
  Object.entries(members).map(([name, workload]) => ({ ...DEFAULTS, ...workload, group, name })),
);
