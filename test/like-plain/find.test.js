// A headless browser has no find bar, so these tests scroll to a match as one does. find-bar.headed.js uses the real one.
import { expect } from '@open-wc/testing';
import { findInPage } from '../../src/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { mountSettled, pagerOf, sizedSource } from '../paging/list-helpers.js';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { mouse } from '../support/input.js';
import { frames, makeItems, mountList, record, rowWithId, until, visibleIds } from '../support/list.js';
import { copy, idsIn } from '../support/output.js';
import { range, visit } from './helpers.js';

const textOf = ({ id, text }) => text ?? `Item ${id}`;

const parcels = (count, ...matches) =>
  makeItems(count).map((item) => (matches.includes(item.id) ? { ...item, text: 'Left in Zanzibar today' } : item));

const boxOf = (list) => list.shadowRoot.getElementById('find');

const lines = (list) => boxOf(list).textContent.split('\n').slice(0, -1);

const indexed = (list, words) => until(() => boxOf(list).textContent.includes(words), `"${words}" to be findable`);

/** Scrolls the box to the middle of the first match after the line that it is on. */
function findNext(list, words) {
  const box = boxOf(list);
  const height = box.clientHeight;
  const line = lines(list).findIndex((text, at) => at >= box.scrollTop / height && text.includes(words));
  const chunkSize = box.firstChild.offsetHeight / height;
  const text = box.children[Math.floor(line / chunkSize)].firstChild;
  text.parentNode.style.contentVisibility = 'visible';
  const start = text.data.split('\n', line % chunkSize).join('\n').length;
  const match = document.createRange();
  match.setStart(text, text.data.indexOf(words, start));
  match.setEnd(text, match.startOffset + words.length);
  const { left, width } = match.getBoundingClientRect();
  box.scrollTo(box.scrollLeft + left + width / 2, (line + 1) * height);
}

async function expectFound(list, words, id) {
  findNext(list, words);
  await until(() => visibleIds(list).includes(id) && rowWithId(list, id).element.hasAttribute('found'), `item ${id}`);
}

const marked = () => [...(CSS.highlights.get('binder-list-match') ?? [])].map(String);

afterEach(() => getSelection().removeAllRanges());

describe('findInPage', () => {
  for (const name of ['list', 'grid', 'masonry', 'horizontal, right to left', 'pages', 'in the window']) {
    it(`leads the browser’s search to each match in turn: ${name}`, async () => {
      const list = await mountArranged(arrangements[name], { items: parcels(5000, 700, 4321) });
      list.use(findInPage({ textOf }));
      await indexed(list, 'Item 4999');
      await expectFound(list, 'Zanzibar', 700);
      await expectFound(list, 'Zanzibar', 4321);
    });
  }

  it('marks the match in its row until the user presses on the page', async () => {
    const list = await mountList({ items: parcels(5000, 700) });
    list.use(findInPage({ textOf }));
    await indexed(list, 'Item 4999');
    await expectFound(list, 'Zanzibar', 700);
    expect(marked()).to.eql(['Zanzibar']);
    await mouse.click(600, 100);
    expect([marked(), list.querySelectorAll('[found]').length]).to.eql([[], 0]);
  });

  it('reaches the last of 200,000 items', async function () {
    this.timeout(90_000);
    const list = await mountList({ items: parcels(200_000, 199_999) });
    list.use(findInPage({ textOf }));
    await indexed(list, 'Zanzibar');
    await expectFound(list, 'Zanzibar', 199_999);
  });

  it('follows the items and the filter', async () => {
    const list = await mountList({ items: parcels(5000) });
    list.use(findInPage({ textOf }));
    await indexed(list, 'Item 4999');
    list.insertItems(3000, [{ id: -1, size: 40, text: 'Timbuktu' }]);
    await indexed(list, 'Timbuktu');
    list.filter = ({ id }) => id % 2 !== 0;
    await until(() => lines(list).length === 2501);
    expect(lines(list)).to.not.include('Item 4000');
    await expectFound(list, 'Timbuktu', -1);
  });

  it('covers what a pager has loaded, and loads nothing', async () => {
    const source = sizedSource(5000);
    const list = await mountSettled({ pager: pagerOf(source, { pageSize: 100, initialKey: 2000 }) });
    await visit(list, 2010);
    await listSettled(list);
    const { length } = source.calls;
    list.use(findInPage({ textOf }));
    await indexed(list, 'Item 2080');
    expect(source.calls).to.have.length(length);
    await expectFound(list, 'Item 2080', 2080);
  });

  it('holds each item’s text once: in its row, or else in a box that screen readers do not see', async () => {
    const list = await mountList({ items: parcels(1000) });
    list.use(findInPage({ textOf }));
    for (const index of [0, 500]) {
      await visit(list, index);
      const ids = () => [...idsIn(boxOf(list).textContent), ...idsIn(list.innerText)].sort((a, b) => a - b);
      await until(() => `${ids()}` === `${range(0, 999)}`, 'each text to be there once');
    }
    expect([boxOf(list).ariaHidden, boxOf(list).tabIndex]).to.eql(['true', -1]);
  });

  it('takes the text that a template shows, or else the list’s textOf', async () => {
    const html = `<template data-type="parcel">
      <p title="{{id}}">Par<b>cel</b> {{id}}</p><p hidden="{{sent}}">waiting</p><script>never</script><p>{{to}}</p>
    </template>`;
    const items = [
      ...makeItems(200),
      { id: 7000, type: 'parcel', sent: true, to: '<b>Oslo\nNorway' },
      { id: 7001, size: 40 },
    ];
    const list = await mountList({ items, html, textOf: ({ id }) => `Named ${id}` });
    list.use(findInPage());
    await indexed(list, 'Named 7001');
    expect(lines(list)[200].trim()).to.equal('Parcel 7000 <b>Oslo Norway');
  });

  it('reports a textOf that throws, and goes on with the other items', async () => {
    const list = await mountList({ items: parcels(500) });
    const errors = record(list, 'binder-error');
    list.use(findInPage({ textOf: ({ id }) => (id === 300 ? null.text : `Item ${id}`) }));
    await indexed(list, 'Item 499');
    expect(errors.length).to.be.above(0);
    expect(() => findInPage({ textOf: 'name' })).to.throw("findInPage's textOf");
  });

  it('adds nothing to a copy, and leaves nothing behind', async () => {
    const list = await mountList({ items: parcels(200) });
    const remove = list.use(findInPage({ textOf }));
    await indexed(list, 'Item 199');
    list.insertAdjacentHTML('afterend', '<p>After</p>');
    await mouse.click(600, 20);
    getSelection().selectAllChildren(list.parentNode);
    expect(idsIn((await copy()).text)).to.eql(range(0, 199));
    remove();
    await frames(2);
    expect(boxOf(list)).to.equal(null);
  });
});
