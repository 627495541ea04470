import { expect } from '@open-wc/testing';
import { controlsBinder, evenItems, focusedId, mount, press } from '../interaction/helpers.js';
import { buttonOf, pagerOf, release, requestOf, scrollUntil, sizedSource } from '../paging/list-helpers.js';
import { mouse } from '../support/input.js';
import { painted, sizedBinder, until, visibleIds } from '../support/list.js';
import { recordAnnouncements } from './announcements.js';

/** A list whose first page is shown, and whose second has failed. */
async function mountFailed({ counted, ...options }) {
  const source = sizedSource(1000, { counted, size: 40, manual: true });
  const pager = pagerOf(source, { pageSize: 20, initialLoadSize: 20 });
  const list = await mount({ items: undefined, pager, ...options });
  await (await requestOf(source)).reply();
  await (await requestOf(source)).fail();
  if (!counted) await scrollUntil(list, () => buttonOf(list));
  await until(() => buttonOf(list));
  return { list, source };
}

async function pressButton(list) {
  buttonOf(list).focus();
  await press('Enter');
}

describe('after Load more', () => {
  const button = { hasMore: true, loadMore: 'button', items: evenItems(5, { firstId: 100 }) };

  for (const selection of ['none', 'single']) {
    it(`the focus is on the first new row, with selection="${selection}"`, async () => {
      const list = await mount({ ...button, selection, messages: { loaded: '{count} more' } });
      list.addEventListener('load-more', () => setTimeout(() => (list.items = evenItems(35, { firstId: 100 }))));
      const { heard } = recordAnnouncements();
      await pressButton(list);
      await heard('30 more');
      expect([focusedId(list), visibleIds(list)[0]]).to.eql([105, 100]);
    });
  }

  it('in a chat, the focus is on the new row that is next to the old', async () => {
    const list = await mount({ ...button, anchor: 'end' });
    list.addEventListener('load-more', () =>
      Object.assign(list, { items: evenItems(35, { firstId: 70 }), hasMore: false }),
    );
    await pressButton(list);
    await until(() => focusedId(list) === 99);
    expect(visibleIds(list)).to.include(99);
  });

  it('the focus skips a header that labels the new options', async () => {
    const list = await mount({ ...button, selection: 'single' });
    list.binders.register('header', sizedBinder({ sticky: true }));
    await pressButton(list);
    list.items = [...list.items, { id: 105, size: 40, type: 'header' }, ...evenItems(5, { firstId: 106 })];
    await until(() => focusedId(list) === 106);
  });

  it('the list has the focus when there are no items after all', async () => {
    const list = await mount({ ...button, items: [] });
    const { heard } = recordAnnouncements();
    await pressButton(list);
    list.hasMore = false;
    await heard('Items loaded: 0.');
    expect(document.activeElement.localName).to.equal('binder-list');
  });

  it('the focus is not taken from a user who has clicked on the page', async () => {
    const list = await mount(button);
    const { heard } = recordAnnouncements();
    await pressButton(list);
    await mouse.click(600, 600);
    list.items = evenItems(12, { firstId: 100 });
    await heard('Items loaded: 7.');
    expect(document.activeElement.localName).to.equal('body');
  });

  it('the focus stays where the user has taken it meanwhile', async () => {
    const list = await mount(button);
    const { heard } = recordAnnouncements();
    await pressButton(list);
    list.nextSibling.focus();
    list.items = evenItems(10, { firstId: 100 });
    await heard('Items loaded: 5.');
    expect(document.activeElement.id).to.equal('after');
  });
});

describe('after Retry', () => {
  it('the focus is back on the button if it failed again, and on the first new row if not', async () => {
    const { list, source } = await mountFailed({ counted: false });
    await pressButton(list);
    await (await requestOf(source)).fail();
    await until(() => buttonOf(list)?.matches(':focus'));
    await press('Enter');
    await release(source);
    await until(() => focusedId(list) === 20);
  });

  it('in the pinned row, the focus is on a row in view', async () => {
    const { list, source } = await mountFailed({ counted: true });
    await pressButton(list);
    await release(source);
    await until(() => focusedId(list) === 0);
    expect(list.scrollTop).to.equal(0);
  });
});

describe('the pinned error row', () => {
  const overlap = (list, element = document.activeElement) =>
    element.getBoundingClientRect().bottom - list.shadowRoot.querySelector('.pinned').getBoundingClientRect().top;

  for (const [key, options] of Object.entries({
    ArrowDown: { selection: 'single' },
    Tab: { binder: controlsBinder() },
  })) {
    it(`covers nothing that ${key} reaches`, async () => {
      const { list } = await mountFailed({ counted: true, ...options });
      const row = list.querySelector('[aria-posinset="7"]');
      (row.querySelector('button') ?? row).focus();
      for (let presses = 0; presses < 12; presses++) {
        await press(key);
        expect(overlap(list)).to.be.at.most(0.5);
      }
    });
  }

  it('makes way for the focused row as it appears', async () => {
    const source = sizedSource(1000, { size: 40, manual: true });
    const list = await mount({
      items: undefined,
      pager: pagerOf(source, { initialLoadSize: 20 }),
      selection: 'single',
    });
    await (await requestOf(source)).reply();
    await painted();
    list.focus();
    await press('PageDown');
    await (await requestOf(source)).fail();
    await until(() => buttonOf(list) && overlap(list) <= 0.5);
  });

  it('is allowed for by scrollToIndex()', async () => {
    const { list } = await mountFailed({ counted: true });
    await list.scrollToIndex(15, { align: 'end' });
    expect(overlap(list, list.querySelector('[aria-posinset="16"]'))).to.be.closeTo(0, 1);
  });
});
