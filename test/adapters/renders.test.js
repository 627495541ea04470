// Which views the adapters hand to their framework.
import { expect, fixtureSync } from '@open-wc/testing';
import { ListLink } from '../../src/frameworks/common/list-link.ts';
import { MountedRows } from '../../src/frameworks/common/mounted-rows.ts';
import '../../src/index.ts';
import { renderedRows } from '../support/list.js';

const numbers = (length) => Array.from({ length }, (_, at) => at + 1);
const textOf = (list, key) => renderedRows(list).find((row) => row.key === key).element.textContent;

async function mount(items, template, options = {}) {
  const list = fixtureSync('<binder-list style="height: 200px"></binder-list>');
  const log = { shown: [], bound: [], rows: new Map() };
  const mounted = new MountedRows((first) => {
    const update = ({ container, template, item, row }) => {
      container.textContent = template(item, row);
      log.rows.set(item, row);
    };
    update(first);
    return { update, container: first.container };
  });
  const link = new ListLink(list, {
    show(changed, removedIds) {
      log.shown.push(...changed.map(({ item }) => item));
      mounted.show(changed, removedIds);
    },
    flush: (change) => change(),
  });
  list.use({ rowBound: ({ item }) => log.bound.push(item) });
  function render(items) {
    log.shown.length = log.bound.length = 0;
    link.setProperties({ items });
    link.setTemplates(new Map([['*', template]]), () => options);
    return list.updateComplete;
  }
  await render(items);
  return { list, log, mounted, render };
}

describe('an adapter', () => {
  it('renders no other views than those that a scroll binds', async () => {
    const { list, log } = await mount(numbers(1000), (item, row) => `${item} at ${row.index}`);
    for (const index of [5, 10, 15, 500]) await list.scrollToIndex(index);
    expect(log.bound).to.include.members([16, 501]);
    expect(log.shown).to.eql(log.bound);
  });

  it('renders a row again for a new index only if it has read the old one', async () => {
    const { list, log, render } = await mount(numbers(5), (item, row) => (item === 3 ? `3 at ${row.index}` : item));
    await render([9, ...numbers(5)]);
    expect([log.shown, textOf(list, 3)]).to.eql([[9, 3], '3 at 3']);
    await render(numbers(4));
    expect([log.shown, textOf(list, 3)]).to.eql([[3], '3 at 2']);
  });

  it('gives the current index to a listener that reads it late, and follows it from then on', async () => {
    const { log, render } = await mount(numbers(5), String);
    await render([9, ...numbers(5)]);
    expect(log.rows.get(2).index).to.equal(2);
    await render([8, 9, ...numbers(5)]);
    expect([log.shown, log.rows.get(2).index]).to.eql([[8, 2], 3]);
  });

  it('unmounts the views that the list destroys', async () => {
    const { mounted, render } = await mount(numbers(5), String, { recycle: false });
    await render([2, 4]);
    expect(mounted.all.map(({ container }) => container.textContent)).to.eql(['2', '4']);
  });
});
