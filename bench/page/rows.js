// The workload that every list renders: a feed with three row types and varying heights.

const WORDS = 'amber birch cedar delta ember fjord grove harbor inlet juniper kelp larch meadow'.split(' ');

function random(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function makeItems(count, firstId = 0) {
  const next = random(firstId + 7);
  const line = () => Array.from({ length: 7 }, () => WORDS[Math.floor(next() * WORDS.length)]).join(' ');
  const texts = Array.from({ length: 500 }, (_, i) => Array.from({ length: 1 + (i % 5) }, line).join('\n'));
  return Array.from({ length: count }, (_, i) => {
    const id = firstId + i;
    const pick = Math.floor(next() * texts.length);
    const type = i % 25 === 0 ? 'header' : next() < 0.2 ? 'card' : 'post';
    return { id, type, name: WORDS[pick % WORDS.length], text: texts[pick], lines: 1 + (pick % 5) };
  });
}

/** A row's height at the default width. Only the floor is told this. */
export const heightOf = (item) => (item.type === 'header' ? 32 : item.type === 'card' ? 96 : 56 + 20 * item.lines);

export const css = `
  body { margin: 0; font: 14px/20px sans-serif }
  #box { width: 600px; height: 800px }
  .row { box-sizing: border-box; width: 100%; padding: 6px 12px }
  .header { font-weight: bold; background: #eee }
  .post { display: flex; gap: 8px }
  .post i { flex: none; width: 36px; height: 36px; border-radius: 50%; background: #9bd }
  .post p { margin: 0; white-space: pre-line }
  .row footer { display: flex; gap: 6px; height: 24px }
  feed-row { display: block; width: 100% }
  .card figure { height: 40px; margin: 0; background: #db9 }
`;

const MARKUP = {
  header: '<b> </b>',
  card: '<figure></figure><b> </b><footer><button>Open</button></footer>',
  post: '<i></i><div><b> </b><p> </p><footer><button>Like</button><button>Reply</button></footer></div>',
};
const prototypes = {};
export const TYPES = Object.keys(MARKUP);

export function createRow(type, kind) {
  if (kind === 'lit') return document.createElement('feed-row');
  prototypes[type] ??= Object.assign(document.createElement('div'), {
    className: `row ${type}`,
    innerHTML: MARKUP[type],
  });
  const row = prototypes[type].cloneNode(true);
  row.texts = { name: row.querySelector('b').firstChild, text: row.querySelector('p')?.firstChild };
  return row;
}

/** The ms that a row of each type takes to render, beyond its real work. It stands for a component on a phone. */
export const rowCosts = {};

function spend({ type }) {
  if (!rowCosts[type]) return;
  const end = performance.now() + rowCosts[type];
  while (performance.now() < end);
}

export function bindRow(row, item) {
  spend(item);
  if (!row.texts) return void (row.item = item);
  row.setAttribute('data-id', item.id);
  row.texts.name.data = `${item.name} ${item.id}`;
  if (row.texts.text) row.texts.text.data = item.text;
}

/** The same rows for libraries that render through a `h(tag, props, ...children)` function. */
export function describeRow(h, item, classProp) {
  spend(item);
  const props = { [classProp]: `row ${item.type}`, 'data-id': item.id };
  const name = h('b', null, `${item.name} ${item.id}`);
  const button = (label) => h('button', null, label);
  if (item.type === 'header') return h('div', props, name);
  if (item.type === 'card') return h('div', props, h('figure'), name, h('footer', null, button('Open')));
  const footer = h('footer', null, button('Like'), button('Reply'));
  return h('div', props, h('i'), h('div', null, name, h('p', null, item.text), footer));
}
