import { expect } from '@open-wc/testing';
import { ListLink } from '../../src/frameworks/common/list-link.ts';
import { renderedRows, until } from '../support/list.js';
import { element, evenItems, mount } from './helpers.js';

const COUNT = 300_000;
const items = evenItems(COUNT);
const isPlain = (keys) => Object.getPrototypeOf(keys) === Set.prototype;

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
  it('is a Set at once, and a plain one in the end', async () => {
    const list = await mountFocused();
    send('a', { ctrlKey: true });
    send(' ');
    const keys = list.selectedKeys;
    const few = new Set([1, COUNT - 1]);
    const read = () => {
      let visited = 0;
      keys.forEach((value, key, set) => (visited += value === key && set === keys));
      const sizes = [keys.size, visited, new Set(keys).size, few.union(keys).size];
      return [keys instanceof Set, keys.constructor, keys.has(0), few.isSubsetOf(keys), ...sizes];
    };
    const expected = [true, Set, false, true, ...Array(4).fill(COUNT - 1)];
    expect(read()).to.eql(expected);
    expect(() => structuredClone(keys)).to.throw();
    await until(() => isPlain(keys));
    expect(read()).to.eql(expected);
    expect(structuredClone(keys).size).to.equal(COUNT - 1);
  });

  it('stays right after it was replaced, and inside a proxy', async () => {
    const list = await mountFocused();
    send('a', { ctrlKey: true });
    const keys = new Proxy(list.selectedKeys, {});
    send('Escape');
    expect([keys.size, keys.has(COUNT - 1), keys.has(-1)]).to.eql([COUNT, true, false]);
    expect(keys.isSupersetOf(new Set([COUNT - 1]))).to.equal(true);
  });

  it('marks the right rows before its keys are stored', async () => {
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
