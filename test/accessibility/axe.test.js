import { Pager } from '../../src/paging/index.ts';
import { expectAccessible } from '../support/axe.js';
import { painted, until } from '../support/list.js';
import { controlsBinder, evenItems, mount, press } from '../interaction/helpers.js';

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
