// Rows for the lists that leave the DOM to the app: a clone of a prototype, and direct writes to its holes.
import { createHeadings, markupOf, parse, TYPES, valuesOf } from './rows.js';

/** Empties the holes under `node`. Gives for each the way there from the row, and its name if it is an attribute. */
function takeHoles(node, find = (row) => row) {
  const holes = node.data === '?' ? [{ find }] : [];
  for (const { name, value } of [...(node.attributes ?? [])]) {
    if (value !== '?') continue;
    node.removeAttribute(name);
    holes.push({ find, name });
  }
  if (node.firstChild) holes.push(...takeHoles(node.firstChild, (row) => find(row).firstChild));
  if (node.nextSibling) holes.push(...takeHoles(node.nextSibling, (row) => find(row).nextSibling));
  return holes;
}

const prototypes = {};
for (const type of TYPES) {
  const element = parse(markupOf(type));
  prototypes[type] = { holes: takeHoles(element), element: document.importNode(element, true) };
}

export function createRow(type, rows) {
  if (rows === 'lit') return document.createElement('feed-row');
  const { element, holes } = prototypes[type];
  const row = element.cloneNode(true);
  row.holes = holes.map(({ find, name }) => ({ node: find(row), name }));
  return row;
}

export function bindRow(row, item) {
  if (!row.holes) return void (row.item = item);
  const values = valuesOf(item);
  row.holes.forEach(({ node, name }, at) => (name ? node.setAttribute(name, values[at]) : (node.data = values[at])));
}

/** A scroller for a list that brings none. A table's starts with its sticky headings. */
export function addScroller(box, kind) {
  const scroller = box.appendChild(Object.assign(document.createElement('div'), { className: 'scroller' }));
  if (kind === 'table') scroller.append(createHeadings());
  return scroller;
}
