// What the adapters share for collections that are changed in place, and for a filter's reactive state.
import { expect, fixtureSync } from '@open-wc/testing';
import { ListLink } from '../../src/frameworks/common/list-link.ts';
import { treeItems } from '../../src/index.ts';
import { renderedRows } from '../support/list.js';

const numbers = (length) => Array.from({ length }, (_, at) => at + 1);
const firstKeys = (list) =>
  renderedRows(list)
    .slice(0, 2)
    .map(({ key }) => key);

async function mount(props, watchReads) {
  const list = fixtureSync('<binder-list style="height: 200px"></binder-list>');
  const link = new ListLink(list, {
    show: (views) => views.forEach(({ container, item }) => (container.textContent = `Item ${item}`)),
    flush: (change) => change(),
    watchReads,
  });
  link.setTemplates(new Map([['*', {}]]), () => ({}));
  const render = (changes) => (link.setProperties(Object.assign(props, changes)), list.updateComplete);
  await render();
  return { list, link, render };
}

/** The least that reactive state is. `watchers` holds those that have read it and are not stopped. */
function reactive(value) {
  const watchers = new Set();
  let running;
  return {
    watchers,
    get: () => (running && watchers.add(running), value),
    set(next) {
      value = next;
      for (const watcher of watchers) watcher();
    },
    watchReads(work, onChange) {
      const watcher = (running = () => onChange());
      work();
      running = undefined;
      return () => watchers.delete(watcher);
    },
  };
}

describe('a large collection that is changed in place', () => {
  for (const name of ['items', 'selectedKeys']) {
    it(`is followed as a Set of ${name} that keeps its size`, async () => {
      const set = new Set(numbers(50_000));
      const { list, render } = await mount({ selection: 'multiple', [name]: set });
      set.delete(40_000);
      set.add(0);
      await render();
      expect([0, 40_000].filter((member) => [...list[name]].includes(member))).to.eql([0]);
    });
  }
});

describe("a filter's reactive state", () => {
  const kinds = {
    'a list': () => ({ items: numbers(200_000) }),
    'a tree': () => ({ items: [0], extensions: [treeItems({ childrenOf: (id) => (id ? null : numbers(200_000)) })] }),
  };
  for (const [kind, props] of Object.entries(kinds)) {
    it(`is followed in ${kind} wherever it was read, until the component is gone`, async () => {
      const wanted = reactive(0);
      const filter = (id) => id > 199_990 && id === wanted.get();
      const { list, link } = await mount({ ...props(), filter }, wanted.watchReads);
      for (const id of [199_995, 199_999]) {
        wanted.set(id);
        await list.updateComplete;
        expect(firstKeys(list).at(-1)).to.equal(id);
      }
      link.release();
      list.remove();
      expect(wanted.watchers.size).to.equal(0);
    });

    it(`is let go in ${kind} with the filter`, async () => {
      const least = reactive(5);
      const { render } = await mount({ ...props(), filter: (id) => id >= least.get() }, least.watchReads);
      expect(least.watchers.size).to.be.above(0);
      await render({ filter: undefined });
      expect(least.watchers.size).to.equal(0);
    });
  }

  it('is followed when it changes together with an edit', async () => {
    const least = reactive(5);
    const { list } = await mount({ items: numbers(10), filter: (id) => id >= least.get() }, least.watchReads);
    list.removeItems(0);
    least.set(4);
    await list.updateComplete;
    expect(firstKeys(list)).to.eql([4, 6]);
  });
});
