// What the four `/core` adapters share. This page must not import the whole element, so it uses no helper that does.
import { expect, fixtureSync, nextFrame, waitUntil } from '@open-wc/testing';
import {
  ancestorScroller,
  filterItems,
  keepPosition,
  pagedItems,
  selectItems,
  stickyRows,
} from '../../src/extensions.ts';
import { ListLink } from '../../src/frameworks/common/list-link.ts';
import { arraySource, Pager } from '../../src/paging/index.ts';
import { click } from '../support/input.js';

const items = Array.from({ length: 300 }, (_, id) => ({ id, type: id % 50 ? 'post' : 'day' }));

/** The least that an adapter is. It checks the rows after each pass, as they all do. */
function mount(props, style = 'height: 200px') {
  const list = fixtureSync(`<binder-list style="${style}"></binder-list>`);
  const log = { passes: 0, errors: [], keys: [] };
  const link = new ListLink(list, {
    show: (views) => views.forEach(({ container, item }) => (container.textContent = `Item ${item.id}`)),
    flush: (change) => change(),
    keysEdited: (keys) => log.keys.push(keys),
    afterPass() {
      log.passes++;
      link.items.checkRows();
    },
  });
  list.addEventListener(
    'binder-error',
    (event) => (event.preventDefault(), log.errors.push(event.detail.error.message)),
  );
  link.setTemplates(
    new Map([
      ['day', {}],
      ['*', {}],
    ]),
    (type) => ({ sticky: type === 'day' }),
  );
  link.setProperties(props);
  return { list, link, log };
}

const rowsOf = (list) => [...list.querySelectorAll('binder-item:not([hidden])')].filter((row) => list.rowOf(row));
const firstKeys = (list) =>
  rowsOf(list)
    .map((row) => list.rowOf(row).key)
    .sort((a, b) => a - b)
    .slice(0, 3);

async function pinsHeaders(list) {
  await list.scrollToIndex(120);
  return list.rowOf(list.querySelector('[pinned]'))?.key === 100;
}

describe('a list from a /core adapter', () => {
  it('has only the features in its extensions', async () => {
    expect(await pinsHeaders(mount({ items }).list)).to.equal(false);
    expect(await pinsHeaders(mount({ items, extensions: [stickyRows()] }).list)).to.equal(true);
  });

  it('says what to do about a prop of the whole element', () => {
    expect(() => mount({ items, selection: 'multiple' })).to.throw(TypeError, /selection .* without "\/core"/);
  });

  it('refuses extensions that are no array of extensions, and keeps those that it has', async () => {
    const { list, link } = mount({ items, extensions: [stickyRows()] });
    expect(() => link.setProperties({ items, extensions: stickyRows() })).to.throw('extensions must be an array');
    expect(() => link.setProperties({ items, extensions: [stickyRows] })).to.throw('an extension must be an object');
    expect(await pinsHeaders(list)).to.equal(true);
  });

  for (const [name, props] of Object.entries({
    'a filter': () => ({ items, extensions: [filterItems({ filter: ({ id }) => id % 2 })] }),
    'a pager': () => ({
      extensions: [
        pagedItems({ pager: new Pager({ pageSize: 50, source: arraySource(items.filter(({ id }) => id % 2)) }) }),
      ],
    }),
  })) {
    it(`comes to rest with the items of ${name}, which are not those of its array`, async () => {
      const { list, log } = mount(props());
      await waitUntil(() => rowsOf(list).length);
      for (let frame = 0; frame < 5; frame++) await nextFrame();
      expect(firstKeys(list)).to.eql([1, 3, 5]);
      expect(log.passes).to.be.below(30);
    });
  }

  it("leaves the keys of selectItems() to the extension's options", async () => {
    const options = {};
    const { list, log } = mount({ items, extensions: [selectItems(options)] });
    await list.updateComplete;
    await click(rowsOf(list).find((row) => list.rowOf(row).key === 2));
    expect([[...options.selectedKeys], log.keys]).to.eql([[2], []]);
  });

  it('keeps its place when its extensions are made anew, as by a template that writes them in place', async () => {
    const props = () => ({ items, extensions: [ancestorScroller(), stickyRows(), keepPosition()] });
    const { list, link } = mount(props(), '');
    await list.scrollToIndex(120);
    const before = list.range.first;
    link.setProperties(props());
    await nextFrame();
    await nextFrame();
    expect([list.range.first, list.rowOf(list.querySelector('[pinned]'))?.key]).to.eql([before, 100]);
    scrollTo(0, 0);
  });

  it('takes an extension over from a list that was unmounted', async () => {
    const extensions = [stickyRows()];
    const old = mount({ items, extensions });
    await pinsHeaders(old.list);
    old.link.release();
    old.list.remove();
    const { list, log } = mount({ items, extensions });
    expect([await pinsHeaders(list), log.errors]).to.eql([true, []]);
  });

  it('reports an extension that another list is using, and leaves it to that list', async () => {
    const extensions = [stickyRows()];
    const [first, second] = [mount({ items, extensions }), mount({ items, extensions })];
    expect(second.log.errors).to.eql([
      'binder-list: extensions failed: "sticky rows" is in use by another list. Create one for each list.',
    ]);
    expect(await pinsHeaders(first.list)).to.equal(true);
  });
});
