// With scroller="ancestor", the list is one part of a page. Each test has a page of its own, in a frame.
import { expect, fixtureSync } from '@open-wc/testing';
import {
  createList,
  frames,
  makeItems,
  prepared,
  record,
  restsAfter,
  rowStyles,
  until,
  visibleRows,
} from '../support/list.js';
import { expectAtEnd, expectAtStart, expectSoundScreen, expectSteady } from '../support/screen.js';

const LIST = '<slot></slot>';
const block = (height, id = '') => `<div id="${id}" style="height: ${height}px">Text</div>`;
const box = (html, style = '') => `<div class="scroller" style="height: 350px; overflow: auto; ${style}">${html}</div>`;
const topOf = (element) => element.getBoundingClientRect().top;
const newItems = (firstId) => makeItems(50, { firstId });

/** Puts a list in the place of each `LIST` in `html`. */
async function mountPage(html, options) {
  const frame = fixtureSync('<iframe style="border: 0; width: 600px; height: 400px"></iframe>');
  const { contentDocument: page, contentWindow: view } = frame;
  page.write(`<!doctype html><style>${rowStyles}</style><body>${html}`);
  page.close();
  const lists = [...page.querySelectorAll('slot')].map((place) => {
    const list = createList({ items: makeItems(1000), scroller: 'ancestor', style: 'height: auto', ...options });
    place.replaceWith(list);
    return list;
  });
  await frames(3);
  return { frame, view, lists, list: lists[0], byId: (id) => page.getElementById(id) };
}

describe('a list whose window is resized', () => {
  it('fills a taller one', async () => {
    const { frame, list } = await mountPage(LIST);
    await list.scrollToIndex(300);
    await frames(3);
    await expectSteady(list, async () => {
      frame.style.height = '880px';
      await frames(1);
    });
  });

  it('keeps its end in view in a shorter one', async () => {
    const { frame, list } = await mountPage(LIST, { anchor: 'end' });
    frame.style.height = '250px';
    await frames(3);
    expectAtEnd(list);
  });
});

describe('a list below other content', () => {
  const pages = {
    'a box': box(block(2000, 'above') + LIST),
    'a page of a set height': `<style>html, body { height: 100% }</style>${block(2000, 'above')}${LIST}`,
  };
  const changes = {
    shrinks: (above) => (above.style.height = '100px'),
    'is removed': (above) => above.remove(),
    'is added to': (above) => above.after(above.cloneNode()),
  };

  for (const [place, html] of Object.entries(pages)) {
    for (const [what, change] of Object.entries(changes)) {
      it(`holds its row in ${place} when that ${what}`, async () => {
        const { list, byId } = await mountPage(html);
        await list.scrollToIndex(300);
        await frames(3);
        await expectSteady(list, () => change(byId('above')));
      });
    }

    it(`reports its rows in ${place} once that is gone`, async () => {
      const { list, byId } = await mountPage(html);
      expect(list.range.first).to.equal(-1);
      byId('above').remove();
      await until(() => list.range.first === 0);
    });
  }

  for (const anchor of ['start', 'end']) {
    it(`leaves the page alone while that is read, anchored at the ${anchor}`, async () => {
      const { view, list } = await mountPage(block(3000) + LIST, { anchor });
      view.scrollTo(0, 500);
      await frames(3);
      await prepared(list);
      list.insertItems(0, newItems(5000));
      list.insertItems(list.items.length, newItems(6000));
      await frames(3);
      expect(view.scrollY).to.equal(500);
    });
  }

  it('holds its row when that is another list, which changes', async () => {
    const { lists } = await mountPage(LIST + LIST);
    await lists[1].scrollToIndex(300);
    await frames(3);
    await expectSteady(lists[1], () => lists[0].insertItems(0, newItems(5000)), 15);
    await expectSteady(lists[1], () => lists[0].removeItems(0, 600), 15);
  });
});

describe('a list above other content', () => {
  const changes = {
    'gains items at its start': (list) => list.insertItems(0, newItems(5000)),
    'gains items at its end': (list) => list.insertItems(1000, newItems(5000)),
    'loses items': (list) => list.removeItems(0, 400),
  };

  for (const [what, change] of Object.entries(changes)) {
    it(`leaves that in place when it ${what}`, async () => {
      const { view, list, byId } = await mountPage(LIST + block(3000, 'below'));
      await restsAfter(list, () => view.scrollBy(0, topOf(byId('below')) + 300));
      const top = topOf(byId('below'));
      change(list);
      await frames(3);
      expect(topOf(byId('below'))).to.be.closeTo(top, 1.5);
    });
  }

  it('lets a jump reach the end of the page', async () => {
    const { view, list, byId } = await mountPage(LIST + block(1000, 'below'));
    await restsAfter(list, () => view.scrollTo(0, 1e7));
    expect(byId('below').getBoundingClientRect().bottom).to.be.closeTo(400, 1.5);
  });
});

describe('a short list in a fixed box, over a scrolled page', () => {
  async function mountOverPage(options) {
    const page = await mountPage(block(5000) + box(LIST, 'position: fixed; top: 20px'), options);
    page.view.scrollTo(0, 2000);
    await frames(3);
    return page;
  }

  it('is in view, and scrolls to an item without moving the page', async () => {
    const { view, list } = await mountOverPage({ items: makeItems(3) });
    expect(list.range).to.eql({ first: 0, last: 2 });
    expect(await list.scrollToIndex(2)).to.equal(true);
    expect(view.scrollY).to.equal(2000);
  });

  it('asks for more, and follows the box once that overflows', async () => {
    const { view, list } = await mountOverPage({ items: makeItems(3) });
    const requests = record(list, 'load-more');
    list.hasMore = true;
    await until(() => requests.length);
    list.hasMore = false;
    list.insertItems(3, newItems(5000));
    await frames(3);
    expectAtStart(list);
    await list.scrollToIndex(30);
    expect(visibleRows(list)[0].index).to.equal(30);
    expectSoundScreen(list);
    expect(view.scrollY).to.equal(2000);
  });
});

describe('a list in a closed <details>', () => {
  it('leaves the page alone, and shows its items once opened', async () => {
    const { view, list } = await mountPage(`<details><summary>More</summary>${LIST}</details>${block(5000)}`);
    view.scrollTo(0, 2000);
    await frames(3);
    list.insertItems(0, newItems(5000));
    await frames(3);
    expect(view.scrollY).to.equal(2000);

    view.scrollTo(0, 0);
    list.closest('details').open = true;
    await until(() => visibleRows(list)[0]?.id === 5000);
    expectSoundScreen(list);
    expect(view.scrollY).to.equal(0);
  });
});
