import { expect } from '@open-wc/testing';
import { focusedId, mount, press } from '../interaction/helpers.js';
import { makeItems, prepared, rowElements, until, visibleIds } from '../support/list.js';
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
