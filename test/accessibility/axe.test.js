import { expect } from '@open-wc/testing';
import { Pager } from '../../src/paging/index.ts';
import { expectAccessible } from '../support/axe.js';
import { painted, until } from '../support/list.js';
import { controlsBinder, element, evenItems, mount, press } from '../interaction/helpers.js';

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

describe('axe-core finds no violation in', () => {
  const slots = '<h2 slot="header">Title</h2><button slot="footer">More</button><p slot="empty">Nothing</p>';
  const gestures = { reorderable: true, swipe: 'start end', pullToRefresh: true };
  const modes = {
    'a plain list': {},
    'a list with gestures': gestures,
    'a single listbox': { selection: 'single', selectedKeys: [1] },
    'a horizontal listbox with checkboxes': { selection: 'multiple', checkboxes: true, orientation: 'horizontal' },
    'a listbox in lanes': { selection: 'multiple', layout: 'grid', canSelect: ({ id }) => id % 2 },
    'a grid': { ...gestures, selection: 'multiple', binder: controlsBinder(), attributes: { role: 'grid' } },
  };
  for (const [name, options] of Object.entries(modes)) {
    it(`${name}, bare, with a header and footer, and empty`, async () => {
      const list = await mount({ ...options, items: evenItems(30) });
      await expectAccessible(list);
      list.insertAdjacentHTML('afterbegin', slots);
      await painted();
      await expectAccessible(list);
      list.items = [];
      await painted();
      await expectAccessible(list);
    });

    it(`${name}, when a page failed to load`, async () => {
      const load = ({ key }) => (key ? Promise.reject(new Error('Offline')) : { items: evenItems(5), nextKey: 1 });
      const pager = new Pager({ pageSize: 5, source: { load } });
      const list = await mount({ ...options, items: undefined, pager });
      await until(() => pager.loadStates.append.status === 'error');
      await painted();
      await expectAccessible(list);
    });
  }

  it('a list whose row is picked up', async () => {
    const list = await mount(gestures);
    list.focus();
    await press('Space', 'ArrowDown');
    await expectAccessible(list);
  });

  it('a listbox with a header that is named by another element', async () => {
    const list = await mount({ selection: 'single', html: slots, attributes: { 'aria-labelledby': 'before' } });
    list.removeAttribute('aria-label');
    await painted();
    await expectAccessible(list);
  });
});
