// With scroller="ancestor", a short list follows the window until the box around it starts to overflow.
import { expect, fixtureSync } from '@open-wc/testing';
import { createList, frames, makeItems, painted, restsAfter, rowWithId, visibleRows } from '../support/list.js';
import { expectAtEnd, expectAtStart, expectSoundScreen } from '../support/screen.js';

const BOX_TOP = 300;
const more = makeItems(200, { firstId: 100 });

async function mountInBox(pageScroll, options) {
  const box = `<div class="scroller" style="width: 420px; height: 400px; overflow: auto"></div>`;
  const page = fixtureSync(`<div style="height: 5000px; padding-top: ${BOX_TOP}px">${box}</div>`);
  const list = createList({ items: makeItems(3), scroller: 'ancestor', style: 'height: auto', ...options });
  page.firstChild.append(list);
  await painted();
  await restsAfter(list, () => scrollTo(0, pageScroll));
  return list;
}

const places = { 'in view': 100, 'partly scrolled past': BOX_TOP + 50 };

for (const [place, pageScroll] of Object.entries(places)) {
  describe(`a list that outgrows a box that is ${place}`, () => {
    afterEach(() => scrollTo(0, 0));

    async function expectStillPage() {
      await frames(3);
      expect(scrollY, 'the page’s scroll position').to.equal(pageScroll);
    }

    it('stays at its start', async () => {
      const list = await mountInBox(pageScroll);
      list.insertItems(3, more);
      await expectStillPage();
      expectAtStart(list);
    });

    it('follows its end', async () => {
      const list = await mountInBox(pageScroll, { anchor: 'end' });
      list.insertItems(3, more);
      await expectStillPage();
      expectAtEnd(list);
    });

    it('follows a last row that grows', async () => {
      const list = await mountInBox(pageScroll, { anchor: 'end' });
      rowWithId(list, 2).element.firstChild.style.height = '2000px';
      await expectStillPage();
      expectAtEnd(list);
    });

    it('goes to an item that came with the change', async () => {
      const list = await mountInBox(pageScroll);
      list.insertItems(3, more);
      expect(await list.scrollToIndex(150)).to.equal(true);
      await expectStillPage();
      expect(visibleRows(list)[0].index).to.equal(150);
      expectSoundScreen(list);
    });

    it('keeps its rows in view when history is put before them', async () => {
      const list = await mountInBox(pageScroll, { anchor: 'end' });
      list.insertItems(0, more);
      await expectStillPage();
      expectAtEnd(list);
    });

    it('leaves the page alone when it fits again', async () => {
      const list = await mountInBox(pageScroll);
      list.items = more;
      await list.scrollToIndex(150);
      list.items = makeItems(3);
      await expectStillPage();
      expectAtStart(list);
    });
  });
}
