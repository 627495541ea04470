import { expect } from '@open-wc/testing';
import { ListLink } from '../../src/frameworks/common/list-link.ts';
import { record, renderedRows, until } from '../support/list.js';
import { element, evenItems, mount } from './helpers.js';

const COUNT = 300_000;
const items = evenItems(COUNT);

/** A scripted key, so that the test goes on before any later slice has run. */
function send(key, init) {
  const options = { key, bubbles: true, cancelable: true, composed: true, ...init };
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', options));
}

async function mountFocused(options) {
  const list = await mount({ selection: 'multiple', items, ...options });
  element(list, 0).focus();
  return list;
}

describe('a large selection', () => {
  it('is an ordinary Set, which a listener can clone', async () => {
    const list = await mountFocused();
    const sizes = [];
    list.addEventListener('selection-change', ({ detail }) => sizes.push(structuredClone(detail.selectedKeys).size));
    send('a', { ctrlKey: true });
    send(' ');
    expect(sizes).to.eql([COUNT, COUNT - 1]);
    expect(Object.getPrototypeOf(list.selectedKeys)).to.equal(Set.prototype);
  });

  it('counts a key once, however many items share it', async () => {
    const list = await mountFocused({ keyOf: ({ id }) => id % (COUNT / 2) });
    const changes = record(list, 'selection-change');
    send('a', { ctrlKey: true });
    expect([list.selectedKeys.size, changes[0].added.length]).to.eql([COUNT / 2, COUNT / 2]);
  });

  it('marks the right rows as a range shrinks', async () => {
    const list = await mountFocused({ canSelect: ({ id }) => id % 2 === 0, selectedKeys: [COUNT - 3] });
    send('End', { shiftKey: true });
    for (let count = 0; count < 2; count++) send('ArrowUp', { shiftKey: true });
    list.performUpdate();
    const rows = renderedRows(list);
    const wanted = rows.filter(({ id }) => id === COUNT - 3 || (id % 2 === 0 && id < COUNT - 2));
    expect(rows.filter(({ element }) => element.hasAttribute('selected'))).to.eql(wanted);
  });

  for (const empty of [[], new Set()]) {
    it(`is handed to an adapter as its own ${empty.constructor.name}, which the app may change`, async () => {
      const list = await mountFocused();
      let bound = empty;
      const link = new ListLink(list, { show() {}, flush: (change) => change(), keysEdited: (keys) => (bound = keys) });
      link.setProperties({ selectedKeys: bound });
      send('a', { ctrlKey: true });
      const keys = list.selectedKeys;
      link.setProperties({ selectedKeys: bound });
      expect([list.selectedKeys === keys, bound.constructor]).to.eql([true, empty.constructor]);
      if (Array.isArray(bound)) bound.shift();
      else bound.delete(0);
      link.setProperties({ selectedKeys: bound });
      expect([keys.has(0), list.selectedKeys.has(0), list.selectedKeys.size]).to.eql([true, false, COUNT - 1]);
    });
  }
});

describe('an iterable', () => {
  for (const name of ['items', 'selectedKeys']) {
    it(`that never ends is refused as ${name}, which stay as they were`, async () => {
      const list = await mount({ selection: 'multiple', selectedKeys: [1] });
      const before = list[name];
      let count = 0;
      function* endless() {
        for (;;) yield count++;
      }
      expect(() => (list[name] = endless())).to.throw(TypeError, `${name} must be an array, or an iterable that ends`);
      expect([count, list[name] === before]).to.eql([2_000_001, true]);
    });
  }

  it('that has a length may be longer than one that has none', async () => {
    const list = await mount();
    list.remove();
    list.items = new Uint8Array(2_000_005);
    expect(list.items.length).to.equal(2_000_005);
  });
});

describe('type-ahead in a long list', () => {
  it('finds a far match in later tasks, unless another key comes first', async () => {
    let reads = 0;
    const list = await mountFocused({ textOf: ({ id }) => (reads++, id === COUNT - 1 ? 'z' : 'a') });
    send('z');
    expect(reads).to.be.below(COUNT);
    await until(() => list.rowOf(document.activeElement)?.key === COUNT - 1);

    send('Home');
    send('z');
    send('ArrowDown');
    const before = reads;
    await list.scrollToIndex(5);
    await new Promise(requestAnimationFrame);
    expect([reads, list.rowOf(document.activeElement).key]).to.eql([before, 1]);
  });
});
