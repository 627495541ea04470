import { expect } from '@open-wc/testing';
import { controlsBinder, element, evenItems, mount, press } from '../interaction/helpers.js';
import { pagerOf, scrollUntil, sizedSource } from '../paging/list-helpers.js';
import { listSettled } from '../../src/testing/index.ts';
import { expectAccessible } from '../support/axe.js';
import { painted } from '../support/list.js';

const withRow = (row, options) => mount({ binder: null, html: `<template>${row}</template>`, ...options });
const firstRow = (list) => list.querySelector('binder-item[first]');

const attributesOf = (target, ...names) => names.map((name) => target.getAttribute(name));

describe('roles', () => {
  it('are list by default, and listbox while selecting', async () => {
    const list = await mount();
    const roles = () => [
      ...attributesOf(list, 'role', 'aria-multiselectable'),
      ...attributesOf(element(list, 2), 'role', 'aria-posinset', 'aria-setsize', 'aria-selected'),
    ];
    const plain = ['list', null, 'listitem', '3', '100', null];
    expect(roles()).to.eql(plain);
    list.selection = 'multiple';
    await list.updateComplete;
    expect(roles()).to.eql(['listbox', 'true', 'option', '3', '100', 'false']);
    list.selection = 'none';
    await list.updateComplete;
    expect(roles()).to.eql(plain);
  });

  it("follow the author's role, even a late one", async () => {
    const list = await mount({ selection: 'single', selectedKeys: [2], attributes: { 'aria-rowcount': '-1' } });
    list.setAttribute('role', 'grid');
    await painted();
    const row = element(list, 2);
    expect(attributesOf(list, 'role', 'aria-rowcount')).to.eql(['grid', '-1']);
    expect(attributesOf(row, 'role', 'aria-rowindex', 'aria-selected', 'aria-posinset')).to.eql([
      'row',
      '3',
      'true',
      null,
    ]);
    expect(row.firstChild.role).to.equal('gridcell');
  });

  it('leave a header outside a listbox, for as long as it is there', async () => {
    const list = await mount({ selection: 'multiple', html: '<h2 slot="header">Title</h2>' });
    const content = list.shadowRoot.querySelector('[part=content]');
    expect([list.role, ...attributesOf(content, 'role', 'aria-label')]).to.eql(['group', 'listbox', 'Items']);
    list.querySelector('h2').remove();
    await painted();
    expect([list.role, content.role]).to.eql(['listbox', 'none']);
  });
});

describe('a list whose rows take keys', () => {
  it('is a grid for as long as they do', async () => {
    const list = await mount({ reorderable: true });
    const roles = () => [list.role, firstRow(list).role, firstRow(list).firstChild.role, firstRow(list).tabIndex];
    expect(roles()).to.eql(['grid', 'row', 'gridcell', 0]);
    list.reorderable = false;
    await list.updateComplete;
    expect(roles()).to.eql(['list', 'listitem', null, -1]);
    expect([list.ariaRowCount, list.shadowRoot.querySelector('binder-far-row')]).to.eql([null, null]);
  });

  it('stays a grid when the author says so too', async () => {
    const list = await mount({ reorderable: true });
    list.setAttribute('role', 'grid');
    list.selection = 'single';
    await painted();
    expect(list.role).to.equal('grid');
  });

  it("lets both Tab and the arrows reach a row's controls", async () => {
    const list = await mount({ reorderable: true, binder: controlsBinder() });
    list.focus();
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('A');
    await press('ArrowRight');
    expect(document.activeElement.textContent).to.equal('B');
  });
});

describe('in a grid, a view', () => {
  const grid = { attributes: { role: 'grid' } };

  for (const role of ['columnheader', 'rowheader', 'gridcell']) {
    it(`that holds a ${role} is no cell`, async () => {
      const list = await withRow(`<span role="${role}">{{id}}</span> <span role="${role}">Title</span>`, grid);
      expect(firstRow(list).firstChild.role).to.equal('none');
      await expectAccessible(list);
    });
  }

  it('stops being a cell when it comes to hold some', async () => {
    const list = await withRow('<span role="{{role}}">{{id}}</span> and more', grid);
    expect(firstRow(list).firstChild.role).to.equal('gridcell');
    list.replaceItem(0, { id: 0, role: 'rowheader' });
    await list.updateComplete;
    expect(firstRow(list).firstChild.role).to.equal('none');
  });

  it('that is a button stays one', async () => {
    const list = await withRow('<button>Item {{id}}</button>', { reorderable: true });
    expect(firstRow(list).firstChild.role).to.equal(null);
    await expectAccessible(list);
  });
});

describe('the total', () => {
  const sizeOf = (list) => firstRow(list).ariaSetSize;

  it('is unknown while a list has more, filtered or not', async () => {
    const list = await mount({ hasMore: true, items: evenItems(60) });
    expect(sizeOf(list)).to.equal('-1');
    list.filter = () => true;
    await list.updateComplete;
    expect(sizeOf(list)).to.equal('-1');
    list.hasMore = false;
    await list.updateComplete;
    expect(sizeOf(list)).to.equal('60');
  });

  it('is unknown until a pager without a count has reached its end', async () => {
    const pager = pagerOf(sizedSource(100, { counted: false, size: 40 }));
    const list = await mount({ items: undefined, pager, attributes: { role: 'grid' } });
    await listSettled(list);
    expect(list.ariaRowCount).to.equal('-1');
    await scrollUntil(list, () => pager.loadStates.append.done);
    await listSettled(list);
    expect(list.ariaRowCount).to.equal('100');
  });

  it('is what a pager has counted', async () => {
    const list = await mount({ items: undefined, pager: pagerOf(sizedSource(1000)) });
    await listSettled(list);
    expect(element(list, 0).ariaSetSize).to.equal('1000');
  });
});
