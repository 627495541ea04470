import { expect, fixtureSync } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { click, mouse } from '../support/input.js';
import { createList, frames, painted, record, renderedRows, until, windowOf } from '../support/list.js';
import { mount, press, readAfterEach, selected } from '../interaction/helpers.js';
import { pagerOf, release, requestOf, sizedSource } from '../paging/list-helpers.js';

const HEADER = 50;

document.head.append(
  Object.assign(document.createElement('style'), {
    textContent: `
      .line { display: grid; grid-template-columns: repeat(var(--columns, 3), var(--column, 100px)); height: 30px }
      [slot=header] { height: ${HEADER}px }
      .frozen > :first-child { position: sticky; inset-inline-start: 0 }
      .line input { width: 40px }`,
  }),
);

const spans = (texts, role) => texts.map((text) => `<span${role ? ` role="${role}"` : ''}>${text}</span>`).join('');
const PLAIN_HEADER = `<div slot="header" class="line">${spans(['A', 'B', 'C'])}</div>`;
const PLAIN_ROW = `<div class="line">${spans(['a{{id}}', 'b{{id}}', 'c{{id}}'])}</div>`;
const itemsOf = (length) => Array.from({ length }, (_, id) => ({ id }));

async function mountTable({ role, header = PLAIN_HEADER, row = PLAIN_ROW, html = '', attributes, ...options } = {}) {
  const list = await mount({
    binder: null,
    items: itemsOf(10_000),
    html: `${header}<template>${row}</template>${html}`,
    attributes: { 'sticky-header': '', ...(role && { role }), ...attributes },
    ...options,
  });
  await frames(2);
  return list;
}

const headerOf = (list) => list.querySelector('[slot=header]');
const rowAt = (list, index) => renderedRows(list).find((row) => row.index === index);
const topOf = (list, element) => element.getBoundingClientRect().top - windowOf(list).top;
const focusedText = () => document.activeElement.textContent.trim();

/** Firefox on Linux is left to count the columns itself, for Orca's sake. */
const labelled = (role, column) => (/X11;.*Firefox/.test(navigator.userAgent) ? `${role} null` : `${role} ${column}`);
const allLabelled = (role) => [1, 2, 3].map((column) => labelled(role, column));
const labelsOf = (row) =>
  [...row.querySelectorAll('[role$=cell], [role$=header]')].map((cell) => `${cell.role} ${cell.ariaColIndex}`);

const walk = (...chords) => readAfterEach(focusedText, ...chords);

describe('sticky-header', () => {
  for (const style of ['', 'padding: 12px']) {
    it(`pins the header above the rows, with "${style}"`, async () => {
      const list = await mountTable({ style });
      list.scrollTop = 5000;
      await frames(2);
      const { x, y } = headerOf(list).getBoundingClientRect();
      expect(topOf(list, headerOf(list))).to.be.closeTo(0, 0.5);
      expect(document.elementFromPoint(x + 10, y + 10).textContent).to.equal('A');
      list.stickyHeader = false;
      await list.updateComplete;
      expect(topOf(list, headerOf(list))).to.be.below(-4000);
    });
  }

  it('leaves no row under the header when scrolling to one', async () => {
    const list = await mountTable();
    await list.scrollToIndex(700);
    expect(rowAt(list, 700).start).to.be.closeTo(HEADER, 1);
    await list.scrollToIndex(699, { align: 'nearest' });
    expect(rowAt(list, 699).start).to.be.closeTo(HEADER, 1);
    await list.scrollToIndex(0);
    expect(list.scrollTop).to.equal(0);
  });

  it('pins it to the window, at the sticky offset', async () => {
    const list = await mountTable({ scroller: 'ancestor', style: 'height: auto; --binder-list-sticky-offset: 20px' });
    await list.scrollToIndex(700);
    expect([topOf(list, headerOf(list)), Math.round(rowAt(list, 700).start)]).to.eql([20, 20 + HEADER]);
    scrollTo(0, 0);
  });

  it('pins it at the side of a horizontal list', async () => {
    const header = '<div slot="header" style="width: 60px">Names</div>';
    const list = await mountTable({ header, row: '<p style="width: 80px">{{id}}</p>', orientation: 'horizontal' });
    await list.scrollToIndex(300);
    expect(headerOf(list).getBoundingClientRect().left).to.be.closeTo(windowOf(list).left, 0.5);
    expect(rowAt(list, 300).start).to.be.closeTo(60, 1);
  });

  it('pins sticky rows after the header, also once that has grown', async () => {
    const items = itemsOf(1000).map(({ id }) => ({ id, type: id % 100 ? undefined : 'group' }));
    const html = '<template data-type="group" data-sticky><div style="height: 20px">Group</div></template>';
    const list = await mountTable({ items, html });
    await list.scrollToIndex(250);
    expect([rowAt(list, 200).start, rowAt(list, 250).start].map(Math.round)).to.eql([HEADER, HEADER + 20]);
    headerOf(list).style.height = '80px';
    await until(() => Math.round(rowAt(list, 200).start) === 80);
  });

  it('keeps the control that Shift+Tab reaches clear of the header', async () => {
    const list = await mountTable({ row: '<div class="line"><button>{{id}}</button></div>' });
    await list.scrollToIndex(500);
    rowAt(list, 501).element.querySelector('button').focus();
    for (const index of [500, 499, 498, 497]) {
      await press('Shift+Tab');
      await until(() => focusedText() === `${index}` && rowAt(list, index).start > HEADER - 1);
    }
  });

  it('lets Page Down skip no row', async () => {
    const list = await mountTable({ role: 'listbox', header: '<div slot="header" style="height: 160px">Title</div>' });
    await list.scrollToIndex(100);
    await click(rowAt(list, 107).element);
    await press('PageDown');
    expect(rowAt(list, 108).start).to.be.above(159);
  });
});

describe('wide rows', () => {
  const WIDE = '--column: 300px';
  const widthOf = (element) => element.getBoundingClientRect().width;

  for (const dir of ['ltr', 'rtl']) {
    it(`scroll sideways with the header, at their full width, ${dir}`, async () => {
      const list = await mountTable({ style: WIDE, attributes: { dir } });
      expect([widthOf(rowAt(list, 1).element), widthOf(headerOf(list)), list.scrollWidth]).to.eql([900, 900, 900]);
      await mouse.wheel(200, 200, { deltaX: dir === 'rtl' ? -200 : 200 });
      await until(() => Math.abs(list.scrollLeft) > 50);
      await until(
        () => rowAt(list, 1).element.getBoundingClientRect().left === headerOf(list).getBoundingClientRect().left,
      );
    });
  }

  it('stay scrolled sideways through a jump, a sort and a selection, beside a frozen column', async () => {
    const row = PLAIN_ROW.replace('line', 'line frozen');
    const list = await mountTable({ role: 'grid', style: WIDE, row, selection: 'single' });
    list.scrollLeft = 400;
    await list.scrollToIndex(5000);
    list.items = list.items.toReversed();
    await list.updateComplete;
    await mouse.click(350, 200);
    await frames(2);
    const chosen = list.querySelector('[selected]');
    expect([list.scrollLeft, widthOf(chosen)]).to.eql([400, 900]);
    expect(chosen.querySelector('span').getBoundingClientRect().left).to.equal(windowOf(list).left);
  });

  it('follow the columns when CSS resizes them', async () => {
    const list = await mountTable({ role: 'table' });
    expect(list.scrollWidth).to.equal(list.clientWidth);
    list.style.setProperty('--column', '250px');
    await until(() => widthOf(rowAt(list, 1).element) === 750);
    list.style.setProperty('--column', '50px');
    await until(
      () => widthOf(rowAt(list, 1).element) === list.clientWidth && getComputedStyle(list).overflowX === 'hidden',
    );
  });

  for (const [name, row] of Object.entries({
    'an ellipsis': `<div style="display: flex"><b>{{id}}</b><i style="overflow: hidden; white-space: nowrap">${'long '.repeat(99)}</i></div>`,
    'a box that spills at any width': '<div style="width: 100%; padding: 10px">{{id}}</div>',
  })) {
    it(`are not made by ${name}`, async () => {
      const list = await mountTable({ role: 'grid', header: '', row });
      await list.scrollToIndex(400);
      expect([widthOf(rowAt(list, 400).element), getComputedStyle(list).overflowX]).to.eql([
        list.clientWidth,
        'hidden',
      ]);
    });
  }

  for (const [name, attributes] of Object.entries({
    'a grid': { role: 'grid' },
    'a table, right to left': { role: 'table', dir: 'rtl' },
    'a list without a role': {},
  })) {
    it(`bring what Tab reaches out from under a frozen column, in ${name}`, async () => {
      const line = (slot) =>
        `<div ${slot} class="line frozen">${spans([...'abcdef'].map((text) => `<button>${text}</button>`))}</div>`;
      const style = '--columns: 6; --column: 150px';
      const list = await mountTable({ header: line('slot="header"'), row: line(''), attributes, style });
      // The rows of a grid are one tab stop.
      for (const line of attributes.role === 'grid' ? [headerOf(list)] : [headerOf(list), rowAt(list, 2).element]) {
        line.querySelector('button').focus();
        list.scrollLeft = attributes.dir ? -150 : 150;
        await frames(2);
        await press('Tab');
        const [frozen, cell] = line.querySelectorAll('span');
        await until(() => Math.abs(cell.getBoundingClientRect().left - frozen.getBoundingClientRect().left) > 149);
        expect(focusedText()).to.equal('b');
      }
    });
  }

  it('keep the empty slot on screen', async () => {
    const list = await mountTable({ items: [], style: WIDE, html: '<p slot="empty">Nothing</p>' });
    list.scrollLeft = 500;
    await painted();
    const { left, width } = list.querySelector('[slot=empty]').getBoundingClientRect();
    expect([left, width]).to.eql([windowOf(list).left, list.clientWidth]);
  });
});

describe('the cells', () => {
  const markups = (cell) => ({
    'plain elements': {},
    'a template with several roots': { row: spans(['a{{id}}', 'b{{id}}', 'c{{id}}']) },
    'elements with roles': {
      header: `<div slot="header"><div role="row" class="line">${spans(['A', 'B', 'C'], 'columnheader')}</div></div>`,
      row: `<div role="row" class="line">${spans(['a{{id}}', 'b{{id}}', 'c{{id}}'], cell)}</div>`,
    },
    '<td> and <th>': {
      header: '<table slot="header" role="none"><tr><th>A</th><th>B</th><th>C</th></tr></table>',
      row: '<tr><td>a{{id}}</td><td>b{{id}}</td><td>c{{id}}</td></tr>',
    },
  });

  for (const [role, cell] of Object.entries({ table: 'cell', grid: 'gridcell' })) {
    for (const [name, markup] of Object.entries(markups(cell))) {
      it(`of a ${role} get roles and indices, from ${name}`, async () => {
        const list = await mountTable({ role, ...markup });
        await list.scrollToIndex(5000);
        const { element } = rowAt(list, 5000);
        const rows = [element, ...element.querySelectorAll('*')].filter((each) => each.role === 'row');
        expect([list.ariaRowCount, list.ariaColCount]).to.eql(['10001', '3']);
        expect(rows.map(({ localName, ariaRowIndex }) => `${localName} ${ariaRowIndex}`)).to.eql([
          `${markup.row?.includes('role="row"') ? 'div' : 'binder-item'} 5002`,
        ]);
        expect(labelsOf(element)).to.eql(allLabelled(cell));
        expect(labelsOf(list.querySelector('[aria-rowindex="1"]'))).to.eql(allLabelled('columnheader'));
        await expectAccessible(list);
      });
    }
  }

  it("keep the author's roles and spans, and count a footer's row", async () => {
    const list = await mountTable({
      role: 'table',
      items: itemsOf(5),
      row: '<div><span role="rowheader" aria-colspan="2">{{id}}</span><span>c</span></div>',
      html: `<div slot="footer">${spans(['Sum', '', '5'], 'cell')}</div>`,
    });
    expect(labelsOf(rowAt(list, 0).element)).to.eql([labelled('rowheader', 1), labelled('cell', 3)]);
    expect([list.ariaRowCount, list.querySelector('[slot=footer]').ariaRowIndex]).to.eql(['7', '7']);
    await expectAccessible(list);
  });

  it('follow a header that comes late, and go with the role', async () => {
    const list = await mountTable({ role: 'table', header: '' });
    expect(rowAt(list, 0).element.ariaRowIndex).to.equal('1');
    list.insertAdjacentHTML('afterbegin', PLAIN_HEADER);
    await until(() => rowAt(list, 0).element.ariaRowIndex === '2' && list.ariaRowCount === '10001');
    list.removeAttribute('role');
    await until(() => list.role === 'list' && !list.querySelector('[aria-colindex], [aria-rowindex], [role=cell]'));
    expect(list.ariaColCount).to.equal(null);
  });

  it('are not looked for in a grid whose header is a toolbar', async () => {
    const list = await mountTable({
      role: 'grid',
      header: '<div slot="header"><b>Mail</b><input aria-label="Find"></div>',
    });
    expect([rowAt(list, 0).element.firstChild.role, list.ariaRowCount]).to.eql(['gridcell', '10000']);
  });

  it("are found in a custom element's shadow root", async () => {
    customElements.define(
      'table-line',
      class extends HTMLElement {
        root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: `<style></style>${spans([1, 2, 3])}` });
      },
    );
    const list = await mountTable({ role: 'table', row: '<table-line></table-line>' });
    expect(labelsOf(rowAt(list, 0).element.firstChild.root)).to.eql(allLabelled('cell'));
  });
});

describe('in a grid, the keys', () => {
  async function tabInto(options) {
    const list = await mountTable({ role: 'grid', ...options });
    document.querySelector('#before').focus();
    await press('Tab');
    return list;
  }

  it('move between cells, into the header and out of the grid', async () => {
    await tabInto();
    const arrows = ['Right', 'Right', 'Down', 'Right', 'Right', 'Up', 'Up', 'Up', 'Left', 'Down'].map(
      (way) => `Arrow${way}`,
    );
    expect(await walk(...arrows)).to.eql(['a0', 'b0', 'b1', 'c1', 'c1', 'c0', 'C', 'C', 'B', 'b0']);
    expect(await walk('End', 'Home', 'Control+End', 'Control+Home')).to.eql(['c0', 'a0', 'c9999', 'a0']);
    expect(await walk('ArrowLeft', 'ArrowRight', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.eql([
      'a0b0c0',
      'a0',
      'After',
      'a0b0c0',
      'Before',
    ]);
  });

  it('are mirrored right to left', async () => {
    await tabInto({ attributes: { dir: 'rtl' } });
    expect(await walk('ArrowLeft', 'ArrowLeft', 'ArrowRight')).to.eql(['a0', 'b0', 'a0']);
  });

  it('keep the column across a group header and a page', async () => {
    const items = itemsOf(100).map(({ id }) => ({ id, type: id === 1 ? 'group' : undefined }));
    await tabInto({ items, html: '<template data-type="group" data-sticky><div>Group</div></template>' });
    const texts = await walk('ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'PageDown');
    expect(texts.join()).to.match(/^a0,b0,Group,b2,b1\d$/);
  });

  describe('keep the column over rows that are loading', () => {
    /** The focus is in the second column of the last row that has loaded. */
    async function atLastLoaded({ maxSize, ...options } = {}) {
      const source = sizedSource(1000, { manual: true });
      const pager = pagerOf(source, { pageSize: 10, initialLoadSize: 10, maxSize });
      const list = await mountTable({ role: 'grid', items: undefined, pager, ...options });
      await (await requestOf(source)).reply();
      await until(() => rowAt(list, 9)?.key === 9);
      await click(rowAt(list, 9).element.querySelector('.line').children[1]);
      return { list, source };
    }

    for (const [keys, text] of [
      [['ArrowDown'], 'b10'],
      [['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'], 'b11'],
      [['Control+End'], 'c999'],
    ]) {
      it(`after ${keys.join(', ')}`, async () => {
        const { source } = await atLastLoaded();
        await press(...keys);
        await release(source);
        await until(() => focusedText() === text);
      });
    }

    it('through a load that fails at first', async () => {
      const { list, source } = await atLastLoaded();
      await press('ArrowDown');
      await (await requestOf(source)).fail();
      await frames(2);
      list.pager.retry();
      await release(source);
      await until(() => focusedText() === 'b10');
    });

    it("when the focused row's page was dropped", async () => {
      const { list, source } = await atLastLoaded({ maxSize: 60 });
      await release(source);
      await list.scrollToIndex(500);
      await until(() => document.activeElement.hasAttribute('placeholder'));
      await press('ArrowUp');
      await until(() => focusedText() === 'b8');
    });

    it('where the rows have controls, and no cells', async () => {
      const row = '<div class="line"><button>a{{id}}</button><button>b{{id}}</button></div>';
      const { source } = await atLastLoaded({ header: '', row });
      await press('ArrowDown', 'ArrowDown');
      await release(source);
      await until(() => focusedText() === 'b11');
    });

    it('but not once the user has left', async () => {
      const { list, source } = await atLastLoaded();
      await press('ArrowDown', 'Tab');
      await release(source);
      await until(() => rowAt(list, 10).key === 10);
      await frames(2);
      expect(focusedText()).to.equal('After');
    });
  });

  it('bring a cell into view, clear of a frozen column', async () => {
    const row = `<div class="line frozen">${spans([...'abcdef'])}</div>`;
    const list = await tabInto({ row, style: '--columns: 6; --column: 150px' });
    const edges = () => {
      const { left, right } = document.activeElement.getBoundingClientRect();
      return [left - windowOf(list).left, right - windowOf(list).right].map(Math.round);
    };
    await press('ArrowRight', 'End');
    expect(edges()[1]).to.equal(0);
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    expect([focusedText(), edges()[0]]).to.eql(['c', 150]);
  });

  it('go straight to a button, and into a field by Enter', async () => {
    const row =
      '<div class="line"><span><button>go{{id}}</button></span><span>f{{id}}<input aria-label="Note"></span><span>c{{id}}</span></div>';
    await tabInto({ row });
    expect(await walk('ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowLeft')).to.eql([
      'go0',
      'go1',
      'f1',
      'c1',
      'f1',
    ]);
    await press('Enter', 'ArrowDown', 'ArrowRight');
    expect(document.activeElement.localName).to.equal('input');
    expect(await walk('Escape', 'ArrowDown')).to.eql(['f1', 'f2']);
  });

  it('select and click from a cell', async () => {
    const list = await tabInto({ selection: 'multiple' });
    const clicks = record(list, 'item-click');
    await press('ArrowRight', 'ArrowRight', 'Space', 'Shift+ArrowDown', 'Shift+ArrowDown');
    expect([selected(list), focusedText()]).to.eql([[0, 1, 2], 'b2']);
    await press('Enter');
    expect(clicks.map(({ key }) => key)).to.eql([2]);
  });

  it('go from a pinned header to the first row in view', async () => {
    const list = await mountTable({ role: 'grid' });
    await list.scrollToIndex(300);
    await click(headerOf(list).children[1]);
    expect(await walk('ArrowDown')).to.eql(['b300']);
  });

  it('do nothing in a table', async () => {
    const list = fixtureSync('<div></div>').appendChild(
      createList({
        binder: null,
        items: itemsOf(9),
        html: `<template>${PLAIN_ROW}</template>`,
        attributes: { role: 'table' },
      }),
    );
    await list.updateComplete;
    expect([labelsOf(list).length, list.querySelectorAll('[tabindex]').length]).to.eql([27, 0]);
  });
});
