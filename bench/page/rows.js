// Each type of row is described once, so that every list renders the same markup with the same values.
import { pay } from './costs.js';

const COLUMNS = Array.from({ length: 20 }, (_, at) => at);
const title = (item) => `${item.name} ${item.id}`;

/** The markup inside a row, and the values for its holes. A hole is a text or an attribute that is just `?`. */
const ROWS = {
  header: ['<b>?</b>', (item) => [title(item)]],
  card: ['<figure></figure><b>?</b><footer><button>Open</button></footer>', (item) => [title(item)]],
  post: [
    '<i></i><div><b>?</b><p>?</p><footer><button>Like</button><button>Reply</button></footer></div>',
    (item) => [title(item), item.text],
  ],
  record: [
    '<span role="cell">?</span>'.repeat(COLUMNS.length),
    (item) => COLUMNS.map((at) => (at ? (item.id * 7919 * at) % 100_000 : item.name)),
  ],
  node: ['<span data-depth="?">?</span><b>?</b>', (item) => [item.depth, item.children ? '+' : '-', title(item)]],
  message: ['<b>?</b><p>?</p>', (item) => [item.name, item.text]],
  picture: ['<img alt="" src="?">', (item) => [item.source]],
};

export const css = `
  body { margin: 0; font: 14px/20px sans-serif }
  #box { height: 100vh }
  .scroller { height: 100%; overflow: auto; contain: strict; overflow-anchor: none }
  .row { box-sizing: border-box; width: 100%; padding: 6px 12px }
  .row p { margin: 0; white-space: pre-line }
  .row footer { display: flex; gap: 6px; height: 24px }
  .header { font-weight: bold; background: #eee }
  .post { display: flex; gap: 8px }
  .post i { flex: none; width: 36px; height: 36px; border-radius: 50%; background: #9bd }
  .card figure { height: 40px; margin: 0; background: #db9 }
  feed-row, feed-post { display: block; width: 100% }
  .record, .node, .message { display: flex; gap: 8px; padding-block: 4px }
  .record { display: grid; grid-template-columns: repeat(${COLUMNS.length}, 60px); width: max-content }
  .headings { background: #eee }
  .scroller > .headings { position: sticky; top: 0; z-index: 1 }
  ${[1, 2, 3, 4, 5].map((depth) => `[data-depth='${depth}'] { margin-left: ${depth * 16}px }`).join('\n')}
  .picture { padding: 0 }
  .picture img { display: block; width: 100%; height: 120px }
`;

export const TYPES = Object.keys(ROWS);

export const markupOf = (type) => `<div class="row ${type}" data-id="?">${ROWS[type][0]}</div>`;

/** The values for the holes of an item's row. This is where a list pays for the row. */
export function valuesOf(item) {
  pay(item);
  return [item.id, ...ROWS[item.type][1](item)];
}

/** An inert element, in which no picture loads. */
export const parse = (markup) =>
  Object.assign(document.createElement('template'), { innerHTML: markup }).content.firstChild;

export const HEADINGS = COLUMNS.map((at) => `No. ${at}`);

export function createHeadings() {
  const cells = HEADINGS.map((heading) => `<b role="columnheader">${heading}</b>`);
  return parse(`<div class="row record headings">${cells.join('')}</div>`);
}
