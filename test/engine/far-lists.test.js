// Lists that an ancestor scrolls, and that are far out of its view.
import { expect, fixtureSync } from '@open-wc/testing';
import { mouse } from '../support/input.js';
import {
  createList,
  frames,
  makeItems,
  painted,
  prepared,
  restsAfter,
  rowWithId,
  visibleRows,
} from '../support/list.js';
import { expectEvenSteps, expectSoundScreen } from '../support/screen.js';

/** Three lists of 8,000 px each, after a box whose height a test may change. */
async function mountPage(markup = '<div></div>') {
  const page = fixtureSync(markup);
  scrollTo(0, 0);
  const intro = page.appendChild(document.createElement('div'));
  const lists = [0, 1000, 2000].map((firstId) =>
    createList({ items: makeItems(200, { firstId, size: 40 }), scroller: 'ancestor', style: 'height: auto' }),
  );
  page.append(...lists);
  await frames(3);
  await Promise.all(lists.map(prepared));
  return { page, intro, lists };
}

/** Counts the passes and the scrolled frames that a list works on. */
function countWork(list) {
  const work = { count: 0 };
  list.use({ beforePass: () => work.count++, scrolled: () => work.count++ });
  return list.updateComplete.then(() => Object.assign(work, { count: 0 }));
}

const SCROLLERS = {
  'the window': undefined,
  'an element': '<div class="scroller" style="height: 500px; overflow: auto"></div>',
};

for (const [name, markup] of Object.entries(SCROLLERS)) {
  describe(`a list far out of view in ${name}`, () => {
    const scrollerOf = (page) => (markup ? page : document.scrollingElement);

    it('does no work for a wheel, or for what changes around it', async () => {
      const { page, intro, lists } = await mountPage(markup);
      const [near, far] = [await countWork(lists[0]), await countWork(lists[2])];
      await restsAfter(lists[0], () => mouse.wheel(100, 100, { deltaY: 300 }));
      intro.style.height = '50px';
      page.append(document.createElement('p'));
      await frames(4);
      expect(near.count).to.be.above(0);
      expect(far.count).to.equal(0);
    });

    it('shows the right rows in the first frame after a jump, though it has moved unnoticed', async () => {
      const { page, intro, lists } = await mountPage(markup);
      for (const [at, height] of [
        [2, 400],
        [0, 800],
        [2, 0],
      ]) {
        intro.style.height = `${height}px`;
        await frames(3);
        await Promise.all(lists.map(prepared));
        scrollerOf(page).scrollTop = height + at * 8000 + 4000;
        await painted();
        expect(visibleRows(lists[at])[0]).to.include({ index: 100, start: 0 });
        await prepared(lists[at]);
        expect(visibleRows(lists[at])[0]).to.include({ index: 100, start: 0 });
        await expectEvenSteps(lists[at], 100, 3);
      }
    });

    it('wakes when what lies before it goes away', async () => {
      const { page, lists } = await mountPage(markup);
      page.style.overflowAnchor = document.body.style.overflowAnchor = 'none';
      await restsAfter(lists[0], () => (scrollerOf(page).scrollTop = 4000));
      for (const list of lists.slice(0, 2)) list.hidden = true;
      await frames(2);
      document.body.style.overflowAnchor = '';
      expect(lists[2].range.first).to.equal(100);
      expectSoundScreen(lists[2]);
    });

    it('still takes a new width, a scroll request, and saves where it is', async () => {
      const { page, lists } = await mountPage(markup);
      const far = Object.assign(lists[2], { layout: 'grid', minColumnSize: 200 });
      await frames(2);
      far.style.width = '800px';
      await frames(2);
      expect(rowWithId(far, 2003).start).to.equal(rowWithId(far, 2000).start);
      await restsAfter(lists[0], () => (scrollerOf(page).scrollTop = 1000));
      expect(far.saveState()).to.include({ index: 0, offset: 15_000 });
      await far.scrollToIndex(40);
      expect(visibleRows(far)[0]).to.include({ index: 40, start: 0 });
    });
  });
}
