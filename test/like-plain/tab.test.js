import { expect } from '@open-wc/testing';
import { focusedId, mount, press } from '../interaction/helpers.js';
import {
  frames,
  makeItems,
  prepared,
  rowElements,
  rowWithId,
  until,
  visibleIds,
  visibleRows,
  viewportSize,
} from '../support/list.js';
import { partOf } from './helpers.js';

const html = `<template>
  <p data-id="{{id}}" style="height: 40px; width: 90px; margin: 0">Text <button hidden="{{plain}}">Go</button></p>
</template>`;

/** A list between two buttons, in which only the items with these `ids` have a control. */
async function mountWithControls(ids, attributes) {
  const items = makeItems(5000).map(({ id }) => ({ id, plain: !ids.includes(id) }));
  const list = await mount({ items, html, binder: null, attributes });
  if (attributes?.scroller) list.style.height = 'auto';
  await prepared(list);
  return list;
}

async function expectStops(list, chord, ids) {
  for (const id of ids) {
    await press(chord);
    expect(focusedId(list)).to.equal(id);
    await until(() => visibleIds(list).includes(id), `item ${id} to be in view`);
  }
}

describe('Tab', () => {
  const arrangements = {
    list: {},
    grid: { layout: 'grid', columns: 3 },
    masonry: { layout: 'masonry', columns: 3 },
    horizontal: { orientation: 'horizontal' },
    'in the window': { scroller: 'ancestor' },
  };
  for (const [name, attributes] of Object.entries(arrangements)) {
    it(`and Shift+Tab reach the next control across plain rows: ${name}`, async () => {
      const list = await mountWithControls([0, 160, 161, 1900], attributes);
      partOf(list, 0, 'button').focus();
      await expectStops(list, 'Tab', [160, 161, 1900]);
      await expectStops(list, 'Shift+Tab', [161, 160, 0]);
      await until(() => rowElements(list).length < 250, 'the rows between to go');
    });
  }

  it('leaves the list when the next 2,000 rows have no control', async () => {
    const list = await mountWithControls([0, 2001]);
    partOf(list, 0, 'button').focus();
    await press('Tab');
    expect([document.activeElement.id, list.range.first]).to.eql(['after', 0]);
  });

  it('enters the list at its first control, and Shift+Tab at its last, when no row in view has one', async () => {
    const list = await mountWithControls([300, 4700]);
    document.getElementById('before').focus();
    await press('Tab');
    if (document.activeElement === list) await press('Tab');
    expect(focusedId(list)).to.equal(300);
    document.getElementById('after').focus();
    await list.scrollToIndex(2500);
    await prepared(list);
    await expectStops(list, 'Shift+Tab', [4700]);
  });
});

describe('after a jump', () => {
  const GROUP = `<template data-type="group" data-sticky>
    <p data-id="{{id}}" style="height: 70px; margin: 0">Group <button>Close</button></p>
  </template>`;
  const HEADER = '<p slot="header" style="height: 100px; margin: 0">Header</p>';
  const groups = makeItems(5000).map(({ id }) => ({ id, type: id % 400 ? undefined : 'group' }));

  const lists = {
    list: {},
    grid: { attributes: { layout: 'grid', columns: 3 } },
    'horizontal, right to left': { attributes: { orientation: 'horizontal', dir: 'rtl' } },
    'in the window': { attributes: { scroller: 'ancestor' }, style: 'height: auto' },
    'with scroll-padding': { style: 'scroll-padding-top: 90px' },
    'under a pinned header': { html: html + HEADER, stickyHeader: true, style: '--binder-list-sticky-offset: 2rem' },
    "under a group's header": { html: html + GROUP, items: groups },
    'under both': { html: html + HEADER + GROUP, items: groups, stickyHeader: true },
  };
  const kinds = { 'only scrolls': {}, 'takes keys': { selection: 'multiple' } };

  /** Jumps to item 3000, and presses `chord` until the focus is in a row. Nothing may have moved by then. */
  async function enter(options, chord, scrollOn = 0) {
    const list = await mount({ items: makeItems(5000), html, binder: null, ...options });
    await list.scrollToIndex(3000);
    if (scrollOn) list.scrollTop += scrollOn;
    await frames(2);
    await prepared(list);
    const { start } = rowWithId(list, 3000);
    document.getElementById(chord === 'Tab' ? 'before' : 'after').focus({ preventScroll: true });
    await press(chord);
    // Firefox makes every scroller a tab stop.
    if (document.activeElement === list) await press(chord);
    await frames(3);
    expect(rowWithId(list, 3000)?.start).to.be.closeTo(start, 1);
    await until(() => !list.querySelector('[inert]'));
    return list;
  }

  for (const [kind, settings] of Object.entries(kinds)) {
    for (const [name, options] of Object.entries(lists)) {
      it(`Tab enters a list that ${kind} at the first row in view: ${name}`, async () => {
        expect(focusedId(await enter({ ...options, ...settings }, 'Tab'))).to.equal(3000);
      });
    }

    it(`Tab passes over a row that is cut off, in a list that ${kind}`, async () => {
      expect(focusedId(await enter(settings, 'Tab', 25))).to.equal(3001);
    });
  }

  for (const [name, options] of Object.entries(lists)) {
    it(`Shift+Tab enters a list that only scrolls at the last control in view: ${name}`, async () => {
      const list = await enter(options, 'Shift+Tab');
      const last = visibleRows(list).findLast(({ end }) => end <= viewportSize(list));
      expect(focusedId(list)).to.be.within(last.id, visibleIds(list).at(-1));
    });
  }

  it('Shift+Tab enters a list that takes keys at the first row in view', async () => {
    expect(focusedId(await enter({ ...lists['under both'], selection: 'single' }, 'Shift+Tab'))).to.equal(3000);
  });

  for (const role of ['table', 'grid']) {
    it(`Tab goes through the pinned header of a ${role} to the first row in view`, async () => {
      const header = HEADER.replace('Header', '<button>Sort</button>');
      const options = { html: html + header, stickyHeader: true, attributes: { role } };
      const list = await mount({ items: makeItems(5000), binder: null, ...options });
      await list.scrollToIndex(3000);
      await prepared(list);
      list.querySelector('[slot=header] button').focus();
      await press('Tab');
      expect([focusedId(list), Math.round(rowWithId(list, 3000).start)]).to.eql([3000, 100]);
    });
  }

  it('Tab enters a feed at the first article in view', async () => {
    const list = await enter({ attributes: { role: 'feed' } }, 'Tab');
    expect(document.activeElement === rowWithId(list, 3000).element).to.equal(true);
  });

  it('Tab enters at the first row once the list is back at its start, whatever its scroll-padding', async () => {
    const list = await enter(lists['with scroll-padding'], 'Tab');
    document.getElementById('before').focus();
    await list.scrollToIndex(0);
    await press('Tab');
    if (document.activeElement === list) await press('Tab');
    expect(focusedId(list)).to.equal(0);
  });
});
