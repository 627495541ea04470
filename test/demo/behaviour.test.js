import { expect } from '@open-wc/testing';
import { shownRows } from '../support/frame.js';
import { centerOf, click, keyboard, mouse } from '../support/input.js';
import { frames, until } from '../support/list.js';
import { firstVisibleItem, onPage, rowAt } from './open-page.js';

const topOf = (element) => element.getBoundingClientRect().top;
const numberIn = (element) => Number(element.textContent.replaceAll(',', ''));
const shownNames = (list) => shownRows(list).map((row) => list.rowOf(row).item.name);
const showsLast = (list) => list.range.last === list.items.length - 1;

/** Turns the wheel over an element, and waits until `position()` has changed and come to rest. */
async function wheelOver(element, delta, position) {
  const { x, y } = centerOf(element);
  let last = position();
  await mouse.wheel(x, y, delta);
  await until(() => position() !== last, 'the wheel to scroll');
  while (last !== (last = position())) await frames(5);
}

async function typeInto(field, text) {
  await click(field);
  await keyboard.type(text);
}

describe('the cities page', () => {
  it(
    'shows all the places under their countries, with cards for big cities, in few elements',
    onPage('index', async ({ find, list }) => {
      expect(list.items.filter((item) => item.country)).to.have.length(135_233);
      expect(numberIn(find('#items'))).to.equal(list.items.length);
      expect(find('.big').textContent).to.contain('Kabul');
      await wheelOver(list, { deltaY: 400 }, () => list.scrollTop);
      expect(find('[pinned]').textContent).to.contain('Afghanistan');
      await list.scrollToIndex(list.items.length - 1);
      expect(showsLast(list)).to.equal(true);
      expect(numberIn(find('#elements'))).to.be.within(10, 100);
      expect(numberIn(find('#binds'))).to.be.above(numberIn(find('#elements')));
    }),
  );

  it(
    'holds every name for the find bar, and comes back to the same place after a reload',
    onPage('index', async ({ view, list }) => {
      await until(() => list.shadowRoot.getElementById('find').lastChild?.textContent.includes(list.items.at(-1).name));
      await list.scrollToIndex(70_000);
      const { first } = list.range;
      const { frameElement } = view;
      view.location.reload();
      const reloaded = () => frameElement.contentDocument.querySelector('binder-list');
      await until(() => reloaded() !== list && reloaded()?.range?.first === first);
    }),
  );

  it(
    'stars a place through the environment, logs it, and remembers it',
    onPage('index', async ({ find, list }) => {
      const starred = () => [...list.querySelectorAll('binder-item:not([hidden]) [aria-pressed=true]')];
      await click(rowAt(list, 2).querySelector('.star'));
      await until(() => starred().length);
      expect(find('#log').textContent).to.contain('item-action toggleStar: Kandahār');
      await click(find('h1'));
      await list.scrollToIndex(50_000);
      expect(starred()).to.be.empty;
      await list.scrollToIndex(0);
      expect(starred().map((star) => list.rowOf(star).index)).to.eql([2]);
    }),
  );

  it(
    'finds places whatever their accents, and jumps to a country from there',
    onPage('index', async ({ find, list }) => {
      await typeInto(find('#search'), 'reykjavik');
      await until(() => shownNames(list).sort().join() === 'Iceland,Reykjavík');
      // The keys of a drop-down differ by platform, and the fetched Chromium has no type-ahead. A list box takes a click.
      const jump = Object.assign(find('#jump'), { size: 3 });
      const jamaica = [...jump.options].find(({ text }) => text === 'Jamaica');
      jamaica.scrollIntoView({ block: 'nearest' });
      await click(jamaica);
      await until(() => firstVisibleItem(list)?.name === 'Jamaica');
      expect(find('#search').value).to.equal('');
    }),
  );
});

describe('the templates page', () => {
  it(
    'adds the emoji whose button is clicked',
    onPage('templates', async ({ find, list }) => {
      await click(rowAt(list, 2).querySelector('button'));
      expect(find('#message').value).to.equal(list.items[2].emoji);
    }),
  );
});

describe('the emoji page', () => {
  it(
    'searches the grid, and picks from what is left',
    onPage('emoji', async ({ find, list }) => {
      expect(topOf(rowAt(list, 1))).to.equal(topOf(rowAt(list, 5)));
      await typeInto(find('#search'), 'avocado');
      await until(() => shownNames(list).sort().join() === 'Avocado,Food & Drink');
      await until(() => !list.getAnimations({ subtree: true }).length);
      await click(rowAt(list, 1));
      expect(find('#picked').value).to.equal('🥑 Avocado');
    }),
  );

  it(
    'goes to a group',
    onPage('emoji', async ({ find, list }) => {
      await click(find('#groups [title=Objects]'));
      await until(() => firstVisibleItem(list)?.name === 'Objects');
      expect(topOf(rowAt(list, list.range.first))).to.be.closeTo(topOf(list) + list.clientTop, 1);
    }),
  );
});

describe('the chat page', () => {
  it(
    'starts at the end, shows a message as text, and follows the reply',
    onPage('chat', async ({ find, list }) => {
      expect(showsLast(list)).to.equal(true);
      await typeInto(find('#composer input'), '<b>hi</b>');
      await keyboard.press('Enter');
      await until(() => list.items.at(-1).streaming === false);
      await frames(2);
      expect(list.textContent).to.contain('<b>hi</b>');
      expect(list.scrollTop + list.clientHeight).to.be.closeTo(list.scrollHeight, 1);
    }),
  );

  it(
    'stays put while a reply and history arrive, and goes back to the latest',
    onPage('chat', async ({ find, list }) => {
      await typeInto(find('#composer input'), 'hi');
      await keyboard.press('Enter');
      await wheelOver(list, { deltaY: -400 }, () => list.range.first);
      await frames(20);
      const row = rowAt(list, list.range.first + 1);
      const [top, { item }] = [topOf(row), list.rowOf(row)];
      await click(find('#earlier'));
      await until(() => list.items.length === 102 && list.items.at(-1).streaming === false);
      expect(list.rowOf(row).item).to.equal(item);
      expect(topOf(row)).to.be.closeTo(top, 1);
      await click(find('#latest'));
      await until(() => showsLast(list));
    }),
  );
});

describe('the carousels page', () => {
  it(
    "keeps each row's position, and sends a card's action to the page",
    onPage('carousels', async ({ find, list }) => {
      const carousel = (index) => rowAt(list, index).querySelector('binder-list');
      await wheelOver(carousel(0), { deltaX: 600 }, () => carousel(0).scrollLeft);
      const { first } = carousel(0).range;
      expect(first).to.be.above(0);
      await list.scrollToIndex(30);
      await frames(2);
      for (const index of [30, 31, 32]) expect(carousel(index).range.first).to.equal(0);
      await list.scrollToIndex(0);
      await frames(2);
      expect(carousel(0).range.first).to.equal(first);

      await click(rowAt(carousel(0), first + 1));
      expect(find('#chosen').value).to.equal(`You chose ${list.items[0].places[first + 1].name}, United States.`);
    }),
  );
});

describe('the masonry page', () => {
  it(
    "follows the window's scroll to the last tile",
    onPage('masonry', async ({ view, find, list }) => {
      await click(find('h1'));
      await keyboard.press('End');
      await until(() => showsLast(list));
      expect(view.scrollY).to.be.above(100_000);
      expect(list.scrollTop).to.equal(0);
      expect(shownRows(list).length).to.be.below(100);
    }),
  );

  it(
    'has fewer columns of wider tiles',
    onPage('masonry', async ({ find, list }) => {
      const columns = () => new Set(shownRows(list).map((row) => row.offsetLeft)).size;
      expect(columns()).to.equal(4);
      await click(find('#size'));
      await keyboard.press('End');
      await until(() => columns() === 2);
    }),
  );
});

describe('the inbox page', () => {
  it(
    'archives the selected mail, and brings it back',
    onPage('inbox', async ({ find, list }) => {
      const mail = list.items[1];
      await click(rowAt(list, 1));
      await click(find('#archive'));
      expect(list.items).to.not.include(mail);
      await click(find('#undo'));
      expect(list.items[1]).to.equal(mail);
    }),
  );
});

describe('the paging page', () => {
  it(
    'loads the places that a jump asks for',
    onPage('paging', async ({ list }) => {
      await list.scrollToIndex(100_000);
      await until(() => firstVisibleItem(list)?.name);
      expect(list.range.first).to.be.closeTo(100_000, 10);
      expect(list.pager.snapshot().length).to.be.below(1000);
    }),
  );
});
