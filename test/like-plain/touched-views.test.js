import { expect, fixtureSync } from '@open-wc/testing';
import { html } from 'lit';
import { litBinder } from '../../src/index.ts';
import { arrangements, mountArranged } from '../support/arrangements.js';
import { expectCollected } from '../support/collection.js';
import { can, centerOf, click, keyboard, mouse, touch } from '../support/input.js';
import {
  frames,
  makeItems,
  mountList,
  prepared,
  renderedRows,
  rowWithId,
  until,
  visibleRows,
} from '../support/list.js';
import { markupBinder, partOf, range, scrollBy, viewOf, visit } from './helpers.js';

const items = makeItems(1000, { size: 60 });

/** Takes the focus and the caret out of the rows, as a click beside the list does. */
async function leave() {
  await click(fixtureSync('<input style="position: fixed; inset: auto 0 0 auto">'));
  // Firefox keeps the page's caret while a field has the focus.
  getSelection().removeAllRanges();
}

/** The ids of the items that `view` shows while the list goes far away and through many screens. */
async function idsShownBy(list, view) {
  const ids = new Set();
  for (const index of [200, 400, 600, 800]) {
    await visit(list, index);
    if (list.rowOf(view)) ids.add(list.rowOf(view).key);
  }
  return [...ids];
}

describe('a view that the user has touched', () => {
  const touches = {
    'a press': ['<p>Text</p>', (part) => click(part)],
    'a press that is prevented': ['<p onpointerdown="event.preventDefault(); event.stopPropagation()">Text</p>', click],
    'the focus': ['<button>Go</button>', (part) => part.focus()],
    'a click from assistive technology': ['<button>Go</button>', (part) => part.click()],
    'a wheel over a scroller': [
      '<div style="overflow: auto; height: 40px"><p style="height: 900px"></p></div>',
      async (part) => {
        const { x, y } = centerOf(part);
        await mouse.wheel(x, y, { deltaY: 120 });
        await until(() => part.scrollTop);
      },
    ],
  };
  for (const [name, [markup, use]] of Object.entries(touches)) {
    it(`by ${name} shows no other item, and comes back for its own`, async () => {
      const list = await mountList({ items, binder: markupBinder(markup) });
      await prepared(list);
      const view = viewOf(list, 2);
      await use(view.firstChild);
      await leave();
      expect(await idsShownBy(list, view)).to.eql([]);
      await visit(list, 0);
      expect(viewOf(list, 2) === view).to.equal(true);
    });
  }

  for (const name of ['grid', 'masonry', 'horizontal, right to left', 'pages', 'in the window']) {
    it(`keeps what was typed for its item alone: ${name}`, async () => {
      const list = await mountArranged(arrangements[name], { items, binder: markupBinder('<input size="1">') });
      await click(partOf(list, 0, 'input'));
      await keyboard.type('mine');
      await leave();
      const typed = () => renderedRows(list).filter(({ element }) => element.querySelector('input').value);
      for (const index of [200, 400]) {
        await visit(list, index);
        expect(typed().map(({ id }) => id)).to.eql([]);
      }
      await visit(list, 0);
      expect(partOf(list, 0, 'input').value).to.equal('mine');
    });
  }

  const kinds = {
    template: { html: '<template><p data-id="{{id}}"><input required></p></template>', binder: null },
    Lit: { binder: litBinder(({ id }) => html`<p data-id=${id}><input required /></p>`) },
  };
  for (const [kind, options] of Object.entries(kinds)) {
    it(`is the only one that is :user-invalid, with a ${kind} binder`, async () => {
      const list = await mountList({ items, ...options });
      await click(partOf(list, 2, 'input'));
      await keyboard.type('a');
      await leave();
      await click(partOf(list, 2, 'input'));
      await keyboard.press('Backspace');
      await leave();
      const invalid = () =>
        renderedRows(list).flatMap(({ id, element }) => (element.querySelector(':user-invalid') ? id : []));
      expect(invalid()).to.eql([2]);
      for (const index of [200, 400, 600]) {
        await visit(list, index);
        await prepared(list);
        expect(invalid()).to.eql([]);
      }
    });
  }

  it('keeps what was entered in a template’s controls, unless its item has changed them meanwhile', async () => {
    const html =
      '<template><p data-id="{{id}}"><input value="{{note}}"><input type="checkbox" checked="{{done}}"></p></template>';
    const list = await mountList({ items: items.map((item) => ({ ...item, note: '' })), html, binder: null });
    for (const id of [1, 2]) {
      await click(partOf(list, id, '[type=checkbox]'));
      await click(partOf(list, id, 'input'));
      await keyboard.type('typed');
    }
    await leave();
    await visit(list, 500);
    list.replaceItem(2, { id: 2, note: 'saved' });
    await visit(list, 0);
    const stateOf = (id) => [partOf(list, id, 'input').value, partOf(list, id, '[type=checkbox]').checked];
    expect([1, 2, 3].map(stateOf)).to.eql([
      ['typed', true],
      ['saved', true],
      ['', false],
    ]);
  });

  it('comes back scrolled as it was, and tells its binder', async () => {
    const binder = markupBinder('<div style="overflow: auto"><p style="width: 2000px; margin: 0">Wide</p></div>');
    const resumed = [];
    const bind = (item, view, row) => (binder.bind(item, view), row.resumed && resumed.push(item.id));
    const list = await mountList({ items, binder: { ...binder, bind } });
    await click(partOf(list, 2, '.row > div'));
    partOf(list, 2, '.row > div').scrollLeft = 300;
    await leave();
    await visit(list, 500);
    await scrollBy(list, 100);
    await visit(list, 0);
    expect([partOf(list, 2, '.row > div').scrollLeft, resumed]).to.eql([300, [2]]);
  });

  for (const by of ['the user', 'the app']) {
    it(`does not take back a choice among radio buttons that ${by} has made since`, async () => {
      const html = '<template><p data-id="{{id}}"><input type="radio" name="pick" checked="{{picked}}"></p></template>';
      const list = await mountList({ items, html, binder: null });
      await click(partOf(list, 2, 'input'));
      await visit(list, 300);
      await leave();
      await visit(list, 500);
      if (by === 'the user') await click(partOf(list, 502, 'input'));
      else list.replaceItem(4, { id: 4, picked: true });
      await leave();
      const checked = () => renderedRows(list).flatMap(({ id }) => (partOf(list, id, 'input').checked ? id : []));
      await visit(list, 900, 4);
      await prepared(list);
      await visit(list, 0);
      expect(checked()).to.eql(by === 'the user' ? [] : [4]);
    });
  }

  it('follows its item through a sort', async () => {
    const list = await mountList({ items, binder: markupBinder('<input>') });
    await click(partOf(list, 2, 'input'));
    await keyboard.type('mine');
    await leave();
    list.items = items.toReversed();
    await list.scrollToKey(2);
    expect(partOf(list, 2, 'input').value).to.equal('mine');
  });

  it('is destroyed with its item, and goes to no other list that shares the pool', async () => {
    const binder = markupBinder('<button>Go</button>');
    const first = await mountList({ items, binder });
    const view = viewOf(first, 2);
    await click(view.firstChild);
    first.removeItems(2);
    await frames(2);
    expect(binder.log.destroyed).to.equal(1);
    const second = await mountList({ items, binder: null, binders: first.binders });
    first.remove();
    expect(await idsShownBy(second, view)).to.eql([]);
  });
});

describe('a wheel that only passes over a view', () => {
  it('leaves it to be reused', async () => {
    const list = await mountList({ items, binder: markupBinder('<p>Text</p>', { poolSize: 100 }) });
    await prepared(list);
    const view = viewOf(list, 3);
    await mouse.wheel(100, 210, { deltaY: 120 });
    await until(() => list.scrollTop);
    await prepared(list);
    const reused = [];
    list.use({ rowAttached: ({ element, key }) => element.contains(view) && reused.push(key) });
    for (let step = 0; step < 60 && !reused.length; step++) await visit(list, 10 + step * 3);
    expect(reused.length).to.be.above(0);
  });
});

describe('a finger that only scrolls the list', () => {
  it('pushes no view out of those that wait', async function () {
    if (!can.touchScroll) this.skip();
    const list = await mountList({ items, binder: markupBinder('<input size="4">') });
    await click(partOf(list, 2, 'input'));
    await keyboard.type('mine');
    await leave();
    for (let flick = 1; flick <= 22; flick++) {
      await visit(list, flick * 40);
      await touch.start(250, 300);
      await touch.move(250, 240, { steps: 3 });
      await touch.cancel();
    }
    await prepared(list);
    await visit(list, 0);
    expect(partOf(list, 2, 'input').value).to.equal('mine');
  });
});

describe('a view stays on the page while', () => {
  const uses = {
    'a menu that it opened is shown elsewhere': {
      markup: `<button aria-haspopup="menu" onclick="this.ariaExpanded = true">More</button>`,
      end: (view) => (view.firstChild.ariaExpanded = 'false'),
    },
    'a component in it has an open list of options': {
      markup: '<span style="display: inline-block"></span>',
      prepare(view) {
        const root = view.firstChild.attachShadow({ mode: 'open' });
        root.innerHTML = `<input role="combobox" onclick="this.ariaExpanded = true">`;
      },
      end: (view) => (view.firstChild.shadowRoot.firstChild.ariaExpanded = 'false'),
    },
    'its popover is open': {
      markup: '<button onclick="this.nextSibling.showPopover()">More</button><p popover="manual">Menu</p>',
      end: (view) => view.lastChild.hidePopover(),
    },
    'its dialog is open': {
      markup: '<button onclick="this.nextSibling.show()">More</button><dialog>Sure?</dialog>',
      end: (view) => (view.lastChild.open = false),
    },
    'its audio plays': {
      markup: '<button onclick="this.nextSibling.play().catch(() => {})">Play</button><audio></audio>',
      end: (view) => view.lastChild.pause(),
    },
  };
  for (const [name, { markup, prepare, end }] of Object.entries(uses)) {
    it(name, async () => {
      const list = await mountList({ items, binder: markupBinder(markup) });
      const view = viewOf(list, 1);
      prepare?.(view);
      await click(view.firstChild);
      await leave();
      expect([await idsShownBy(list, view), view.isConnected, view.item.id]).to.eql([[1], true, 1]);
      end(view);
      await scrollBy(list, 600);
      expect(view.isConnected).to.equal(false);
    });
  }

  const scripted = {
    menu: ['<button aria-haspopup="menu">More</button>', (part) => (part.ariaExpanded = 'true')],
    popover: ['<p popover="manual">Menu</p>', (part) => part.showPopover()],
  };
  for (const [name, [markup, start]] of Object.entries(scripted)) {
    it(`a ${name} is open that a shortcut or a hover opened`, async () => {
      const list = await mountList({ items, binder: markupBinder(markup) });
      const view = viewOf(list, 1);
      await leave();
      start(view.firstChild);
      await frames(2);
      expect(await idsShownBy(list, view)).to.eql([1]);
    });
  }

  it('a sound plays, but not for a silent loop that is mere decoration', async () => {
    const list = await mountList({ items, binder: markupBinder('<p>x</p><video muted loop></video>') });
    const view = viewOf(list, 1);
    await click(view.firstChild);
    await leave();
    view.lastChild.play().catch(() => {});
    expect(await idsShownBy(list, view)).to.eql([]);
  });

  it('a sound plays, but not one that its binder started', async () => {
    const list = await mountList({ items, binder: markupBinder('<audio></audio>') });
    await leave();
    const view = viewOf(list, 1);
    view.firstChild.play().catch(() => {});
    await frames(2);
    expect(await idsShownBy(list, view)).to.not.include(1);
  });

  it('it is the source of a native drag', async function () {
    if (!can.dragNatively) this.skip();
    const list = await mountList({
      items,
      binder: markupBinder('<p draggable="true" style="margin: 0; height: 60px">Text</p>'),
    });
    const log = [];
    for (const type of ['dragstart', 'dragend']) {
      list.addEventListener(type, ({ target }) => log.push(`${type} ${list.rowOf(target)?.key}`));
    }
    list.addEventListener('dragover', (event) => event.preventDefault());
    await mouse.move(200, 150);
    await mouse.down();
    await mouse.move(200, 250, { steps: 5 });
    await until(() => log.length);
    await visit(list, 200, 400);
    await mouse.move(200, 270, { steps: 2 });
    await mouse.up();
    await until(() => log.length === 2);
    expect(log).to.eql(['dragstart 2', 'dragend 2']);
  });

  it('its video is in full screen, after which the list is where it was', async () => {
    const markup = '<video style="display: block; height: 180px" onclick="this.requestFullscreen()"></video>';
    const list = await mountList({ items: makeItems(100, { size: 'none' }), binder: markupBinder(markup) });
    await visit(list, 50);
    await scrollBy(list, 60);
    await click(partOf(list, 50, 'video'));
    await until(() => document.fullscreenElement);
    await frames(5);
    await document.exitFullscreen();
    await frames(5);
    expect(rowWithId(list, 50).start).to.be.closeTo(-60, 1);
  });
});

describe('the views that wait for their items', () => {
  async function touchEach(list, ids) {
    const refs = [];
    for (const id of ids) {
      await visit(list, id);
      viewOf(list, id).firstChild.click();
      refs.push(new WeakRef(viewOf(list, id)));
    }
    await visit(list, 900);
    await scrollBy(list, 100);
    return refs;
  }

  it('are the last 20, and the others are destroyed', async () => {
    const destroyed = [];
    const destroy = (view) => view.touched && destroyed.push(view.item.id);
    const list = await mountList({
      items,
      binder: markupBinder('<i onclick="this.parentNode.touched = true">x</i>', { destroy }),
    });
    const ids = range(0, 24).map((at) => at * 30);
    await touchEach(list, ids);
    expect(destroyed).to.eql(ids.slice(0, 5));
    list.remove();
    await until(() => destroyed.length === 25);
  });

  it('are let go of once they fall out, and all of them with the list', async function () {
    if (!can.collectGarbage) this.skip();
    const list = await mountList({ items, binder: markupBinder('<i>x</i>') });
    const refs = await touchEach(
      list,
      range(0, 24).map((at) => at * 30),
    );
    await expectCollected(refs.slice(0, 5));
    list.remove();
    await expectCollected(refs);
    expect(visibleRows(list)).to.have.length(0);
  });
});
