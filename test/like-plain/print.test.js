import { expect } from '@open-wc/testing';
import { printAll } from '../../src/index.ts';
import { mountSettled, pagerOf, sizedSource } from '../paging/list-helpers.js';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { can } from '../support/input.js';
import {
  frames,
  makeItems,
  mountList,
  prepared,
  rowElements,
  rowWithId,
  sizedBinder,
  until,
  visibleRows,
} from '../support/list.js';
import { idsIn, print } from '../support/output.js';
import { expectSoundScreen } from '../support/screen.js';
import { mountIn, range, scrollBy, visit } from './helpers.js';

/** The text on paper. Without a printer, it is the text of the rows that the list offers to one. */
async function printedText(list) {
  if (can.print) return (await print()).join('\n');
  dispatchEvent(new Event('beforeprint'));
  const parts = [...list.querySelectorAll('[printed]'), ...list.shadowRoot.querySelectorAll('#not-printed')];
  const text = parts.map(({ textContent }) => textContent).join('\n');
  dispatchEvent(new Event('afterprint'));
  return text;
}

const items = makeItems(160, { size: (id) => 70 + (id % 5) * 9 });

describe('printAll', function () {
  this.timeout(60_000);

  const names = [
    'list',
    'responsive grid',
    'masonry',
    'pages',
    'horizontal, right to left',
    'horizontal grid',
    'in the window',
    'in a scrolling ancestor',
  ];
  for (const name of names) {
    const arrangement = arrangements[name];
    it(`prints every item once, and leaves the list where it was: ${name}`, async () => {
      const list = await mountArranged(arrangement, { items });
      if (list.scroller !== 'ancestor') list.use(printAll());
      await visit(list, 80);
      if (!arrangement.snaps) await scrollBy(list, 17);
      await prepared(list);
      const { id, start } = visibleRows(list)[0];
      const ids = idsIn(await printedText(list));
      expect(name === 'list' ? ids : ids.toSorted((a, b) => a - b)).to.eql(range(0, 159));
      await frames(3);
      await until(() => rowElements(list).length < 140, 'the printed rows to go');
      expect(rowWithId(list, id)?.start).to.be.closeTo(start, 1);
      expectSoundScreen(list);
    });
  }

  it('prints every item in an app whose shell fills the window and scrolls nothing', async () => {
    const shell = `<div style="position: fixed; inset: 0; display: flex; flex-direction: column; overflow: hidden">
      <h1>App</h1><main style="flex: 1; min-height: 0"><slot></slot></main>
    </div>`;
    const list = await mountIn(shell, { items, style: 'height: 100%' });
    list.use(printAll());
    const { outerHTML } = list.parentNode.cloneNode();
    expect(idsIn(await printedText(list))).to.eql(range(0, 159));
    expect(list.parentNode.cloneNode().outerHTML).to.equal(outerHTML);
  });

  it('prints a sticky header once, in its place, and only what the filter lets through', async () => {
    const list = await mountList({ items: items.map((item) => (item.id % 50 ? item : { ...item, type: 'header' })) });
    list.binders.register('header', sizedBinder({ sticky: true }));
    list.use(printAll());
    list.filter = ({ id }) => id % 2 === 0;
    await visit(list, 60);
    expect(idsIn(await printedText(list))).to.eql(range(0, 79).map((at) => at * 2));
  });

  for (const scroller of ['self', 'ancestor']) {
    it(`stops at its limit, and says how many were left out, with scroller="${scroller}"`, async () => {
      const list = await mountList({ items, scroller, style: scroller === 'self' ? '' : 'height: auto' });
      list.use(printAll({ limit: 100 }));
      await visit(list, 120);
      const text = await printedText(list);
      expect(idsIn(text)).to.eql(range(0, 99));
      expect(text.match(/Items not printed: \d+/g)).to.eql(['Items not printed: 60']);
    });
  }

  it('prints what a pager has loaded, and counts the rest as left out', async () => {
    const list = await mountSettled({ pager: pagerOf(sizedSource(1000)) });
    list.use(printAll());
    const text = await printedText(list);
    expect(text).to.contain(`Items not printed: ${1000 - idsIn(text).length}.`);
    expect(idsIn(text).length).to.be.within(20, 200);
  });

  it('refuses a limit that is no count', () => {
    for (const limit of [0, -1, 1.5, '9']) expect(() => printAll({ limit })).to.throw("printAll's limit");
  });
});
