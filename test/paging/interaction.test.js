import { expect } from '@open-wc/testing';
import { arraySource } from '../../src/paging/index.ts';
import { listSettled } from '../../src/testing/index.ts';
import { expectAccessible } from '../support/axe.js';
import { can, centerOf, click, keyboard, mouse, touch } from '../support/input.js';
import { makeItems, mountList, record, rowWithId, until, visibleIds } from '../support/list.js';
import { buttonOf, mountSettled, pagerOf, placeholdersOf, release, requestOf, sizedSource } from './list-helpers.js';

async function drag(device, element, x, y) {
  const from = centerOf(element);
  if (device === touch) await touch.start(from.x, from.y);
  else await mouse.move(from.x, from.y).then(() => mouse.down());
  await device.move(from.x + x, from.y + y, { steps: 8 });
  await (device === touch ? touch.end() : mouse.up());
}

describe('on paged rows', () => {
  it('a selection outlasts its page, and placeholders are not selected', async () => {
    const source = sizedSource(5000);
    const list = await mountSettled({ pager: pagerOf(source), selection: 'multiple' });
    await click(rowWithId(list, 2).element);
    source.manual = true;
    await list.scrollToIndex(3000);
    await click(placeholdersOf(list)[1]);
    await release(source);
    await listSettled(list);
    expect(list.pager.peek(2)).to.equal(undefined);
    await list.scrollToIndex(0);
    await listSettled(list);
    expect([...list.selectedKeys]).to.eql([2]);
    expect(rowWithId(list, 2).element.ariaSelected).to.equal('true');
  });

  it('End focuses the last item, once it has loaded', async () => {
    const list = await mountSettled({ pager: pagerOf(sizedSource(5000)), selection: 'single' });
    list.focus();
    await keyboard.press('End');
    await listSettled(list);
    expect(list.rowOf(document.activeElement)).to.include({ key: 4999 });
    expect(visibleIds(list).at(-1)).to.equal(4999);
  });

  it('a swiped row springs back, unless the app removes its item', async () => {
    let data = makeItems(100);
    const list = await mountSettled({ pager: pagerOf(arraySource(() => data)), swipe: 'end' });
    const swipes = record(list, 'item-swipe');
    list.addEventListener('item-swipe', ({ detail: { key } }) => {
      if (key !== 2) return;
      data = data.filter(({ id }) => id !== key);
      list.pager.invalidate();
    });
    for (const id of [1, 2]) {
      await drag(mouse, rowWithId(list, id).element, 280, 0);
      await until(() => swipes.length === id);
      await listSettled(list);
    }
    expect(visibleIds(list).slice(0, 3)).to.eql([0, 1, 3]);
    expect(rowWithId(list, 1).across).to.equal(0);
  });

  it('nothing is reordered', async () => {
    const list = await mountSettled({ pager: pagerOf(sizedSource(100)), reorderable: true });
    const moves = record(list, 'item-move');
    await drag(mouse, rowWithId(list, 0).element, 0, 200);
    await listSettled(list);
    expect([moves, visibleIds(list).slice(0, 3)]).to.eql([[], [0, 1, 2]]);
  });

  it('a pull refreshes the pager, and shows what is new', async function () {
    if (!can.touch) this.skip();
    let data = makeItems(100, { firstId: 1 });
    const list = await mountSettled({ pager: pagerOf(arraySource(() => data)), pullToRefresh: true });
    data = makeItems(101);
    await drag(touch, rowWithId(list, 1).element, 0, 200);
    await until(() => list.pager.length === 101);
    await listSettled(list);
    expect(visibleIds(list)[0]).to.equal(0);
  });

  for (const options of [{}, { selection: 'multiple' }, { selection: 'single', role: 'grid' }]) {
    it(`every load state is accessible, and retries by keyboard: ${JSON.stringify(options)}`, async () => {
      const source = sizedSource(5000, { manual: true });
      const list = await mountList({ pager: pagerOf(source), ariaLabel: 'Items', tabIndex: 0, ...options });
      await expectAccessible(list);
      await (await requestOf(source)).fail();
      await expectAccessible(list);
      await click(buttonOf(list));
      await (await requestOf(source)).reply();
      await list.scrollToIndex(57);
      await (await requestOf(source)).fail();
      await expectAccessible(list);
      buttonOf(list).focus();
      expect(visibleIds(list)[0]).to.equal(57);
      await keyboard.press('Enter');
      expect(await requestOf(source)).to.include({ type: 'append' });
    });
  }
});
