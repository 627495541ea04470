// A user's unit test, in the DOM that the first argument names.
import assert from 'node:assert/strict';

async function createWindow(kind) {
  if (kind === 'jsdom') return new (await import('jsdom')).JSDOM('<!doctype html>').window;
  return new (await import('happy-dom')).Window();
}

// As Jest and Vitest do, this adds what Node lacks, and replaces the few classes that must come from the same DOM.
const window = await createWindow(process.argv[2]);
const replaced = ['Event', 'CustomEvent', 'EventTarget', 'AbortController', 'AbortSignal'];
for (const name of Object.getOwnPropertyNames(window)) {
  if (name in globalThis && !replaced.includes(name)) continue;
  Object.defineProperty(globalThis, name, { configurable: true, get: () => window[name], set() {} });
}
const { combobox, treeItems } = await import('binder-list');

document.body.innerHTML = '<binder-list selection="single"><template><p>{{name}}</p></template></binder-list>';
const list = document.querySelector('binder-list');
const shown = () => [...list.querySelectorAll('binder-item p')].map((row) => row.textContent);

list.items = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Item ${id}` }));
await list.updateComplete;
assert.equal(shown().length, 100);
assert.equal(shown()[99], 'Item 99');

list.querySelectorAll('binder-item p')[2].click();
assert.deepEqual([...list.selectedKeys], [2]);

assert.equal(await list.scrollToIndex(500), true);
assert.ok(shown().includes('Item 500'));

list.filter = ({ id }) => id % 400 === 0;
await list.updateComplete;
assert.deepEqual(shown(), ['Item 0', 'Item 400', 'Item 800']);

list.filter = undefined;
const removeTree = list.use(
  treeItems({ childrenOf: ({ id }) => (id === 0 ? [{ id: -1, name: 'Child' }] : null), expanded: [0] }),
);
await list.scrollToIndex(0);
assert.deepEqual(shown().slice(0, 3), ['Item 0', 'Child', 'Item 1']);
removeTree();

const input = document.body.appendChild(document.createElement('input'));
const removeCombobox = list.use(combobox({ input }));
for (const key of ['ArrowDown', 'Enter']) input.dispatchEvent(new window.KeyboardEvent('keydown', { key }));
assert.equal(input.value, 'Item 2');
removeCombobox();

list.setAttribute('role', 'table');
list.stickyHeader = true;
await list.updateComplete;
assert.equal(list.querySelector('binder-item p').getAttribute('role'), 'cell');

list.remove();
console.log('ok');
