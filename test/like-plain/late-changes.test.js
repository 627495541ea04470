import { expect, fixtureSync } from '@open-wc/testing';
import { html } from 'lit';
import { litBinder, templateBinder } from '../../src/index.ts';
import { Pager, offsetSource } from '../../src/paging/index.ts';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { keyboard, mouse } from '../support/input.js';
import {
  frames,
  makeItems,
  mountList,
  painted,
  prepared,
  renderedRows,
  rowWithId,
  sizedBinder,
  until,
  visibleIds,
  visibleRows,
} from '../support/list.js';
import { addStyle, markupBinder, scrollBy, viewOf, visit } from './helpers.js';

describe('text that is selected in a row', () => {
  const selected = () => getSelection().toString().trim();
  const writtenBy = (write) => ({
    create: () => document.createElement('div'),
    bind: (item, view) => ((view.dataset.id = item.id), write(view, item.text)),
  });
  const binders = {
    'a template': () => templateBinder(fixtureSync('<template><div data-id="{{id}}">{{text}}</div></template>')),
    Lit: () => litBinder(({ id, text }) => html`<div data-id=${id}>${text}</div>`),
    textContent: () => writtenBy((view, text) => (view.textContent = text)),
    'new markup': () => writtenBy((view, text) => (view.innerHTML = text.replace(/\w+/g, '<i>$&</i>'))),
    'a shadow root': () =>
      writtenBy(
        (view, text) => ((view.shadowRoot ?? view.attachShadow({ mode: 'open' })).innerHTML = `<i>${text}</i>`),
      ),
    'a view that renders later': () => writtenBy((view, text) => queueMicrotask(() => (view.textContent = text))),
  };

  async function mountMessages(binder) {
    const items = makeItems(30).map(({ id }) => ({ id, text: 'meadow river stone' }));
    const list = await mountList({ items, binder, style: 'font-size: 24px' });
    await prepared(list);
    return list;
  }

  function pointBefore(view, offset) {
    const texts = document.createNodeIterator(view.shadowRoot ?? view, NodeFilter.SHOW_TEXT);
    let text = texts.nextNode();
    for (; offset >= text.length; text = texts.nextNode()) offset -= text.length;
    const character = new Range();
    character.setStart(text, offset);
    character.setEnd(text, offset + 1);
    const { left, top, height } = character.getBoundingClientRect();
    return [Math.round(left + 1), Math.round(top + height / 2)];
  }

  /** Drags from one character of a row to another. Each is given as `[id, offset]`. */
  async function select(list, ...ends) {
    const [from, to] = ends.map(([id, offset]) => pointBefore(viewOf(list, id), offset));
    // WebKit counts presses at one point as a double and a triple click, even from one test to the next.
    await mouse.click(600, 600);
    await mouse.move(...from);
    await mouse.down();
    await mouse.move(...to, { steps: 3 });
    await mouse.up();
    await frames(2);
  }

  async function rewrite(list, id, change) {
    list.replaceItem(id, { id, text: change(list.items[id].text) });
    await painted();
  }

  for (const [name, binder] of Object.entries(binders)) {
    it(`stays selected while the text grows: ${name}`, async () => {
      const list = await mountMessages(binder());
      await select(list, [3, 7], [3, 12]);
      for (let word = 0; word < 3; word++) {
        await rewrite(list, 3, (text) => `${text} more`);
        expect(selected()).to.equal('river');
      }
    });
  }

  it('stays selected when the text grows before the browser has reported the selection', async () => {
    const list = await mountMessages(binders.Lit());
    const text = viewOf(list, 3).lastChild;
    getSelection().setBaseAndExtent(text, 7, text, 12);
    await rewrite(list, 3, (old) => `${old} more`);
    expect(selected()).to.equal('river');
  });

  it('keeps both ends and its direction across rows', async () => {
    const list = await mountMessages(binders.textContent());
    await select(list, [4, 6], [3, 13]);
    await rewrite(list, 4, (text) => `${text} more`);
    expect(selected().split(/\s+/)).to.eql(['stone', 'meadow']);
    expect(viewOf(list, 3).contains(getSelection().focusNode)).to.equal(true);
  });

  it('is not carried over to other words', async () => {
    const list = await mountMessages(binders['a template']());
    await select(list, [3, 7], [3, 12]);
    await rewrite(list, 3, () => 'quite another message');
    expect(selected()).to.equal('');
  });

  it('is not carried over to another item that gets its view', async () => {
    const list = await mountMessages(binders['a template']());
    list.items = [list.items[3]];
    await prepared(list);
    getSelection().setBaseAndExtent(viewOf(list, 3).firstChild, 7, viewOf(list, 3).firstChild, 12);
    await frames(2);
    list.items = list.items.map(({ id, text }) => ({ id: id + 100, text: `${text} more` }));
    await frames(2);
    expect(selected()).to.equal('');
  });

  it('does not come back after the app has cleared it, or chosen other text', async () => {
    const list = await mountMessages(binders['a template']());
    await select(list, [3, 7], [3, 12]);
    getSelection().selectAllChildren(viewOf(list, 5));
    await rewrite(list, 3, (text) => `${text} more`);
    expect(selected()).to.equal('meadow river stone');
    await frames(2);
    getSelection().removeAllRanges();
    await rewrite(list, 5, (text) => `${text} more`);
    expect(selected()).to.equal('');
  });

  it('is replaced by what the user types over it', async () => {
    const list = await mountMessages(writtenBy((view, text) => ((view.contentEditable = true), view.append(text))));
    await select(list, [3, 7], [3, 8]);
    await keyboard.press('r');
    await frames(2);
    expect([selected(), getSelection().anchorOffset]).to.eql(['', 8]);
  });
});

describe('a sideways scroll', () => {
  const lines = (count, firstId) =>
    makeItems(count, { firstId, size: 20 }).map((item) => ({
      ...item,
      text: 'entry '.repeat(item.id === 5 ? 200 : 3),
    }));
  const kinds = {
    'a list': { style: 'overflow-x: auto' },
    'a list, right to left': { style: 'overflow-x: auto', dir: 'rtl' },
    'a table': { attributes: { role: 'table' } },
    'an ancestor': arrangements['in a scrolling ancestor'],
  };

  async function mountSideways(options) {
    addStyle('.row { overflow: visible !important; white-space: pre }');
    const list = await mountArranged(options, { items: lines(400) });
    const scroller = list.closest('.scroller') ?? list;
    await prepared(list);
    scroller.scrollLeft = options.dir ? -400 : 400;
    await frames(2);
    return [list, () => Math.abs(scroller.scrollLeft), scroller];
  }

  for (const [name, options] of Object.entries(kinds)) {
    it(`outlasts its long row leaving the screen, and new items: ${name}`, async () => {
      const [list, sideways] = await mountSideways(options);
      await scrollBy(list, 5000);
      await prepared(list);
      list.insertItems(400, lines(5, 400));
      await frames(3);
      expect(sideways()).to.equal(400);
      await visit(list, 0);
      expect(sideways()).to.equal(400);
    });
  }

  it('ends when the long item is removed', async () => {
    const [list, sideways] = await mountSideways(kinds['a list']);
    await scrollBy(list, 5000);
    list.removeItems(5);
    await until(() => !sideways());
  });

  it('keeps no row once it is undone', async () => {
    const [list, , scroller] = await mountSideways(kinds['a list']);
    await scrollBy(list, 5000);
    scroller.scrollLeft = 0;
    await visit(list, 300);
    expect(renderedRows(list).map(({ id }) => id)).to.not.include(5);
  });
});

describe('the item being read stays on top', () => {
  const squares = () => markupBinder('<p style="margin: 0; aspect-ratio: 1"></p>');
  const isOnTop = (list, id) => rowWithId(list, id).start < 1 && rowWithId(list, id).end > 0;

  for (const layout of ['grid', 'masonry']) {
    for (const [how, property, values] of [
      ['columns', 'columns', [6, 7, 8, 7, 6, 5, 4, 3, 4, 5]],
      ['layout', 'layout', ['list', 'grid', 'masonry', layout]],
      ['width', 'style', [500, 630, 790, 300, 170, 400].map((width) => `height: 400px; width: ${width}px`)],
    ]) {
      for (const scrolled of [0, 70]) {
        it(`as a ${layout} changes its ${how} and back, ${scrolled} px into the item`, async () => {
          const lanes = how === 'width' ? { minColumnSize: 75 } : { columns: 5 };
          const items = makeItems(3000, { size: 'auto' });
          const list = await mountList({ items, layout, binder: squares(), ...lanes });
          await visit(list, 1000);
          if (scrolled) await scrollBy(list, scrolled);
          const [{ id, start }] = visibleRows(list);
          for (const value of values) {
            list[property] = value;
            await frames(3);
            expect(isOnTop(list, id), `item ${id} is on top at ${value}`).to.equal(true);
          }
          if (!scrolled) expect(rowWithId(list, id).start).to.be.closeTo(start, 1);
        });
      }
    }
  }

  for (const name of ['grid', 'grid, right to left', 'masonry', 'masonry in the window']) {
    for (const [where, count] of [
      ['far from the end', 3000],
      ['after the end has pushed it down', 1040],
    ]) {
      it(`as the columns change and back, ${where}: ${name}`, async () => {
        const list = await mountArranged(arrangements[name], {
          items: makeItems(count, { size: 'auto' }),
          binder: squares(),
        });
        list.columns = 4;
        await visit(list, 1000);
        for (const columns of [5, 7, 9, 12, 9, 7, 5, 4]) {
          list.columns = columns;
          await frames(3);
        }
        expect(isOnTop(list, 1000)).to.equal(true);
      });
    }
  }

  it('as items arrive one by one before it in a grid', async () => {
    const list = await mountList({ items: makeItems(3000, { size: 80 }), layout: 'grid', columns: 4 });
    await visit(list, 1000);
    for (let id = -1; id > -10; id--) {
      list.insertItems(0, [{ id, size: 80 }]);
      await frames(2);
      expect(rowWithId(list, 1000).start).to.be.closeTo(0, 1);
    }
  });
});

describe('a list rests away from a row with the focus', () => {
  for (const type of ['text', 'email', 'checkbox']) {
    it(`in an input of the type ${type}`, async () => {
      const list = await mountList({ items: makeItems(2000), binder: markupBinder(`<input type="${type}">`) });
      await visit(list, 100);
      await prepared(list);
      viewOf(list, 102).firstChild.focus();
      await frames(2);
      for (const distance of [700, 700, 3000, -9000]) {
        const { first } = list.range;
        await scrollBy(list, distance);
        await prepared(list);
        await frames(3);
        expect(Math.sign(list.range.first - first), `the way that ${distance} px went`).to.equal(Math.sign(distance));
        expect(visibleIds(list), `after ${distance} px`).to.not.include(102);
      }
      expect(list.rowOf(document.activeElement).key).to.equal(102);
    });
  }
});

describe('a header that arrives after a scroll to a row does not cover that row', () => {
  const header = { id: -1, type: 'header', size: 50 };
  const withHeader = (list) => (list.binders.register('header', sizedBinder({ sticky: true })), list);

  for (const name of ['list', 'horizontal, right to left', 'in the window']) {
    it(`among new items: ${name}`, async () => {
      const list = withHeader(await mountArranged(arrangements[name], { items: makeItems(500) }));
      await visit(list, 200);
      list.insertItems(0, [header]);
      await painted();
      expect(rowWithId(list, 200).start).to.be.closeTo(50, 1);
    });
  }

  it('on an earlier page', async () => {
    const items = makeItems(500, { size: 40 }).with(170, header);
    const { promise: released, resolve: release } = Promise.withResolvers();
    const source = offsetSource(async ({ offset, limit }) => {
      if (offset < 180) await released;
      return { items: items.slice(offset, offset + limit), total: 500 };
    });
    const list = withHeader(
      await mountList({ pager: new Pager({ pageSize: 20, initialLoadSize: 40, initialKey: 180, source }) }),
    );
    await list.scrollToKey(182);
    await frames(2);
    release();
    await until(() => list.querySelector('[pinned]'));
    await painted();
    expect(rowWithId(list, 182).start).to.be.closeTo(50, 1);
  });

  for (const items of ['the same', 'new']) {
    it(`in the header slot, with ${items} items`, async () => {
      const list = await mountList({ items: makeItems(500), stickyHeader: true, html: '<div slot="header"></div>' });
      await visit(list, 200);
      if (items === 'new') list.items = makeItems(600);
      await frames(2);
      list.firstChild.style.height = '50px';
      await frames(2);
      expect(rowWithId(list, 200).start).to.be.closeTo(50, 1);
    });
  }

  it('but moves nothing once the user has scrolled on', async () => {
    const list = withHeader(await mountList({ items: makeItems(500) }));
    await visit(list, 200);
    await scrollBy(list, 10);
    list.insertItems(0, [header]);
    await frames(2);
    expect([visibleIds(list)[1], Math.round(rowWithId(list, 200).start)]).to.eql([200, -10]);
  });
});
